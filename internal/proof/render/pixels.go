package render

import (
	"bytes"
	"encoding/binary"
	"image"
	"math"
	"slices"
)

// The bytes in a pixel of blue, green and red, without and with one that is not used.
const (
	bgr  = 3
	bgrx = 4
)

// greyOf converts pixels of so many bytes each. Most are bare paper.
func greyOf(pixels []byte, size image.Point, depth int) *image.Gray {
	const span = 8 // pixels, which fill as many words as a pixel has bytes
	grey := &image.Gray{Pix: bytes.Repeat([]byte{0xff}, size.X*size.Y), Stride: size.X, Rect: image.Rectangle{Max: size}}
	stride := len(pixels) / size.Y
	for y := range size.Y {
		from, to := pixels[y*stride:][:depth*size.X], grey.Pix[y*size.X:][:size.X]
		for ; len(to) > 0; from, to = from[min(depth*span, len(from)):], to[min(span, len(to)):] {
			if len(to) >= span && isPaper(from[:depth*span]) {
				continue
			}
			for i := range min(span, len(to)) {
				pixel := from[depth*i:][:bgr]
				to[i] = uint8((77*int(pixel[2]) + 150*int(pixel[1]) + 29*int(pixel[0])) >> 8) // ITU-R BT.601
			}
		}
	}
	return grey
}

// isPaper reports whether three or four words are white.
func isPaper(words []byte) bool {
	order := binary.LittleEndian
	return order.Uint64(words)&order.Uint64(words[8:])&order.Uint64(words[16:])&order.Uint64(words[len(words)-8:]) == math.MaxUint64
}

// padded makes a picture of grey pixels where they lie. PDFium pads each row to a multiple of four.
func padded(pixels []byte, size image.Point) *image.Gray {
	return &image.Gray{Pix: pixels, Stride: len(pixels) / size.Y, Rect: image.Rectangle{Max: size}}
}

// unpadded copies them, row against row.
func unpadded(pixels []byte, size image.Point) *image.Gray {
	rows := slices.AppendSeq(make([][]byte, 0, size.Y), slices.Chunk(pixels, len(pixels)/size.Y))
	for i, row := range rows {
		rows[i] = row[:size.X]
	}
	return padded(bytes.Join(rows, nil), size)
}
