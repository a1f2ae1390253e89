package face

import (
	"encoding/binary"
	"fmt"
	"image"
	"maps"
	"math"
	"math/bits"
	"slices"
	"unicode"
)

// The sizes of the parts of a font's table directory.
const (
	directoryHead  = 12
	directoryEntry = 16
)

// TrueType returns an unhinted TrueType font of just those characters, which must be in increasing order, and the
// bounds of their glyphs in thousandths of an em. The tables follow the OpenType specification, version 1.9.
func (f *Face) TrueType(runes []rune) ([]byte, image.Rectangle, error) {
	const mostCharacters = 8000 // a character map of format 4 must fit in 64 KiB
	if len(runes) > mostCharacters {
		return nil, image.Rectangle{}, fmt.Errorf("%d characters of %s are in use, and at most %d can be", len(runes), f.name, mostCharacters)
	}
	const usualShape = 320 // bytes
	set := glyphSet{shapes: make([]byte, 0, usualShape*len(runes))}
	set.add(nil, 0) // .notdef
	for _, r := range runes {
		contours := f.source.contours(r)
		if len(contours) == 0 && !unicode.IsSpace(r) {
			return nil, image.Rectangle{}, fmt.Errorf("%s has no outline for %q (%U)", f.name, r, r)
		}
		set.add(contours, f.Advance(r)*grid/Em)
	}
	const version1, version3, magic, longOffsets = 1 << 16, 3 << 16, 0x5f0f3cf5, 1
	box, count := set.box, len(runes)+1
	return assemble(map[string][]byte{
		"cmap": characterMap(runes),
		"glyf": set.shapes,
		"head": slices.Concat(longs(version1, version1, 0, magic), shorts(3, grid), longs(0, 0, 0, 0),
			shorts(box.Min.X, box.Min.Y, box.Max.X, box.Max.Y, 0, 8, 2, longOffsets, 0)),
		"hhea": slices.Concat(longs(version1),
			shorts(grid*3/4, -grid/4, 0, set.widest, box.Min.X, 0, box.Max.X, 1, 0, 0, 0, 0, 0, 0, 0, count)),
		"hmtx": set.metrics,
		"loca": slices.Concat(set.offsets, longs(len(set.shapes))),
		"maxp": slices.Concat(longs(version1), shorts(count, set.mostPoints, set.mostContours, 0, 0, 1), make([]byte, 16)),
		"name": shorts(0, 0, 6),
		"post": slices.Concat(longs(version3), make([]byte, 28)),
	}), image.Rectangle{box.Min.Div(grid / Em), box.Max.Div(grid / Em)}.Inset(-1), nil
}

// A glyphSet gathers the tables that have an entry for each glyph.
type glyphSet struct {
	shapes, offsets, metrics         []byte
	box                              image.Rectangle
	widest, mostPoints, mostContours int
}

func (s *glyphSet) add(contours []contour, advance int) {
	const usualPoints = 256 // room for so many stays on the stack
	var ends []int
	xs, ys, flags := make([]int, 0, usualPoints), make([]int, 0, usualPoints), make([]byte, 0, usualPoints)
	for _, c := range contours {
		for _, n := range c {
			xs, ys = append(xs, int(math.Round(n.X*grid))), append(ys, int(math.Round(-n.Y*grid)))
			onCurve := byte(1)
			if n.control {
				onCurve = 0
			}
			flags = append(flags, onCurve)
		}
		ends = append(ends, len(flags)-1)
	}
	s.offsets = append(s.offsets, longs(len(s.shapes))...)
	var box image.Rectangle
	if len(contours) > 0 {
		box = image.Rect(slices.Min(xs), slices.Min(ys), slices.Max(xs), slices.Max(ys))
		const noInstructions = 0
		s.shapes = appendShorts(s.shapes, len(contours), box.Min.X, box.Min.Y, box.Max.X, box.Max.Y)
		s.shapes = append(appendShorts(s.shapes, append(ends, noInstructions)...), flags...)
		s.shapes = padded(appendShorts(appendShorts(s.shapes, differences(xs)...), differences(ys)...))
	}
	s.metrics = append(s.metrics, shorts(advance, box.Min.X)...)
	s.box = s.box.Union(box)
	s.widest, s.mostPoints, s.mostContours = max(s.widest, advance), max(s.mostPoints, len(flags)), max(s.mostContours, len(ends))
}

func differences(values []int) []int {
	for i := len(values) - 1; i > 0; i-- {
		values[i] -= values[i-1]
	}
	return values
}

// characterMap gives each character a segment of its own, in a subtable of format 4.
func characterMap(runes []rune) []byte {
	var codes, deltas []int
	for i, r := range runes {
		codes, deltas = append(codes, int(r)), append(deltas, i+1-int(r))
	}
	codes, deltas = append(codes, 0xffff), append(deltas, 1)
	n := len(codes)
	const windows, unicodeBMP, format = 3, 1, 4
	return slices.Concat(shorts(0, 1, windows, unicodeBMP), longs(12), shorts(format, 16+8*n, 0, 2*n), searchHints(n, 2),
		shorts(codes...), shorts(0), shorts(codes...), shorts(deltas...), make([]byte, 2*n))
}

// searchHints are the three numbers that precede a sorted list of entries of that size.
func searchHints(count, size int) []byte {
	power := bits.Len(uint(count)) - 1
	return shorts(size<<power, power, count*size-size<<power)
}

func assemble(tables map[string][]byte) []byte {
	directory := slices.Concat(longs(1<<16), shorts(len(tables)), searchHints(len(tables), directoryEntry))
	pieces := [][]byte{nil} // the directory, and then the tables
	offset := directoryHead + len(tables)*directoryEntry
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		table := padded(tables[tag])
		var sum uint32
		for word := range slices.Chunk(table, 4) {
			sum += binary.BigEndian.Uint32(word)
		}
		directory = append(append(directory, tag...), longs(int(sum), offset, len(tables[tag]))...)
		pieces, offset = append(pieces, table), offset+len(table)
	}
	pieces[0] = directory
	return slices.Concat(pieces...)
}

func padded(data []byte) []byte { return append(data, make([]byte, -len(data)&3)...) }

func shorts(values ...int) []byte { return appendShorts(make([]byte, 0, 2*len(values)), values...) }

func appendShorts(data []byte, values ...int) []byte {
	for _, v := range values {
		data = binary.BigEndian.AppendUint16(data, uint16(v))
	}
	return data
}

func longs(values ...int) []byte {
	data := make([]byte, 0, 4*len(values))
	for _, v := range values {
		data = binary.BigEndian.AppendUint32(data, uint32(v))
	}
	return data
}
