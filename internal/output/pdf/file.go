package pdf

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
)

// A file is the bodies of a PDF's objects, by number. Number 0 is not used.
type file struct {
	objects [][]byte
	streams map[int]pieces // the data of the streams, whose objects hold only a dictionary
}

var errSkeleton = errors.New("fpdf wrote a file of an unexpected form")

// split takes fpdf's output apart, by its table of cross-references.
func split(data []byte) (*file, error) {
	table := bytes.LastIndex(data, []byte("\nxref\n"))
	if table < 0 {
		return nil, errSkeleton
	}
	entries, _, _ := bytes.Cut(data[table:], []byte("trailer"))
	var offsets []int
	for line := range bytes.Lines(entries) {
		if fields := bytes.Fields(line); len(fields) == 3 && string(fields[2]) == "n" {
			offset, err := strconv.Atoi(string(fields[0]))
			if err != nil {
				return nil, errSkeleton
			}
			offsets = append(offsets, offset)
		}
	}
	bounds := append(slices.Sorted(slices.Values(offsets)), table+1)
	f := &file{objects: make([][]byte, 1)}
	for _, offset := range offsets {
		i, _ := slices.BinarySearch(bounds, offset)
		_, body, _ := bytes.Cut(data[offset:bounds[i+1]], []byte(" 0 obj\n"))
		body, ok := bytes.CutSuffix(body, []byte("\nendobj\n"))
		if !ok {
			return nil, errSkeleton
		}
		f.objects = append(f.objects, body)
	}
	return f, nil
}

// add appends an object, and returns a reference to it.
func (f *file) add(body []byte) string {
	f.objects = append(f.objects, body)
	return reference(len(f.objects) - 1)
}

// addStream is add for a stream, whose data is not copied.
func (f *file) addStream(entries string, data pieces) string {
	reference := f.add(nil)
	f.setStream(len(f.objects)-1, entries, data)
	return reference
}

func (f *file) setStream(number int, entries string, data pieces) {
	if f.streams == nil {
		f.streams = map[int]pieces{}
	}
	f.objects[number], f.streams[number] = fmt.Appendf(nil, "<<%s /Length %d>>", entries, data.size()), data
}

func (f *file) replace(number int, old, with string) {
	f.objects[number] = bytes.ReplaceAll(f.objects[number], []byte(old), []byte(with))
}

func reference(number int) string { return strconv.Itoa(number) + " 0 R" }

// write writes the file out, with a hash of its objects as its identifier.
func (f *file) write(w io.Writer, version string, catalogue, info int) error {
	out := bufio.NewWriterSize(w, 1<<16)
	hash := sha256.New()
	table := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(f.objects))
	offset, _ := fmt.Fprint(out, "%PDF-", version, "\n%\xe2\xe3\xcf\xd3\n")
	for i, body := range f.objects[1:] {
		table = fmt.Appendf(table, "%010d 00000 n \n", offset)
		parts := pieces{body}
		if data, ok := f.streams[i+1]; ok {
			parts = slices.Concat(pieces{body, []byte("\nstream\n")}, data, pieces{[]byte("\nendstream")})
		}
		opening, _ := fmt.Fprintf(out, "%d 0 obj\n", i+1)
		for _, part := range parts {
			written, _ := out.Write(part)
			offset += written
			hash.Write(part)
		}
		closing, _ := fmt.Fprint(out, "\nendobj\n")
		offset += opening + closing
	}
	id := hash.Sum(nil)[:16]
	fmt.Fprintf(out, "%strailer\n<</Size %d /Root %s /Info %s /ID [<%x> <%x>]>>\nstartxref\n%d\n%%%%EOF\n",
		table, len(f.objects), reference(catalogue), reference(info), id, id, offset)
	return out.Flush()
}

// text returns s as a PDF text string. ASCII is not widened: Ghostscript 10 compares the names of attachments
// only up to their first zero byte, and drops those that it then takes for repeats.
func text(s string) string {
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' }) {
		return fmt.Sprintf("<%X>", wide(s))
	}
	return fmt.Sprintf("<%X>", s)
}

// wide returns s in UTF-16, behind a byte order mark.
func wide(s string) []byte {
	var out []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + s)) {
		out = binary.BigEndian.AppendUint16(out, unit)
	}
	return out
}
