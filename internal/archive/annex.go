package archive

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/book/slug"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// A Kind is a sort of annex: a file that is kept in a small bag of its own, beside its edition's.
type Kind string

// The kinds of annex.
const (
	Errata  Kind = "errata"
	Cover   Kind = "cover"
	Printer Kind = "printer"
)

var kinds = map[Kind]struct{ name, what, label, hint string }{
	Errata:  {"Errata", "an errata sheet", "Almanac-Errata-Of", "almanac proof --errata writes an errata sheet"},
	Cover:   {"Cover", "a cover", "Almanac-Cover-Of", "almanac build --cover writes the cover"},
	Printer: {"Printer's PDF", "a printer's PDF", "Almanac-Printer-File-Of", "give the PDF that the printer made from the book"},
}

const annexReadMe = `%s is %s for the almanac that ../bag-info.txt names, which is kept in a folder beside this one.
Both folders are BagIt bags (RFC 8493).
`

// An Annex is a file that is ready to be filed.
type Annex struct {
	kind Kind
	name string
	data []byte
}

// ReadAnnex reads the file at path. An errata sheet may be of any type, and the others are PDFs.
func ReadAnnex(kind Kind, path string) (Annex, error) {
	const headerWithin = 1024 // bytes, as readers of PDF allow
	data, err := textfile.ReadBytes(path, bagit.LargestFile)
	annex, place := Annex{kind, string(kind) + extension(path), data}, diag.Place{File: path}
	switch {
	case err != nil:
	case len(data) == 0:
		err = place.Errorf("the file is empty").Hintf("%s", kinds[kind].hint)
	case kind != Errata && !bytes.Contains(data[:min(len(data), headerWithin)], []byte("%PDF-")):
		err = place.Errorf("the file is not a PDF").Hintf("%s", kinds[kind].hint)
	}
	return annex, err
}

// Attach files an annex beside the edition that a user names.
func (a Archive) Attach(name string, annex Annex) (Receipt, error) {
	id, bag, err := a.usable(name)
	if err != nil {
		return Receipt{}, err
	}
	kind := kinds[annex.kind]
	return a.store(id+"."+string(annex.kind),
		bagit.Info{labelAgent: agent, kind.label: id, labelBookHash: bag.Hash(bookFile), labelTitle: bag.Info[labelTitle]},
		bagit.Payload{annex.name: annex.data, readMeFile: fmt.Appendf(nil, annexReadMe, annex.name, kind.what)},
		key{annex.kind, short(bag.Hash(bookFile)), short(bagit.Hash(annex.data))})
}

// extension returns a file's own, with its point, in a form that is safe anywhere.
func extension(path string) string {
	return strings.TrimSuffix("."+slug.Of(filepath.Ext(path)), ".")
}
