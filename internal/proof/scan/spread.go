package scan

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/press/page"
)

// Traces are the print in a picture, or in a part of it.
type traces struct {
	// marks are the centres of the blots that have the size of print, and specks their ink in small parts.
	marks  []page.Point
	specks []speck
}

// A speck is some ink about a point.
type speck struct {
	page.Point
	mass float64
}

func (t traces) where(keep func(page.Point) bool) traces {
	return traces{
		slices.DeleteFunc(slices.Clone(t.marks), func(p page.Point) bool { return !keep(p) }),
		slices.DeleteFunc(slices.Clone(t.specks), func(s speck) bool { return !keep(s.Point) }),
	}
}

// within returns the traces that a homography takes into a rectangle.
func (t traces) within(h homography, r page.Rect) traces {
	return t.where(func(p page.Point) bool {
		p = h.apply(p)
		return r.X < p.X && p.X < r.Right() && r.Y < p.Y && p.Y < r.Bottom()
	})
}

// parts returns what may be one page: all the print, and that on either side of each wide gap, which may be a gutter.
func (t traces) parts(square homography) []traces {
	const mostGaps, narrowest = 2, 0.035 // of the picture's length
	parts := []traces{t}
	for _, h := range []homography{square, rotation(math.Pi / 2).after(square)} {
		var places []float64
		for _, mark := range t.marks {
			places = append(places, h.apply(mark).X)
		}
		slices.Sort(places)
		var gaps [][2]float64
		for i, dust := 0, 1+len(places)/300; i+dust < len(places); i++ {
			if from, to := places[i], places[i+dust]; to-from > narrowest && (gaps == nil || from >= gaps[len(gaps)-1][1]) {
				gaps = append(gaps, [2]float64{from, to})
			}
		}
		slices.SortFunc(gaps, func(a, b [2]float64) int { return cmp.Compare(b[1]-b[0], a[1]-a[0]) })
		for _, gap := range gaps[:min(len(gaps), mostGaps)] {
			for _, side := range []float64{-1, 1} {
				part := t.where(func(p page.Point) bool { return side*(h.apply(p).X-(gap[0]+gap[1])/2) > 0 })
				if len(part.marks) >= fewestMarks {
					parts = append(parts, part)
				}
			}
		}
	}
	return parts
}

// withFacing returns a page that was found together with the one beside it, from left to right, but for any of which
// only a strip shows. It reports whether a whole printed page lies there that is not the book's.
func (r *Reader) withFacing(s *sheet, c candidate) (pages []candidate, stranger bool) {
	const (
		slack      = 0.06 // of the page's width, for the paper that is lost in the gutter
		wellFilled = 200  // marks
		asBright   = 0.7
	)
	area, width := r.doc.Pages[c.index].Area, r.doc.Width
	flat := &mapping{size: c.mapping.size, flat: c.mapping.flat}
	for _, side := range []float64{-1, 1} {
		beside := s.within(flat.flat.inverse(), page.Rect{X: side * width * (1 + slack), Y: 0, W: width, H: r.doc.Height}.Inset(-slack*width))
		facing := page.Rect{X: width - area.Right() + side*width, Y: area.Y, W: area.W, H: area.H}.Inset(2 * slack * width)
		light := func(part page.Rect) float32 { return quantile(s.lightOn(flat, part, bendStep).ink, 0.9) }
		if len(beside.marks) < fewestMarks || !s.shows(flat, facing) || light(facing) < asBright*light(area) {
			continue
		}
		other := r.recognise(s, beside, r.beside(c, int(side)))
		switch whole := func(c candidate) bool { return s.shows(c.mapping, r.doc.Pages[c.index].Area.Inset(slack*width/2)) }; {
		case other.score < leastAgreement || other.index == c.index:
			stranger = stranger || len(beside.marks) >= wellFilled
		case !whole(other):
		case !whole(c):
			return []candidate{other}, false
		case side < 0:
			return []candidate{other, c}, false
		default:
			return []candidate{c, other}, false
		}
	}
	return []candidate{c}, stranger
}
