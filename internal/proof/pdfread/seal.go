package pdfread

import (
	"bytes"
	"crypto/sha256"
	"fmt"
)

// Unchanged reports whether the file is as this program wrote it. Such a file is its objects in order, one table
// of them, and a trailer whose identifier is their hash. Any tool that edits or rewrites a PDF breaks that.
func (f *File) Unchanged() bool {
	const objectEnd = "\nendobj\n"
	id := as[string](f.trailer.key("ID").index(0))
	table := bytes.LastIndex(f.data, []byte(objectEnd+"xref\n")) + len(objectEnd)
	if id == "" || table < len(objectEnd) || !f.trailer.key("Prev").isNull() {
		return false
	}
	hash := sha256.New()
	for number := reference(1); int(number) < len(f.locations); number++ {
		start, end := f.locations[number].offset, table
		if next, ok := f.locations[number+1]; ok {
			end = next.offset
		}
		if start > end || end > table {
			return false
		}
		body, _ := bytes.CutPrefix(f.data[start:end], fmt.Appendf(nil, "%d 0 obj\n", number))
		hash.Write(bytes.TrimSuffix(body, []byte(objectEnd)))
	}
	const idLength = 16
	return string(hash.Sum(nil)[:idLength]) == id
}
