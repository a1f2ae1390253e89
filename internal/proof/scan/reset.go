package scan

import (
	"image"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/input/textfile"
	"almanac/internal/press/page"
)

// A word is some glyphs with no space between them. Only their places across from the first one count.
type word []glyph

// words parts an item at its spaces.
func (it *item) words() (words []word) {
	for i, s := range it.slots {
		if i == 0 || it.spaceBefore(i) {
			words = append(words, nil)
		}
		words[len(words)-1] = append(words[len(words)-1], s.glyph)
	}
	return words
}

// slips lists what a word becomes with one letter left out, or two swapped.
func (w word) slips() (slips []word) {
	for i, g := range w {
		if !unicode.IsLetter(g.char) || len(w) == 1 {
			continue
		}
		dropped := slices.Delete(slices.Clone(w), i, i+1)
		for k := i; k < len(dropped); k++ {
			dropped[k].origin.X -= w[i+1].origin.X - g.origin.X
		}
		if slips = append(slips, dropped); i+1 < len(w) && unicode.IsLetter(w[i+1].char) && w[i+1].char != g.char {
			swapped := slices.Clone(w)
			swapped[i].sort, swapped[i+1].sort = w[i+1].sort, g.sort
			swapped[i+1].origin.X += w[i+1].advance() - g.advance()
			slips = append(slips, swapped)
		}
	}
	return slips
}

// accentedAs gives a word's letters the accents that they have in another, which Tesseract's English does not know.
func (w word) accentedAs(other word) word {
	accented := slices.Clone(w)
	for i, g := range w {
		for _, k := range []int{i, i + len(other) - len(w)} {
			if k >= 0 && k < len(other) && other[k].char > unicode.MaxASCII && textfile.Key(string(other[k].char)) == textfile.Key(string(g.char)) {
				accented[i].sort = other[k].sort
			}
		}
	}
	return accented
}

// reset sets an item's line again, word by word, and returns it as the ink spells it; or "" if nothing fits the ink. Each
// word is the one expected, unless a slip in that, or one of those that Tesseract read, clearly explains more.
func (r *reading) reset(it *item, read string) string {
	line := r.pixels(it.line())
	if !it.lettered {
		if text := r.resetIn(line, it, read); text != "" {
			return text
		}
	}
	// What lies about it may be a neighbour's, or a drawing's.
	own := r.pixels(it.box.Inset(-it.slots[0].size / 4))
	return r.resetIn(image.Rect(own.Min.X, line.Min.Y, own.Max.X, line.Max.Y), it, read)
}

func (r *reading) resetIn(line image.Rectangle, it *item, read string) string {
	const mostLeft = 0.2 // of the energy of the line's ink
	letter := it.slots[max(0, slices.IndexFunc(it.slots, func(s slot) bool { return unicode.IsLetter(s.char) }))]
	expected, heard := it.words(), []word{}
	for text := range strings.FieldsSeq(read) {
		heard = append(heard, slices.Collect(glyphsOf([]page.Run{{Y: letter.origin.Y, Text: text, Face: letter.face, Size: letter.size, Tracking: it.tracking}})))
	}
	r.takeAll(it, -1)
	defer r.takeAll(it, 1)
	noise := r.noise * float64(line.Dx()*line.Dy())
	_, before := r.rest.sums(line)
	var spelt []string
	for k, ahead := 0, line; k < max(len(expected), len(heard)); k++ {
		near := func(words []word) []word { return words[min(len(words), max(0, k-1)):min(len(words), k+2)] }
		choices := [3][]word{near(expected), nil, slices.Clone(near(heard))}
		if k < len(expected) {
			for _, w := range near(heard) {
				choices[2] = append(choices[2], w.accentedAs(expected[k]))
			}
			choices[1] = expected[k].slips()
		}
		x := r.firstInk(ahead)
		if k >= len(expected) && x*readingScale >= float64(line.Max.X) {
			break
		}
		set := r.setBest(choices, x, letter.sort)
		r.read(set)
		if r.respell(set, r.worstFit/3); set.some(func(s slot) bool { return s.misfit > r.worstFit || s.found == none }) {
			// The line ends early only if both the ink and Tesseract say so.
			if r.takeAll(set, -1); k < len(expected) && (k < len(heard) || read == "" || set.found() != "") {
				return ""
			}
			break
		}
		defer r.takeAll(set, -1)
		last := set.slots[len(set.slots)-1]
		spelt, ahead.Min.X = append(spelt, strings.ReplaceAll(set.found(), " ", "")), last.at.X/2+int((last.advance()+last.size/10)*readingScale)
	}
	if _, after := r.rest.sums(line); after-noise > mostLeft*(before-noise) {
		return ""
	}
	return strings.Join(spelt, " ")
}

// setBest takes from the ink that is left the word that best explains it from about x. The choices are the words expected, slips
// in them, and those that were read. The later kinds must lead by a share of a small letter of that sort.
func (r *reading) setBest(choices [3][]word, x float64, s sort) *item {
	leads := [...]float64{0, 0.25, 0.4}
	small, _ := r.stamp(s.with('e'), spot{})
	var best *item
	var most float64
	for kind, words := range choices {
		for _, w := range words {
			if set, merit := r.lay(w, x, s.size); best == nil || merit-leads[kind]*small.energy > most {
				best, most = set, merit-leads[kind]*small.energy
			}
		}
	}
	r.takeAll(best, 1)
	return best
}

// lay finds where a word best lies from about x. Its merit is by how much it would lessen the sum of the squares of the
// ink, less a multiple of what it would leave, so that a long word does not win by covering two.
func (r *reading) lay(w word, x, em float64) (set *item, merit float64) {
	const penalty = 2
	set = &item{}
	for _, g := range w {
		g.origin.X += x - em/4 - w[0].origin.X
		set.slots = append(set.slots, slot{glyph: g, found: g.char, gain: 1})
	}
	shift := r.slide(set, int(2*0.55*em*readingScale))
	explained, room := 0.0, r.pixels(page.Rect{X: x, Y: w[0].origin.Y, W: 1, H: 1})
	for i := range set.slots {
		s := &set.slots[i]
		var overlap float64
		s.at, overlap = climb(r.spot(s.origin).plus(shift), 2, func(at spot) float64 { return r.overlap(r.rest, s.sort, at) })
		stamp, _ := r.stamp(s.sort, s.at)
		explained, room = explained+2*overlap-stamp.energy, room.Union(r.window(s))
	}
	_, energy := r.rest.sums(room)
	return set, explained - penalty*max(0, energy-explained-r.noise*float64(room.Dx()*room.Dy()))
}

// firstInk returns where the print on a line begins, in points.
func (r *reading) firstInk(line image.Rectangle) float64 {
	const stem = 1.2 // pixels of black in a column
	x := line.Min.X
	for ; x < line.Max.X; x++ {
		if _, energy := r.rest.sums(image.Rect(x, line.Min.Y, x+1, line.Max.Y)); energy-2*r.noise*float64(line.Dy()) > stem*float64(r.black()*r.black()) {
			break
		}
	}
	return float64(x) / readingScale
}

// slide returns the shift to the right, of up to that many half pixels, that best lays an item on the ink that is left.
func (r *reading) slide(it *item, reach int) image.Point {
	var best spot
	most := r.cover(it.slots, best)
	for x := 2; x <= reach; x += 2 {
		if cover := r.cover(it.slots, spot{X: x}); cover > most {
			best, most = spot{X: x}, cover
		}
	}
	best, _ = climb(best, 3, func(shift spot) float64 { return r.cover(it.slots, shift) })
	return image.Point(best)
}
