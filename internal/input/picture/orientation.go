package picture

import (
	"bytes"
	"encoding/binary"
	"iter"
)

// An Orientation says how a camera stored its pixels: from 1, for upright, to 8 (Exif 2.3, tag 274).
type Orientation uint16

const upright Orientation = 1

// Sideways reports whether the stored rows are the picture's columns.
func (o Orientation) Sideways() bool { return o >= 5 }

// Matrix returns the PDF transformation that turns the stored pixels upright within the unit square.
func (o Orientation) Matrix() [6]float64 {
	return [...][6]float64{
		1: {1, 0, 0, 1, 0, 0}, 2: {-1, 0, 0, 1, 1, 0}, 3: {-1, 0, 0, -1, 1, 1}, 4: {1, 0, 0, -1, 0, 1},
		5: {0, -1, -1, 0, 1, 1}, 6: {0, -1, 1, 0, 0, 1}, 7: {0, 1, 1, 0, 0, 0}, 8: {0, 1, -1, 0, 1, 0},
	}[o]
}

// OrientationOf reads the Exif data of a JPEG or a PNG. A picture with none, or with damaged data, is upright.
func OrientationOf(data []byte) Orientation {
	const orientationTag, entrySize = 274, 12
	tiff := exifOf(data)
	if len(tiff) < 8 {
		return upright
	}
	var order binary.ByteOrder = binary.BigEndian
	if tiff[0] == 'I' {
		order = binary.LittleEndian
	}
	directory := int64(order.Uint32(tiff[4:]))
	if directory+2 > int64(len(tiff)) {
		return upright
	}
	entries := tiff[directory+2:]
	for count := order.Uint16(tiff[directory:]); count > 0 && len(entries) >= entrySize; count, entries = count-1, entries[entrySize:] {
		if o := Orientation(order.Uint16(entries[8:])); order.Uint16(entries) == orientationTag && o >= 1 && o <= 8 {
			return o
		}
	}
	return upright
}

// The markers of a JPEG that matter here.
const (
	exifMarker  = 0xe1
	startOfScan = 0xda
	endOfImage  = "\xff\xd9"
)

func exifOf(data []byte) []byte {
	for marker, body := range jpegSegments(data) {
		if tiff, ok := bytes.CutPrefix(body, []byte("Exif\x00\x00")); ok && marker == exifMarker {
			return tiff
		}
	}
	const chunkFrame = 12 // its length, name and checksum
	chunks, isPNG := bytes.CutPrefix(data, []byte("\x89PNG\r\n\x1a\n"))
	for isPNG && len(chunks) >= chunkFrame {
		length := int64(binary.BigEndian.Uint32(chunks))
		if length > int64(len(chunks)-chunkFrame) {
			break
		}
		if string(chunks[4:8]) == "eXIf" {
			return chunks[8 : 8+length]
		}
		chunks = chunks[chunkFrame+length:]
	}
	return nil
}

// jpegSegments yields each marker with its body, as far as the first scan, whose body is the rest of the file.
func jpegSegments(data []byte) iter.Seq2[byte, []byte] {
	return func(yield func(byte, []byte) bool) {
		rest, ok := bytes.CutPrefix(data, []byte("\xff\xd8"))
		for ok && len(rest) >= 4 && rest[0] == 0xff {
			marker, end := rest[1], 2+int(binary.BigEndian.Uint16(rest[2:]))
			switch {
			case marker == 0xff: // padding
				end = 1
			case marker == startOfScan:
				yield(marker, rest[4:])
				return
			case end < 4 || end > len(rest) || !yield(marker, rest[4:end]):
				return
			}
			rest = rest[end:]
		}
	}
}
