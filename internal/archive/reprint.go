package archive

import (
	"bytes"

	"almanac/internal/archive/bagit"
	"almanac/internal/archive/compare"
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
