// Package source reads a template or a language file together with the files that it includes.
package source

import (
	"bytes"
	"errors"
	"io/fs"
	"path/filepath"
	"reflect"
	"regexp"
	"strconv"
	"sync"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/source/parsed"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
	"almanac/internal/parallel"
	"almanac/templates"
)

// latestFormat is the version of templates and language files that this release writes.
const latestFormat = 2

// mostFiles is far above real use.
const mostFiles = 200

// A Header is what every such file may start with.
type Header struct {
	Format  int      `yaml:"format"`
	Include []string `yaml:"include"`
	// Text is the whole file, and BuiltIn says that it is not the user's.
	Text    []byte `yaml:"-"`
	BuiltIn bool   `yaml:"-"`
}

func (h *Header) header() *Header { return h }

// headerOf returns the Header that a file embeds.
func headerOf[F any](f *F) *Header { return any(f).(interface{ header() *Header }).header() }

// Read decodes a source's files into F, which embeds a Header. Each comes after those that it includes, so that later ones override earlier ones.
// It also returns their contents, by name.
func Read[F any](from book.Source) ([]F, map[string][]byte, error) {
	r := reader[F]{from: from, contents: map[string][]byte{}}
	if err := r.read([]string{from.Name}, diag.Place{}); err != nil {
		return nil, nil, err
	}
	return r.files, r.contents, nil
}

type reader[F any] struct {
	from     book.Source
	files    []F
	contents map[string][]byte
}

func (r *reader[F]) read(names []string, wantedAt diag.Place) error {
	names = r.globbed(names)
	files, paths, faults := make([]F, len(names)), make([]string, len(names)), make([]error, len(names))
	for i, name := range names {
		paths[i], faults[i] = r.open(name, wantedAt)
	}
	_ = parallel.Do(len(names), func(i int) error { // faults are taken below, in their order among those of included files
		if faults[i] == nil {
			files[i], faults[i] = decodeOnce[F](names[i], paths[i], r.contents[names[i]])
		}
		return nil
	})
	for i, f := range files {
		if faults[i] != nil {
			return faults[i]
		}
		if err := r.read(headerOf(&f).Include, diag.Place{File: paths[i]}); err != nil {
			return err
		}
		r.files = append(r.files, f)
	}
	return nil
}

// decoded holds the built-in files that have been read, by decodedKey. Nothing changes a file once it is decoded.
var decoded sync.Map

type decodedKey struct {
	path string
	form reflect.Type
}

// decodeOnce decodes a user's file, and a built-in one only the first time that it is wanted.
func decodeOnce[F any](name, path string, data []byte) (f F, err error) {
	if builtIn, err := templates.FS.ReadFile(name); err != nil || !bytes.Equal(data, builtIn) {
		err = decode(path, data, &f)
		return f, err
	}
	key := decodedKey{path, reflect.TypeFor[F]()}
	if known, ok := decoded.Load(key); ok {
		return known.(F), nil
	}
	if err = decode(path, data, &f); err == nil {
		headerOf(&f).BuiltIn = true
		decoded.Store(key, f)
	}
	return f, err
}

// decode blames a newer format before any key that it does not know.
func decode[F any](path string, data []byte, into *F) error {
	var err error
	if tree := parsed.Find(data); tree != nil {
		err = yamlfile.Node{Node: tree, File: path}.Decode(into)
	} else {
		err = yamlfile.Decode(path, data, into)
	}
	header := headerOf(into)
	header.Text = data
	if err != nil {
		if found := regexp.MustCompile(`(?m)^format: *(\d{1,9})\b`).FindSubmatch(data); found != nil {
			header.Format, _ = strconv.Atoi(string(found[1]))
		}
	}
	if header.Format > latestFormat {
		return diag.Place{File: path}.Errorf("format %d is newer than this program, which reads up to %d", header.Format, latestFormat).
			Hintf("install a later release")
	}
	return err
}

func (r *reader[F]) globbed(names []string) (all []string) {
	for _, name := range names {
		var found []string
		if r.from.Files != nil {
			found, _ = fs.Glob(r.from.Files, name)
		}
		if found == nil {
			found, _ = fs.Glob(templates.FS, name)
		}
		if found == nil {
			found = []string{name}
		}
		all = append(all, found...)
	}
	return all
}

// open reads a file of the user's, or else the built-in one of that name, into the contents. It returns what messages call it.
func (r *reader[F]) open(name string, wantedAt diag.Place) (path string, err error) {
	var data []byte
	switch _, seen := r.contents[name]; {
	case !fs.ValidPath(name):
		return "", wantedAt.Errorf("cannot include %q", name).Hintf("name a file in the same folder or below it, with / between folders")
	case seen:
		return "", wantedAt.Errorf("%s is included twice", name).Hintf("to build on a built-in file, give yours another name")
	case len(r.contents) >= mostFiles:
		return "", wantedAt.Errorf("more than %d files are included", mostFiles)
	}
	path, err = filepath.Join(r.from.Folder, name), fs.ErrNotExist
	if r.from.Files != nil {
		data, err = readBounded(r.from.Files, name, path)
		if err == nil && r.from.Folder != "" {
			textfile.NoteInputs(path)
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		if data, err = templates.FS.ReadFile(name); err != nil {
			return "", wantedAt.Errorf("there is no file %s, and none of that name is built in", path)
		}
		path = name
	}
	if _, placed := errors.AsType[*diag.Error](err); placed {
		return "", err
	}
	if err != nil {
		return "", wantedAt.Errorf("cannot read %s: %v", path, err)
	}
	r.contents[name] = data
	return path, nil
}

func readBounded(files fs.FS, name, path string) ([]byte, error) {
	info, err := fs.Stat(files, name)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, errors.New("it is not a plain file")
	}
	if info.Size() > yamlfile.Largest {
		return nil, textfile.TooLarge(path, yamlfile.Largest)
	}
	return fs.ReadFile(files, name)
}
