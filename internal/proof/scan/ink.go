package scan

import (
	"image"
	"math"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A reading accounts for the ink of one page, glyph by glyph.
type reading struct {
	*typecase
	// seen is the page as the picture shows it, less its rules, and rest what is left when the
	// glyphs that were found are taken away.
	seen, rest *plane
	items      []*item
	alphabets  map[*face.Face]string
	// drawn is where the page has rules and drawings.
	drawn []image.Rectangle
	// overdrawn says that some text stands among them, and cannot be read.
	overdrawn bool
	// noise is the mean square of bare paper, and worstFit the greatest misfit of a sound glyph.
	noise, worstFit float64
}

const (
	signs = "+−"
	// A glyph is beyond doubt with this lead over every other, and a misprint with this over the right one.
	sureLead, misprintLead = 0.25, 0.4
	// The strength of a glyph's ink may differ by this much from the page's.
	mostFading = 0.3
	// showThrough is the most of the ink on the back of a page that is seen from the front.
	showThrough = 0.3
)

// levelPaper shifts a page's ink, at readingScale, so that the bare paper of its type area has none. It returns that paper's noise.
func (p *plane) levelPaper(area page.Rect) (deviation float64) {
	values := make([]float32, 20_011)
	for i := range values { // on a lattice that follows no rule
		values[i] = p.sample(math.Floor((area.X+area.W*math.Mod(float64(i)*math.Phi, 1))*readingScale)+0.5, math.Floor((area.Y+area.H*float64(i)/float64(len(values)))*readingScale)+0.5)
	}
	paper := quantile(values, 0.45)
	for i := range p.ink {
		p.ink[i] -= paper
	}
	return float64(paper - quantile(values, 0.14))
}

// newReading reads a page whose paper has noise of that deviation. What it should show, at drawingScale, may be nil.
func newReading(seen *plane, noise float64, drawn *plane, p *page.Page, alphabets map[*face.Face]string) *reading {
	r := &reading{typecase: calibrate(seen, p), seen: seen, items: itemsOf(p), alphabets: alphabets, noise: noise * noise}
	r.setAsideDrawings(p, drawn)
	r.rest = seen.crop(seen.bounds())
	for _, it := range r.items {
		r.place(it, r.find(it, 4, 2))
	}
	var misfits []float64
	for _, it := range r.items {
		if it.checked {
			r.read(it)
			for _, s := range it.slots {
				misfits = append(misfits, s.misfit)
			}
		}
	}
	const leastLimit, greatestLimit, usualMisfits = 0.12, 0.35, 4
	r.worstFit = min(greatestLimit, max(leastLimit, usualMisfits*quantile(misfits, 0.75)))
	for _, it := range r.items {
		if it.checked {
			r.followDisplaced(it)
		}
		if it.checked && !it.figure {
			r.respell(it, r.worstFit/3)
		}
	}
	return r
}

// find returns the shift that best lays a whole item on the ink that is left, within reach half pixels.
func (r *reading) find(it *item, reach, step int) image.Point {
	const mostGlyphs = 12
	slots := thinned(it.slots, mostGlyphs)
	shift, _ := survey(spot{}, reach, step, func(shift spot) float64 { return r.cover(slots, shift) })
	return image.Point(shift)
}

// cover says how much of the ink that is left lies under some glyphs, if they are shifted.
func (r *reading) cover(slots []slot, shift spot) (sum float64) {
	for _, s := range slots {
		sum += r.overlap(r.rest, s.sort, r.spot(s.origin).plus(image.Point(shift)))
	}
	return sum
}

// place takes an item's expected glyphs from the ink that is left.
func (r *reading) place(it *item, shift image.Point) {
	for i := range it.slots {
		s := &it.slots[i]
		s.at, _ = climb(r.spot(s.origin).plus(shift), 1, func(at spot) float64 { return r.overlap(r.rest, s.sort, at) })
		s.found, s.gain = s.char, 1
		r.take(s, 1)
	}
}

// take removes the glyph found in a slot from the ink that is left; with −1 it puts it back.
func (r *reading) take(s *slot, times float64) {
	if s.found != none {
		r.print(r.rest, s.with(s.found), s.at, -times*s.gain)
	}
}

func (r *reading) takeAll(it *item, times float64) {
	for i := range it.slots {
		r.take(&it.slots[i], times)
	}
}

func (r *reading) read(it *item) {
	for i := range it.slots {
		s := &it.slots[i]
		r.take(s, -1)
		r.contest(s, rivals(s.char), 3)
		r.take(s, 1)
	}
	for i := range it.slots {
		r.measure(&it.slots[i])
	}
}

// rivals are the characters for which one may have been misprinted, itself among them.
func rivals(char rune) string {
	switch {
	case unicode.IsDigit(char):
		return digits
	case strings.ContainsRune(signs, char):
		return signs
	}
	return string(char)
}

// A claim is one character's account of the ink in a slot.
type claim struct {
	char rune
	at   spot
	gain float64
	// explained is by how much it lessens the sum of the squares of the ink.
	explained float64
}

// contest finds which of the characters, or bare paper, best explains the ink in a slot.
func (r *reading) contest(s *slot, chars string, reach int) {
	claims := []claim{{char: none, at: s.at}}
	for _, char := range chars {
		at, overlap := climb(s.at, reach, func(at spot) float64 { return r.overlap(r.rest, s.with(char), at) })
		stamp, _ := r.stamp(s.with(char), at)
		gain := max(1-mostFading, min(1+mostFading, overlap/(stamp.energy+1e-9)))
		claims = append(claims, claim{char, at, gain, gain * (2*overlap - gain*stamp.energy)})
	}
	best := slices.MaxFunc(claims, func(a, b claim) int { return int(math.Copysign(1, a.explained-b.explained)) })
	s.found, s.at, s.gain, s.lead = best.char, best.at, best.gain, math.Inf(1)
	for _, other := range claims {
		if other.char != best.char && (best.char == s.char || other.char == s.char) {
			s.lead = min(s.lead, (best.explained-other.explained)/r.difference(s.sort, best, other))
		}
	}
	if s.pale = s.found == none && s.char != none && r.showsFaintly(s); s.pale {
		s.lead = 0
	}
}

// difference is the sum of the squares of the ink in which two claims differ.
func (r *reading) difference(s sort, a, b claim) float64 {
	if a.char == none {
		a, b = b, a
	}
	first, firstCorner := r.stamp(s.with(a.char), a.at)
	sum := 1e-9 + a.gain*a.gain*first.energy
	if b.char != none {
		second, secondCorner := r.stamp(s.with(b.char), b.at)
		sum += b.gain * (b.gain*second.energy - 2*a.gain*first.dot(second.plane, secondCorner.Sub(firstCorner)))
	}
	return sum
}

// window is the pixels of a slot, where its glyph was found.
func (r *reading) window(s *slot) image.Rectangle {
	return r.pixels(s.body()).Add(image.Point(s.at).Sub(image.Point(r.spot(s.origin))).Div(2))
}

// measure says how well a slot's ink has been explained. A small mark is judged as a digit is.
func (r *reading) measure(s *slot) {
	const blotMass = 1.7 // of an 8
	window := r.window(s)
	eight, _ := r.stamp(s.with('8'), spot{})
	mass, energy := eight.mass, 0.7*eight.energy
	if s.found != none {
		own, _ := r.stamp(s.with(s.found), s.at)
		mass, energy = max(mass, own.mass), max(energy, own.energy)
	}
	var left, lack, excess float32
	window = window.Intersect(r.rest.bounds())
	for y, pale := window.Min.Y, showThrough*r.black(); y < window.Max.Y; y++ {
		for _, ink := range r.rest.row(window, y) {
			if left += ink * ink; ink < 0 {
				lack += ink * ink
			} else if ink > pale {
				excess += (ink - pale) * (ink - pale)
			}
		}
	}
	noise := r.noise * float64(window.Dx()*window.Dy())
	s.misfit, s.lack, s.excess = max(0, float64(left)-noise)/energy, max(0, float64(lack)-noise/2)/energy, float64(excess)/energy
	seen, _ := r.seen.sums(window)
	s.blotted = seen > blotMass*mass
}

func (r *reading) isSound(s slot) bool {
	return s.found == s.char && s.lead >= sureLead && (s.misfit <= r.worstFit || s.char != none && s.lack+s.excess <= r.worstFit/2)
}

func (r *reading) isMisprint(s slot) bool {
	return s.found != s.char && s.lead >= misprintLead && s.misfit <= r.worstFit
}

// passes reports whether a slot of an item bears out its glyph.
func (r *reading) passes(it *item, s slot) bool {
	return r.isSound(s) || !it.figure && r.fitsAsLetter(s)
}

func (r *reading) countSound(it *item) (count int) {
	for _, s := range it.slots {
		if r.isSound(s) {
			count++
		}
	}
	return count
}

// followDisplaced looks further off for an item that is not in its place. Every other item's ink
// has been taken away, so it cannot be mistaken for a neighbour.
func (r *reading) followDisplaced(it *item) {
	const farthest, tolerated = 10, 1.0 // points
	if 2*r.countSound(it) > len(it.slots) {
		return
	}
	r.takeAll(it, -1)
	moved := &item{slots: slices.Clone(it.slots)}
	shift := r.find(moved, 2*farthest*readingScale, 5)
	r.place(moved, shift)
	r.read(moved)
	away := math.Hypot(float64(shift.X), float64(shift.Y)) / 2 / readingScale
	if sound := r.countSound(moved); sound == len(it.slots) || away <= tolerated && sound > r.countSound(it) {
		if it.slots = moved.slots; away > tolerated {
			it.moved = away
		}
		return
	}
	r.takeAll(moved, -1)
	r.takeAll(it, 1)
}
