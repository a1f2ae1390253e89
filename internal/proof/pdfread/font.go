package pdfread

import (
	"cmp"
	"maps"
	"slices"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

// A Character is a glyph of one of the PDF's fonts.
type Character struct {
	// Rune is what the font says that it is, or U+FFFD. The outline may say otherwise.
	Rune    rune
	Advance float64 // ems
	// Outline is nil unless the font is an embedded TrueType one.
	Outline [][]Point
	// Embedded is false if the PDF only names its font, so that every viewer draws it with another.
	Embedded bool

	blank bool
}

type font struct {
	codeSize     int // bytes
	runes        map[int]rune
	widths       map[int]float64 // thousandths of an em
	defaultWidth float64
	program      *trueType
	glyphIndices []byte // two bytes for each code; nil if the code is the index
	embedded     bool
	characters   map[int]*Character
}

const lastCode = 0xffff

// font returns nil for one that is lost, or whose codes are not all of one length.
func (f *File) font(entries value) (*font, error) {
	if !is[dictionary](entries) {
		return nil, nil
	}
	key := entries.identity()
	if known := f.fonts[key]; known != nil {
		return known, nil
	}
	const typicalWidth = 500 // for the standard fonts, which need not give theirs
	made := &font{codeSize: 1, defaultWidth: typicalWidth, runes: map[int]rune{}, widths: map[int]float64{}, characters: map[int]*Character{}}
	glyphs := entries
	if entries.key("Subtype").name() == "Type0" {
		if encoding := entries.key("Encoding"); encoding.name() != "Identity-H" {
			return nil, nil
		}
		glyphs = entries.key("DescendantFonts").index(0)
		made.codeSize, made.defaultWidth = 2, float64(integer(glyphs.key("DW"), 1000))
		made.readWidths(list(glyphs.key("W")))
	} else {
		made.setWidths(integer(glyphs.key("FirstChar"), 0), glyphs.key("Widths"))
	}
	var streams [3][]byte
	for i, v := range []value{entries.key("ToUnicode"), glyphs.key("CIDToGIDMap"), glyphs.key("FontDescriptor").key("FontFile2")} {
		if is[stream](v) {
			var err error
			if streams[i], err = f.content(v); err != nil {
				return nil, err
			}
		}
	}
	made.embedded = glyphs.key("Subtype").name() == "Type3" || !first(glyphs.key("FontDescriptor"), "FontFile", "FontFile2", "FontFile3").isNull()
	made.readRunes(streams[0])
	made.glyphIndices, made.program = streams[1], parseTrueType(streams[2])
	f.fonts[key] = made
	return made, nil
}

// Fonts returns the characters of each font that the sheets read so far have used.
func (f *File) Fonts() (fonts [][]*Character) {
	for _, key := range slices.Sorted(maps.Keys(f.fonts)) {
		fonts = append(fonts, slices.Collect(maps.Values(f.fonts[key].characters)))
	}
	return fonts
}

func (f *font) setWidths(firstCode int, widths value) {
	for i, width := range numbers(widths) {
		f.widths[firstCode+i] = width
	}
}

// readWidths reads entries of two forms: "first [width…]" and "first last width".
func (f *font) readWidths(entries []value) {
	for spent := 0; len(entries) >= 2; {
		firstCode := max(0, entries[0].integer())
		if is[[]any](entries[1]) || len(entries) == 2 {
			f.setWidths(firstCode, entries[1])
			entries = entries[2:]
			continue
		}
		for code := firstCode; code <= entries[1].integer() && spent <= lastCode; code, spent = code+1, spent+1 {
			f.widths[code] = entries[2].number()
		}
		entries = entries[3:]
	}
}

func bigEndian(data []byte) (n int) {
	for _, b := range data {
		n = n<<8 | int(b)
	}
	return n
}

// readRunes reads a ToUnicode map. Of a code that stands for several characters, it keeps the first.
func (f *font) readRunes(data []byte) {
	var args operands
	l := lexer{data: data}
	for t := l.next(); t.kind != endOfData && len(args) < mostOperands; t = l.next() {
		if t.kind != operatorToken {
			args = append(args, t)
			continue
		}
		for ; string(t.text) == "endbfchar" && len(args) >= 2; args = args[2:] {
			f.runes[bigEndian(args[0].text)] = args[1].rune()
		}
		for string(t.text) == "endbfrange" && len(args) >= 3 {
			args = f.readRange(args)
		}
		args = nil
	}
}

func (t token) rune() rune { return rune(bigEndian(t.text[:min(2, len(t.text))])) }

// readRange reads "low high first" or "low high [each…]", and returns what follows.
func (f *font) readRange(args operands) operands {
	low, high := int(args[0].rune()), int(args[1].rune())
	if args[2].kind != bracketToken {
		for code := low; code <= high && len(f.runes) <= lastCode; code++ {
			f.runes[code] = args[2].rune() + rune(code-low)
		}
		return args[3:]
	}
	for args = args[3:]; len(args) > 0 && args[0].kind == stringToken; args, low = args[1:], low+1 {
		f.runes[low] = args[0].rune()
	}
	return args[min(1, len(args)):]
}

func (f *font) character(bytes []byte) *Character {
	code := bigEndian(bytes)
	if known := f.characters[code]; known != nil {
		return known
	}
	width, ok := f.widths[code]
	if !ok {
		width = f.defaultWidth
	}
	var encoded rune
	if f.codeSize == 1 {
		encoded = charmap.Windows1252.DecodeByte(byte(code))
	}
	c := &Character{Rune: cmp.Or(f.runes[code], encoded, unicode.ReplacementChar), Advance: width / 1000, Embedded: f.embedded}
	c.blank = unicode.IsSpace(c.Rune)
	if f.program != nil {
		if outline, ok := f.program.outline(f.glyphIndex(code, encoded)); ok {
			c.Outline, c.blank = outline, len(outline) == 0
		}
	}
	f.characters[code] = c
	return c
}

func (f *font) glyphIndex(code int, encoded rune) int {
	switch {
	case f.codeSize == 1:
		return f.program.lookUp(code, encoded)
	case f.glyphIndices == nil:
		return code
	}
	return table(f.glyphIndices).short(2 * code)
}
