package reduce

import (
	"io"
	"regexp"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/reduce/handout"
	"almanac/internal/reduce/words"
)

// A Printer writes reports for people.
type Printer struct {
	Language *words.Language
	Paper    string
}

// placed parts a warning's file and line, which are in no language, from the rest.
var placed = regexp.MustCompile(`^(.*?:\d+: )?(.*)`)

// Warnings returns those of a report.
func (p Printer) Warnings(r Report) (said []string) {
	for _, warning := range r.Warnings() {
		parts := placed.FindStringSubmatch(warning)
		said = append(said, parts[1]+p.Language.Say(parts[2])+warning[len(parts[0]):])
	}
	return said
}

func (p Printer) say(tables ...handout.Table) []handout.Table {
	for _, table := range tables {
		for _, cells := range table.Rows {
			for i := range cells {
				cells[i] = p.Language.Say(cells[i])
			}
		}
	}
	return tables
}

// Text writes the worksheet as plain text.
func (p Printer) Text(w io.Writer, r Report) error {
	var text strings.Builder
	for _, table := range p.say(r.tables()...) {
		text.WriteString(grid(table.Rows).columns(table.Sides))
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (p Printer) handout(r Report) handout.Handout {
	h := handout.Handout{Paper: p.Paper, Language: p.Language.Tag(), Title: p.Language.Say(r.heading())}
	for _, warning := range p.Warnings(r) {
		h.Notes = append(h.Notes, p.Language.Say("Warning")+": "+warning+".")
	}
	return h
}

// Page writes the worksheet as a PDF.
func (p Printer) Page(w io.Writer, r Report) error {
	h := p.handout(r)
	h.Tables = p.say(r.tables()...)
	if first := &h.Tables[0]; len(first.Rows[0]) == 1 { // the title
		first.Rows = first.Rows[1:]
	}
	return h.Write(w)
}

// Plot writes the plotting sheet of a fix as a PDF.
func (p Printer) Plot(w io.Writer, r Report) error {
	s, ok := r.(*sheet)
	if !ok || s.plot == nil {
		return diag.Errorf("only a fix has a plotting sheet")
	}
	h := p.handout(r)
	h.Chart, h.Tables = s.plot.chart(p.Language), p.say(s.plot.tables(s)...)
	return h.Write(w)
}
