package picture

import (
	"bytes"
	"errors"
	"image"
	"io"
	"math/bits"
	"slices"
	"sync"
)

// The codes for runs of 0 to 63 pixels, and then of each multiple of 64 (ITU-T T.4, tables 2 and 3). A 1 stands before each.
var (
	whiteCodes = []int{
		0x135, 0x47, 0x17, 0x18, 0x1b, 0x1c, 0x1e, 0x1f, 0x33, 0x34, 0x27, 0x28, 0x48, 0x43, 0x74, 0x75, 0x6a, 0x6b, 0xa7, 0x8c, 0x88,
		0x97, 0x83, 0x84, 0xa8, 0xab, 0x93, 0xa4, 0x98, 0x102, 0x103, 0x11a, 0x11b, 0x112, 0x113, 0x114, 0x115, 0x116, 0x117, 0x128,
		0x129, 0x12a, 0x12b, 0x12c, 0x12d, 0x104, 0x105, 0x10a, 0x10b, 0x152, 0x153, 0x154, 0x155, 0x124, 0x125, 0x158, 0x159, 0x15a,
		0x15b, 0x14a, 0x14b, 0x132, 0x133, 0x134, 0x3b, 0x32, 0x57, 0xb7, 0x136, 0x137, 0x164, 0x165, 0x168, 0x167, 0x2cc, 0x2cd, 0x2d2,
		0x2d3, 0x2d4, 0x2d5, 0x2d6, 0x2d7, 0x2d8, 0x2d9, 0x2da, 0x2db, 0x298, 0x299, 0x29a, 0x58, 0x29b,
	}
	blackCodes = []int{
		0x437, 0xa, 0x7, 0x6, 0xb, 0x13, 0x12, 0x23, 0x45, 0x44, 0x84, 0x85, 0x87, 0x104, 0x107, 0x218, 0x417, 0x418, 0x408, 0x867, 0x868,
		0x86c, 0x837, 0x828, 0x817, 0x818, 0x10ca, 0x10cb, 0x10cc, 0x10cd, 0x1068, 0x1069, 0x106a, 0x106b, 0x10d2, 0x10d3, 0x10d4, 0x10d5,
		0x10d6, 0x10d7, 0x106c, 0x106d, 0x10da, 0x10db, 0x1054, 0x1055, 0x1056, 0x1057, 0x1064, 0x1065, 0x1052, 0x1053, 0x1024, 0x1037,
		0x1038, 0x1027, 0x1028, 0x1058, 0x1059, 0x102b, 0x102c, 0x105a, 0x1066, 0x1067, 0x40f, 0x10c8, 0x10c9, 0x105b, 0x1033, 0x1034,
		0x1035, 0x206c, 0x206d, 0x204a, 0x204b, 0x204c, 0x204d, 0x2072, 0x2073, 0x2074, 0x2075, 0x2076, 0x2077, 0x2052, 0x2053, 0x2054,
		0x2055, 0x205a, 0x205b, 0x2064, 0x2065,
	}
	longCodes = []int{
		0x808, 0x80c, 0x80d, 0x1012, 0x1013, 0x1014, 0x1015, 0x1016, 0x1017, 0x101c, 0x101d, 0x101e, 0x101f,
	}
)

// runOfCode holds, for white and for black, one more than the length of the run that each code stands for.
var runOfCode = sync.OnceValue(func() *[2][1 << 14]int16 {
	var runs [2][1 << 14]int16
	for colour, codes := range [][]int{whiteCodes, blackCodes} {
		for i, code := range slices.Concat(codes, longCodes) {
			runs[colour][code] = int16(1 + max(i, 64*(i-63)))
		}
	}
	return &runs
})

var errFax = errors.New("its fax coding is damaged")

// A fax reads Group 3, in one dimension or two. golang.org/x/image/ccitt lacks the second, and the zeros that may pad a line.
type fax struct {
	data  []byte
	at    int // in bits
	width int
	// above is where the colour changes in the last line, first to black.
	above []int
}

// readFax returns the rows of a block, with a 1 for black.
func readFax(data []byte, size image.Point, lowBitFirst, twoDimensional bool) (io.Reader, error) {
	const endOfLine = 11 // zeros or more, and then a one
	f := &fax{data: slices.Clone(data), width: size.X}
	for i := 0; lowBitFirst && i < len(data); i++ {
		f.data[i] = bits.Reverse8(data[i])
	}
	var rows bytes.Buffer
	for range size.Y {
		if start := f.at; f.zeros() < endOfLine { // some writers leave it out
			f.at = start
		}
		line := f.byRuns
		if twoDimensional && f.bit() == 0 {
			line = f.byLineAbove
		}
		changes, err := line()
		if err != nil || f.at > 8*len(data) {
			return nil, errFax
		}
		f.above = slices.Concat(changes, []int{f.width, f.width, f.width})
		row := make([]byte, (f.width+7)/8)
		for i := 0; i < len(changes); i += 2 {
			for x := f.above[i]; x < f.above[i+1]; x++ {
				row[x/8] |= 0x80 >> (x % 8)
			}
		}
		rows.Write(row)
	}
	return &rows, nil
}

// bit returns the next one, or 1 past the end.
func (f *fax) bit() int {
	if f.at++; f.at > 8*len(f.data) {
		return 1
	}
	return int(f.data[(f.at-1)/8]>>(7-(f.at-1)%8)) & 1
}

// zeros counts those before the next 1, and reads that too.
func (f *fax) zeros() (count int) {
	for f.bit() == 0 {
		count++
	}
	return count
}

// run reads one that starts at x, and returns its end. The colour is 0 for white and 1 for black.
func (f *fax) run(x, colour int) (int, error) {
	runs := &runOfCode()[colour]
	for code := 2 | f.bit(); code < len(runs) && f.at <= 8*len(f.data); code = code<<1 | f.bit() {
		if length := int(runs[code]) - 1; length >= 0 {
			if x, code = x+length, 1; x > f.width {
				break
			} else if length < 64 {
				return x, nil
			}
		}
	}
	return 0, errFax
}

func (f *fax) byRuns() (changes []int, err error) {
	for x := 0; x < f.width && len(changes) <= 2*f.width; changes = append(changes, x) {
		if x, err = f.run(x, len(changes)%2); err != nil {
			return nil, err
		}
	}
	return changes, nil
}

// byLineAbove reads a line in the modes of T.4, 4.2.1.3, which the count of zeros that opens a code tells apart.
func (f *fax) byLineAbove() (changes []int, err error) {
	const horizontal, pass = 2, 3
	vertical := map[int]int{0: 0, 1: 1, 4: 2, 5: 3} // how far a change lies from the one above
	if f.above == nil {
		f.above = []int{f.width, f.width, f.width}
	}
	for x := -1; x < f.width; {
		next, _ := slices.BinarySearch(f.above, x+1)
		next += (next + len(changes)) % 2 // the first change above that is to the other colour
		mode := f.zeros()
		switch away, isVertical := vertical[mode]; {
		case f.at > 8*len(f.data) || len(changes) > 2*f.width:
			return nil, errFax
		case mode == pass:
			x = f.above[next+1]
		case mode == horizontal:
			for range 2 {
				if x, err = f.run(max(0, x), len(changes)%2); err != nil {
					return nil, err
				}
				changes = append(changes, x)
			}
		case isVertical:
			if away > 0 && f.bit() == 0 {
				away = -away
			}
			if f.above[next]+away < max(0, x) || f.above[next]+away > f.width {
				return nil, errFax
			}
			x = f.above[next] + away
			changes = append(changes, x)
		default:
			return nil, errFax
		}
	}
	return changes, nil
}
