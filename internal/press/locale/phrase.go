package locale

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"almanac/internal/diag"
	"almanac/internal/press/typeset"
)

// A Phrase is one entry of a language file, with its marks read.
type Phrase struct {
	Place      diag.Place
	Paragraphs []Paragraph
	Citations  []Citation // of all its paragraphs, in order

	written string
}

// A Paragraph is one line of a phrase.
type Paragraph struct {
	Role  Role
	Parts []Part
}

// A Role is what a paragraph is for.
type Role int

// The roles, by how the line starts.
const (
	Prose      Role = iota
	Formula         // "$ "
	Subheading      // "# "
)

// A Part is plain text, a citation, or the bar between a label and its value.
type Part struct {
	Text     string
	Citation *Citation
	Bar      bool
	Style    typeset.Style
}

// A Citation is {name}, {table.name:format} or {@key}. Any of them may follow a form, as in {form|name}.
type Citation struct {
	Table, Name, Format string
	Key                 string // of another phrase
	Capital             bool   // the name was written with a capital, and so is what it gives
	Form                string // of the grammar
	CapitalForm         bool
}

// String returns the phrase's own words, without marks or citations.
func (p *Phrase) String() string {
	var text strings.Builder
	for i, paragraph := range p.Paragraphs {
		if i > 0 {
			text.WriteByte(' ')
		}
		for _, part := range paragraph.Parts {
			text.WriteString(part.Text)
		}
	}
	return text.String()
}

func parsePhrase(text string, place diag.Place) (*Phrase, error) {
	phrase := &Phrase{Place: place, written: text}
	for line := range strings.SplitSeq(text, "\n") {
		if strings.TrimSpace(line) == "" {
			continue
		}
		var r markReader
		if rest, ok := strings.CutPrefix(line, "$ "); ok {
			line, r.Role = rest, Formula
		} else if rest, ok := strings.CutPrefix(line, "# "); ok {
			line, r.Role = rest, Subheading
		}
		if problem := r.read(line); problem != "" {
			return nil, place.Errorf("%s in %q", problem, line).Hintf(`to print one of * { } | ~ write \ before it`)
		}
		phrase.Paragraphs = append(phrase.Paragraphs, r.Paragraph)
		for _, part := range r.Parts {
			if part.Citation != nil {
				phrase.Citations = append(phrase.Citations, *part.Citation)
			}
		}
	}
	return phrase, nil
}

// A markReader turns one line into a paragraph.
type markReader struct {
	Paragraph
	style typeset.Style
	text  string
}

func (r *markReader) read(line string) (problem string) {
	for line != "" {
		next, size := utf8.DecodeRuneInString(line)
		switch plain := plainStart(line); {
		case plain != "":
			r.text, size = r.text+plain, len(plain)
		case next == '\\' && len(line) > 1:
			escaped, escapedSize := utf8.DecodeRuneInString(line[1:])
			r.text += string(escaped)
			size += escapedSize
		case next == '~':
			r.text += "\u00a0"
		case next == '{':
			inside, _, closed := strings.Cut(line[1:], "}")
			if !closed || inside == "" {
				return "a citation is empty or not closed"
			}
			r.flush()
			r.Parts = append(r.Parts, Part{Citation: parseCitation(inside), Style: r.style})
			size += len(inside) + 1
		case strings.HasPrefix(line, " | "):
			r.flush()
			r.Parts, size = append(r.Parts, Part{Bar: true}), len(" | ")
		case next == '}' && r.style.Script == typeset.Baseline:
			return "a } closes nothing"
		default:
			if style, length := restyle(r.style, line); length > 0 {
				r.flush()
				r.style, size = style, length
			} else {
				r.text += string(next)
			}
		}
		line = line[size:]
	}
	r.flush()
	if r.style != (typeset.Style{}) {
		return "a *, ** or { is not closed"
	}
	return ""
}

// plainStart returns as much of a line as can hold no mark.
func plainStart(line string) string {
	for i := range len(line) {
		switch line[i] {
		case '\\', '~', '{', '}', '*', '^', '_':
			return line[:i]
		case ' ':
			if strings.HasPrefix(line[i:], " | ") {
				return line[:i]
			}
		}
	}
	return line
}

// restyle applies the mark that opens line, and returns its length: 0 if there is none.
func restyle(style typeset.Style, line string) (typeset.Style, int) {
	length := 2
	switch {
	case strings.HasPrefix(line, "**"):
		style.Bold = !style.Bold
	case strings.HasPrefix(line, "^{"):
		style.Script = typeset.Superscript
	case strings.HasPrefix(line, "_{"):
		style.Script = typeset.Subscript
	case line[0] == '*':
		style.Italic, length = !style.Italic, 1
	case line[0] == '}':
		style.Script, length = typeset.Baseline, 1
	default:
		length = 0
	}
	return style, length
}

// flush ends the text read so far. In a formula, a letter that stands alone is a variable, and so italic.
func (r *markReader) flush() {
	text, start := r.text, 0
	r.text = ""
	add := func(end int, style typeset.Style) {
		if end > start {
			r.Parts = append(r.Parts, Part{Text: text[start:end], Style: style})
		}
		start = end
	}
	if r.Role == Formula && r.style == (typeset.Style{}) {
		for i, letter := range text {
			end := i + utf8.RuneLen(letter)
			before, _ := utf8.DecodeLastRuneInString(text[:i])
			after, _ := utf8.DecodeRuneInString(text[min(end, len(text)):])
			if unicode.IsLetter(letter) && !unicode.IsLetter(before) && !unicode.IsLetter(after) {
				add(i, r.style)
				add(end, typeset.Style{Italic: true})
			}
		}
	}
	add(len(text), r.style)
}

func parseCitation(text string) *Citation {
	var c Citation
	text, c.Format, _ = strings.Cut(text, ":")
	if form, rest, ok := strings.Cut(text, "|"); ok {
		c.Form, text = strings.ToLower(form), rest
		c.CapitalForm = c.Form != form
	}
	name := strings.ToLower(text)
	c.Capital = name != text
	if key, ok := strings.CutPrefix(name, "@"); ok {
		c.Key = key
	} else if table, column, ok := strings.Cut(name, "."); ok {
		c.Table, c.Name = table, column
	} else {
		c.Name = name
	}
	return &c
}
