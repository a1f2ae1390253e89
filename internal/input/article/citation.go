package article

import (
	"regexp"
	"strings"

	"almanac/internal/diag"
)

// A Citation names a cell of the edition: {{eclipses.site_greatest date=2027-08-02 as="h m s"}}.
// With no Table, it is {{year}}.
type Citation struct {
	Table, Column string
	// Where has the values that the row must have, by column.
	Where map[string]string
	// Nth chooses among several such rows, Format says how the cell is written, and Clock in which time.
	Nth, Format, Clock string
}

var (
	citationOpening = regexp.MustCompile(`^\{\{\s*(?:year\s*\}\}|(\w+)\.([a-zA-Z]\w*))`)
	// A word processor curls the quotes.
	citationTerm = regexp.MustCompile(`^[\s\p{Zs},]+(\w+)\s*=\s*(?:["“”«]([^"“”»]*)["“”»]|'([^']*)'|([^\s\p{Zs},"“”}]+))`)
)

// readCitation reads the citation that opens text, and returns its length: 0 if there is none.
func readCitation(text string) (c *Citation, length int, err *diag.Error) {
	opening := citationOpening.FindStringSubmatch(text)
	if opening == nil {
		return nil, 0, nil
	}
	c = &Citation{Table: strings.ToLower(opening[1]), Column: strings.ToLower(opening[2]), Where: map[string]string{}}
	if length = len(opening[0]); c.Table == "" {
		return c, length, nil
	}
	for {
		term := citationTerm.FindStringSubmatch(text[length:])
		if term == nil {
			break
		}
		length += len(term[0])
		switch key, value := strings.ToLower(term[1]), term[2]+term[3]+term[4]; key {
		case "nth":
			c.Nth = value
		case "as":
			c.Format = value
		case "in":
			c.Clock = value
		default:
			c.Where[key] = value
		}
	}
	unread, _, closed := strings.Cut(text[length:], "}}")
	if !closed || strings.TrimSpace(unread) != "" {
		return nil, len(opening[0]), diag.Errorf("the citation of %s.%s cannot be read", c.Table, c.Column).
			Hintf(`write it as {{eclipses.site_greatest date=2027-08-02 as="h m"}}; to print the braces, write \{{`)
	}
	return c, length + len(unread) + len("}}"), nil
}

// Tables returns those of the edition that the document cites.
func (d *Document) Tables() (tables []string) {
	for _, inline := range d.inlines() {
		if inline.Citation != nil && inline.Citation.Table != "" {
			tables = append(tables, inline.Citation.Table)
		}
	}
	return tables
}
