// Package pdf writes finished pages as PDF/A-3b, or for a press as PDF/X.
//
// fpdf writes the skeleton: pages, links and bookmarks. The pages' contents and the fonts are built and
// deflated side by side, and one finishing step puts them in, with all that PDF/A and a print shop ask for.
package pdf

import (
	"errors"
	"fmt"
	"io"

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
	contents    [][]byte    // deflated, by sheet
	pictures    [][]picture // by sheet
	attachments []packed
	enclosure   []byte // deflated; it takes their place in PDF/X
}

// Write writes doc to w. The same input gives the same bytes.
func Write(w io.Writer, doc *page.Document, options Options) error {
	if len(doc.Pages) == 0 {
		return errors.New("the book has no pages")
	}
	j := &job{doc: doc, options: options, paper: newPaper(doc, options)}
	var err error
	if j.sheets, err = impose(doc, options.Booklet); err != nil {
		return err
	}
	if err := j.gatherFonts(); err != nil {
		return err
	}
	if err := j.buildParts(); err != nil {
		return err
	}
	return j.finish(w)
}

func (j *job) gatherFonts() error {
	for i, p := range j.doc.Pages {
		if err := j.fonts.gather(p); err != nil {
			return err
		}
		if marks := j.options.Marks[i]; marks != nil {
			if err := j.fonts.gather(marks); err != nil {
				return err
			}
		}
	}
	return nil
}

// buildParts makes everything that takes time, on every core, and the longest first.
func (j *job) buildParts() error {
	tasks := append(j.packing(), func() (err error) { j.skeleton, err = j.buildSkeleton(); return err })
	for _, font := range j.fonts {
		tasks = append(tasks, font.subset)
	}
	j.contents, j.pictures = make([][]byte, len(j.sheets)), make([][]picture, len(j.sheets))
	for i := range j.sheets {
		tasks = append(tasks, func() (err error) {
			if j.contents[i], j.pictures[i], err = j.paintSheet(j.sheets[i]); err != nil {
				return fmt.Errorf("page %d of the PDF: %w", i+1, err)
			}
			return nil
		})
	}
	return parallel.Each(tasks...)
}
