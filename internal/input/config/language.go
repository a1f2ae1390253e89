package config

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/press/locale"
)

// builtInLanguage returns the built-in language that a tag or a name stands for, if any.
func builtInLanguage(text string) string {
	words := strings.FieldsFunc(textfile.Key(text), func(r rune) bool { return !unicode.IsLetter(r) })
	says := func(wanted ...string) bool {
		return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(wanted, word) })
	}
	portuguese := says("pt", "por", "portugues", "portuguese", "portoghese")
	switch {
	case len(words) > 0 && slices.Contains([]string{"it", "ita", "italiano", "italian"}, words[0]):
		return "it"
	case says("ptbr", "brasileiro") || portuguese && says("br", "brasil", "brazil", "brazilian", "brasiliano"):
		return "pt-BR"
	case portuguese:
		return "pt"
	}
	return ""
}

// doubtLanguage warns of a tag whose country has no file, and of an article that the language does not know.
func (c *Config) doubtLanguage(written value, override string, language *locale.Language) {
	if override != "" {
		written = value{text: override}
	}
	region := regexp.MustCompile(`^(?:pt|it)_([a-z]{2})(?:$|\PL)`).FindStringSubmatch(textfile.Key(written.text))
	if !isPath(written.text) && region != nil && !strings.HasSuffix(strings.ToLower(language.Tag), "-"+region[1]) {
		c.Warnings = append(c.Warnings, written.place.Errorf("%s is not built in, so the book is in %s", written.text, language.Tag).
			Hintf("a short language file can give it your tag and your words: see docs/templates.md"))
	}
	doubt := func(key, name, article string) {
		if article != "" && !language.KnowsArticle(article) {
			c.Warnings = append(c.Warnings, c.root.Find(key).Place().
				Errorf("%q, before %s, is no article of %s, and is not printed", article, cmp.Or(name, "the site"), language.Tag))
		}
	}
	doubt("site.article", c.Spec.Site.Name, c.Spec.Site.Article)
	for _, place := range c.Spec.Places {
		doubt("places", place.Name, place.Article)
	}
}

func parseArticle(text string) (string, error) {
	text = strings.ReplaceAll(strings.ToLower(text), "’", "'")
	if !regexp.MustCompile(`^\pL{1,6}'?$`).MatchString(text) {
		return "", diag.Errorf("%.40q is not an article", text).Hintf("write the one word, such as o, a, il or l', or else none")
	}
	return text, nil
}
