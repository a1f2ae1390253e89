package compose

import (
	"slices"
	"sync"

	"almanac/internal/parallel"
	"almanac/internal/press/template"
)

// A binder follows runs of pages as they are set, and finds on which side each page falls. The pages can then be
// drawn at once, but for their folios. Their boxes are far larger, and need not all be kept.
type binder struct {
	sync.Mutex
	scope scope
	runs  []*pageRun // of the whole book, in order; those of sections that are not being set are nil
	next  int        // the first that is not placed
	side  int        // of the next page
	last  *template.Section
}

// unknownSide follows the contents, whose length is found last, until a section names its side.
const unknownSide = -1

// finish takes a run that has been set, and draws the pages that this gives a side.
func (b *binder) finish(run *pageRun) error {
	placed, err := b.place(run)
	_ = parallel.Do(len(placed), func(i int) error {
		placed[i].drawBody()
		return nil
	})
	return err
}

func (b *binder) place(finished *pageRun) (placed []*leaf, err error) {
	b.Lock()
	defer b.Unlock()
	s := b.scope.fork()
	for finished.isSet = true; b.next < len(b.runs) && (b.runs[b.next] == nil || b.runs[b.next].isSet); b.next++ {
		run := b.runs[b.next]
		if run == nil {
			b.side = unknownSide
			continue
		}
		for _, l := range run.leaves {
			if l.section = run.section; b.last != run.section {
				b.open(s, l)
			}
			if b.side == unknownSide {
				continue
			}
			// The contents cite folios, and a key is set again.
			if l.side, b.side = b.side, 1-b.side; !l.section.Contents && !l.section.Key {
				placed = append(placed, l)
			}
		}
	}
	return placed, s.Err()
}

// open makes a leaf the first of its section.
func (b *binder) open(s scope, first *leaf) {
	b.last = first.section
	if side := s.side(first.section); side != eitherSide {
		b.side = side
	}
	if s.Place = first.section.Place; first.section.Title != "" {
		first.entries = slices.Insert(first.entries, 0, &entry{title: s.Plain(first.section.Title), target: first})
	}
}
