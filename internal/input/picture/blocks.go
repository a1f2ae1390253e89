package picture

import (
	"bytes"
	"encoding/binary"
	"image"
	"slices"
	"sync"
)

// A blockReader reads the first coefficient of each block of 8 by 8 pixels in a JPEG, which is its mean (ITU-T T.81).
// That takes a twentieth of the time of decoding them.
type blockReader struct {
	size       image.Point
	components []byte // three bytes each: its name, its blocks across and down in a unit, and its table of quanta
	quanta     [16]int
	codes      [256]*huffman // by class and number
	interval   int           // units from one restart to the next

	bits     []byte
	position int // in bits
}

var scanBuffers = sync.Pool{New: func() any { return new([]byte) }}

// blockMeans returns a JPEG's lightness at a quarter of its size, or nil if it is damaged or of a rare kind.
func blockMeans(data []byte) *image.Gray {
	const sequential, extended, progressive, codeTables, quantumTables, restarts = 0xc0, 0xc1, 0xc2, 0xc4, 0xdb, 0xdd
	r := new(blockReader)
	for marker, body := range jpegSegments(data) {
		switch {
		case (marker == sequential || marker == extended || marker == progressive) && len(body) >= 9:
			r.size, r.components = image.Pt(int(binary.BigEndian.Uint16(body[3:])), int(binary.BigEndian.Uint16(body[1:]))), body[6:]
		case marker == codeTables:
			for len(body) > 0 {
				r.codes[body[0]], body = readHuffman(body[1:])
			}
		case marker == quantumTables:
			r.readQuanta(body)
		case marker == restarts && len(body) == 2:
			r.interval = int(binary.BigEndian.Uint16(body))
		case marker == startOfScan && r.components != nil && len(body) > 0 && len(body) > 2*int(body[0])+4:
			buffer, header := scanBuffers.Get().(*[]byte), 2*int(body[0])+4
			defer scanBuffers.Put(buffer)
			*buffer = unstuffed((*buffer)[:0], body[header:])
			r.bits = *buffer
			return r.readScan(body[1:header-3], body[header-3:header])
		}
	}
	return nil
}

// readQuanta notes the first of each table's 64, which have one byte or two.
func (r *blockReader) readQuanta(tables []byte) {
	for len(tables) > 64 {
		first, width := int(tables[1]), 1
		if tables[0] > 15 {
			first, width = int(binary.BigEndian.Uint16(tables[1:])), 2
		}
		r.quanta[tables[0]&15], tables = first, tables[min(len(tables), 1+64*width):]
	}
}

// unstuffed appends a scan's data without its markers, and then some zeros.
func unstuffed(out, scan []byte) []byte {
	const firstRestart, lastRestart = 0xd0, 0xd7
	for {
		at := bytes.IndexByte(scan, 0xff)
		if at < 0 || at+1 == len(scan) || scan[at+1] != 0 && (scan[at+1] < firstRestart || scan[at+1] > lastRestart) {
			return append(append(out, scan[:max(0, at)]...), make([]byte, 8)...)
		}
		if out = append(out, scan[:at]...); scan[at+1] == 0 {
			out = append(out, 0xff)
		}
		scan = scan[at+2:]
	}
}

// A part is one component's share of a unit of blocks.
type part struct {
	blocks     image.Point
	mean, rest *huffman
	latest     int
}

// partsOf returns nil unless a scan begins with the lightness, at the picture's full size.
func (r *blockReader) partsOf(selectors []byte, whole bool) (parts []part) {
	for selector := range slices.Chunk(selectors, 2) {
		p := part{mean: r.codes[selector[1]>>4], rest: r.codes[16|selector[1]&15]}
		for component := range slices.Chunk(r.components, 3) {
			if len(component) < 3 || component[1]>>4 > r.components[1]>>4 || component[1]&15 > r.components[1]&15 {
				return nil
			}
			if component[0] == selector[0] {
				p.blocks = image.Pt(int(component[1]>>4), int(component[1]&15))
			}
		}
		if p.mean == nil || whole && p.rest == nil || p.blocks.X*p.blocks.Y == 0 || selectors[0] != r.components[0] {
			return nil
		}
		if len(selectors) == 2 {
			p.blocks = image.Pt(1, 1)
		}
		parts = append(parts, p)
	}
	return parts
}

// readScan reads the first scan. Its extent is its first and last coefficients, and the low bits that it leaves out.
func (r *blockReader) readScan(selectors, extent []byte) *image.Gray {
	whole := extent[1] > 0
	parts := r.partsOf(selectors, whole)
	if parts == nil || extent[0] != 0 || extent[2] > 15 {
		return nil
	}
	unit, quantum := parts[0].blocks, r.quanta[r.components[2]&15]<<extent[2]
	across, down := (r.size.X+8*unit.X-1)/(8*unit.X), (r.size.Y+8*unit.Y-1)/(8*unit.Y)
	grey := image.NewGray(image.Rect(0, 0, 2*across*unit.X, 2*down*unit.Y))
	for n := range across * down {
		restart := r.interval > 0 && n%r.interval == 0
		if restart {
			r.position = (r.position + 7) &^ 7
		}
		for i := range parts {
			p := &parts[i]
			if restart {
				p.latest = 0
			}
			for block := range p.blocks.X * p.blocks.Y {
				if !r.readMean(p) || whole && !r.skipRest(p.rest) {
					return nil
				}
				if i == 0 {
					at, mean := grey.PixOffset(2*(n%across*unit.X+block%unit.X), 2*(n/across*unit.Y+block/unit.X)), uint8(max(0, min(255, 128+p.latest*quantum/8)))
					grey.Pix[at], grey.Pix[at+1], grey.Pix[at+grey.Stride], grey.Pix[at+grey.Stride+1] = mean, mean, mean, mean
				}
			}
		}
	}
	grey.Rect.Max = image.Pt(max(1, (r.size.X+2)/4), max(1, (r.size.Y+2)/4))
	return grey
}

// peek returns the next 57 bits or more, from the top of a word.
func (r *blockReader) peek() (bits uint64, ok bool) {
	if r.position/8+8 > len(r.bits) {
		return 0, false
	}
	return binary.BigEndian.Uint64(r.bits[r.position/8:]) << (r.position & 7), true
}

func (r *blockReader) readMean(p *part) bool {
	bits, ok := r.peek()
	c := p.mean.at(bits)
	extra := c.symbol & 15
	step := int(bits << (c.bits - extra) >> (64 - extra))
	if extra > 0 && step < 1<<(extra-1) {
		step -= 1<<extra - 1
	}
	p.latest, r.position = p.latest+step, r.position+int(c.bits)
	return ok && c.bits > 0
}

// skipRest passes over a block's other 63 coefficients.
func (r *blockReader) skipRest(h *huffman) bool {
	for read := 1; read < 64; {
		bits, ok := r.peek()
		c := h.rows[bits>>(64-shortCode)]
		if c.bits == 0 || read+int(c.beforeLast) >= 64 {
			c = h.at(bits)
		}
		if !ok || c.bits == 0 {
			return false
		}
		r.position, read = r.position+int(c.bits), read+int(c.coefficients)
	}
	return true
}
