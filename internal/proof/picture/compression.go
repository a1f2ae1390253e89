package picture

import (
	"bytes"
	"compress/zlib"
	"errors"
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
		if d.value(tagFaxOptions, 0)&twoDimensional != 0 {
			return nil, errors.New("its compression is Group 3 in two dimensions")
		}
		return faxLines(data, order, size, asZeros)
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

// faxLines reads Group 3 a line at a time, since the library does not allow for the zeros that may pad each (ITU-T T.4, 4.1.3).
func faxLines(data []byte, order ccitt.Order, size image.Point, options *ccitt.Options) (io.Reader, error) {
	const endOfLine = 11 // zeros, and then a one
	var lines [][]byte
	zeros, length := 0, 0
	for i := 0; i < 8*len(data) && len(lines) <= size.Y; i++ {
		bit := data[i/8] >> (7 - i%8) & 1
		if order == ccitt.LSB {
			bit = data[i/8] >> (i % 8) & 1
		}
		if last := len(lines) - 1; bit == 1 && zeros >= endOfLine {
			lines, length = append(lines, []byte{0x00, 0x10}), endOfLine+1
		} else if last >= 0 {
			if length%8 == 0 {
				lines[last] = append(lines[last], 0)
			}
			lines[last][length/8] |= bit << (7 - length%8)
			length++
		}
		zeros = (zeros + 1) * int(1-bit)
	}
	var rows bytes.Buffer
	for _, line := range lines[:min(len(lines), size.Y)] {
		reader := ccitt.NewReader(bytes.NewReader(line), ccitt.MSB, ccitt.Group3, size.X, 1, options)
		if _, err := io.CopyN(&rows, reader, int64(size.X+7)/8); err != nil {
			return nil, err
		}
	}
	return &rows, nil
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
