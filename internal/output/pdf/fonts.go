package pdf

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"almanac/internal/diag"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// A fontSet is the faces in use, in order of first appearance. A face's index names it in the pages' contents.
type fontSet []*font

type font struct {
	face *face.Face
	used [1 << 16]bool // by character
}

func (s fontSet) index(f *face.Face) int {
	return slices.IndexFunc(s, func(known *font) bool { return known.face == f })
}

// gather notes the characters on a page, and refuses one that would print blank.
func (s *fontSet) gather(p *page.Page) error {
	for _, run := range p.Runs {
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
		for _, r := range run.Text {
			if !run.Face.Has(r) {
				return diag.Errorf("page %s: the font %s has no %q (%U), needed for %q", p.Label, run.Face.Name(), r, r, run.Text).
					Hintf("spell it without that character, or choose a font that has it")
			}
			(*s)[i].used[r] = true
		}
	}
	return nil
}

func (f *font) runes() []rune {
	var runes []rune
	for r, used := range &f.used {
		if used {
			runes = append(runes, rune(r))
		}
	}
	return runes
}

// subsetName is the face's name behind the six capitals that tell one subset from another.
func (f *font) subsetName() string {
	sum := sha256.Sum256([]byte(f.face.Name() + string(f.runes())))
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
	for runes := range slices.Chunk(f.runes(), mostInList) {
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
