package pdfproof

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"almanac/internal/proof"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/pdfread"
)

// A verdict is what the text of a page comes to.
type verdict struct {
	faults []proof.Fault
	// explained are the places whose ink those faults account for.
	explained []pdfread.Box
	// doubts are the cells that the reader of scans must read, and doubted counts the letters that are in any doubt.
	doubts  []passage
	doubted int
	figures int
}

func (v *verdict) add(fault proof.Fault, places ...pdfread.Box) {
	v.faults, v.explained = append(v.faults, fault), append(v.explained, places...)
	if fault.Kind == proof.Unreadable && fault.Table != "" && strings.ContainsFunc(fault.Correct, isDigit) {
		v.figures--
	}
}

func (c *checker) judgeAll(m *impression) *verdict {
	var hidden []letter
	if m.sight != nil {
		hidden = m.uncover()
	}
	v := &verdict{}
	witnesses, strays := m.gather()
	for i, p := range m.model.passages {
		if p.cell != nil && p.cell.Format != nil {
			v.figures++
		}
		w := m.byEye(p, witnesses[i])
		if w.doubtful {
			v.doubt(m, p)
			continue
		}
		fault := c.judge(m, p, w)
		if fault.Kind == "" {
			continue
		}
		if fault.Kind == proof.Unreadable {
			v.doubted += p.end - p.first
		}
		room := m.model.room(p)
		place := extent(append(w.letters, m.model.letters[p.first:p.end]...))
		if slices.ContainsFunc(hidden, func(l letter) bool { return room.Distance(l.centre()) == 0 }) {
			fault.Note, place = "text here is covered or invisible", place.Union(room)
		}
		if fault.Box = proof.Box(rectOf(room)); p.cell != nil {
			fault = fault.InCell(*p.cell)
		}
		v.add(fault, place)
	}
	for _, word := range strays {
		v.addStray(word)
	}
	return v
}

// doubt leaves a cell to the reader of scans. Other words are unreadable, if their ink has plainly changed.
func (v *verdict) doubt(m *impression, p passage) {
	v.doubted += p.end - p.first
	switch room := m.model.room(p); {
	case p.cell != nil:
		v.doubts = append(v.doubts, p)
	case m.plainlyMisread(p) || m.sight.In(rectOf(room))&(ink.Missing|ink.Darkened) != 0:
		v.add(proof.Fault{
			Kind: proof.Unreadable, Box: proof.Box(rectOf(room)), Correct: m.model.text(p), Note: "its ink is not the book's",
		}, room)
	}
}

// judge returns a passage's fault, without its place; or one with no Kind.
func (c *checker) judge(m *impression, p passage, w witness) proof.Fault {
	isFigure := p.cell != nil && p.cell.Format != nil
	var fault proof.Fault
	if isFigure || !w.exact {
		fault.Printed = textOf(w.letters, p.tracking)
	}
	right := !isFigure || shows(fault.Printed, c.Doc.DecimalMark, p.cell)
	if w.exact && right && !m.hasStrangeGlyph(w) {
		return proof.Fault{}
	}
	fault.Printed, fault.Correct = textOf(w.letters, p.tracking), m.model.text(p)
	switch {
	case w.exact && right:
		fault.Kind, fault.Note = proof.Unreadable, "it is drawn with glyphs that are not the book's"
	case w.exact:
		value := p.cell.Table.Rows[p.cell.Row][p.cell.Column]
		fault.Correct = strings.Join(p.cell.Format.Print(value.N+p.cell.Shift, c.Doc.DecimalMark), " ")
		fault.Kind, fault.Note = proof.Wrong, "the layout itself departs from the edition"
	case unspaced(fault.Printed) == unspaced(fault.Correct):
		fault.Kind, fault.Note = proof.Displaced, displacement(w.letters, m.model.letters[p.first:p.end])
	default:
		if p.cell == nil {
			fault.Printed, fault.Correct = differingWords(fault.Printed, fault.Correct)
		}
		if fault.Kind = proof.Classify(fault.Printed, fault.Correct); fault.Kind == proof.Wrong && isFigure && m.model.inNextRow(p, fault.Printed) {
			fault.Kind = proof.ShiftedRow
		}
	}
	return fault
}

func displacement(found, want []letter) string {
	from, to := extent(want).Centre(), extent(found).Centre()
	if distance := math.Hypot(to.X-from.X, to.Y-from.Y); distance >= placeTolerance {
		return fmt.Sprintf("it lies %.1f pt from its place", distance)
	}
	return "its size, slant or spacing is changed"
}

// hasStrangeGlyph reports whether any letter has an outline that is none of the book's, on a page whose picture has changed.
func (m *impression) hasStrangeGlyph(w witness) bool {
	return slices.ContainsFunc(w.letters, func(l letter) bool {
		return l.source != noGlyph && m.sheet.readings[l.source].evidence == strange && (m.sight == nil || !m.sight.Identical)
	})
}

func unspaced(text string) string { return strings.ReplaceAll(text, " ", "") }

// differingWords drops the words with which two lines both begin and end, but keeps at least one of each.
func differingWords(a, b string) (string, string) {
	x, y := strings.Fields(a), strings.Fields(b)
	for min(len(x), len(y)) > 1 && x[0] == y[0] {
		x, y = x[1:], y[1:]
	}
	for min(len(x), len(y)) > 1 && x[len(x)-1] == y[len(y)-1] {
		x, y = x[:len(x)-1], y[:len(y)-1]
	}
	return strings.Join(x, " "), strings.Join(y, " ")
}

// addStray reports a word as extra, unless it is just what is missing somewhere else on the page.
func (v *verdict) addStray(word []letter) {
	text := textOf(word, 0)
	v.explained = append(v.explained, extent(word))
	if i := slices.IndexFunc(v.faults, func(f proof.Fault) bool { return f.Kind == proof.Missing && f.Correct == text }); i >= 0 {
		v.faults[i].Kind, v.faults[i].Printed = proof.Displaced, text
		return
	}
	v.add(proof.Fault{Kind: proof.Extra, Printed: text, Box: proof.Box(rectOf(extent(word)))})
}
