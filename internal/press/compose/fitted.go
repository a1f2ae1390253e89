package compose

import (
	"almanac/internal/diag"
	"almanac/internal/press/template"
)

// The least sizes to which type is reduced, as shares of the usual.
const (
	leastOnTitlePage = 0.5
	leastElsewhere   = 0.85
)

// spillsLittle reports whether content would leave only a few lines on a second page of that height.
func spillsLittle(content stack, room float64) bool {
	const fewLines = 0.12 // of a page
	height := heightOf(content)
	return room < height && height < (1+fewLines)*room
}

// sectionContent sets a section's blocks. A title page, the contents, or a section that would spill only a few lines,
// gets smaller type if that brings it onto one page.
func (s scope) sectionContent(section *template.Section, contents []*entry) stack {
	const step = 0.05
	body := s.Design.Body(0)
	set := func(s scope) stack {
		items := s.blocks(section.Blocks, body.W)
		if section.Contents {
			items = append(items, s.contents(contents, body.W)...)
		}
		return items
	}
	least := leastElsewhere
	switch {
	case section.Front && section.Plain:
		least = leastOnTitlePage
	case !section.Contents:
		if items := set(s); s.Failed() || items.hasPages() || !spillsLittle(items, body.H) {
			return items
		}
	}
	for reduction := 0.0; reduction < 1-least+step/2; reduction += step {
		trial := s.fork()
		trial.reduction = reduction
		items := set(trial)
		if trial.Failed() {
			continue // a word may be too wide
		}
		if items.hasPages() {
			break
		}
		if height, _ := items.height(); height <= body.H {
			s.reduction = reduction
			break
		}
	}
	return set(s)
}

// reduced returns a size of type as it is on a page that is being fitted.
func (s scope) reduced(size float64) float64 {
	return max(size*(1-s.reduction), min(size, s.Design.Small))
}

// densely returns s in the type of a dense page, and warns if the paper makes that too small to be read with ease.
func (s scope) densely() scope {
	s.Design, s.dense = s.Design.Dense(), true
	if d := s.Design; d.Small < d.Legible {
		s.doubts.add(diag.Errorf("on this paper the closest tables have type of %.1f pt, where a book should have %g pt", d.Small, d.Legible).
			Hintf("they are made for a4"))
	}
	return s
}
