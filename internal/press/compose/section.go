package compose

import (
	"slices"

	"almanac/internal/press/page"
	"almanac/internal/press/template"
)

// A pageRun is pages that follow each other without a break. What overflows them comes after the last,
// padded to an even count, so that later pages keep their sides.
type pageRun struct {
	scope
	section *template.Section
	specs   []template.Page
	direct  stack // in place of specs: blocks that a section has outside any page
	leaves  []*leaf
	isSet   bool
	skipped bool // it stands for a section that is set in another round
}

// A leaf is a page whose content is settled.
type leaf struct {
	scope     scope
	section   *template.Section
	spec      template.Page
	content   stack
	entries   []*entry
	continues bool // it holds what overflowed a page of a run

	index int // in the book
	side  int // 0 on the right, 1 on the left
	label string

	// These take the place of the content, once it is drawn.
	page  *page.Page
	fault error
}

// An entry is a line of the contents, and a bookmark.
type entry struct {
	title  string
	level  int // 0 for a section; 2 is a bookmark only
	target *leaf
}

// runs parts a section's blocks into runs of pages, which can then be set side by side.
func (s scope) runs(section *template.Section, contents []*entry) []*pageRun {
	s.Place, s.store = section.Place, newStore()
	s.Scope, s.inKey = s.InClock(section.Clock), section.Key
	items := s.sectionContent(section, contents)
	if chapter, ok := s.chapters[section]; ok {
		s, items = s.chapter(chapter, s.Design.Body(0).W)
	}
	var runs []*pageRun
	for i, it := range items {
		switch {
		case it.pages != nil:
			runs = append(runs, it.pages)
		case i == 0 || items[i-1].pages != nil:
			runs = append(runs, &pageRun{scope: s, specs: []template.Page{{Place: section.Place}}, direct: stack{it}})
		default:
			runs[len(runs)-1].direct = append(runs[len(runs)-1].direct, it)
		}
	}
	for _, run := range runs {
		run.section = section
	}
	return runs
}

// set settles the run's pages.
func (run *pageRun) set() error {
	run.store = newStore()
	s := run.fork()
	var overflow []*leaf
	for _, spec := range run.specs {
		s.Place = spec.Place
		content := run.direct
		if content == nil {
			content = s.pageContent(spec, len(run.specs) > 1)
		}
		if s.Failed() {
			break
		}
		if leaves := s.paginate(spec, content); len(leaves) > 0 {
			run.leaves, overflow = append(run.leaves, leaves[0]), append(overflow, leaves[1:]...)
		}
	}
	if len(run.specs) > 1 {
		for _, l := range overflow {
			l.continues = true
		}
		if len(overflow)%2 == 1 {
			overflow = append(overflow, &leaf{})
		}
	}
	run.leaves, run.direct = append(run.leaves, overflow...), nil
	return s.Err()
}

// pageContent sets a page's blocks. If the page should keep its place, it takes the first of these that saves it
// from overflowing: smaller figures, crowded tables, and then the least legible type. So does any page that would spill
// only a few lines. One that overflows all the same is not crowded.
func (s scope) pageContent(spec template.Page, keepsPlace bool) stack {
	body := s.Design.Body(0)
	set := func(squeeze, crowding float64) (content stack, fits bool) {
		s.squeeze, s.crowding = squeeze, crowding
		content = s.inner(spec.Blocks, body.W).shrunk(body.H)
		return content, heightOf(content) <= body.H
	}
	usual, fits := set(0, 0)
	if fits || !keepsPlace && !spillsLittle(usual, body.H) {
		return usual
	}
	var content stack
	for _, squeeze := range []float64{0.5, 1} {
		if content, fits = set(squeeze, 0); fits {
			return content
		}
	}
	for _, crowding := range []float64{0.25, 0.5, 0.75, 1} {
		if crowded, fits := set(1, crowding); fits {
			return crowded
		}
	}
	s.Design.Small = min(s.Design.Small, s.Design.Legible)
	if least, fits := set(1, 1); fits {
		return least
	}
	if !keepsPlace {
		return usual
	}
	return content
}

// paginate pours content into as many pages as it takes.
func (s scope) paginate(spec template.Page, content stack) []*leaf {
	room := s.Design.Body(0).H
	var leaves []*leaf
	for pages := (&makeUp{scope: s, room: room, content: content.shrunk(room), printed: map[noteCall]bool{}}); !pages.done(); {
		l := &leaf{scope: s, spec: spec, content: pages.next()}
		if len(l.content) == 0 {
			height, _ := slices.Concat(pages.content, pages.owed)[0].height()
			s.TooSmall("a block is %.0f pt tall and cannot be split, and the page has %.0f pt", height, room)
			return nil
		}
		for i, key := range []string{spec.Entry, spec.Outline} {
			if key != "" && leaves == nil {
				l.entries = append(l.entries, &entry{title: s.Plain(key), level: 1 + i, target: l})
			}
		}
		for _, it := range l.content {
			if it.entry != nil {
				it.entry.target, l.entries = l, append(l.entries, it.entry)
			}
		}
		leaves = append(leaves, l)
	}
	return leaves
}
