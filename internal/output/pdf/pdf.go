// Package pdf writes finished pages as PDF/A-3b, or for a press as PDF/X.
//
// fpdf writes the skeleton: pages, links and bookmarks. The pages' contents and the fonts are built and
// deflated side by side, and one finishing step puts them in, with all that PDF/A and a print shop ask for.
package pdf

import (
	"errors"
	"fmt"
	"io"
	"sync"

	"almanac/internal/book/printing"
	"almanac/internal/parallel"
	"almanac/internal/press/page"
)

// Options say how pages are put on paper, and what goes with them. The zero value gives the pages as they are.
type Options struct {
	CropMarks bool
	Bleed     float64 // points
	// Booklet puts two pages on each side of a sheet, in the order for folding. It needs a multiple of 4 pages.
	Booklet     bool
	Attachments []Attachment
	// Folds are where a cover is folded, from its left edge. Crop marks show them.
	Folds []float64
	// Intent, if not nil, makes the file PDF/X for that press. It then has no links.
	Intent *printing.Intent
	// Marks are a proofreader's: the paths and runs of each are painted in red over the page of that index.
	Marks map[int]*page.Page
	// Warn, if not nil, is told of pictures that lose their colours or are too coarse.
	Warn func(error)
}

// A job is one document on its way to being a file.
type job struct {
	doc     *page.Document
	options Options
	paper   paper
	sheets  []sheet
	fonts   fontSet

	skeleton    *file
	contents    []pieces    // deflated, by sheet
	pictures    [][]picture // by sheet
	attachments []packed
	enclosure   pieces // deflated; it takes their place in PDF/X
}

// Write writes doc to w. The same input gives the same bytes.
func Write(w io.Writer, doc *page.Document, options Options) error {
	return (&Writer{Options: options}).Write(w, doc)
}

// A Writer writes one document, and can paint its pages while the rest are still being set.
type Writer struct {
	Options
	lock    sync.Mutex
	fonts   fontSet
	painted map[*page.Page]pieces
}

// Take paints a page ahead of its document, so that the page need not be kept whole. The page must have a sheet to itself,
// and neither pictures nor marks. Take is safe for concurrent use.
func (w *Writer) Take(doc *page.Document, p *page.Page) error {
	j, err := w.jobFor(doc, p)
	if err != nil {
		return err
	}
	content, _, err := j.paintSheet([]*page.Page{p}, nil)
	if err != nil {
		return fmt.Errorf("page %s: %w", p.Label, err)
	}
	w.lock.Lock()
	defer w.lock.Unlock()
	w.painted[p] = content
	return nil
}

// jobFor returns a job whose fonts have the characters of those pages.
func (w *Writer) jobFor(doc *page.Document, pages ...*page.Page) (*job, error) {
	w.lock.Lock()
	defer w.lock.Unlock()
	if w.painted == nil {
		w.fonts, w.painted = newFontSet(doc.Family), map[*page.Page]pieces{}
	}
	for _, p := range pages {
		if err := w.fonts.gather(p); err != nil {
			return nil, err
		}
	}
	return &job{doc: doc, options: w.Options, paper: newPaper(doc, w.Options), fonts: w.fonts}, nil
}

// Write writes the document out.
func (w *Writer) Write(out io.Writer, doc *page.Document) error {
	if len(doc.Pages) == 0 {
		return errors.New("the book has no pages")
	}
	var pages []*page.Page
	for i, p := range doc.Pages {
		if pages = append(pages, p); w.Marks[i] != nil {
			pages = append(pages, w.Marks[i])
		}
	}
	j, err := w.jobFor(doc, pages...)
	if err != nil {
		return err
	}
	if j.sheets, err = impose(doc, w.Booklet); err != nil {
		return err
	}
	if err := j.buildParts(w.painted); err != nil {
		return err
	}
	return j.finish(out)
}

// buildParts makes everything that takes time, on every core, and the longest first.
func (j *job) buildParts(painted map[*page.Page]pieces) error {
	tasks := append(j.packing(), func() (err error) { j.skeleton, err = j.buildSkeleton(); return err })
	for _, font := range j.fonts {
		tasks = append(tasks, font.subset)
	}
	j.contents, j.pictures = make([]pieces, len(j.sheets)), make([][]picture, len(j.sheets))
	for i, s := range j.sheets {
		if j.contents[i] = painted[j.doc.Pages[s[0]]]; j.contents[i] != nil {
			continue
		}
		var pages, marks []*page.Page
		for _, index := range s {
			pages, marks = append(pages, j.doc.Pages[index]), append(marks, j.options.Marks[index])
		}
		tasks = append(tasks, func() (err error) {
			if j.contents[i], j.pictures[i], err = j.paintSheet(pages, marks); err != nil {
				return fmt.Errorf("page %d of the PDF: %w", i+1, err)
			}
			return nil
		})
	}
	return parallel.Each(tasks...)
}
