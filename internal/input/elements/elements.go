// Package elements reads the orbits of comets and asteroids, as the Minor Planet Center and JPL publish them.
//
// Each form is reduced to named fields, from which one function makes the orbit.
package elements

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// Largest is the limit of a file, in bytes, packed or not. It holds some 150,000 orbits.
const Largest = 32 << 20

// An Entry is one body of a file.
type Entry struct {
	edition.SmallBody
	Comet bool
	Place diag.Place
	// Fault is set, and there is no orbit, if the file leaves an element out, as JPL does for a few lost bodies.
	Fault error
}

// Parse reads a file in any of the forms, which may be packed with gzip. Messages call the file name.
func Parse(name string, data []byte) ([]Entry, error) {
	data, err := unpack(name, data)
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	f := &file{name: name}
	switch start := strings.TrimSpace(text); {
	case strings.HasPrefix(start, "{"), strings.HasPrefix(start, "["):
		err = f.json(text)
	case strings.Contains(text, "EPOCH="):
		err = f.horizons(text)
	case strings.Contains(text, "full_name"):
		err = f.table(data)
	default:
		err = f.lines(text)
	}
	if err == nil && len(f.entries) == 0 {
		err = f.at(0).Errorf("the file holds no orbit").Hintf(forms)
	}
	if err == nil && !slices.ContainsFunc(f.entries, func(e Entry) bool { return e.Fault == nil }) {
		err = f.entries[0].Fault
	}
	return f.entries, err
}

const forms = "give the MPC's one-line elements or JSON, the JSON or CSV of JPL's Small-Body Database, or the heading of an answer from Horizons"

func unpack(name string, data []byte) ([]byte, error) {
	packed, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return data, nil //nolint:nilerr // it is not packed
	}
	if data, err = io.ReadAll(io.LimitReader(packed, Largest+1)); err != nil {
		return nil, diag.Place{File: name}.Errorf("the file cannot be unpacked: %v", err).Hintf("download it again")
	}
	if len(data) > Largest {
		return nil, textfile.TooLarge(name, Largest)
	}
	return data, nil
}

// A file is one being read.
type file struct {
	name    string
	entries []Entry
}

func (f *file) at(line int) diag.Place { return diag.Place{File: f.name, Line: line} }

func (f *file) add(line int, given fields) error {
	body, err := given.body()
	entry := Entry{SmallBody: body, Comet: given.isComet(), Place: f.at(line)}
	if gap, ok := errors.AsType[omission](err); ok {
		entry.SmallBody, entry.Fault = edition.SmallBody{Name: body.Name}, entry.Place.Wrap(gap.error)
	} else if err != nil {
		return entry.Place.Wrap(err)
	}
	f.entries = append(f.entries, entry)
	return nil
}

var cometName = regexp.MustCompile(`^(\d+[PDI]\b|[CPDXAI]/)`)

// IsLost reports whether a name is that of a comet which is lost or has broken up.
func IsLost(name string) bool {
	return strings.HasSuffix(strings.TrimSuffix(cometName.FindString(name), "/"), "D")
}

// Answers reports whether a body's full name answers to what a user calls it: the whole, its number, its designation
// or its proper name, in any case and with any spacing.
func Answers(full, called string) bool {
	first, bracketed, _ := strings.Cut(strings.TrimPrefix(full, "("), "(")
	parts := []string{full, first, bracketed}
	if number, name, ok := strings.Cut(first, ")"); ok {
		parts = append(parts, number, name)
	} else if number, name, ok := strings.Cut(first, "/"); ok && len(number) > 1 {
		parts = append(parts, number, name)
	}
	called = letters(called)
	return called != "" && slices.ContainsFunc(parts, func(part string) bool { return letters(part) == called })
}

func letters(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxASCII }) {
		name = textfile.Key(name)
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Find returns the one entry that answers to what a user calls it.
func Find(entries []Entry, called string) (Entry, error) {
	var found []Entry
	var all, rivals []string
	for _, e := range entries {
		if all = append(all, e.Name); letters(e.Name) == letters(called) {
			return e, nil
		}
		if Answers(e.Name, called) {
			found, rivals = append(found, e), append(rivals, e.Name)
		}
	}
	const few = 4
	switch len(found) {
	case 0:
		return Entry{}, diag.Errorf("the file has no body named %.60q", called).
			Hintf("give a number, a designation or a name, as in %s", strings.Join(all[:min(len(all), few)], "; "))
	case 1:
		return found[0], nil
	}
	return Entry{}, diag.Errorf("%d bodies of the file are named %.60q", len(found), called).
		Hintf("give the designation, as in %s", strings.Join(rivals[:min(len(rivals), few)], "; "))
}
