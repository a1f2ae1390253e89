package pdfread

import (
	"bytes"
	"encoding/ascii85"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/zlib"
	"golang.org/x/image/tiff/lzw"
)

// A filter is one step in the encoding of a stream.
type filter struct {
	name       string
	parameters value
}

// content returns a stream that is not a picture, decoded.
func (f *File) content(stream value) ([]byte, error) { return f.contentUpTo(stream, largestStream) }

func (f *File) contentUpTo(stream value, limit int) ([]byte, error) {
	data, err := raw(stream)
	if err != nil {
		return nil, err
	}
	parameters := list(stream.key("DecodeParms"))
	for i, name := range list(stream.key("Filter")) {
		step := filter{name: name.name()}
		if i < len(parameters) {
			step.parameters = parameters[i]
		}
		if data, err = step.decode(data, limit); err != nil {
			return nil, err
		}
	}
	if f.decoded += len(data); f.decoded > largestTotal+bestCompression*len(f.data) {
		return nil, fmt.Errorf("its streams hold more than %d MB in all", largestTotal>>20)
	}
	return data, nil
}

// decode measures a large stream before it takes memory for it.
func (f filter) decode(data []byte, limit int) ([]byte, error) {
	const small, likelyGrowth = 6 << 20, 6
	if len(data) == 0 {
		return nil, nil
	}
	decoder, err := f.decoder(data, limit)
	if err != nil {
		return nil, err
	}
	buffer := bytes.NewBuffer(make([]byte, 0, min(small, likelyGrowth*len(data))+bytes.MinRead))
	_, err = buffer.ReadFrom(io.LimitReader(decoder, small))
	out := buffer.Bytes()
	var more int64
	if err == nil && len(out) == small {
		more, err = io.Copy(io.Discard, io.LimitReader(decoder, int64(limit)))
	}
	switch size := len(out) + int(more); {
	case err != nil && !errors.Is(err, zlib.ErrChecksum): // which viewers do not check
		return nil, fmt.Errorf("a stream is damaged: %w", err)
	case size > limit:
		return nil, fmt.Errorf("a stream holds more than %d MB", limit>>20)
	case more > 0:
		out = make([]byte, size)
		decoder, _ = f.decoder(data, limit) // it has all been read once
		_, _ = io.ReadFull(decoder, out)
	}
	return unpredict(out, f.parameters)
}

// raw returns a stream as it lies in the file.
func raw(v value) ([]byte, error) {
	if !is[stream](v) {
		return nil, errors.New("a stream is lost")
	}
	data, length := as[stream](v).data, v.key("Length").integer()
	if length >= 0 && length <= len(data) && (&lexer{data: data, at: length}).next().is("endstream") {
		return data[:length], nil
	}
	data, _, ends := bytes.Cut(data, []byte("endstream")) // as viewers do when the length is wrong
	if !ends {
		return nil, errors.New("a stream runs past the end of the file")
	}
	return data, nil
}

func (f filter) decoder(data []byte, limit int) (io.Reader, error) {
	switch f.name {
	case "FlateDecode":
		return zlib.NewReader(bytes.NewReader(data))
	case "LZWDecode":
		return lzw.NewReader(bytes.NewReader(data), lzw.MSB, 8), nil
	case "ASCII85Decode":
		data, _, _ = bytes.Cut(data, []byte("~"))
		return ascii85.NewDecoder(bytes.NewReader(data)), nil
	case "ASCIIHexDecode":
		return bytes.NewReader((&lexer{data: data}).hexString()), nil
	case "RunLengthDecode":
		return bytes.NewReader(expandRuns(data, limit)), nil
	}
	return nil, fmt.Errorf("a stream has the unknown encoding %s", f.name)
}

func expandRuns(data []byte, limit int) []byte {
	const end = 128
	var out []byte
	for len(data) > 1 && data[0] != end && len(out) <= limit {
		if n := int(data[0]); n < end {
			next := min(len(data), n+2)
			out, data = append(out, data[1:next]...), data[next:]
		} else {
			out, data = append(out, bytes.Repeat(data[1:2], 257-n)...), data[2:]
		}
	}
	return out
}

// unpredict undoes TIFF's or PNG's filtering of rows, in place.
func unpredict(data []byte, parameters value) ([]byte, error) {
	const none, ofTIFF, firstOfPNG = 1, 2, 10
	predictor := integer(parameters.key("Predictor"), none)
	if predictor == none {
		return data, nil
	}
	bits := integer(parameters.key("Colors"), 1) * integer(parameters.key("BitsPerComponent"), 8)
	pixel, width := (bits+7)/8, (bits*integer(parameters.key("Columns"), 1)+7)/8
	if predictor == ofTIFF && pixel > 0 && width > 0 {
		for i := range data {
			if i%width >= pixel {
				data[i] += data[i-pixel]
			}
		}
		return data, nil
	}
	if predictor < firstOfPNG || pixel < 1 || width < 1 || width >= len(data) {
		return nil, fmt.Errorf("a stream has an unusable predictor (%d)", predictor)
	}
	out, above := data[:0], make([]byte, width)
	for ; len(data) > width; data = data[width+1:] {
		method := data[0]
		out = append(out, data[1:width+1]...)
		row := out[len(out)-width:]
		for i := range row {
			var left, corner int
			if i >= pixel {
				left, corner = int(row[i-pixel]), int(above[i-pixel])
			}
			row[i] += byte(predict(method, left, int(above[i]), corner))
		}
		above = row
	}
	return out, nil
}

func predict(method byte, left, above, corner int) int {
	const sub, up, average, paeth = 1, 2, 3, 4
	switch method {
	case sub:
		return left
	case up:
		return above
	case average:
		return (left + above) / 2
	case paeth:
		guess, best := left+above-corner, left
		for _, v := range [...]int{above, corner} {
			if (v-guess)*(v-guess) < (best-guess)*(best-guess) {
				best = v
			}
		}
		return best
	}
	return 0
}
