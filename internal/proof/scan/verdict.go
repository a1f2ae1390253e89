package scan

import (
	"context"
	"fmt"
	"image"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/input/textfile"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// figureAlphabet is what Tesseract may find in a figure.
const figureAlphabet = digits + "+-,.: dhms"

// cutting returns the picture of an item for Tesseract: black on white, alone, with a margin.
func (r *reading) cutting(it *item) *image.Gray {
	const margin = 12 // pixels
	ink := r.seen.crop(r.pixels(it.box.Inset(-0.5)))
	if !it.figure {
		ink = r.alone(it)
	}
	eight, _ := r.stamp(it.slots[0].with('8'), spot{})
	return ink.crop(ink.bounds().Inset(-margin)).picture(max(0.1, slices.Max(eight.ink)))
}

// essence returns what Tesseract can be trusted to tell of a text: its digits and minus signs, and
// in words its letters, less their accents.
func essence(text string, figure bool) string {
	if !figure {
		return strings.ReplaceAll(textfile.Key(text), "_", "")
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r == '-' || r == '−':
			return '−'
		case unicode.IsDigit(r):
			return r
		}
		return -1
	}, text)
}

// judge weighs the ink of an item that is not plainly sound with what Tesseract read there. It
// returns the fault, if there is one.
//
// Ink that is beyond doubt decides alone. Otherwise a figure is wrong only if Tesseract agrees that
// it is, and right only if one of the two says so and the other has no clear case against it.
func (r *reading) judge(it *item, read string) (fault proof.Fault, faulty bool) {
	if !it.figure {
		return r.judgeWords(it, read)
	}
	correct, found := it.expected(), it.found()
	saysSo := func(text string) bool { return essence(read, true) == essence(text, true) }
	wrong := func(printed, note string) (proof.Fault, bool) {
		return proof.Fault{Kind: proof.Classify(printed, correct), Printed: printed, Correct: correct, Note: note}, true
	}
	unreadable := proof.Fault{Kind: proof.Unreadable, Correct: correct}
	some := it.some
	doubtful := func(s slot) bool { return !r.isSound(s) && !r.isMisprint(s) }
	misshapen := func(s slot) bool { return s.char != none && s.misfit > r.worstFit && !r.isSound(s) }
	// A speck adds ink to a digit, but one of another type lacks some too.
	foreign := func(s slot) bool { return misshapen(s) && s.lack > r.worstFit/3 }
	leansAway := func(s slot) bool { return s.char != none && s.found != s.char && s.lead > sureLead/2 && !misshapen(s) }

	switch amended := r.amended(it, read); {
	case some(func(s slot) bool { return s.blotted && doubtful(s) }) && !saysSo(correct):
		unreadable.Note = "it is blotted"
		return unreadable, true
	case found != correct && saysSo(found) && !saysSo(correct):
		return wrong(found, "by the ink and by Tesseract")
	case !some(doubtful):
		return wrong(found, "by the ink")
	case some(foreign) && amended != "" && amended != correct:
		return wrong(amended, "by Tesseract; the ink is not that of the right figure")
	case some(r.isMisprint):
		return wrong(found, "by the ink; part of it is unclear")
	case saysSo(correct) && !some(leansAway):
		return proof.Fault{}, false
	case !some(misshapen) && !some(func(s slot) bool { return s.char != none && s.found != s.char }):
		return proof.Fault{}, false
	}
	unreadable.Note = fmt.Sprintf("the ink is most like %q, and Tesseract reads %q", found, read)
	return unreadable, true
}

// amended returns a figure with Tesseract's digits in its doubtful slots, or "" if Tesseract
// contradicts the ink anywhere else. This reads a digit that was set in another type.
func (r *reading) amended(it *item, read string) string {
	left, agrees := []rune(essence(read, true)), true
	text := it.text(func(s slot) rune {
		if s.char == none && !r.isMisprint(s) {
			return none
		}
		if essence(string(s.found), true) == "" {
			return s.found
		}
		if len(left) == 0 {
			agrees = false
			return none
		}
		char := left[0]
		left = left[1:]
		agrees = agrees && (char == s.found || !r.isSound(s) && !r.isMisprint(s))
		return char
	})
	if !agrees || len(left) > 0 {
		return ""
	}
	return text
}

// settle gives its verdict on every item that is not plainly sound and in its place.
func (r *Reader) settle(ctx context.Context, reading *reading, shown func(page.Rect) bool) (map[*item]proof.Fault, error) {
	faults := map[*item]proof.Fault{}
	doubts := map[string][]*item{} // by alphabet
	for _, it := range reading.items {
		switch {
		case !it.checked:
		case it.moved > 0:
			faults[it] = proof.Fault{Kind: proof.Displaced, Printed: it.found(), Correct: it.expected(), Note: fmt.Sprintf("by %.1f points", it.moved)}
		case !it.some(func(s slot) bool { return !reading.passes(it, s) }) && !reading.hidesASlip(it):
		case !shown(it.box):
			faults[it] = proof.Fault{Kind: proof.Unreadable, Correct: it.expected(), Note: "it lies outside the picture"}
		case !it.some(func(s slot) bool { return !s.pale }):
			faults[it] = proof.Fault{Kind: proof.Unreadable, Correct: it.expected(), Note: "it is too pale"}
		case it.figure:
			doubts[figureAlphabet] = append(doubts[figureAlphabet], it)
		default:
			doubts[""] = append(doubts[""], it)
		}
	}
	for _, alphabet := range []string{figureAlphabet, ""} {
		var cuttings []*image.Gray
		for _, it := range doubts[alphabet] {
			cuttings = append(cuttings, reading.cutting(it))
		}
		texts, err := r.ocr.Read(ctx, cuttings, alphabet)
		if err != nil {
			return nil, err
		}
		for i, it := range doubts[alphabet] {
			if fault, faulty := reading.judge(it, texts[i]); faulty {
				faults[it] = fault
			}
		}
	}
	return faults, nil
}
