package pdfproof

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// compare reports the faults of one page.
func (c *checker) compare(m *impression) error {
	s, index := m.sheet, m.model.index
	s.slots = append(s.slots, slot{sheet: s.number, page: index, frame: m.frame, lettered: m.lettered() && !m.rasterised()})
	c.noteReservations(m)
	faults, err := c.faultsOf(m)
	if m.sight = nil; m.cut() {
		faults = append(faults, proof.Fault{Kind: proof.PageCut, Box: proof.Box(m.frame.boxToPage(s.Trim)), Note: "its trimmed edge runs through its text"})
	}
	slices.SortStableFunc(faults, func(a, b proof.Fault) int { return cmp.Compare(math.Round(a.Box.Y), math.Round(b.Box.Y)) })
	for _, fault := range faults {
		fault.Sheet, fault.Page, fault.Index = s.number, m.model.Label, index+1
		s.report.Add(fault)
	}
	return err
}

func (c *checker) noteReservations(m *impression) {
	report := &m.sheet.report
	if !c.KnowsDrawings(m.model.index) {
		report.Skip("rules, drawings and pictures, of which the book has no record; they are checked in a copy that is named after its original PDF")
		for _, what := range c.reservations {
			report.Skip(what)
		}
	}
	if c.shapes.standIns && !c.Pictures.HasOriginal(m.model.index) {
		report.Skip("the shapes of the letters, since the book's font is not at hand")
	}
}

// faultsOf reads a page by its glyphs and its picture, or else as a scan. What is wrong with most of it is one fault.
func (c *checker) faultsOf(m *impression) ([]proof.Fault, error) {
	report := &m.sheet.report
	whole := func(kind proof.Kind, note string) ([]proof.Fault, error) {
		report.Pages++
		return []proof.Fault{{Kind: kind, Box: proof.Box(m.model.Area), Note: note}}, nil
	}
	typeless := c.shapes.partial && !c.Pictures.HasOriginal(m.model.index)
	switch {
	case m.lacksFonts():
		return whole(proof.MissingFont, "the PDF does not embed the page's type, so it is printed in another")
	case typeless && !m.lettered():
		return whole(proof.Unreadable, "it has no glyphs, and the book's font is not at hand; give -c, or name the original PDF first")
	case typeless && c.looking:
		report.Skip("rules, drawings and pictures, for want of that font")
	case c.looking:
		if err := c.look(m); err != nil {
			return nil, err
		}
	}
	if m.sight != nil && m.looksScanned() {
		scanned, why, err := c.reread(m)
		if err != nil {
			return nil, err
		}
		if scanned == nil {
			return whole(proof.Unreadable, "it is a scan, and "+why)
		}
		m.sheet.take(scanned)
		return nil, nil
	}
	const manyLetters = 100
	v := c.judgeAll(m)
	switch letters := len(m.model.letters); {
	case 2*m.absent > letters && letters > manyLetters:
		return whole(proof.MissingInk, "most of the page's text is not there, or cannot be seen")
	case 2*v.doubted > letters && letters > manyLetters:
		return whole(proof.Unreadable, "most of its text is not in the book's type, or not in its place")
	}
	report.Pages++
	if len(v.doubts) > 0 {
		settled, err := c.settle(m, v)
		if err != nil {
			return nil, err
		}
		for _, fault := range settled {
			v.add(fault, boxOf(page.Rect(fault.Box)))
		}
	}
	report.Checked += v.figures
	if m.sight == nil {
		return v.faults, nil
	}
	return append(v.faults, c.inkFaults(m, v.explained)...), nil
}

// lacksFonts reports whether the page's letters are mostly in fonts that the PDF only names.
func (m *impression) lacksFonts() bool {
	lacking := 0
	for _, partner := range m.partners {
		if partner >= 0 && !m.sheet.Glyphs[m.letters[partner].source].Embedded {
			lacking++
		}
	}
	return 2*lacking > m.matched
}
