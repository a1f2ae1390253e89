package proofread

import (
	"context"
	"errors"
	"slices"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof/former"
	"almanac/internal/proof/pdfproof"
	"almanac/internal/proof/scan"
)

// A reference is the book that files are held to. Its pages and their reader are made when first needed.
type reference struct {
	book.Contents
	doc    *page.Document
	book   *pdfproof.Book
	reader *scan.Reader
	// carried is what the PDF carried, though the configuration may have outranked it.
	carried *book.Contents
	// figures, if set, is the edition that has the right figures, in place of the book's own.
	figures *edition.Edition
	// whole says that doc was taken from a PDF that has every page, and so serves for further copies.
	whole bool
	// current says that pictures of its pages are taken to be of a book that this release built.
	current bool
}

// pages returns those of the PDF that was checked, or else those that this release sets.
func (r *reference) pages() (doc *page.Document, err error) {
	if r.doc == nil {
		r.doc, err = compose.Again(&r.Contents)
	}
	return r.doc, err
}

// chooseReference holds a PDF to the configuration that the user named, or to what it carries. One that has lost
// its attachments is held to the book of the file before it, or else to the configuration, if that is the user's own.
func (r *Run) chooseReference(ctx context.Context, path string, file *pdfproof.File) error {
	contents, err := file.Contents()
	switch lost := errors.Is(err, book.ErrNotCarried); {
	case lost && r.reference != nil, r.reference.isOriginalOf(contents) && !file.Unchanged():
		return nil
	case r.Named:
		return r.useNamed(ctx, contents)
	case lost && (r.Overridden || config.AtHand()):
		r.Warn(path + " carries no whole edition, so it is held to the configuration")
		return r.useConfigured(ctx)
	case lost:
		return diag.Place{File: path}.Errorf("the PDF carries no whole edition: it is not an almanac, or a tool dropped attachments").
			Hintf("name the configuration that it was built from, with -c, or put the original PDF before it")
	case err != nil:
		return err
	}
	if r.Overridden {
		r.Warn(path + " is held to the edition that it carries; add -c to hold it to the flags")
	}
	r.reference = &reference{Contents: *contents, carried: contents}
	return nil
}

// useNamed holds a PDF to the configuration. If what it carries, which may be nil, is that book, then its own
// pages and words serve, with the configuration's figures.
func (r *Run) useNamed(ctx context.Context, carried *book.Contents) error {
	if err := r.useConfigured(ctx); err != nil || carried == nil {
		return err
	}
	configured := r.configured.Contents
	if sameBook(carried, &configured) {
		asCarried := *carried
		carried.Settings.Font = configured.Settings.Font // which has its outlines
		r.reference = &reference{Contents: *carried, figures: configured.Edition, carried: &asCarried}
		return nil
	}
	configured.Program = carried.Program
	r.reference = &reference{Contents: configured, carried: carried}
	return nil
}

func (r *Run) useConfigured(ctx context.Context) error {
	if r.configured == nil && r.configErr == nil {
		r.configErr = r.configure(ctx)
	}
	if r.configErr == nil {
		r.reference = r.configured
	}
	return r.configErr
}

func (r *Run) configure(ctx context.Context) (err error) {
	if r.config, err = r.Config(); err != nil {
		return err
	}
	e, err := compute.Edition(ctx, r.config.Spec)
	if err != nil {
		return r.config.Explain(err)
	}
	r.configured = &reference{Contents: book.Contents{Edition: e, Settings: r.config.Settings}, current: true}
	if contents, lacking := former.Contents(r.configured.Contents); lacking == nil {
		r.former = &reference{Contents: *contents}
	}
	return nil
}

// editionOf returns a way to the configured edition of any year. The errata sheet is then that year's.
func (r *Run) editionOf(ctx context.Context) func(year int, tables ...string) (*edition.Edition, error) {
	return func(year int, tables ...string) (*edition.Edition, error) {
		if year == r.configured.Edition.Spec.Year && tables == nil {
			return r.configured.Edition, nil
		}
		spec, err := r.config.SpecFor(year)
		if err != nil {
			return nil, err
		}
		spec.Tables = slices.Concat(spec.Tables, tables)
		e, err := compute.Edition(ctx, spec)
		if err == nil {
			r.reference = &reference{Contents: book.Contents{Edition: e, Settings: r.configured.Settings}}
		}
		return e, err
	}
}
