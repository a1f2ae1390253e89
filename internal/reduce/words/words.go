// Package words puts worksheets into the books' languages. No book loads these phrases.
//
// A language file maps each English phrase to its own. {1} stands for a part that varies, which is translated
// in its turn, and {of 1} for that part after "of", which many languages join to an article.
package words

import (
	"cmp"
	"embed"
	"maps"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/press/locale"
)

//go:embed *.yaml
var files embed.FS

// Names returns the languages, the default first.
func Names() []string { return []string{"en", "pt", "pt-BR", "it"} }

// A Language translates. The nil one is English.
type Language struct {
	book     *locale.Language // for the decimal mark, and the names of the planets and stars
	phrases  map[string]string
	patterns []pattern
	signs    map[string]string // the words of formulas
}

type pattern struct {
	*regexp.Regexp
	english string
}

type file struct {
	Base string
	// Spelling gives this country's word for that of the base.
	Spelling, Signs, Phrases map[string]string
}

var (
	slot    = regexp.MustCompile(`\{(of )?(\d)\}`)
	word    = regexp.MustCompile(`\pL+`)
	decimal = regexp.MustCompile(`(\d)\.(\d)`)
	// prose is any word that is no symbol, unit or name.
	prose = regexp.MustCompile(`(?:^|[ (])[a-z]{2,}|^[A-Z][a-z]+ [a-z]`)
)

// Load returns a language by its name.
func Load(name string) (*Language, error) {
	i := slices.IndexFunc(Names(), func(known string) bool { return textfile.Key(known) == textfile.Key(name) })
	if i < 0 {
		return nil, diag.Errorf("worksheets are not written in %.40q", name).Hintf("choose from: %s", strings.Join(Names(), ", "))
	}
	if i == 0 {
		return nil, nil
	}
	l := &Language{phrases: map[string]string{}, signs: map[string]string{}}
	err := l.read(Names()[i])
	if err != nil {
		return nil, err
	}
	for english := range l.phrases {
		if slot.MatchString(english) {
			parts := slot.Split(english, -1)
			for i := range parts {
				parts[i] = regexp.QuoteMeta(parts[i])
			}
			l.patterns = append(l.patterns, pattern{regexp.MustCompile("^" + strings.Join(parts, "(.+?)") + "$"), english})
		}
	}
	// The longest says most, and is tried first.
	slices.SortFunc(l.patterns, func(a, b pattern) int {
		return cmp.Or(len(b.english)-len(a.english), cmp.Compare(a.english, b.english))
	})
	l.book, err = locale.Load(book.Source{Name: Names()[i] + ".yaml"})
	return l, err
}

func (l *Language) read(name string) error {
	var f file
	data, err := files.ReadFile(name + ".yaml")
	if err = cmp.Or(err, yaml.Unmarshal(data, &f)); err == nil && f.Base != "" {
		err = l.read(f.Base)
	}
	for english, phrase := range l.phrases {
		l.phrases[english] = replaceWords(phrase, f.Spelling)
	}
	maps.Copy(l.phrases, f.Phrases)
	maps.Copy(l.signs, f.Signs)
	return err
}

func replaceWords(text string, with map[string]string) string {
	return word.ReplaceAllStringFunc(text, func(w string) string { return cmp.Or(with[w], w) })
}

// Tag returns the language's BCP 47 tag.
func (l *Language) Tag() string {
	if l == nil {
		return "en"
	}
	return l.book.Tag
}

// Phrases returns all that the language says, without what varies.
func (l *Language) Phrases() (all []string) {
	for _, phrase := range l.phrases {
		all = append(all, slot.ReplaceAllString(phrase, ""))
	}
	return all
}

// Say translates a text, with its figures and formulas.
func (l *Language) Say(english string) string {
	if l == nil {
		return english
	}
	text, _ := l.translate(english)
	return decimal.ReplaceAllString(replaceWords(text, l.signs), "${1}"+l.book.DecimalMark+"${2}")
}

// Knows reports whether Say leaves no English in a text.
func (l *Language) Knows(english string) bool {
	_, whole := l.translate(english)
	return whole
}

func (l *Language) translate(english string) (text string, whole bool) {
	if phrase, ok := l.phrases[english]; ok {
		return phrase, true
	}
	for _, p := range l.patterns {
		parts := p.FindStringSubmatch(english)
		if parts == nil {
			continue
		}
		whole = true
		text = slot.ReplaceAllStringFunc(l.phrases[p.english], func(mark string) string {
			fields := slot.FindStringSubmatch(mark)
			part, known := l.translate(fields[1] + parts[fields[2][0]-'0'])
			whole = whole && known
			return part
		})
		return text, whole
	}
	if name := l.book.Phrase("term." + textfile.Key(english)); name != nil && len(english) > 2 && english != strings.ToLower(english) {
		return name.String(), true
	}
	return english, !prose.MatchString(word.ReplaceAllStringFunc(english, func(w string) string {
		if l.signs[w] != "" {
			return "×"
		}
		return w
	}))
}
