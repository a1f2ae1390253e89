package scan

import (
	"fmt"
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

// hidesASlip reports whether words that pass letter by letter are worth reading: one fits badly, or they fit better
// with two of them swapped, or one left out.
func (r *reading) hidesASlip(it *item) bool {
	worst := 0.0
	for _, s := range it.slots {
		if unicode.IsLetter(s.char) && !it.figure {
			worst = max(worst, s.misfit)
		}
	}
	return worst > 0.8*r.worstFit || worst > r.worstFit/2 && !slices.Contains([]string{"", it.expected()}, r.reset(it, ""))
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
	correct, printed, note := it.expected(), r.reset(it, read), "by the ink"
	switch unclear := it.some(func(s slot) bool { return !r.fitsAsLetter(s) && !r.isMisprint(s) }); {
	case printed != "" && essence(printed, false) == essence(read, false):
		note = "by the ink and by Tesseract"
	case printed != "":
	case !unclear && (it.found() == "" || !it.some(func(s slot) bool { return s.found == none })):
		printed = it.found()
	case essence(read, false) == essence(correct, false) && essence(correct, false) != "":
		return proof.Fault{}, false
	case unclear:
		return proof.Fault{Kind: proof.Unreadable, Correct: correct, Note: fmt.Sprintf("its ink is not the book's, and Tesseract reads %q", read)}, true
	default:
		printed = it.found()
	}
	if strings.ReplaceAll(printed, " ", "") == strings.ReplaceAll(correct, " ", "") {
		return proof.Fault{}, false
	}
	if it.cell == nil {
		printed, correct = differingWords(printed, correct)
	}
	return proof.Fault{Kind: proof.Classify(printed, correct), Printed: printed, Correct: correct, Note: note}, true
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
