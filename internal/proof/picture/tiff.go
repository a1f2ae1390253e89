package picture

import (
	"encoding/binary"
	"errors"
	"image"
	"math"
)

// The tags that are read here (TIFF 6.0, appendix A, and Technical Note 2).
const (
	tagSubfile                                      = 254
	tagWidth, tagHeight, tagBits, tagCompression    = 256, 257, 258, 259
	tagPhotometric, tagFillOrder                    = 262, 266
	tagStripOffsets, tagStripRows, tagStripSizes    = 273, 278, 279
	tagSamples, tagXResolution, tagYResolution      = 277, 282, 283
	tagPlanar, tagFaxOptions, tagPredictor          = 284, 292, 317
	tagPalette, tagTileWidth, tagTileHeight         = 320, 322, 323
	tagTileOffsets, tagTileSizes                    = 324, 325
	tagExtraSamples, tagSampleFormat, tagJPEGTables = 338, 339, 347
)

var errNoPage = errors.New("it has no page")

// A tiffFile is a TIFF or a BigTIFF. golang.org/x/image/tiff gives only its decompressors: it lacks later pages, JPEG,
// CMYK, planes and BigTIFF, and holds a whole picture in memory.
type tiffFile struct {
	data  []byte
	order binary.ByteOrder
	// link is the size of an offset, and count that of a directory's count of entries, in bytes.
	link, count int64
}

// part returns those bytes, or nil if the file lacks any of them.
func (t *tiffFile) part(at, size int64) []byte {
	if at < 0 || size < 0 || size > int64(len(t.data))-at {
		return nil
	}
	return t.data[at : at+size]
}

func (t *tiffFile) number(at, size int64) int64 {
	switch part := t.part(at, size); len(part) {
	case 1:
		return int64(part[0])
	case 2:
		return int64(t.order.Uint16(part))
	case 4:
		return int64(t.order.Uint32(part))
	case 8:
		return int64(min(t.order.Uint64(part), math.MaxUint32)) // no file that is read is longer
	}
	return 0
}

// A directory describes one page.
type directory struct {
	*tiffFile
	start int64
}

// directories follows the chain of a file's pages, up to one more than mostSheets. It passes over thumbnails.
func directories(data []byte) (pages []directory) {
	const reduced = 1
	t := &tiffFile{data: data, order: binary.LittleEndian, link: 4, count: 2}
	if data[0] == 'M' {
		t.order = binary.BigEndian
	}
	if t.number(2, 2) == '+' {
		t.link, t.count = 8, 8
	}
	seen := map[int64]bool{0: true}
	for at := t.number(t.link, t.link); !seen[at] && len(pages) <= mostSheets && len(seen) <= 4*mostSheets; {
		d := directory{t, at}
		if seen[at] = true; d.value(tagSubfile, 0)&reduced == 0 {
			pages = append(pages, d)
		}
		at = t.number(d.entry(t.number(at, t.count)), t.link)
	}
	return pages
}

func (d directory) entry(i int64) int64 { return d.start + d.count + i*(4+2*d.link) }

// A field is a list of values in the file. A fraction counts as two.
type field struct {
	file            *tiffFile
	at, count, size int64
}

func (f field) value(i int) int64 { return f.file.number(f.at+int64(i)*f.size, f.size) }

// field returns the values of a tag, which are none if the page or the file lacks them.
func (d directory) field(tag int64) field {
	const short, long, fraction, long8, mostEntries = 3, 4, 5, 16, 1000
	for i := range min(d.number(d.start, d.count), mostEntries) {
		entry := d.entry(i)
		if d.number(entry, 2) != tag {
			continue
		}
		f := field{file: d.tiffFile, at: entry + 4 + d.link, count: d.number(entry+4, d.link), size: 1}
		switch d.number(entry+2, 2) {
		case short:
			f.size = 2
		case long:
			f.size = 4
		case fraction:
			f.size, f.count = 4, 2*f.count
		case long8:
			f.size = 8
		}
		if f.count*f.size > d.link {
			f.at = d.number(f.at, d.link)
		}
		if d.part(f.at, f.count*f.size) != nil {
			return f
		}
	}
	return field{file: d.tiffFile}
}

// value returns a tag's first value, or the usual one if it has none.
func (d directory) value(tag int64, usual int) int {
	if f := d.field(tag); f.count > 0 {
		return int(min(f.value(0), math.MaxInt32))
	}
	return usual
}

func (d directory) size() image.Point { return image.Pt(d.value(tagWidth, 0), d.value(tagHeight, 0)) }

// pixelShape returns how many times as high as wide the pixels are, or NaN if the page does not say.
func (d directory) pixelShape() float64 {
	x, y := d.field(tagXResolution), d.field(tagYResolution)
	return float64(x.value(0)) / float64(x.value(1)) * float64(y.value(1)) / float64(y.value(0))
}
