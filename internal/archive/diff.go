package archive

import (
	"almanac/internal/archive/bagit"
	"almanac/internal/archive/compare"
	"almanac/internal/archive/visible"
)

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
