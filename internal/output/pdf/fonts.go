package pdf

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"image"
	"slices"
	"strings"
	"unicode/utf8"

	"almanac/internal/diag"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A fontSet is the faces of a book's family, and then any others in order of first appearance.
// A face's index names it in the pages' contents.
type fontSet []*font

type font struct {
	face *face.Face
	used [1 << 16]bool // by character

	runes   []rune // those that are used, in the order of their glyphs from 1
	program packed
	box     image.Rectangle
	glyphs  pieces // deflated: each character's glyph
}

func newFontSet(family face.Family) (s fontSet) {
	for _, f := range []*face.Face{family.Regular, family.Italic, family.Bold, family.Symbols} {
		if f != nil && s.index(f) < 0 {
			s = append(s, &font{face: f})
		}
	}
	return s
}

func (s fontSet) index(f *face.Face) int {
	return slices.IndexFunc(s, func(known *font) bool { return known.face == f })
}

// gather notes the characters on a page, and refuses one that would print blank.
func (s *fontSet) gather(p *page.Page) error {
	for i := range p.Runs {
		run := &p.Runs[i]
		if run.Text == "" {
			continue
		}
		if !utf8.ValidString(run.Text) {
			return diag.Errorf("page %s: %q is not UTF-8", p.Label, run.Text)
		}
		i := s.index(run.Face)
		if i < 0 {
			i, *s = len(*s), append(*s, &font{face: run.Face})
		}
		used := &(*s)[i].used
		for _, r := range run.Text {
			if int(r) < len(used) && used[r] {
				continue
			}
			if !run.Face.Has(r) {
				return diag.Errorf("page %s: the font %s has no %q (%U), needed for %q", p.Label, run.Face.Name(), r, r, run.Text).
					Hintf("spell it without that character, or choose a font that has it")
			}
			used[r] = true
		}
	}
	return nil
}

// subset makes the font of just the characters that are used. A character's code is its own number.
func (f *font) subset() error {
	var glyphs []byte
	for r, used := range &f.used {
		if used {
			f.runes = append(f.runes, rune(r))
			glyphs = binary.BigEndian.AppendUint16(append(glyphs, make([]byte, 2*r-len(glyphs))...), uint16(len(f.runes)))
		}
	}
	if f.runes == nil {
		return nil
	}
	program, box, err := f.face.TrueType(f.runes)
	f.program, f.box, f.glyphs = pack(pieces{program}), box, deflate(glyphs)
	return err
}

// addTo adds the fonts to a file (ISO 32000-1, 9.7), and returns their entries for the resources.
func (s fontSet) addTo(out *file) string {
	const symbolic = 4 // the flag for characters beyond Adobe's Latin set
	var entries strings.Builder
	for i, f := range s {
		if f.runes == nil {
			continue
		}
		name, widths := f.subsetName(), []byte(nil)
		for _, r := range f.runes {
			widths = fmt.Appendf(widths, "%d [%d]\n", r, f.face.Advance(r))
		}
		descriptor := out.add(fmt.Appendf(nil, "<</Type /FontDescriptor /FontName /%s /Flags %d /FontBBox [%d %d %d %d]\n"+
			"/Ascent 750 /Descent -250 /CapHeight 750 /ItalicAngle 0 /StemV 100 /FontFile2 %s>>",
			name, symbolic, f.box.Min.X, f.box.Min.Y, f.box.Max.X, f.box.Max.Y,
			out.addStream(fmt.Sprintf("%s /Length1 %d", flate, f.program.size), f.program.deflated)))
		descendant := out.add(fmt.Appendf(nil, "<</Type /Font /Subtype /CIDFontType2 /BaseFont /%s /FontDescriptor %s /CIDToGIDMap %s\n"+
			"/CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>> /DW 0 /W [%s]>>",
			name, descriptor, out.addStream(flate, f.glyphs), widths))
		fmt.Fprintf(&entries, "/F%d %s ", i, out.add(fmt.Appendf(nil,
			"<</Type /Font /Subtype /Type0 /BaseFont /%s /Encoding /Identity-H /DescendantFonts [%s] /ToUnicode %s>>",
			name, descendant, out.addStream("", pieces{f.toUnicode()}))))
	}
	return entries.String()
}

// subsetName is the face's name behind the six capitals that tell one subset from another.
func (f *font) subsetName() string {
	sum := sha256.Sum256([]byte(f.face.Name() + string(f.runes)))
	tag := sum[:6]
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	return string(tag) + "+" + f.face.Name()
}

// toUnicode says that each code is the character of the same number. It lists them one by one,
// because Ghostscript 10.0 garbles a range above U+00FF when it rewrites the file.
func (f *font) toUnicode() []byte {
	const mostInList = 100
	var lists strings.Builder
	for runes := range slices.Chunk(f.runes, mostInList) {
		fmt.Fprintf(&lists, "%d beginbfchar\n", len(runes))
		for _, r := range runes {
			fmt.Fprintf(&lists, "<%04X> <%04[1]X>\n", r)
		}
		lists.WriteString("endbfchar\n")
	}
	return []byte("/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n" +
		"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n" +
		"/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n" +
		"1 begincodespacerange <0000> <FFFF> endcodespacerange\n" +
		lists.String() +
		"endcmap CMapName currentdict /CMap defineresource pop end end")
}
