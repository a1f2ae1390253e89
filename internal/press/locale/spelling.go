package locale

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A spelling gives one country's word for another's, in small letters. A key that ends in - is the start of words.
type spelling map[string]string

// respell rewrites the phrases read so far.
func (l *Language) respell(s spelling) error {
	if len(s) == 0 {
		return nil
	}
	for _, key := range l.Keys() {
		phrase := l.phrases[key]
		if text := s.apply(phrase.written); text != phrase.written {
			var err error
			if l.phrases[key], err = parsePhrase(text, phrase.Place); err != nil {
				return err
			}
		}
	}
	return nil
}

// apply leaves alone what stands in braces, which is names and not words.
func (s spelling) apply(text string) string {
	var out strings.Builder
	for text != "" {
		length := len(text) - len(strings.TrimLeftFunc(text, unicode.IsLetter))
		if length > 0 {
			out.WriteString(s.word(text[:length]))
		} else {
			if _, length = utf8.DecodeRuneInString(text); text[0] == '{' {
				length += strings.IndexByte(text[1:], '}') + 1
			}
			out.WriteString(text[:length])
		}
		text = text[length:]
	}
	return out.String()
}

// word keeps a capital at the start.
func (s spelling) word(word string) string {
	small := strings.ToLower(word)
	spelt, ok := s[small]
	for end := len(small); !ok && end > 0; end-- {
		if spelt, ok = s[small[:end]+"-"]; ok {
			spelt = strings.TrimSuffix(spelt, "-") + small[end:]
		}
	}
	if !ok {
		return word
	}
	if first, size := utf8.DecodeRuneInString(spelt); small != word && size > 0 {
		return string(unicode.ToUpper(first)) + spelt[size:]
	}
	return spelt
}
