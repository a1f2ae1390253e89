package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"math"
)

// Shrink scales a picture down. Each new pixel is the mean of the area that it covers.
func Shrink(from *image.Gray, size image.Point) *image.Gray {
	width := from.Rect.Dx()
	to := &image.Gray{Pix: bytes.Repeat([]byte{0xff}, size.X*size.Y), Stride: size.X, Rect: image.Rectangle{Max: size}}
	columns, sums := sharesOf(width, size.X), darkness{make([]uint32, width), make([]bool, width/word+1)}
	for y, rows := range sharesOf(from.Rect.Dy(), size.Y) {
		for i, weight := range rows.weights {
			sums.add(from.Pix[(rows.first+i)*from.Stride:][:width], weight)
		}
		row, x := to.Pix[y*to.Stride:][:size.X], 0
		for w, inked := range sums.inked {
			if !inked {
				continue
			}
			for x = max(x, w*word*size.X/width); x < size.X && columns[x].first < (w+1)*word; x++ {
				mean, under := uint32(wholeWeight*wholeWeight/2-1), sums.columns[columns[x].first:]
				for i, weight := range columns[x].weights {
					mean += weight * under[i]
				}
				row[x] = ^uint8(mean / (wholeWeight * wholeWeight))
			}
		}
		clear(sums.columns)
		clear(sums.inked)
	}
	return to
}

const word = 8 // pixels

// A darkness is the weighted sum of some rows. It notes which words have ink, since most of a page has none.
type darkness struct {
	columns []uint32
	inked   []bool
}

func (d darkness) add(greys []uint8, weight uint32) {
	for x := 0; x < len(greys); x += word {
		if x+word <= len(greys) && binary.LittleEndian.Uint64(greys[x:]) == math.MaxUint64 {
			continue
		}
		some := greys[x:min(x+word, len(greys))]
		sums := d.columns[x:][:len(some)]
		for i, grey := range some {
			sums[i] += weight * uint32(^grey)
		}
		d.inked[x/word] = true
	}
}

// A share is the old rows or columns that make a new one. Their weights add up to wholeWeight.
type share struct {
	first   int
	weights []uint32
}

const wholeWeight = 1 << 12

func sharesOf(old, fewer int) []share {
	shares := make([]share, fewer)
	for i := range shares {
		s := share{first: i * old / fewer}
		for j, given := s.first, 0; given < wholeWeight; j++ {
			covered := min(old, (j+1)*fewer-i*old) * wholeWeight / old
			s.weights, given = append(s.weights, uint32(covered-given)), covered
		}
		shares[i] = s
	}
	return shares
}
