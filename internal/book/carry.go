package book

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
)

// The names of what a book carries, besides its templates and language files.
const (
	EditionFile  = "edition.json"
	SettingsFile = "settings.json"
	MetricsFile  = "font-metrics.json"
	PagesFile    = "pages.bin"
)

// format is the version of SettingsFile. It rises when an older reader would misread a book.
const format = 1

// ErrNotCarried says that a set of files holds no edition, or only a part of what it was set with.
var ErrNotCarried = errors.New("no whole edition is attached")

// Files are what a book carries, by name. No name has a folder in it.
type Files map[string][]byte

// A record is the content of SettingsFile.
type record struct {
	Format   int      `json:"format"`
	Program  string   `json:"program"`
	Settings Settings `json:"settings"`
	// Sources gives, for the path of each template and language file, its name among the Files.
	Sources map[string]string `json:"sources"`
}

// Carry returns what a book must hold to be laid out again: its edition, its canonical settings,
// the sources that it was set from, and the metrics of a user's font.
func Carry(e json.Marshaler, s Settings, sources map[string][]byte) (Files, error) {
	files := Files{EditionFile: nil, SettingsFile: nil}
	var err error
	if files[EditionFile], err = e.MarshalJSON(); err != nil {
		return nil, err
	}
	if s.Font != nil {
		if files[MetricsFile], err = json.Marshal(s.Font.Metrics); err != nil {
			return nil, err
		}
	}
	r := record{Format: format, Program: Version, Settings: s, Sources: map[string]string{}}
	for _, path := range slices.Sorted(maps.Keys(sources)) {
		name := strings.ReplaceAll(path, "/", "-")
		for files[name] != nil {
			name = "_" + name
		}
		r.Sources[path], files[name] = name, append([]byte{}, sources[path]...)
	}
	data, err := json.MarshalIndent(r, "", "  ")
	files[SettingsFile] = append(data, '\n')
	return files, err
}

// Fingerprint is edition.Edition's method of that name, for an edition that is already encoded.
func Fingerprint(encoded []byte) string {
	sum := sha256.Sum256(encoded)
	return hex.EncodeToString(sum[:6])
}

// Contents are what a book was made from.
type Contents struct {
	Edition *edition.Edition
	// Settings have their templates and language files, and their font's metrics. Their Assets have no Data.
	Settings Settings
	// Sources are those templates and language files, by path: "template/coimbra.yaml", "language/pt.yaml".
	Sources map[string][]byte
	// Program is the Version that made the book.
	Program string
	// Fingerprint is the edition's, as that program printed it. A later one may write the same edition in other bytes.
	Fingerprint string
	// Pages is the record of the book's pages. A book of release 1.0.0 has none.
	Pages []byte
}

// Recover reads what Carry wrote. Files of other names are ignored.
func Recover(files Files) (*Contents, error) {
	if files[EditionFile] == nil || files[SettingsFile] == nil {
		return nil, ErrNotCarried
	}
	r, err := readRecord(files[SettingsFile])
	if err != nil {
		return nil, err
	}
	c := &Contents{Edition: new(edition.Edition), Settings: r.Settings, Sources: map[string][]byte{}, Program: r.Program}
	c.Fingerprint, c.Pages = Fingerprint(files[EditionFile]), files[PagesFile]
	if err := c.Edition.UnmarshalJSON(files[EditionFile]); err != nil {
		return nil, fmt.Errorf("%s: %w", EditionFile, err)
	}
	for _, path := range slices.Sorted(maps.Keys(r.Sources)) {
		data, ok := files[r.Sources[path]]
		if !ok || !fs.ValidPath(path) {
			return nil, fmt.Errorf("%w: %s lists %.80q, which the book does not carry", ErrNotCarried, SettingsFile, path)
		}
		c.Sources[path] = data
	}
	restore(&c.Settings.Template, "template", c.Sources)
	restore(&c.Settings.Language, "language", c.Sources)
	if font := c.Settings.Font; font != nil && files[MetricsFile] != nil {
		if err := json.Unmarshal(files[MetricsFile], &font.Metrics); err != nil {
			return nil, fmt.Errorf("%s: %w", MetricsFile, err)
		}
	}
	return c, nil
}

func readRecord(data []byte) (record, error) {
	place := diag.Place{File: SettingsFile}
	var r record
	err := json.Unmarshal(data, &r)
	switch {
	case r.Format > format:
		return r, place.Errorf("the book is in format %d, and this program reads up to format %d", r.Format, format).
			Hintf("use a newer release of almanac")
	case err != nil:
		return r, place.Errorf("not the settings of a book: %v", err)
	case r.Format < 1:
		return r, place.Errorf("not the settings of a book: it has no format")
	}
	return r, nil
}

// Renew makes the settings forget each source that has a namesake among the built-in files, which then take its place.
func (c *Contents) Renew(builtIn fs.FS) {
	own := maps.Clone(c.Sources)
	maps.DeleteFunc(own, func(path string, _ []byte) bool {
		_, name, _ := strings.Cut(path, "/")
		_, err := fs.Stat(builtIn, name)
		return err == nil
	})
	restore(&c.Settings.Template, "template", own)
	restore(&c.Settings.Language, "language", own)
}

// restore gives s those of the sources that are of a kind: "template" or "language".
func restore(s *Source, kind string, sources map[string][]byte) {
	files := folder{}
	for path, data := range sources {
		if name, ok := strings.CutPrefix(path, kind+"/"); ok {
			files[name] = data
		}
	}
	s.Files, s.Folder = files, "attached "+kind
}
