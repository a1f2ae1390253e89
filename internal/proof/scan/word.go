package scan

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// alphabetsOf lists the letters and signs that each face prints anywhere in a book.
func alphabetsOf(doc *page.Document) map[*face.Face]string {
	alphabets := map[*face.Face]string{}
	for _, p := range doc.Pages {
		for _, run := range p.Runs {
			if alphabets[run.Face] == "" {
				alphabets[run.Face] = strings.Map(func(r rune) rune {
					if !run.Face.Has(r) {
						return -1
					}
					return r
				}, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
			}
			for _, char := range run.Text {
				if !unicode.IsDigit(char) && !unicode.IsSpace(char) && !strings.ContainsRune(alphabets[run.Face], char) {
					alphabets[run.Face] += string(char)
				}
			}
		}
	}
	return alphabets
}

// respell tries every other letter in the slots whose own fits worse than that, and takes one that is plainly better.
func (r *reading) respell(it *item, tolerated float64) {
	const better = 0.4
	for i := range it.slots {
		s := &it.slots[i]
		if unicode.IsDigit(s.char) || s.found != none && s.misfit <= tolerated {
			continue
		}
		other, reach := *s, 3
		if len(it.slots) == 1 { // a lone sign has no neighbours to say where it stands
			other.at, reach = r.spot(s.origin), 6
		}
		r.take(s, -1)
		r.contest(&other, string(s.char)+r.alphabets[s.face], reach)
		r.take(&other, 1)
		if r.measure(&other); r.isMisprint(other) && other.misfit < better*s.misfit {
			*s = other
			continue
		}
		r.take(&other, -1)
		r.take(s, 1)
	}
}

// fitsAsLetter reports whether a slot's ink gives no reason to think it another letter. Less is asked of a letter than of
// a digit, since one that is changed either has a rival that fits, or moves the rest of its line.
func (r *reading) fitsAsLetter(s slot) bool {
	const lenience = 2
	if s.char == none || unicode.IsDigit(s.char) {
		return r.isSound(s)
	}
	return s.misfit <= lenience*r.worstFit && !r.isMisprint(s)
}

// line is the room in which other words could stand for an item's.
func (it *item) line() page.Rect {
	em := it.slots[0].size
	return page.Rect{X: it.box.X - 3*em, Y: it.box.Y - em/5, W: it.box.W + 6*em, H: it.box.H + em/3}
}

// alone returns the ink on an item's line, less that of every other item.
func (r *reading) alone(it *item) *plane {
	r.takeAll(it, -1)
	defer r.takeAll(it, 1)
	return r.rest.crop(r.pixels(it.line()))
}

// judgeWords gives the verdict on an item that is no figure. Tesseract's reading is believed only if, when it is set in
// the book's type, it accounts for the ink.
func (r *reading) judgeWords(it *item, read string) (fault proof.Fault, faulty bool) {
	correct, printed, note := it.expected(), it.found(), "by the ink"
	if it.some(func(s slot) bool { return !r.fitsAsLetter(s) && !r.isMisprint(s) }) || printed != "" && it.some(func(s slot) bool { return s.found == none }) {
		switch reset := r.reset(it, read); {
		case reset != "":
			printed, note = reset, "by the ink and by Tesseract"
		case essence(read, false) == essence(correct, false) && essence(correct, false) != "":
			return proof.Fault{}, false
		case it.some(func(s slot) bool { return !r.fitsAsLetter(s) && !r.isMisprint(s) }):
			return proof.Fault{Kind: proof.Unreadable, Correct: correct, Note: fmt.Sprintf("its ink is not the book's, and Tesseract reads %q", read)}, true
		}
	}
	if strings.ReplaceAll(printed, " ", "") == strings.ReplaceAll(correct, " ", "") {
		return proof.Fault{}, false
	}
	if it.cell == nil {
		printed, correct = differingWords(printed, correct)
	}
	return proof.Fault{Kind: proof.Classify(printed, correct), Printed: printed, Correct: correct, Note: note}, true
}

// reset sets a text on an item's line, word by word, and returns it as the ink spells it; or "" if it does not fit the ink.
func (r *reading) reset(it *item, text string) string {
	const mostLeft = 0.2 // of the energy of the line's ink
	first, line := it.slots[0], r.pixels(it.line())
	r.takeAll(it, -1)
	defer r.takeAll(it, 1)
	noise := r.noise * float64(line.Dx()*line.Dy())
	_, before := r.rest.sums(line)
	var words []string
	from := r.firstInk(line) - first.size/2
	for word := range strings.FieldsSeq(text) {
		set := &item{}
		for g := range glyphsOf([]page.Run{{X: from, Y: first.origin.Y, Text: word, Face: first.face, Size: first.size, Tracking: it.tracking}}) {
			set.slots = append(set.slots, slot{glyph: g})
		}
		shift := r.slide(set, int(2*1.5*first.size*readingScale))
		r.place(set, shift)
		defer r.takeAll(set, -1)
		r.read(set)
		r.respell(set, r.worstFit/3)
		if set.some(func(s slot) bool { return s.misfit > r.worstFit }) {
			return ""
		}
		last := set.slots[len(set.slots)-1]
		words, from = append(words, strings.ReplaceAll(set.found(), " ", "")), float64(last.at.X)/2/readingScale+last.advance()-first.size/10
	}
	if _, after := r.rest.sums(line); after-noise > mostLeft*(before-noise) {
		return ""
	}
	return strings.Join(words, " ")
}

// firstInk returns where the print on a line begins, in points.
func (r *reading) firstInk(line image.Rectangle) float64 {
	const stem = 2.5 // pixels of black in a column
	x := line.Min.X
	for ; x < line.Max.X; x++ {
		if _, energy := r.rest.sums(image.Rect(x, line.Min.Y, x+1, line.Max.Y)); energy-r.noise*float64(line.Dy()) > stem*float64(r.black()*r.black()) {
			break
		}
	}
	return float64(x) / readingScale
}

// slide returns the shift to the right, of up to that many half pixels, that best lays an item on the ink that is left.
func (r *reading) slide(it *item, reach int) image.Point {
	var best spot
	for x := 0; x <= reach; x += 2 {
		if r.cover(it.slots, spot{X: x}) > r.cover(it.slots, best) {
			best = spot{X: x}
		}
	}
	best, _ = climb(best, 3, func(shift spot) float64 { return r.cover(it.slots, shift) })
	return image.Point(best)
}

// differingWords drops the words with which two texts both begin or end, but leaves a word in each.
func differingWords(a, b string) (string, string) {
	as, bs := strings.Fields(a), strings.Fields(b)
	for range 2 {
		for len(as) > 1 && len(bs) > 1 && as[0] == bs[0] {
			as, bs = as[1:], bs[1:]
		}
		slices.Reverse(as)
		slices.Reverse(bs)
	}
	return strings.Join(as, " "), strings.Join(bs, " ")
}
