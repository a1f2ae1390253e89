package config

import (
	"cmp"

	"gopkg.in/yaml.v3"

	"almanac/internal/book"
	"almanac/internal/input/errata"
	"almanac/internal/input/yamlfile"
)

// errataSheet is a report's path, a list of lines, or both under the name of the volume that they correct.
type errataSheet struct {
	Volume, Report value
	Lines          []erratum
}

type erratum struct{ Page, Line, Printed, Correct value }

// UnmarshalNode takes a lone path for the report, and a lone list for the lines.
func (e *errataSheet) UnmarshalNode(n yamlfile.Node) error {
	switch n.Kind {
	case yaml.ScalarNode:
		return n.Decode(&e.Report)
	case yaml.SequenceNode:
		return n.Decode(&e.Lines)
	default:
		type whole errataSheet
		return n.Decode((*whole)(e))
	}
}

func (r *reader) errataSheet(f errataSheet, s *book.Settings) {
	const mostLines = 999
	s.Errata = read(r, f.Report, func(name string) ([]book.Erratum, error) {
		path, text, err := r.inputText(name, largestReport) // PowerShell saves a redirected report as UTF-16
		if err != nil {
			return nil, err
		}
		s.ErrataVolume = errata.Volume([]byte(text))
		list, err := errata.Read(path, []byte(text))
		s.ErrataColumns = list.Columns
		return list.Errata, err
	})
	for _, line := range f.Lines {
		place := cmp.Or(line.Page.place, line.Line.place, line.Printed.place, line.Correct.place, r.config.root.Find("errata").Place())
		if line.Page.text == "" || line.Printed.text == line.Correct.text {
			r.fail(place.Errorf("an erratum needs its page, what was printed, and what is correct in its place").
				Hintf(`write it as {page: 12, line: 3, printed: "14,2", correct: "14,7"}`))
		}
		if line.Printed.text == "" && !line.Printed.quoted || line.Correct.text == "" && !line.Correct.quoted {
			r.config.Warnings = append(r.config.Warnings, place.Errorf("an erratum has only one of printed and correct").
				Hintf(`give both; for words to be struck out write correct: "", and for words left out printed: ""`))
		}
		s.Errata = append(s.Errata, book.Erratum{
			Page: read(r, line.Page, parseLine), Line: read(r, line.Line, ordinal("line", mostLines)),
			Printed: read(r, line.Printed, parseLine), Correct: read(r, line.Correct, parseLine),
		})
	}
	if s.ErrataVolume = cmp.Or(read(r, f.Volume, parseLine), s.ErrataVolume); s.ErrataVolume == "" && s.Errata != nil {
		r.config.Warnings = append(r.config.Warnings, r.config.root.Find("errata").Place().
			Errorf("the errata do not say which volume they correct").
			Hintf("give its year or title, as in errata: {volume: 2026, report: report.json}, or with lines in place of report"))
	}
}
