// Package pdf writes finished pages as PDF/A-3b, or for a press as PDF/X.
//
// fpdf writes the skeleton: pages, fonts, links and bookmarks. The pages' contents are built and
// deflated side by side, and one finishing step puts them in, with all that PDF/A and a print shop ask for.
package pdf

import (
	"errors"
	"fmt"
	"io"
	"runtime"

	"golang.org/x/sync/errgroup"

	"almanac/internal/book/printing"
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

// An Attachment is a file that the PDF carries.
type Attachment struct {
	Name      string
	MediaType string
	Data      []byte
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
	attachments [][]byte    // deflated
	enclosure   []byte      // deflated; it takes their place in PDF/X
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

// buildParts makes everything that takes time, on every core.
func (j *job) buildParts() error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	j.packAttachments(&group)
	group.Go(func() (err error) {
		j.skeleton, err = j.buildSkeleton()
		return err
	})
	j.contents, j.pictures = make([][]byte, len(j.sheets)), make([][]picture, len(j.sheets))
	failures := make([]error, len(j.sheets)) // so that the first is reported, whichever is met first
	for i := range j.sheets {
		group.Go(func() error {
			j.contents[i], j.pictures[i], failures[i] = j.paintSheet(j.sheets[i])
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	for i, err := range failures {
		if err != nil {
			return fmt.Errorf("page %d of the PDF: %w", i+1, err)
		}
	}
	return nil
}

func (j *job) packAttachments(group *errgroup.Group) {
	if j.options.Intent != nil && len(j.options.Attachments) > 0 {
		group.Go(j.packEnclosure)
		return
	}
	j.attachments = make([][]byte, len(j.options.Attachments))
	for i, attachment := range j.options.Attachments {
		group.Go(func() error {
			j.attachments[i] = deflate(attachment.Data)
			return nil
		})
	}
}
