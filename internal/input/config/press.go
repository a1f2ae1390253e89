package config

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/internal/book"
	"almanac/internal/book/isbn"
	"almanac/internal/book/printing"
	"almanac/internal/diag"
	"almanac/internal/input/errata"
	"almanac/internal/input/picture"
	"almanac/internal/input/yamlfile"
	"almanac/internal/unit"
)

// Limits of what the printer is told.
const (
	mostPrintings = 999
	widestSpine   = 150 // millimetres
	thickestLeaf  = 1
)

type imprint struct {
	ISBN, ISSN, Copyright, Edition, Printing value
	Corrected                                *bool
}

type cover struct{ Picture, Back, Spine, Leaf value }

type press struct {
	CropMarks          bool `yaml:"crop_marks"`
	Bleed              value
	Booklet            bool
	PDFX               bool `yaml:"pdf_x"`
	Condition, Profile value
}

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

// forPress adds to s what the imprint, the cover and the press are told.
func (r *reader) forPress(f *file, s *book.Settings) {
	s.Colour, s.Imprint, s.Cover, s.PDFX = f.Colour, r.imprint(f.Imprint), r.cover(f.Cover), r.pdfX(f.Press)
	r.errataSheet(f.Errata, s)
	if s.PDFX != nil && r.err == nil {
		if _, err := printing.IntentOf(*s); err != nil {
			r.fail(r.config.root.Find("press.pdf_x").Place().Wrap(err))
		}
	}
}

func (r *reader) imprint(f imprint) *book.Imprint {
	i := book.Imprint{
		ISBN: read(r, f.ISBN, isbn.Parse), ISSN: read(r, f.ISSN, isbn.ParseISSN),
		Copyright: read(r, f.Copyright, parseLine), Edition: read(r, f.Edition, parseLine),
		Printing: read(r, f.Printing, ordinal("printing", mostPrintings)),
	}
	// An almanac is printed again within its year to mend it, unless the editor says otherwise.
	if i.Corrected = i.Printing > 1; f.Corrected != nil {
		i.Corrected = *f.Corrected
	}
	return unlessEmpty(i)
}

func (r *reader) cover(f cover) *book.Cover {
	c := book.Cover{
		Picture: read(r, f.Picture, r.coverPicture), Back: f.Back.text,
		Spine: read(r, f.Spine, thickness("spine", widestSpine, "11mm")),
		Leaf:  read(r, f.Leaf, thickness("leaf", thickestLeaf, "0.1mm")),
	}
	if slices.Contains([]string{".md", ".markdown", ".txt"}, strings.ToLower(filepath.Ext(c.Back))) && !strings.Contains(c.Back, "\n") {
		c.BackFile = filepath.Base(locate(".", c.Back))
		c.Back = read(r, f.Back, func(name string) (string, error) {
			_, text, err := r.inputText(name, largestPreface)
			return text, err
		})
	}
	return unlessEmpty(c)
}

func (r *reader) coverPicture(name string) (*book.Asset, error) {
	path, data, err := r.input(name, picture.Largest)
	if err == nil {
		_, err = picture.Inspect(path, data)
	}
	return &book.Asset{Name: path, Data: data}, err
}

func (r *reader) pdfX(f press) *book.PDFX {
	if !f.PDFX {
		return nil
	}
	return &book.PDFX{Condition: read(r, f.Condition, printing.ParseCondition), Profile: read(r, f.Profile, r.asset)}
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

func unlessEmpty[T comparable](v T) *T {
	if v == *new(T) {
		return nil
	}
	return &v
}

// ordinal returns a parser of 2, 2.ª or 2nd.
func ordinal(key string, most int) func(string) (int, error) {
	return func(text string) (int, error) {
		n, err := strconv.Atoi(strings.TrimRight(text, ".ªº°aostndrh"))
		if err != nil || n < 1 || n > most {
			return 0, diag.Errorf("%s cannot be %.40q", key, text).Hintf("give a number from 1 to %d", most)
		}
		return n, nil
	}
}

// thickness returns a parser of a length into millimetres, which are also its default unit.
func thickness(key string, most float64, example string) func(string) (float64, error) {
	return func(text string) (float64, error) {
		number, scale := cutUnit(text, "mm"), 1.0
		for symbol, millimetres := range map[string]float64{"cm": 10, "in": 25.4, "µm": 0.001, "μm": 0.001, "um": 0.001} {
			if strings.HasSuffix(strings.ToLower(text), symbol) {
				number, scale = cutUnit(text, symbol), millimetres
			}
		}
		length, err := unit.ParseNumber(number)
		if length *= scale; err != nil || length <= 0 || length > most {
			return 0, diag.Errorf("%s cannot be %.40q", key, text).Hintf("give up to %g mm, as in %s", most, example)
		}
		return length, nil
	}
}
