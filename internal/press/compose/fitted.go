package compose

import "almanac/internal/press/template"

// The least sizes to which type is reduced, as shares of the usual.
const (
	leastOnTitlePage = 0.5
	leastInContents  = 0.85
)

// sectionContent sets a section's blocks. A title page or the contents get smaller type if that brings them onto one page.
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
	least := leastInContents
	switch {
	case section.Front && section.Plain:
		least = leastOnTitlePage
	case !section.Contents:
		return set(s)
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

func (s stack) hasPages() bool {
	for _, it := range s {
		if it.pages != nil {
			return true
		}
	}
	return false
}

// reduced returns a size of type as it is on a page that is being fitted.
func (s scope) reduced(size float64) float64 {
	return max(size*(1-s.reduction), min(size, s.Design.Small))
}
