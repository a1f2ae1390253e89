// Package pdfread reads a PDF's attachments, and the glyphs that its pages paint, with their outlines and places.
// It decodes no picture and does not judge what can be seen: package render does. Whatever a file claims, reading it
// stays within limits, so a file that is far too large is refused here before the renderer is started.
package pdfread

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"

	"almanac/internal/diag"
)

// The limits on a file.
const (
	mostSheets      = 5000
	mostAttachments = 1000
	mostObjects     = 500_000
	mostValues      = 2_000_000 // numbers, names and strings in the objects that are read
	deepest         = 32        // nesting of trees, forms and arrays
	largestStream   = 64 << 20  // bytes of a page's content or a font, once decoded
	largestAttached = 256 << 20 // of all the attachments
	largestTotal    = 512 << 20 // of all streams in one pass over the file, beyond what its size explains
	bestCompression = 10
)

// A File is an open PDF. It is not safe for concurrent use.
type File struct {
	place         diag.Place
	data          []byte
	trailer, root value
	sheets        []value
	fonts         map[string]*font // by the identity of their dictionaries

	locations map[reference]location
	objects   map[reference]any
	packs     map[reference]map[reference][]byte
	damage    error // the first that a reference led to
	// What is kept so far, in values and in bytes of object streams; and the objects now being read.
	parsed, packed, nested int
	// A pass reads sheets in rising order. These are its latest sheet, and its bytes of streams and its references so far.
	latest, decoded, followed int
	// latestGlyphs counts those of the latest sheet, which the next is likely to resemble.
	latestGlyphs int
}

// headerAt returns where the PDF begins, which may be after some other bytes; or -1.
func headerAt(data []byte) int {
	const room = 1024
	return bytes.Index(data[:min(len(data), room)], []byte("%PDF-"))
}

// Is reports whether data begins as a PDF does.
func Is(data []byte) bool { return headerAt(data) >= 0 }

// A Rewriter returns a PDF as a viewer would save it, with a sound index of its objects and no encryption.
type Rewriter func(name string, data []byte) ([]byte, error)

var errEncrypted = errors.New("it is encrypted")

// Open reads a PDF's structure. The name is for messages. A file that is encrypted, or whose index is damaged, is
// first rewritten.
func Open(name string, data []byte, rewrite Rewriter) (*File, error) {
	f, err := newFile(name, data)
	if err != nil {
		return nil, err
	}
	if err = f.readStructure(); errors.Is(err, errEncrypted) || errors.Is(err, errIndex) {
		if data, err = rewrite(name, f.data); err != nil {
			return nil, err
		}
		if f, err = newFile(name, data); err != nil {
			return nil, err
		}
		err = f.readStructure()
	}
	if err != nil {
		return nil, f.unreadable(err)
	}
	return f, nil
}

// newFile takes the PDF from among any other bytes that a mailer or a server has put round it.
func newFile(name string, data []byte) (*File, error) {
	const endMark = "%%EOF"
	f := &File{
		place: diag.Place{File: name}, fonts: map[string]*font{},
		locations: map[reference]location{}, objects: map[reference]any{}, packs: map[reference]map[reference][]byte{},
	}
	start, end := headerAt(data), bytes.LastIndex(data, []byte(endMark))
	switch {
	case start < 0:
		return nil, f.place.Errorf("not a PDF")
	case end < start || bytes.Contains(data[end:], []byte(" 0 obj")):
		return nil, f.place.Errorf("the PDF is cut short: it has no end mark").Hintf("copy or download it again")
	}
	f.data = data[start : end+len(endMark)]
	return f, nil
}

func (f *File) readStructure() (err error) {
	if f.trailer, err = f.readIndex(); err != nil {
		return err
	}
	if !f.trailer.key("Encrypt").isNull() {
		return errEncrypted
	}
	for number, at := range f.locations {
		if l := (lexer{data: f.data, at: at.offset}); at.offset > 0 && reference(l.next().number) != number {
			return errIndex
		}
	}
	f.root = f.trailer.key("Root")
	err = f.listSheets()
	return cmp.Or(f.damage, err)
}

// Data returns the PDF that is read, for a renderer to draw.
func (f *File) Data() []byte { return f.data }

func (f *File) listSheets() error {
	err := walk(f.root.key("Pages"), 0, func(sheet value) error {
		if len(f.sheets) == mostSheets {
			return fmt.Errorf("it has more than %d pages", mostSheets)
		}
		if sheet.key("Type").name() != "Page" {
			return fmt.Errorf("page %d is lost", len(f.sheets)+1)
		}
		f.sheets = append(f.sheets, sheet)
		return nil
	})
	if err == nil && len(f.sheets) == 0 {
		return errors.New("it has no pages")
	}
	return err
}

// guard runs read, and turns its error, or the damage that it met, into a message.
func (f *File) guard(read func() error) error {
	err := read()
	if err = cmp.Or(f.damage, err); err != nil {
		return f.unreadable(err)
	}
	return nil
}

func (f *File) unreadable(cause error) error {
	return f.place.Errorf("the PDF cannot be read: %.200s", cause).Hintf("if it is damaged, qpdf IN.pdf OUT.pdf may mend it")
}

// walk visits the leaves of a tree of pages or of names.
func walk(node value, depth int, visit func(value) error) error {
	kids := node.key("Kids")
	if kids.isNull() {
		return visit(node)
	}
	if depth > deepest {
		return errors.New("a tree of objects contains itself")
	}
	for i := range kids.length() {
		if err := walk(kids.index(i), depth+1, visit); err != nil {
			return err
		}
	}
	return nil
}

// Sheets counts the PDF's pages.
func (f *File) Sheets() int { return len(f.sheets) }

// Attachments returns the embedded files, by name.
func (f *File) Attachments() (map[string][]byte, error) {
	files := map[string][]byte{}
	f.startPass()
	err := f.guard(func() error {
		return walk(f.root.key("Names").key("EmbeddedFiles"), 0, func(leaf value) error {
			names := leaf.key("Names")
			for i := 1; i < names.length(); i += 2 {
				if len(files) == mostAttachments {
					return fmt.Errorf("it has more than %d attachments", mostAttachments)
				}
				file := names.index(i)
				name := first(file, "UF", "F").text()
				data, err := f.contentUpTo(first(file.key("EF"), "F", "UF"), largestAttached-f.decoded)
				if err != nil {
					return fmt.Errorf("attachment %q: %w", name, err)
				}
				files[name] = data
			}
			return nil
		})
	})
	return files, err
}

func (f *File) startPass() { f.decoded, f.followed = 0, 0 }

// inherited returns a page's attribute, which may stand on any of its parents.
func inherited(node value, key string) value {
	for range deepest {
		if v := node.key(key); !v.isNull() {
			return v
		}
		node = node.key("Parent")
	}
	return value{}
}
