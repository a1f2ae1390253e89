package pdfproof

import (
	"fmt"

	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/pdfread"
)

// mostPatches is the most places of missing or of added ink that a page lists one by one.
const mostPatches = 12

// inkFaults reports the ink that is missing or added, apart from that of the faults which are already found.
func (c *checker) inkFaults(m *impression, explained []pdfread.Box) (faults []proof.Fault) {
	const fringe = 1.5 // points
	for _, box := range explained {
		m.sight.Forget(rectOf(box.Grow(fringe)))
	}
	if c.KnowsDrawings(m.model.index) {
		faults = c.pictureFaults(m)
	} else {
		m.sight.KeepAdded(append(m.model.figureRooms(), m.sight.stamps...))
	}
	for _, kind := range []struct {
		change ink.Change
		proof.Kind
	}{{ink.Missing, proof.MissingInk}, {ink.Added, proof.AddedInk}} {
		patches := m.sight.Patches(kind.change)
		// Where a stamp lies over dark ink, only parts of it are seen.
		if len(patches) > mostPatches || len(patches) > 1 && kind.change == ink.Added && m.sight.stamps != nil {
			patches = []page.Rect{unionOf(patches)}
		}
		for _, patch := range patches {
			faults = append(faults, m.model.inkFault(kind.Kind, patch))
		}
	}
	return faults
}

func unionOf(boxes []page.Rect) page.Rect {
	all := boxes[0]
	for _, box := range boxes {
		all = all.Union(box)
	}
	return all
}

// inkFault places a patch on the page, and in the cell or the words that hold it.
func (m *model) inkFault(kind proof.Kind, patch page.Rect) proof.Fault {
	fault := proof.Fault{Kind: kind, Box: proof.Box(patch), Note: proof.Whereabouts(patch)}
	place := boxOf(patch)
	for _, p := range m.passages {
		if m.room(p).Within(place).Area() > place.Area()/2 {
			fault.Note = fmt.Sprintf("at %.40q; %s", m.text(p), fault.Note)
			if p.cell != nil {
				return fault.InCell(*p.cell)
			}
			break
		}
	}
	return fault
}

// figureRooms returns the cells of the figures that stand in no drawing, less a margin for rules.
func (m *model) figureRooms() (rooms []page.Rect) {
	for _, cell := range m.Cells {
		if cell.Format != nil && !m.Has(page.Drawing, cell.First) {
			rooms = append(rooms, cell.Box.Inset(1.5))
		}
	}
	return rooms
}
