package compose

import (
	"hash/maphash"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"almanac/edition"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
)

// A sign is a symbol, a word or an abbreviation, in the face that gives it its meaning.
type sign struct {
	text string
	face *face.Face // nil for a symbol, which means the same in any
}

// anyNumber stands for every number, so that a key can show what bold or italic figures mean by one of them.
const anyNumber = "0"

// signs are those that a book prints outside its key.
type signs map[sign]bool

func (all signs) add(text string, f *face.Face) {
	for text != "" {
		rest := strings.TrimLeftFunc(text, unicode.IsDigit)
		if rest != text {
			all[sign{anyNumber, f}] = true
		} else if rest = strings.TrimLeftFunc(text, unicode.IsLetter); rest != text {
			rest = strings.TrimPrefix(rest, ".")
			all[sign{text[:len(text)-len(rest)], f}] = true
		} else {
			r, size := utf8.DecodeRuneInString(text)
			if rest = text[size:]; !unicode.IsSpace(r) && r != ',' {
				all[sign{text: text[:size]}] = true
			}
		}
		text = rest
	}
}

// seenSigns gather the signs of pages that are drawn side by side.
type seenSigns struct {
	sync.Mutex
	all signs
	// recent are runs whose signs are in all, by a hash. Most runs come again, and this finds them sooner than the map.
	recent [1 << 11]sign
}

var recentSeed = maphash.MakeSeed()

// addPage adds a page's signs. Italic figures are a sign only in an instant, and not where they merely stand among italic words.
func (seen *seenSigns) addPage(p *page.Page, family face.Family) {
	seen.Lock()
	defer seen.Unlock()
	all := seen.all
	italicNumber := sign{anyNumber, family.Italic}
	marked := all[italicNumber]
	for i := range p.Runs {
		shape := sign{abridged(p.Runs[i].Text), p.Runs[i].Face}
		slot := &seen.recent[maphash.String(recentSeed, shape.text)%uint64(len(seen.recent))]
		if shape.face == family.Italic && !marked { // its figures may be struck out below, and so must be found again
			all.add(shape.text, shape.face)
		} else if *slot != shape {
			all.add(shape.text, shape.face)
			*slot = shape
		}
	}
	if !marked && family.Italic != family.Regular && !slices.ContainsFunc(p.Cells, func(c page.Cell) bool {
		return c.Format != nil && c.First < c.End && p.Runs[c.First].Face == family.Italic && c.Table.Columns[c.Column].Kind == edition.KindInstant
	}) {
		delete(all, italicNumber)
	}
}

// abridged returns a short figure in place of any other that has the same signs, and other text as it is.
func abridged(text string) string {
	if isBareNumber(text) {
		return anyNumber
	}
	if digits, ok := strings.CutPrefix(text, "+"); ok && isBareNumber(digits) {
		return "+" + anyNumber
	}
	if digits, ok := strings.CutPrefix(text, "−"); ok && isBareNumber(digits) {
		return "−" + anyNumber
	}
	return text
}

func isBareNumber(text string) bool {
	for i := range len(text) {
		if c := text[i]; (c < '0' || c > '9') && (i == 0 || c != ' ' && c != ',') {
			return false
		}
	}
	return text != ""
}

// settleKeys sets the book's keys again, now that its other pages show which signs it prints. It reports false
// if a key then takes other pages than it had, so that the book must be set again with those signs.
func (s scope) settleKeys(sections []*template.Section, bySection [][]*leaf) (printed signs, settled bool, err error) {
	if s.printed != nil || !slices.ContainsFunc(sections, func(section *template.Section) bool { return section.Key }) {
		return s.printed, true, nil
	}
	s.printed = maps.Clone(s.seen.all)
	for i, section := range sections {
		if !section.Key {
			continue
		}
		again := make([][]*leaf, 1)
		if err := s.setSections(sections[i:i+1], again, section.Contents); err != nil || len(again[0]) != len(bySection[i]) {
			return s.printed, false, err
		}
		for j, l := range bySection[i] {
			l.scope, l.content = again[0][j].scope, again[0][j].content
		}
	}
	return s.printed, true, nil
}

// unprinted reports whether an entry of a key explains nothing that the book prints.
// Until that is known, and in a key that is printed alone, every entry is kept.
func (s scope) unprinted(entry query.Paragraph) bool {
	if !s.inKey || len(s.printed) == 0 || entry.Label == nil {
		return false
	}
	label := signs{}
	for _, span := range entry.Label {
		label.add(span.Text, s.Setter.Family.Styled(span.Bold, span.Italic))
	}
	found := false
	for sign := range label {
		// Italic letters name quantities that go together, as A and B do. One alone means something else.
		if letter, size := utf8.DecodeRuneInString(sign.text); !s.printed[sign] && size == len(sign.text) && unicode.IsUpper(letter) &&
			sign.face == s.Setter.Family.Italic && sign.face != s.Setter.Family.Regular {
			return true
		}
		found = found || s.printed[sign]
	}
	return !found
}
