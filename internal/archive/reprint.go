package archive

import (
	"bytes"
	"fmt"

	"almanac/internal/archive/bagit"
	"almanac/internal/archive/compare"
	"almanac/internal/archive/visible"
	"almanac/internal/book"
	"almanac/internal/input/config"
	"almanac/internal/press/compose"
	"almanac/layout"
	"almanac/templates"
)

// A Reprint is a book typeset again from its bag.
type Reprint struct {
	PDF []byte
	// Identical says that it has the bytes of the stored PDF.
	Identical bool
	// Cells counts those that were compared with the stored book's, which is done if the bytes differ
	// though no setting was overridden. Changed are those that are printed differently.
	Cells   int
	Changed []compare.Cell
	// Outdated says why the stored templates and language files would not serve, if this release's took their place.
	Outdated error
	// Warnings name the sections that are left out, and the doubtful names in the template.
	Warnings []error
}

// Reprint typesets an edition from its stored tables, templates and language files, with no astronomy.
func (a Archive) Reprint(name string, overrides config.Overrides) (*Reprint, error) {
	bag, contents, err := a.open(name)
	if err != nil {
		return nil, err
	}
	if err := overrides.Apply(&contents.Settings); err != nil {
		return nil, err
	}
	var pdf bytes.Buffer
	r := &Reprint{}
	contents.Settings.Warn = func(warning error) { r.Warnings = append(r.Warnings, warning) }
	if r.Outdated = layout.Write(&pdf, contents.Edition, contents.Settings); r.Outdated != nil {
		pdf.Reset()
		contents.Renew(templates.FS)
		if overrides.Apply(&contents.Settings) != nil || layout.Write(&pdf, contents.Edition, contents.Settings) != nil {
			return nil, r.Outdated
		}
	}
	r.PDF, r.Identical = pdf.Bytes(), bagit.Hash(pdf.Bytes()) == bag.Hash(bookFile)
	if r.Identical || overrides != (config.Overrides{}) {
		return r, nil
	}
	before, err := bag.Read(printedFile)
	if err != nil {
		return nil, err
	}
	galley, err := compose.Galley(contents)
	if err != nil {
		return nil, err
	}
	r.Changed, r.Cells, err = changedCells(before, galley)
	return r, err
}

// Diff compares two editions.
func (a Archive) Diff(first, second string) (*compare.Report, error) {
	_, from, err := a.open(first)
	if err != nil {
		return nil, err
	}
	_, to, err := a.open(second)
	if err != nil {
		return nil, err
	}
	return compare.Books(from, to)
}

// DiffPrinted tells what a reader would see changed from one edition to another.
func (a Archive) DiffPrinted(first, second string) (*visible.Account, error) {
	var books [2]visible.Book
	for i, name := range []string{first, second} {
		bag, contents, err := a.open(name)
		if err != nil {
			return nil, err
		}
		books[i] = visible.Book{Contents: contents, Paper: bag.Info[labelPaper], Pages: bag.Info[labelPages]}
		books[i].Copy = imprintOf("", contents.Settings)[labelCopy]
		if books[i].Cells, err = printedCells(bag); err != nil {
			return nil, err
		}
	}
	return visible.Compare(books[0], books[1])
}

func printedCells(bag *bagit.Bag) ([]visible.Cell, error) {
	text, err := bag.Read(printedFile)
	if err != nil {
		return nil, err
	}
	p, err := readPrinted(text)
	if err != nil {
		return nil, err
	}
	cells := make([]visible.Cell, len(p.order))
	for i, at := range p.order {
		cells[i] = visible.Cell{Address: at, Page: p.pages[at], Forms: p.forms[at]}
	}
	return cells, nil
}

func (a Archive) open(name string) (*bagit.Bag, *book.Contents, error) {
	id, bag, err := a.usable(name)
	if err != nil {
		return nil, nil, err
	}
	contents, err := contentsOf(bag)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", id, err)
	}
	return bag, contents, nil
}
