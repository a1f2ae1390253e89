package record

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"

	"almanac/internal/diag"
)

// A record starts with its signature and its format, which rises only when an older reader would misread it.
const (
	signature = "almanac pages\n"
	format    = 1
)

// mostMemory bounds what reading a record may allocate, in bytes. A yearbook of 200 places takes under half of it.
const mostMemory = 512 << 20

// A column holds the values of one field, each as a varint of its difference from the one before. A difference of 0 is
// followed by the count of those like it that come after it. Like stands by like, so the columns deflate well.
type column int

// A coder writes the values that it is shown, or else reads into them. It keeps its first fault.
type coder struct {
	reading bool
	columns [columnCount][]byte
	latest  [columnCount]int64
	repeats [columnCount]uint64 // of the latest value, that are yet to be written or read
	// stored counts the columns of the record being read.
	stored column
	words  string // the rest of the column wordBytes, as it is read
	memory int
	err    error
}

// A part is a stretch of every column, which is coded without regard to what comes before it.
type part [columnCount][]byte

// restart begins a part.
func (c *coder) restart() { c.latest, c.repeats = [columnCount]int64{}, [columnCount]uint64{} }

// written returns a copy of what has been written, and empties the columns.
func (c *coder) written() *part {
	var p part
	for in := range columnCount {
		c.putRepeats(in)
	}
	all := slices.Concat(c.columns[:]...)
	for in, values := range c.columns {
		p[in], all, c.columns[in] = all[:len(values)], all[len(values):], values[:0]
	}
	return &p
}

// interleaved returns the pieces of the record that has those parts.
func interleaved(parts []*part) [][]byte {
	pieces := make([][]byte, 0, 1+int(columnCount)*(1+len(parts)))
	pieces = append(pieces, binary.AppendUvarint([]byte(signature), format))
	for in := range columnCount {
		length := 0
		for _, part := range parts {
			length += len(part[in])
		}
		pieces = append(pieces, binary.AppendUvarint(nil, uint64(length)))
		for _, part := range parts {
			pieces = append(pieces, part[in])
		}
	}
	return pieces
}

// open parts a record into its columns, and passes over any that a later release has added.
func (c *coder) open(data []byte) {
	c.reading = true
	data, signed := bytes.CutPrefix(data, []byte(signature))
	version, n := binary.Uvarint(data)
	if c.require(signed && n > 0 && version > 0, "its head"); c.err != nil {
		return
	}
	if version > format {
		c.err = diag.Errorf("the pages are recorded in format %d, and this program reads up to format %d", version, format).
			Hintf("use a newer release of almanac")
		return
	}
	for data = data[n:]; len(data) > 0 && c.stored < columnCount; c.stored++ {
		length, n := binary.Uvarint(data)
		if c.require(n > 0 && length <= uint64(len(data)-n), "a column"); c.err != nil {
			return
		}
		c.columns[c.stored], data = data[n:n+int(length)], data[n+int(length):]
	}
	c.require(c.stored > thumbnailBytes, "the count of columns") // the last that every record has
	c.words = string(c.columns[wordBytes])
}

// keep stores what was read. A writer leaves the document alone, for others may be reading it.
func keep[T any](c *coder, field *T, value T) {
	if c.reading {
		*field = value
	}
}

func whole[T int | int64](c *coder, in column, v *T) {
	switch {
	case !c.reading:
		c.put(in, int64(*v))
	case in < c.stored && c.err == nil:
		*v = T(c.next(in))
	}
}

func (c *coder) next(in column) int64 {
	if c.repeats[in] > 0 {
		c.repeats[in]--
		return c.latest[in]
	}
	step, n := binary.Varint(c.columns[in])
	if n > 0 && step == 0 {
		c.columns[in] = c.columns[in][n:]
		c.repeats[in], n = binary.Uvarint(c.columns[in])
	}
	c.require(n > 0, "a column")
	c.columns[in], c.latest[in] = c.columns[in][max(0, n):], c.latest[in]+step
	return c.latest[in]
}

// put is kept short enough to be inlined, since it runs a million times a book.
func (c *coder) put(in column, n int64) {
	if n == c.latest[in] {
		c.repeats[in]++
		return
	}
	c.putStep(in, n)
}

// putStep writes a difference as binary.AppendVarint would, but in place.
func (c *coder) putStep(in column, n int64) {
	step, values := n-c.latest[in], &c.columns[in]
	if cap(*values)-len(*values) < 3*binary.MaxVarintLen64 {
		*values = slices.Grow(*values, max(len(*values), 1<<10))
	}
	c.putRepeats(in)
	rest := uint64(step<<1 ^ step>>63)
	for ; rest >= 0x80; rest >>= 7 {
		*values = append(*values, byte(rest)|0x80)
	}
	*values = append(*values, byte(rest)) // alone, so that the compiler stores only the length
	c.latest[in] = n
}

func (c *coder) putRepeats(in column) {
	if c.repeats[in] > 0 {
		c.columns[in], c.repeats[in] = binary.AppendUvarint(append(c.columns[in], 0), c.repeats[in]-1), 0
	}
}

// index codes a number from 0 to just under limit.
func (c *coder) index(in column, v *int, limit int) {
	if c.reading {
		whole(c, in, v)
	} else {
		c.put(in, int64(*v))
	}
	c.require(*v >= 0 && *v < limit, "an index")
}

func (c *coder) flag(in column, v *bool) {
	switch {
	case c.reading:
		n := 0
		c.index(in, &n, 2)
		*v = n == 1
	case *v:
		c.put(in, 1)
	default:
		c.put(in, 0)
	}
}

// length codes a measure to so many parts of its unit.
func (c *coder) length(in column, v *float64, parts float64) {
	const farthest = 1e7 // as for the PDF
	if c.reading {
		var n int64
		whole(c, in, &n)
		*v = float64(n) / parts
	} else {
		c.put(in, int64(*v*parts+math.Copysign(0.5, *v)))
	}
	c.require(math.Abs(*v) < farthest, "a length")
}

func (c *coder) text(v *string) {
	length := len(*v)
	if !c.reading {
		c.put(wordLengths, int64(length))
		c.columns[wordBytes] = append(c.columns[wordBytes], *v...)
	} else if c.index(wordLengths, &length, len(c.words)+1); c.err == nil {
		*v, c.words = c.words[:length], c.words[length:]
	}
	const bytesPerLetter = 16 // as it is placed on its page
	c.allocate(len(*v) * bytesPerLetter)
}

// blob codes some bytes, which stand in their column as they are, after their count.
func (c *coder) blob(in column, v *[]byte) {
	length := len(*v)
	c.latest[in] = 0
	if whole(c, in, &length); !c.reading {
		c.columns[in] = append(c.columns[in], *v...)
	} else if c.require(length >= 0 && length <= len(c.columns[in]), "a column"); c.err == nil && length > 0 {
		*v, c.columns[in] = bytes.Clone(c.columns[in][:length]), c.columns[in][length:]
	}
}

func (c *coder) allocate(bytes int) {
	if c.memory += bytes; c.memory > mostMemory && c.err == nil {
		c.err = fmt.Errorf("the pages would take more than %d MB", mostMemory>>20)
	}
}

// member codes one of a list that the reader has too.
func member[T comparable](c *coder, in column, v *T, of []T) {
	i := int(c.latest[in])
	if !c.reading && (i < 0 || i >= len(of) || of[i] != *v) {
		i = slices.Index(of, *v)
	}
	if c.index(in, &i, len(of)); c.err == nil {
		keep(c, v, of[i])
	}
}

func list[T any](c *coder, items *[]T, each func(*T)) {
	const mostItems = 1 << 20
	count := len(*items)
	c.latest[counts] = 0
	if c.index(counts, &count, mostItems); c.err != nil || count == 0 {
		return
	}
	if c.allocate(count * int(reflect.TypeFor[T]().Size())); c.reading && c.err == nil {
		*items = make([]T, count)
	}
	for i := 0; i < count && c.err == nil; i++ {
		each(&(*items)[i])
	}
}

// errDamaged says that a record was not written by a Writer, or not for that edition.
var errDamaged = errors.New("the record of the pages is damaged")

func (c *coder) require(sound bool, what string) {
	if !sound {
		c.refuse(what)
	}
}

func (c *coder) refuse(what string) {
	c.err = cmp.Or(c.err, fmt.Errorf("%w: %s is out of bounds", errDamaged, what))
}
