package archive

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// registerFolder holds an empty file for each thing that has had an ID. The names say all and no file is ever
// rewritten, so copying one archive over another joins their registers, and no lock is needed.
const registerFolder = ".register"

// hashDigits is as much of a SHA-256 as tells one book from another.
const hashDigits = 16

// A key tells what a bag keeps, whatever its ID.
type key struct {
	kind Kind   // of an annex
	book string // the start of the hash of the book's PDF
	file string // that of an annex's own file
}

func (k key) mainHash() string { return cmp.Or(k.file, k.book) }

// A claim says that an ID was given to something.
type claim struct {
	id string
	key
}

func compareClaims(a, b claim) int {
	return cmp.Or(compareIDs(a.id, b.id), cmp.Compare(a.book, b.book), cmp.Compare(a.file, b.file))
}

// A mark is the end of a file's name in the register.
type mark string

const (
	filed     mark = "filed"
	moved     mark = "moved"     // to another ID, for ever
	forgotten mark = "forgotten" // its loss is known, and accepted
)

type record struct {
	claim
	mark mark
}

func (r record) name() string { return r.id + "_" + r.book + r.file + "_" + string(r.mark) }

func parseRecord(name string) (r record, ok bool) {
	id, rest, _ := strings.Cut(name, "_")
	hashes, end, _ := strings.Cut(rest, "_")
	_, kind := splitAnnex(id)
	digits := hashDigits
	if kind != "" {
		digits *= 2
	}
	if !isID(id) || len(hashes) != digits || !slices.Contains([]mark{filed, moved, forgotten}, mark(end)) {
		return r, false
	}
	return record{claim{id, key{kind, hashes[:hashDigits], hashes[hashDigits:]}}, mark(end)}, true
}

// A register is what an archive remembers.
type register struct {
	archive Archive
	records map[record]bool
	byID    map[string][]claim
}

func (a Archive) register() (*register, error) {
	r := &register{a, map[record]bool{}, map[string][]claim{}}
	entries, err := os.ReadDir(a.path(registerFolder))
	for _, entry := range entries {
		if record, ok := parseRecord(entry.Name()); ok {
			r.remember(record)
		}
	}
	if errors.Is(err, fs.ErrNotExist) {
		err = nil
	}
	return r, err
}

func (r *register) remember(record record) {
	if r.records[record] = true; !slices.Contains(r.byID[record.id], record.claim) {
		r.byID[record.id] = append(r.byID[record.id], record.claim)
	}
}

func (r *register) has(c claim, m mark) bool { return r.records[record{c, m}] }

func (r *register) claims() []claim {
	all := slices.Concat(slices.Collect(maps.Values(r.byID))...)
	slices.SortFunc(all, compareClaims)
	return all
}

// standing returns the claims on an ID that have not moved.
func (r *register) standing(id string) []claim {
	return slices.DeleteFunc(slices.Clone(r.byID[id]), func(c claim) bool { return r.has(c, moved) })
}

// enter writes a record. Filing a thing again ends its being forgotten.
func (r *register) enter(c claim, m mark) error {
	folder := r.archive.path(registerFolder)
	if old := (record{c, forgotten}); m != forgotten && r.records[old] {
		if err := os.Remove(filepath.Join(folder, old.name())); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
		delete(r.records, old)
	}
	if r.has(c, m) {
		return nil
	}
	err := os.MkdirAll(folder, 0o777)
	if err == nil {
		err = os.WriteFile(filepath.Join(folder, record{c, m}.name()), nil, 0o666) //nolint:gosec // as open as the bags
	}
	if err != nil {
		return fmt.Errorf("cannot write the archive's register: %w", err)
	}
	r.remember(record{c, m})
	return nil
}

// gitRule tells Git to leave the bags' line ends alone.
const gitRule = "/[0-9]*/** -text"

func (a Archive) guardLineEnds() error {
	path := a.path(".gitattributes")
	if text, _ := os.ReadFile(path); strings.Contains(string(text), gitRule) { // writing tells of any fault
		return nil
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666) //nolint:gosec // as open as the bags
	if err != nil {
		return err
	}
	_, err = f.WriteString("\n# Git must keep every byte of the bags, or their hashes will fail.\n" + gitRule + "\n")
	return errors.Join(err, f.Close())
}
