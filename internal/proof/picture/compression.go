package picture

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"image"
	"io"

	"golang.org/x/image/ccitt"
	"golang.org/x/image/tiff/lzw"
)

// The values of tagCompression.
const (
	uncompressed, faxGroup3, faxGroup4, lempelZiv     = 1, 3, 4, 5
	compressedAsJPEG, deflated, oldDeflated, packBits = 7, 8, 32946, 32773
)

// decompressor returns the bytes of a block of that size.
func (d directory) decompressor(data []byte, size image.Point) (io.Reader, error) {
	const lowBitFirst, twoDimensional = 2, 1
	source, order := bytes.NewReader(data), ccitt.MSB
	if d.value(tagFillOrder, 1) == lowBitFirst {
		order = ccitt.LSB
	}
	// A fax's "white" runs only stand for zeros, which are black where the page says so (TIFF 6.0, section 10).
	asZeros := &ccitt.Options{Invert: true}
	switch compression := d.value(tagCompression, uncompressed); compression {
	case uncompressed:
		return source, nil
	case faxGroup3:
		return readFax(data, size, order == ccitt.LSB, d.value(tagFaxOptions, 0)&twoDimensional != 0)
	case faxGroup4:
		return ccitt.NewReader(source, order, ccitt.Group4, size.X, size.Y, asZeros), nil
	case lempelZiv:
		return lzw.NewReader(source, lzw.MSB, 8), nil
	case deflated, oldDeflated:
		return zlib.NewReader(source)
	case packBits:
		return &runs{data: data}, nil
	default:
		return nil, fmt.Errorf("its compression is of the kind %d", compression)
	}
}

// runs reads PackBits (TIFF 6.0, section 9).
type runs struct{ data, pending []byte }

func (r *runs) Read(p []byte) (int, error) {
	for len(r.pending) == 0 {
		if len(r.data) < 2 {
			return 0, io.EOF
		}
		switch n := int(int8(r.data[0])); {
		case n == -128:
			r.data = r.data[1:]
		case n < 0:
			r.pending, r.data = bytes.Repeat(r.data[1:2], 1-n), r.data[2:]
		default:
			end := min(n+2, len(r.data))
			r.pending, r.data = r.data[1:end], r.data[end:]
		}
	}
	n := copy(p, r.pending)
	r.pending = r.pending[n:]
	return n, nil
}
