package scan

import (
	"image"
	"image/draw"
	"iter"
	"math"
	"unicode"

	"golang.org/x/image/vector"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A sort is a character of one face and size.
type sort struct {
	face *face.Face
	size float64
	char rune
}

func (s sort) with(char rune) sort { return sort{s.face, s.size, char} }

// advance returns its width in points.
func (s sort) advance() float64 { return float64(s.face.Advance(s.char)) * s.size / face.Em }

// A glyph is a sort at its origin on the page.
type glyph struct {
	sort
	origin page.Point
}

// glyphsOf yields the characters of some runs, less their spaces, and those that are turned or reversed.
func glyphsOf(runs []page.Run) iter.Seq[glyph] {
	return func(yield func(glyph) bool) {
		for _, run := range runs {
			for char, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
				if !unicode.IsSpace(char) && !run.Turned && !run.Reversed && !yield(glyph{sort{run.Face, run.Size, char}, page.Point{X: run.X + x, Y: run.Y}}) {
					return
				}
			}
		}
	}
}

// A spot is a position in half pixels.
type spot image.Point

func (s spot) plus(step image.Point) spot { return spot(image.Point(s).Add(step)) }

// A stamp is the picture of a sort.
type stamp struct {
	*plane
	corner       image.Point // from the pixel that holds its origin
	mass, energy float64     // the sums of its ink, and of the squares
}

// A typecase draws sorts as one picture shows them, and keeps what it has drawn.
type typecase struct {
	scale float64 // pixels to a point
	blur  float64 // pixels
	tone  func(coverage float32) float32
	// stamps holds each sort at the four spots within a pixel. The last sort is kept at hand, since searches ask for it often.
	stamps     map[sort]*[4]*stamp
	last       sort
	lastStamps *[4]*stamp
}

func newTypecase(scale, blur float64) *typecase {
	return &typecase{scale: scale, blur: blur, tone: func(coverage float32) float32 { return coverage }, stamps: map[sort]*[4]*stamp{}}
}

// black is the darkest ink of a glyph.
func (t *typecase) black() float32 { return max(0.1, t.tone(1)) }

func (t *typecase) spot(p page.Point) spot {
	return spot{int(math.Round(2 * p.X * t.scale)), int(math.Round(2 * p.Y * t.scale))}
}

// pixels returns the pixels that a rectangle of the page touches.
func (t *typecase) pixels(r page.Rect) image.Rectangle {
	return image.Rect(int(math.Floor(r.X*t.scale)), int(math.Floor(r.Y*t.scale)), int(math.Ceil(r.Right()*t.scale)), int(math.Ceil(r.Bottom()*t.scale)))
}

// stamp returns the picture of a sort whose origin is at that spot, and the pixel of its corner.
func (t *typecase) stamp(s sort, at spot) (*stamp, image.Point) {
	if s != t.last {
		if t.last, t.lastStamps = s, t.stamps[s]; t.lastStamps == nil {
			t.lastStamps = new([4]*stamp)
			t.stamps[s] = t.lastStamps
		}
	}
	drawn := &t.lastStamps[at.X&1+2*(at.Y&1)]
	if *drawn == nil {
		*drawn = t.draw(s, image.Pt(at.X&1, at.Y&1))
	}
	return *drawn, (*drawn).corner.Add(image.Pt(at.X>>1, at.Y>>1))
}

// draw returns the picture of a sort, that many half pixels from a pixel's corner.
func (t *typecase) draw(key sort, phase image.Point) *stamp {
	outline := key.face.Outline(key.char)
	place := func(p face.Point) (x, y float64) {
		return p.X*key.size*t.scale + float64(phase.X)/2, p.Y*key.size*t.scale + float64(phase.Y)/2
	}
	var bounds image.Rectangle
	for _, polygon := range outline {
		for _, p := range polygon {
			x, y := place(p)
			i, j := int(math.Floor(x)), int(math.Floor(y))
			bounds = bounds.Union(image.Rect(i, j, i+1, j+1))
		}
	}
	bounds = bounds.Inset(-int(math.Ceil(1.5 * t.blur)))
	pen := vector.NewRasterizer(bounds.Dx(), bounds.Dy())
	pen.DrawOp = draw.Src
	for _, polygon := range outline {
		move := pen.MoveTo
		for _, p := range polygon {
			x, y := place(p)
			move(float32(x)-float32(bounds.Min.X), float32(y)-float32(bounds.Min.Y))
			move = pen.LineTo
		}
		pen.ClosePath()
	}
	coverage := image.NewAlpha(pen.Bounds())
	pen.Draw(coverage, coverage.Rect, image.Opaque, image.Point{})
	sharp := newPlane(bounds.Dx(), bounds.Dy())
	for i, alpha := range coverage.Pix {
		sharp.ink[i] = float32(alpha) / 255
	}
	s := &stamp{plane: sharp.blurred(t.blur), corner: bounds.Min}
	for i, ink := range s.ink {
		s.ink[i] = t.tone(ink)
	}
	s.mass, s.energy = s.sums(s.bounds())
	return s
}

// print adds a multiple of a sort's ink to a plane.
func (t *typecase) print(onto *plane, s sort, at spot, gain float64) {
	stamp, corner := t.stamp(s, at)
	onto.add(stamp.plane, corner, float32(gain))
}

// overlap sums the products of a plane's ink and a sort's.
func (t *typecase) overlap(ink *plane, s sort, at spot) float64 {
	stamp, corner := t.stamp(s, at)
	return ink.dot(stamp.plane, corner)
}

// climb moves from a spot, by no more than reach half pixels, for as long as the score rises.
func climb(from spot, reach int, score func(spot) float64) (best spot, highest float64) {
	best, highest = from, score(from)
	limits := image.Rect(-reach, -reach, reach+1, reach+1).Add(image.Point(from))
	for i, failures := 0, 0; failures < 4; i++ { // it ends when no step in any direction rises
		step := around[i%4]
		failures++
		for next := best.plus(step); image.Point(next).In(limits); next = best.plus(step) {
			s := score(next)
			if s <= highest {
				break
			}
			best, highest, failures = next, s, 1
		}
	}
	return best, highest
}

// survey tries a grid of spots about one, that many half pixels apart, and climbs from the best.
func survey(from spot, reach, step int, score func(spot) float64) (best spot, highest float64) {
	best, highest = from, score(from)
	for y := -reach; y <= reach; y += step {
		for x := -reach; x <= reach; x += step {
			if s := score(from.plus(image.Pt(x, y))); s > highest {
				best, highest = from.plus(image.Pt(x, y)), s
			}
		}
	}
	return climb(best, step, score)
}
