package face

// borrowed is a face known by its metrics, with outlines that were read from a PDF.
type borrowed struct {
	measured
	outlines map[rune][][]Point
}

func (b borrowed) contours(r rune) []contour {
	polygons, ok := b.outlines[r]
	if !ok {
		return b.measured.contours(r)
	}
	var contours []contour
	for _, polygon := range polygons {
		var c contour
		for _, p := range polygon {
			c = append(c, node{Point: p})
		}
		if len(c) > 0 {
			contours = append(contours, append(c, c[0]))
		}
	}
	return contours
}

// Borrow gives outlines to a face that is known only by its metrics. No other goroutine may be using it.
func (f *Face) Borrow(outlines map[rune][][]Point) {
	if m, ok := f.source.(measured); ok && len(outlines) > 0 {
		f.source = measured{m.Metrics, &Face{name: f.name, source: borrowed{m, outlines}}}
	}
}

// HasOutlines reports whether f draws its own shapes, from its file or borrowed, and not those of a stand-in.
func (f *Face) HasOutlines() bool {
	m, standsIn := f.source.(measured)
	if !standsIn {
		return true
	}
	_, ok := m.standIn.source.(borrowed)
	return ok
}
