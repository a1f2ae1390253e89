package compose

import (
	"cmp"
	"strconv"

	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
)

// pagesPerSheet is what a book's length is padded to: a folded sheet has four pages.
const pagesPerSheet = 4

const eitherSide = -1

var sides = map[string]int{"right": 0, "left": 1, "any": eitherSide}

// side returns on which side a section opens: 0 for a right-hand page, 1 for a left, or eitherSide.
func (s scope) side(section *template.Section) int {
	s.Place = section.Place
	return query.Choose(s.Scope, "the side", cmp.Or(section.Opens, "right"), sides)
}

// A position is where a page falls. Its folio is 0 in the front matter.
type position struct{ side, folio int }

func (p *position) turnPage() {
	if p.side = 1 - p.side; p.folio > 0 {
		p.folio++
	}
}

// open moves p to the first page of a section that opens on that side.
func (p *position) open(side int, front bool) {
	if side == 1-p.side {
		p.turnPage()
	}
	if p.folio == 0 && !front {
		p.folio = 1 + p.side // odd folios are right-hand pages
	}
}

// collate puts the sections' leaves in order, with blank pages where they are needed, and numbers them.
func (s scope) collate(sections []*template.Section, bySection [][]*leaf) (leaves []*leaf) {
	var at position
	add := func(l *leaf) {
		if l.index, l.side, l.label = len(leaves), at.side, strconv.Itoa(at.folio); at.folio == 0 {
			l.label = page.Roman(l.index + 1)
		}
		leaves = append(leaves, l)
		at.turnPage()
	}
	for i, section := range sections {
		first := at
		if first.open(s.side(section), section.Front); len(bySection[i]) == 0 {
			continue
		}
		if first.side != at.side {
			add(&leaf{})
		}
		if at = first; at.folio == 2 {
			leaves[len(leaves)-1].label = "1" // though it may end the front matter
		}
		for _, l := range bySection[i] {
			add(l)
		}
	}
	for len(leaves)%pagesPerSheet != 0 && !s.template.Unpadded {
		add(&leaf{})
	}
	return leaves
}
