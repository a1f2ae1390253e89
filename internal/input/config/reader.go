package config

import (
	"path/filepath"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// A reader turns a file's values into their meanings. It keeps its first fault, so that callers need not check each one.
type reader struct {
	config *Config
	folder string // that paths are relative to
	err    error
}

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

// read parses a value, and returns zero for one that was left out.
func read[T any](r *reader, v value, parse func(string) (T, error)) (meaning T) {
	if v.text == "" {
		return meaning
	}
	meaning, err := parse(v.text)
	if err != nil {
		r.fail(v.place.Wrap(r.config.Explain(err)))
	}
	return meaning
}

// optional is read for a value whose zero has a meaning.
func optional[T any](r *reader, v value, parse func(string) (T, error)) *T {
	if v.text == "" {
		return nil
	}
	return new(read(r, v, parse))
}

// required returns v, and fails if it was left out. The key is its path from the top of the file.
func (r *reader) required(v value, key, example string) value {
	if v.text == "" {
		line := key[strings.LastIndex(key, ".")+1:] + ": " + example
		fault := r.config.root.Find(key).Place().Errorf("%s is missing", key).Hintf("add %s", line)
		if section, _, nested := strings.Cut(key, "."); nested {
			fault.Hint += ", indented under " + section + ":"
		}
		r.fail(fault)
	}
	return v
}

// either reads a choice between two words, and reports whether it is the other one.
func (r *reader) either(v value, key, usual, other string) bool {
	return read(r, v, func(text string) (bool, error) {
		switch textfile.Key(text) {
		case textfile.Key(usual):
			return false, nil
		case textfile.Key(other):
			return true, nil
		}
		return false, diag.Errorf("%s cannot be %.40q", key, text).Suggest(text, []string{usual, other})
	})
}

// locate returns where a file named in the configuration is. Windows's backslashes work everywhere.
func locate(folder, name string) string {
	name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(folder, name)
}

// input reads a file that the configuration names, and records it.
func (r *reader) input(name string, limit int64) (path string, data []byte, err error) {
	path = locate(r.folder, name)
	if data, err = textfile.ReadBytes(path, limit); err == nil {
		r.config.Inputs = append(r.config.Inputs, Input{name, data})
	}
	return path, data, err
}

// cutUnit removes a unit's symbol from the end of a number.
func cutUnit(text, symbol string) string {
	return strings.TrimSpace(strings.TrimSuffix(strings.ToLower(text), symbol))
}
