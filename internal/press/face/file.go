package face

import (
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font/cff"
	"github.com/go-text/typesetting/font/opentype/tables"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
)

// Characters that every face has, whatever its file holds.
const (
	noBreakSpace       = '\u00a0'
	figureSpace        = '\u2007'
	thinSpace          = '\u2009'
	narrowNoBreakSpace = '\u202f'
	minus              = '\u2212'

	thinSpaceWidth = Em / 6
)

// numerals are all given one width, so that figures stand in columns.
const numerals = "0123456789"

// A file is a TrueType or OpenType font.
type file struct {
	font       *sfnt.Font
	digits     map[rune]sfnt.GlyphIndex // those that stand for the font's usual ones
	outlines   func() (*cff.CFF, error) // for the glyphs that sfnt cannot draw
	digitWidth int                      // of the widest digit, which all are given
	lender     *Face                    // supplies the minus sign, if the font has none

	mu     sync.Mutex
	buffer sfnt.Buffer
}

// parse reads a font. If lining, it takes the lining tabular figures that the font offers in place of its usual ones.
func parse(data []byte, lining bool) (*file, error) {
	parsed, err := sfnt.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("not a font that can be read (%w)", err)
	}
	f := &file{font: parsed, outlines: sync.OnceValues(func() (*cff.CFF, error) { return cff.Parse(table(data, "CFF ")) })}
	if lining {
		f.chooseDigits(table(data, "GSUB"))
	}
	for _, r := range numerals {
		width := f.ownAdvance(r)
		if width == lacking || len(f.ownContours(r)) == 0 {
			return nil, fmt.Errorf("the font has no outline for the digit %c", r)
		}
		f.digitWidth = max(f.digitWidth, width)
	}
	if f.ownAdvance(' ') == lacking {
		return nil, errors.New("the font has no space")
	}
	return f, nil
}

func (f *file) chooseDigits(substitutions []byte) {
	gsub, _, err := tables.ParseLayout(substitutions)
	if err != nil {
		return // the font has no others
	}
	digits := map[rune]sfnt.GlyphIndex{}
	for _, r := range numerals {
		digits[r] = liningTabular(gsub, f.index(r))
	}
	f.digits = digits
}

// name returns the PostScript name, less whatever a PDF name would have to escape.
func (f *file) name() string {
	name, _ := f.font.Name(nil, sfnt.NameIDPostScript)
	name = strings.Map(func(r rune) rune {
		if r < unicode.MaxASCII && (r == '-' || unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return r
		}
		return -1
	}, name)
	const longest = 63 // OpenType's limit
	if name == "" || len(name) > longest {
		return "Unnamed"
	}
	return name
}

func printable(r rune) bool { return unicode.IsGraphic(r) || unicode.Is(unicode.Co, r) }

func (f *file) advance(r rune) int {
	switch {
	case !printable(r):
		return lacking
	case strings.ContainsRune(numerals, r), r == figureSpace:
		return f.digitWidth
	case r == noBreakSpace:
		return f.ownAdvance(' ')
	case r == thinSpace, r == narrowNoBreakSpace:
		return thinSpaceWidth
	case f.borrows(r):
		return f.lender.advance(r)
	}
	return f.ownAdvance(r)
}

func (f *file) contours(r rune) []contour {
	switch {
	case unicode.IsSpace(r):
		return nil
	case strings.ContainsRune(numerals, r):
		return moveX(f.ownContours(r), 1, float64(f.digitWidth-f.ownAdvance(r))/2/Em)
	case f.borrows(r):
		return f.lender.source.contours(r)
	}
	return f.ownContours(r)
}

func (f *file) borrows(r rune) bool {
	return r == minus && f.lender != nil && f.ownAdvance(r) == lacking
}

// index returns r's glyph, or 0. The caller holds the lock.
func (f *file) index(r rune) sfnt.GlyphIndex {
	if digit, ok := f.digits[r]; ok {
		return digit
	}
	index, err := f.font.GlyphIndex(&f.buffer, r)
	if err != nil {
		return 0
	}
	return index
}

func (f *file) ownAdvance(r rune) int {
	f.mu.Lock()
	defer f.mu.Unlock()
	index := f.index(r)
	if index == 0 {
		return lacking
	}
	advance, err := f.font.GlyphAdvance(&f.buffer, index, Em, font.HintingNone)
	if err != nil || advance > math.MaxInt16/(grid/Em) {
		return lacking
	}
	return int(advance)
}

func (f *file) kern(left, right rune) int {
	f.mu.Lock()
	defer f.mu.Unlock()
	kern, err := f.font.Kern(&f.buffer, f.index(left), f.index(right), Em, font.HintingNone)
	if err != nil {
		return 0 // not a pair of this font
	}
	return int(kern)
}

func (f *file) ownContours(r rune) []contour {
	f.mu.Lock()
	defer f.mu.Unlock()
	index := f.index(r)
	if index == 0 {
		return nil
	}
	segments, err := f.font.LoadGlyph(&f.buffer, index, grid, nil)
	if err != nil {
		outlines, err := f.outlines()
		if err != nil {
			return nil // Face.TrueType refuses a visible character that has no outline
		}
		segments = cffSegments(outlines, index, f.font.UnitsPerEm())
	}
	return trace(segments)
}

// embeddable reads the licence flags (fsType) in the OS/2 table of a font that has been parsed.
func embeddable(data []byte) bool {
	const (
		flagsAt      = 8
		usage        = 0x000f
		restricted   = 0x0002
		noSubsetting = 0x0100
		bitmapsOnly  = 0x0200
	)
	os2 := table(data, "OS/2")
	if len(os2) < flagsAt+2 {
		return true
	}
	flags := binary.BigEndian.Uint16(os2[flagsAt:])
	return flags&usage != restricted && flags&(noSubsetting|bitmapsOnly) == 0
}
