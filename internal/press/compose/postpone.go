package compose

import (
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
)

// manyRuns is the number of runs of pages beyond which their boxes, which are larger than the finished pages,
// are not all kept until the folios are known. A yearbook has two runs for each place.
const manyRuns = 300

// postpone drops the boxes of a run that can be set again, once its pages are counted.
func (run *pageRun) postpone() {
	if run.direct != nil {
		return
	}
	for _, l := range run.leaves {
		l.content, l.postponed = nil, run
	}
}

// drawInto puts the leaf's page in the book. The first leaf of a postponed run sets it again, and draws all its leaves.
func (l *leaf) drawInto(doc *page.Document, d canvas.Design) (err error) {
	leaves := []*leaf{l}
	if run := l.postponed; run != nil {
		if l != run.leaves[0] {
			return nil
		}
		again := *run
		again.leaves, leaves = nil, run.leaves
		if err := again.set(); err != nil {
			return err
		}
		for i, l := range leaves {
			l.content = again.leaves[i].content
		}
	}
	for _, l := range leaves {
		if doc.Pages[l.index], err = l.draw(d); err != nil {
			return err
		}
		l.content = nil
	}
	return nil
}
