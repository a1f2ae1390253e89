// Package proofread hands each file to the reader for its kind, and prints what they found.
package proofread

import (
	"bytes"
	"context"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/input/textfile"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/marked"
	"almanac/internal/proof/pdfproof"
	"almanac/internal/proof/pdfread"
	"almanac/internal/proof/picture"
)

// largestFile bounds a PDF or a file of pictures, in bytes.
const largestFile = 512 << 20

// A Run is one proofreading of some files.
type Run struct {
	// Config loads the configuration. It is called once, if any file needs it.
	Config func() (*config.Config, error)
	// Named says that the user named the configuration, which then outranks what a PDF carries.
	Named bool
	// Overridden says that flags change the configuration, which then serves for a PDF that carries nothing.
	Overridden bool
	// Table is the table that typed files hold. If it is empty, a file's name says.
	Table string
	// Marking keeps the pages that have faults, for WriteMarked.
	Marking bool
	// Progress is told of each file whose pictures are read, and returns what to call after each of its sheets.
	Progress func(name string, sheets int) (done func())
	// Warn is told of what may not be as the user meant.
	Warn func(message string)

	Report proof.Report

	config *config.Config
	// reference is what the last file was held to, configured what the configuration gives, and former what it gave in 1.0.0.
	reference, configured, former *reference
	configErr                     error
	// book has the pages to which a file was last held, and bookLost says that a PDF which may have been the book was refused.
	book     *page.Document
	bookLost bool
	refusals []error
	marked   []marked.Page
	pictured []*pdfproof.Book
}

// check proofreads a file, and adds to the report.
func (r *Run) check(ctx context.Context, path string) error {
	isTable, limit, firstMarked := isTyped(path), int64(largestFile), len(r.marked)
	if isTable {
		limit = textfile.LargestTable
	}
	data, err := textfile.ReadBytes(path, limit)
	if err != nil {
		return err
	}
	var report *proof.Report
	switch {
	case len(bytes.TrimSpace(data)) == 0:
		return diag.Place{File: path}.Errorf("the file is empty").Hintf("%s", kindsOfFile)
	case picture.Is(data):
		report, err = r.checkScans(ctx, path, picture.Open(path, data))
	case extensionOf(path) == ".pdf" || pdfread.Is(data):
		report, err = r.checkPDF(ctx, path, data)
	case isTable || r.Table != "":
		report, err = r.checkTyped(ctx, path, data)
	default:
		return diag.Place{File: path}.Errorf("this is not a PDF, nor a PNG, JPEG or TIFF picture").Hintf("%s", kindsOfFile)
	}
	if err != nil {
		r.marked = r.marked[:firstMarked]
		return err
	}
	if report.Pages > 0 {
		r.book = r.reference.doc
		report.Condense(r.book)
		report.Label(r.book)
		if err := r.settleMarked(r.marked[firstMarked:], report); err != nil {
			return err
		}
	}
	if report.SuggestsAnotherBook() {
		r.Warn(path + ": so many faults suggest another edition, and they give no errata; check the year, site, clock, language and template")
		for i := range report.Faults {
			report.Faults[i].Doubtful = true
		}
	}
	r.Report.Merge(path, report)
	return nil
}

func isTyped(path string) bool {
	return slices.Contains(tableExtensions, extensionOf(path)) || extensionOf(path) == ".txt"
}

const kindsOfFile = "give a PDF, a scan as PNG, JPEG or TIFF, or a typed table as CSV with --table"
