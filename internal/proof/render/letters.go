package render

import (
	"image"
	"image/draw"
	"math"
	"strings"
	"sync"

	"golang.org/x/image/vector"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A typecase prints a book's own text, several times as fast as PDFium. It can do so in PDFium's manner, where a
// glyph's baseline lies on a whole pixel, and its ink is darkened and blurred across; or truly, as outlines are drawn.
type typecase struct {
	// colour is set if the book's accent is not black.
	colour bool
	lock   sync.Mutex
	stamps map[sort]*image.Alpha
	// specimens are single letters on paper.
	specimens map[sort]*image.Gray
	pixels    int
}

// A sort is a glyph of so many pixels to the em, whose origin lies so many parts of a pixel from a corner.
type sort struct {
	face     *face.Face
	size     float64
	rune     rune
	offset   image.Point
	outlined bool
}

// parts returns how finely glyphs are placed, in parts of a pixel.
func parts(outlined bool) float64 {
	if outlined {
		return 4
	}
	return 3
}

// largestLetter is the greatest size that a typecase holds, in points.
const largestLetter = 30

// isPlain tells the runs that a typecase prints: black, upright and of a modest size.
func (t *typecase) isPlain(run page.Run) bool {
	return run.Size <= largestLetter && (!run.Accent || !t.colour) && !run.Reversed && !run.Turned
}

// isPrintable is false for letters that the face lacks, as may be on a page that was retraced from a print.
func isPrintable(run page.Run) bool {
	return !strings.ContainsFunc(run.Text, func(r rune) bool { return !run.Face.Has(r) })
}

// print adds the plain runs to the picture of their page.
func (t *typecase) print(picture *image.Gray, runs []page.Run, scale float64, outlined bool) {
	t.lock.Lock()
	defer t.lock.Unlock()
	for _, run := range runs {
		if !t.isPlain(run) || !isPrintable(run) {
			continue
		}
		for r, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
			x, y, n := (run.X+x)*scale, run.Y*scale, parts(outlined)
			if outlined {
				x, y = x+0.5/n, y+0.5/n
			} else {
				y = math.Round(y)
			}
			origin := image.Pt(int(x), int(y))
			offset := image.Pt(int(x*n), int(y*n)).Sub(origin.Mul(int(n)))
			press(picture, t.stamp(sort{run.Face, run.Size * scale, r, offset, outlined}), origin)
		}
	}
}

func (t *typecase) stamp(s sort) *image.Alpha {
	const mostPixels = 32 << 20
	stamp := t.stamps[s]
	if stamp == nil {
		if t.stamps == nil || t.pixels > mostPixels {
			t.stamps, t.specimens, t.pixels = map[sort]*image.Alpha{}, map[sort]*image.Gray{}, 0
		}
		stamp = s.cast()
		t.stamps[s], t.pixels = stamp, t.pixels+len(stamp.Pix)
	}
	return stamp
}

// specimen returns a letter alone on paper, about its origin.
func (t *typecase) specimen(s sort) *image.Gray {
	const above, below, widest, margin = 1.1, 0.4, 1.2, 5 // ems, and pixels
	t.lock.Lock()
	defer t.lock.Unlock()
	paper := t.specimens[s]
	if paper == nil {
		paper = image.NewGray(image.Rect(0, -int(above*s.size), int(widest*s.size), int(below*s.size)).Inset(-margin))
		draw.Draw(paper, paper.Rect, image.White, image.Point{}, draw.Src)
		press(paper, t.stamp(s), image.Point{})
		t.specimens[s], t.pixels = paper, t.pixels+len(paper.Pix)
	}
	return paper
}

// cast returns the ink of a glyph, about its origin.
func (s sort) cast() *image.Alpha {
	const farthest, thirds = 3, 3 // ems from the origin; and samples across a pixel
	blur, gamma := [...]int{1, 2, 3, 2, 1}, 0.9
	if s.outlined {
		blur, gamma = [...]int{0, 3, 3, 3, 0}, 1
	}
	outline, bounds := s.face.Outline(s.rune), image.Rectangle{}
	at := func(p face.Point) (x, y float64) {
		x, y = s.size*max(-farthest, min(farthest, p.X)), s.size*max(-farthest, min(farthest, p.Y))
		return x + float64(s.offset.X)/parts(s.outlined), y + float64(s.offset.Y)/parts(s.outlined)
	}
	for _, polygon := range outline {
		for _, p := range polygon {
			x, y := at(p)
			bounds = bounds.Union(image.Rect(-1, 0, 2, 1).Add(image.Pt(int(math.Floor(x)), int(math.Floor(y)))))
		}
	}
	pen := vector.NewRasterizer(thirds*bounds.Dx(), bounds.Dy())
	for _, polygon := range outline {
		move := pen.MoveTo
		for _, p := range polygon {
			x, y := at(p)
			move(float32(thirds*(x-float64(bounds.Min.X))), float32(y-float64(bounds.Min.Y)))
			move = pen.LineTo
		}
		pen.ClosePath()
	}
	fine, stamp := image.NewAlpha(pen.Bounds()), image.NewAlpha(bounds)
	pen.DrawOp = draw.Src
	pen.Draw(fine, fine.Rect, image.Opaque, image.Point{})
	for i := range stamp.Pix {
		sum := 0
		for k, weight := range blur {
			sum += weight * int(fine.AlphaAt(thirds*(i%stamp.Stride)+k-1, i/stamp.Stride).A)
		}
		stamp.Pix[i] = uint8(math.Round(255 * math.Pow(float64(sum)/(9*255), gamma)))
	}
	return stamp
}

func press(picture *image.Gray, stamp *image.Alpha, origin image.Point) {
	place := stamp.Rect.Add(origin).Intersect(picture.Rect)
	for y := place.Min.Y; y < place.Max.Y; y++ {
		row := picture.Pix[picture.PixOffset(place.Min.X, y):][:place.Dx()]
		for x, ink := range stamp.Pix[stamp.PixOffset(place.Min.X-origin.X, y-origin.Y):][:len(row)] {
			row[x] = uint8(uint32(row[x]) * uint32(255-ink) / 255)
		}
	}
}
