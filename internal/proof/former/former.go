// Package former holds the built-in templates and language files of release 1.0.0. A PDF of that release which has lost
// its attachments is proofread against these, since today's have other words and other tables.
package former

import (
	"archive/zip"
	"bytes"
	"cmp"
	_ "embed"
	"errors"
	"io/fs"
	"slices"

	"almanac/edition"
	"almanac/internal/book"
)

// Release is the one whose files these are.
const Release = "1.0.0"

// zoneData is the release of the IANA database that its books name.
const zoneData = "2025c"

//go:embed 1.0.0.zip
var packed []byte

// Contents returns a book as that release would have made it from the same figures and settings. It fails if that
// release had no such template or language.
func Contents(c book.Contents) (*book.Contents, error) {
	files, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return nil, err
	}
	s := &c.Settings
	s.Template.Files, s.Language.Files = layers{s.Template.Files, files}, layers{s.Language.Files, files}
	_, noTemplate := fs.Stat(s.Template.Files, cmp.Or(s.Template.Name, book.DefaultTemplate))
	_, noLanguage := fs.Stat(s.Language.Files, cmp.Or(s.Language.Name, book.DefaultLanguage))
	c.Program, c.Edition = Release, withZoneData(*c.Edition)
	return &c, cmp.Or(noTemplate, noLanguage)
}

func withZoneData(e edition.Edition) *edition.Edition {
	e.Tables = slices.Clone(e.Tables)
	for i, table := range e.Tables {
		if column := table.Index("time_zone_data"); column >= 0 && table.Rows[0][column].Form != edition.Absent {
			own := *table
			own.Rows = [][]edition.Value{slices.Clone(table.Rows[0])}
			own.Rows[0][column].S, e.Tables[i] = zoneData, &own
		}
	}
	return &e
}

// layers puts the editor's own files, which may be nil, before the built-in ones.
type layers struct{ own, builtIn fs.FS }

func (l layers) Open(name string) (fs.File, error) {
	if l.own != nil {
		if file, err := l.own.Open(name); !errors.Is(err, fs.ErrNotExist) {
			return file, err
		}
	}
	return l.builtIn.Open(name)
}

func (l layers) Glob(pattern string) ([]string, error) {
	if l.own != nil {
		if names, err := fs.Glob(l.own, pattern); names != nil || err != nil {
			return names, err
		}
	}
	return fs.Glob(l.builtIn, pattern)
}
