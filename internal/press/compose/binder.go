package compose

import (
	"slices"
	"strconv"
	"sync"

	"almanac/internal/parallel"
	"almanac/internal/press/template"
)

// A binder follows runs of pages as they are set, and counts their folios as collate will. Most pages can then be
// drawn at once, so that their boxes, which are far larger, need not all be kept.
type binder struct {
	sync.Mutex
	scope scope
	runs  []*pageRun // of the whole book, in order
	next  int        // the first that is not placed
	last  *template.Section

	pastFront bool
	// The side and the folio of the next page are unknown after the contents, whose length is found last.
	side, folio int
}

const unknown = -1

// finish takes a run that has been set, and draws the pages to which this gives their folios.
func (b *binder) finish(run *pageRun) error {
	placed, stores, err := b.place(run)
	_ = parallel.Do(len(placed), func(i int) error {
		placed[i].draw(b.scope)
		return nil
	})
	for _, s := range stores {
		s.release()
	}
	return err
}

// place returns the leaves that can now be drawn, and the stores that only they use.
func (b *binder) place(finished *pageRun) (placed []*leaf, stores []*store, err error) {
	b.Lock()
	defer b.Unlock()
	s := b.scope.fork()
	for finished.isSet = true; b.next < len(b.runs) && (b.runs[b.next].isSet || b.runs[b.next].skipped); b.next++ {
		run := b.runs[b.next]
		if run.skipped {
			b.side, b.folio, b.pastFront = unknown, unknown, b.pastFront || !run.section.Front
		}
		before := len(placed)
		for _, l := range run.leaves {
			if l.section = run.section; b.last != run.section {
				b.open(s, l)
			}
			if b.folio != unknown && !l.section.Key && !l.section.Contents { // those are drawn last
				l.side, l.label = b.side, strconv.Itoa(b.folio)
				placed = append(placed, l)
			}
			b.turnPage()
		}
		if len(placed)-before == len(run.leaves) && !run.skipped {
			stores = append(stores, run.store)
		}
	}
	return placed, stores, s.Err()
}

func (b *binder) turnPage() {
	if b.side != unknown {
		b.side = 1 - b.side
	}
	if b.folio != unknown {
		b.folio++
	}
}

// open makes a leaf the first of its section.
func (b *binder) open(s scope, first *leaf) {
	section := first.section
	if side := s.side(section); side != eitherSide && side != b.side {
		b.turnPage()
		b.side = side
	}
	if !b.pastFront && !section.Front && b.side != unknown {
		b.folio = 1 + b.side
	}
	b.last, b.pastFront = section, b.pastFront || !section.Front
	if s.Place = section.Place; section.Title != "" {
		first.entries = slices.Insert(first.entries, 0, &entry{title: s.Plain(section.Title), target: first})
	}
}
