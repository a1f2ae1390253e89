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

	// The length of the contents is found last. After contents in the front matter, the next page may lie on either
	// side, so both ways are followed until they meet. After any others, the count is lost.
	ways [2]position
	lost bool
}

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
			b.lost = b.lost || !run.section.Front || b.ways[0].folio > 0
			b.ways = [2]position{{side: 0}, {side: 1}}
		}
		before := len(placed)
		for _, l := range run.leaves {
			if l.section = run.section; b.last != run.section {
				b.open(s, l)
			}
			at := b.ways[0]
			if known := !b.lost && at == b.ways[1] && at.folio > 0; known && !l.section.Key && !l.section.Contents { // those are drawn last
				l.side, l.label = at.side, strconv.Itoa(at.folio)
				placed = append(placed, l)
			}
			b.ways[0].turnPage()
			b.ways[1].turnPage()
		}
		if len(placed)-before == len(run.leaves) && !run.skipped {
			stores = append(stores, run.store)
		}
	}
	return placed, stores, s.Err()
}

// open makes a leaf the first of its section.
func (b *binder) open(s scope, first *leaf) {
	section := first.section
	for i := range b.ways {
		b.ways[i].open(s.side(section), section.Front)
	}
	b.last = section
	if s.Place = section.Place; section.Title != "" {
		first.entries = slices.Insert(first.entries, 0, &entry{title: s.Plain(section.Title), target: first})
	}
}
