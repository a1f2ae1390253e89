package atomicfile

import (
	"bufio"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"almanac/internal/diag"
	"almanac/internal/schema"
)

// A Kind is a sort of file that the program writes, in the words of a message.
type Kind string

// The kinds of output.
const (
	PDF       Kind = "a PDF of a book"
	Table     Kind = "a table that export wrote"
	Edition   Kind = "an edition that export wrote"
	Calendar  Kind = "a calendar that export wrote"
	Catalogue Kind = "a page that almanac wrote"
)

// marks are how a file of each kind begins, in every release. A Table is known by its name and its cells.
var marks = []struct {
	kind    Kind
	pattern func() *regexp.Regexp
}{
	{PDF, onDemand(`^%PDF-`)},
	{Edition, onDemand(`^\{"format":\d+,"spec":\{`)},
	{Calendar, onDemand(`^BEGIN:VCALENDAR\s+VERSION:2.0\s+PRODID:-//Almanac//`)},
	{Catalogue, onDemand(`(?is)^<!doctype html>.*<meta name="generator" content="almanac`)},
}

func onDemand(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// KindOf returns the kind of the file at path, or "" if it is none that the program writes.
func KindOf(path string) Kind { return kindOf(path, filepath.Base(path)) }

// kindOf holds the kind that a file seems to be against the rest of its content.
func kindOf(path, name string) Kind {
	const mostRead = 16 << 20 // bytes
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }()
	content := bufio.NewReaderSize(io.LimitReader(f, mostRead), markWithin)
	start, _ := content.Peek(markWithin) // what cannot be read is of no kind
	kind := apparentKind(start, name)
	if kind == PDF && isScan(content) || kind == Table && !isExported(tableNamed(name), content) {
		return ""
	}
	return kind
}

// markWithin is how many of a file's first bytes hold its mark.
const markWithin = 2 << 10

// apparentKind tells a kind by a file's name and first bytes alone, which is enough for one that is being written.
func apparentKind(start []byte, name string) Kind {
	for _, mark := range marks {
		if mark.pattern().Match(start) {
			return mark.kind
		}
	}
	if tableNamed(name) != nil {
		return Table
	}
	return ""
}

func tableNamed(name string) *schema.Table {
	if id, isCSV := strings.CutSuffix(name, ".csv"); isCSV {
		return schema.Find(id)
	}
	return nil
}

// isScan reports whether a PDF has pictures and no type. A book shows its type within the first piece that is read.
func isScan(pdf io.Reader) (pictures bool) {
	const overlap = 8 // a name may lie across two pieces
	piece := make([]byte, 32<<10)
	for {
		n, err := io.ReadFull(pdf, piece[overlap:])
		has := func(name string) bool { return bytes.Contains(piece[:overlap+n], []byte(name)) }
		if has("/Font") || has("/Length1") {
			return false
		}
		if pictures = pictures || has("/Image"); err != nil {
			return pictures
		}
		copy(piece, piece[len(piece)-overlap:])
	}
}

// CheckKind refuses a path that holds a file of another kind. WriteAll does so too, once it has seen what is written.
func CheckKind(path string, kind Kind) error { return checkKind(path, resolved(path), kind) }

func checkKind(path, full string, kind Kind) error {
	if !holdsSomething(full) || kind != "" && kindOf(full, filepath.Base(path)) == kind {
		return nil
	}
	fault := diag.Place{File: path}.Errorf("this file is not %s, and would be overwritten", kind)
	if kind == "" {
		fault.Cause = "this file would be overwritten"
	}
	return fault.Hintf("write elsewhere, or move that file away")
}

func holdsSomething(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular() && info.Size() > 0
}
