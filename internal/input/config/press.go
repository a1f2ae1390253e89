package config

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/book"
	"almanac/internal/book/isbn"
	"almanac/internal/book/printing"
	"almanac/internal/diag"
	"almanac/internal/input/picture"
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
