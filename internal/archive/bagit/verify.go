package bagit

import (
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/unicode/norm"

	"almanac/internal/input/textfile"
)

// A Problem is something to tell of one of a bag's files.
type Problem struct {
	Path  string // from the bag's folder; "." for the whole bag
	Cause string
}

func (p Problem) String() string {
	switch {
	case p.Path == ".":
		return p.Cause
	case !IsPortable(p.Path):
		return fmt.Sprintf("%q: %s", p.Path, p.Cause)
	}
	return p.Path + ": " + p.Cause
}

// Open verifies a bag against all its manifests, and finds every changed, missing or extra file.
//
// It reads only the regular files that it meets on a walk of the folder, so a manifest cannot lead it elsewhere.
func Open(folder string) *Bag {
	v := newVerifier(folder)
	v.verify()
	return v.Bag
}

func newVerifier(folder string) *verifier {
	return &verifier{
		Bag:  &Bag{Info: Info{}, folder: folder, onDisk: map[string]string{}, hashes: map[string]string{}},
		tags: Files{}, faulted: map[string]bool{},
	}
}

func (v *verifier) verify() {
	if !v.walk() {
		return
	}
	v.readTags()
	for _, name := range v.files {
		v.check(name)
	}
	v.findMissing()
	if count := len(v.converted); count > 0 {
		v.report(".", "the line ends of %d of its files were changed, as Git does with core.autocrlf (the first is %s); archive sync puts them back",
			count, v.converted[0])
	}
}

type verifier struct {
	*Bag
	files     []string // the regular ones
	tags      Files    // those that have been read
	faulted   map[string]bool
	converted []string // those that differ only by their line ends
	memory    *memory  // nil unless a twin is to be compared
}

func (v *verifier) report(path, format string, args ...any) {
	v.Problems, v.faulted[path] = append(v.Problems, Problem{path, fmt.Sprintf(format, args...)}), true
}

func (v *verifier) note(path, cause string) { v.Notes = append(v.Notes, Problem{path, cause}) }

func (v *verifier) unreadable(path string, err error) {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	v.report(path, "unreadable: %v", err)
}

// walk lists the files, and reports whether it got through them.
func (v *verifier) walk() bool {
	empty := map[string]bool{}
	err := filepath.WalkDir(v.folder, func(full string, entry fs.DirEntry, err error) error {
		name, _ := filepath.Rel(v.folder, full) // full starts with the folder
		name = filepath.ToSlash(name)
		delete(empty, path.Dir(name))
		switch {
		case err != nil:
			v.unreadable(name, err)
		case len(v.files)+len(empty)+len(v.Problems) > mostFiles:
			return fmt.Errorf("it has more than the limit of %d files", mostFiles)
		case entry.IsDir():
			empty[name] = true
		case name == ".":
			return errors.New("a symbolic link or a file, where a bag's folder should be")
		case entry.Type().IsRegular():
			v.files, v.onDisk[norm.NFC.String(name)] = append(v.files, name), name
		default:
			v.report(name, "refused: %v", errLink)
		}
		return nil
	})
	if err != nil {
		v.report(".", "refused: %v", err)
	}
	for _, name := range slices.Sorted(maps.Keys(empty)) {
		v.note(name, "an empty folder")
	}
	return err == nil
}

func (v *verifier) readTags() {
	for _, name := range v.files {
		if name != InfoFile && name != DeclarationFile && !isManifest(name) {
			continue
		}
		text, err := v.read(name, largestTagFile)
		if err != nil {
			v.unreadable(name, err)
			continue
		}
		if v.tags[name] = text; isManifest(name) {
			m := parseManifest(name, text)
			if v.manifests = append(v.manifests, m); m.malformed > 0 {
				v.report(name, "line %d cannot be read", m.malformed)
			}
		}
	}
	v.Info = parseInfo(v.tags[InfoFile])
}

// check holds a file to every manifest that lists it.
func (v *verifier) check(name string) {
	key, inPayload := norm.NFC.String(name), strings.HasPrefix(name, payloadFolder)
	listing := slices.DeleteFunc(slices.Clone(v.manifests), func(m *manifest) bool { return m.isTag == inPayload || !m.lists(key) })
	switch {
	case textfile.IsLitter(name):
		v.note(name, "left by a file manager")
		return
	case inPayload && len(listing) == 0 && v.hasPayloadManifest():
		v.report(name, "extra")
	case inPayload, slices.Contains([]string{DeclarationFile, InfoFile, manifestFile, tagManifestFile}, name):
	case isManifest(name):
		v.note(name, "a further manifest")
	default:
		v.note(name, "a further file, outside the payload")
	}
	if !inPayload && len(listing) == 0 {
		return
	}
	sums, err := v.sums(name, listing)
	if err != nil {
		v.unreadable(name, err)
		return
	}
	if inPayload {
		v.hashes[key] = sums[ownAlgorithm]
	}
	if len(listing) > 0 && listing[0].entries[key].path != name {
		v.note(key, "its name has its accents in another form, as a Mac writes them")
	}
	differing := slices.DeleteFunc(slices.Clone(listing), func(m *manifest) bool { return m.entries[key].hash == sums[m.algorithm] })
	if len(differing) == 0 {
		return
	}
	data, _ := v.read(name, LargestFile) // what cannot be read again is simply changed
	switch _, isConverted := differing[0].original(key, data); {
	case isConverted:
		v.converted = append(v.converted, name)
	case inPayload && len(differing) == len(listing):
		v.report(name, "changed")
	default:
		v.report(name, "changed, or else its line in %s is", differing[0].name)
	}
}

func (v *verifier) hasPayloadManifest() bool {
	return slices.ContainsFunc(v.manifests, func(m *manifest) bool { return !m.isTag })
}

func (v *verifier) findMissing() {
	missing := func(key, cause string) {
		if v.onDisk[key] == "" && !v.faulted[key] && !textfile.IsLitter(key) {
			v.report(key, "%s", cause)
		}
	}
	missing(DeclarationFile, "missing")
	missing(InfoFile, "missing")
	if !v.hasPayloadManifest() {
		missing(manifestFile, "missing")
	}
	for _, m := range v.manifests {
		for _, key := range slices.Sorted(maps.Keys(m.entries)) {
			switch {
			case !m.mayList(key):
				v.report(m.name, "refused: it names %.80q, which is outside its part of the bag", key)
			case m.isTag:
				missing(key, "missing, though "+m.name+" lists it")
			default:
				missing(key, "missing")
			}
		}
	}
	if v.unsealed = !slices.ContainsFunc(v.manifests, (*manifest).seals); v.unsealed {
		if missing(tagManifestFile, "missing"); !v.faulted[tagManifestFile] {
			v.report(tagManifestFile, "changed")
		}
	}
}

var buffers = sync.Pool{New: func() any { return new([128 << 10]byte) }}

// sums returns a file's hashes by algorithm: ours, and those of the manifests.
func (v *verifier) sums(name string, manifests []*manifest) (map[string]string, error) {
	hashes := map[string]hash.Hash{ownAlgorithm: algorithms[ownAlgorithm]()}
	writers := []io.Writer{hashes[ownAlgorithm]}
	for _, m := range manifests {
		if hashes[m.algorithm] == nil {
			hashes[m.algorithm] = algorithms[m.algorithm]()
			writers = append(writers, hashes[m.algorithm])
		}
	}
	err := v.copyTo(io.MultiWriter(writers...), name)
	sums := map[string]string{}
	for algorithm, h := range hashes {
		sums[algorithm] = hex.EncodeToString(h.Sum(nil))
	}
	return sums, err
}

func (v *verifier) copyTo(w io.Writer, name string) error {
	if text, isRead := v.tags[name]; isRead {
		_, err := w.Write(text)
		return err
	}
	f, err := os.Open(filepath.Join(v.folder, name))
	if err != nil {
		return err
	}
	defer func() { _ = f.Close() }()
	if m := v.memory; m != nil {
		w = io.MultiWriter(w, m)
		defer func(start int) { m.spans[name] = [2]int{start, m.Len()} }(m.Len())
	}
	buffer := buffers.Get().(*[128 << 10]byte)
	defer buffers.Put(buffer)
	_, err = io.CopyBuffer(w, struct{ io.Reader }{f}, buffer[:]) // a bare File would bring a new buffer each time
	return err
}
