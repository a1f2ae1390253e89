package query

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"almanac/edition"
	"almanac/internal/book"
)

// SettingsTables returns the tables that are made from what the user wrote: "book", "errata", "site" and "imprint".
func SettingsTables(site edition.Site, settings book.Settings, program, fingerprint string) []*edition.Table {
	logo := ""
	if settings.Logo != nil {
		logo = settings.Logo.Name
	}
	bookTable := textTable("book",
		[]string{"title", "publisher", "preface", "logo", "version", "fingerprint"},
		[]string{settings.Title, settings.Publisher, settings.Preface, logo, program, fingerprint})
	var errata [][]string
	for i, erratum := range settings.Errata {
		line, column := "", ""
		if i < len(settings.ErrataColumns) {
			column = settings.ErrataColumns[i]
		}
		if erratum.Line > 0 {
			line = strconv.Itoa(erratum.Line)
		}
		errata = append(errata, []string{erratum.Page, line, erratum.Printed, erratum.Correct, column})
	}
	return []*edition.Table{bookTable, textTable("errata", []string{"page", "line", "printed", "correct", "column"}, errata...), SiteTable(site), imprintTable(settings)}
}

// SiteTable gives the site as a title page has it: with letters for its hemispheres, and its coordinates for want of a name.
func SiteTable(site edition.Site) *edition.Table {
	name := edition.Value{S: tidy(site.Name), Form: edition.Literal}
	if name.S == "" {
		name = edition.Value{S: "unnamed_site"}
	}
	angle := func(degrees float64) edition.Value {
		return edition.Value{N: int64(math.Round(math.Abs(degrees) * edition.Degree))}
	}
	side := func(degrees float64, positive, negative string) edition.Value {
		if degrees < 0 {
			return edition.Value{S: negative}
		}
		return edition.Value{S: positive}
	}
	return &edition.Table{
		ID: "site",
		Columns: []edition.Column{
			{ID: "name", Kind: edition.KindTerm},
			{ID: "latitude", Kind: edition.KindAngle}, {ID: "latitude_side", Kind: edition.KindTerm},
			{ID: "longitude", Kind: edition.KindAngle}, {ID: "longitude_side", Kind: edition.KindTerm},
		},
		Rows: [][]edition.Value{{
			name,
			angle(site.Latitude), side(site.Latitude, "north", "south"),
			angle(site.Longitude), side(site.Longitude, "east", "west"),
		}},
	}
}

// imprintTable holds the particulars of a printing, and the volume that its errata correct.
func imprintTable(settings book.Settings) *edition.Table {
	i := cmp.Or(settings.Imprint, new(book.Imprint))
	printing, corrected := "", ""
	if i.Printing > 0 {
		printing = strconv.Itoa(i.Printing)
	}
	if i.Corrected {
		printing, corrected = cmp.Or(printing, "2"), "yes"
	}
	editionNumber, editionWords := numberOrWords(i.Edition)
	errataYear, errataTitle := numberOrWords(settings.ErrataVolume)
	return textTable("imprint",
		[]string{"any", "isbn", "issn", "copyright", "edition_number", "edition_words", "printing", "corrected", "errata_year", "errata_title"},
		[]string{i.ISBN + i.ISSN + i.Copyright + i.Edition + printing,
			i.ISBN, i.ISSN, i.Copyright, editionNumber, editionWords, printing, corrected, errataYear, errataTitle})
}

func numberOrWords(text string) (number, words string) {
	if strings.Trim(text, "0123456789") == "" {
		return text, ""
	}
	return "", text
}

// textTable holds a user's texts. An empty one is absent.
func textTable(id string, columns []string, rows ...[]string) *edition.Table {
	table := &edition.Table{ID: id}
	for _, column := range columns {
		table.Columns = append(table.Columns, edition.Column{ID: column, Kind: edition.KindText})
	}
	for _, texts := range rows {
		values := make([]edition.Value, len(texts))
		for i, text := range texts {
			if values[i].S = tidy(text); values[i].S == "" {
				values[i] = notApplicable
			}
		}
		table.Rows = append(table.Rows, values)
	}
	return table
}

// tidy leaves one space between words and one line break between paragraphs, which an empty line parts.
func tidy(text string) string {
	var paragraphs, words []string
	for line := range strings.Lines(text + "\n\n") {
		if fields := strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' }); len(fields) > 0 {
			words = append(words, fields...)
		} else if words != nil {
			paragraphs, words = append(paragraphs, strings.Join(words, " ")), nil
		}
	}
	return strings.Join(paragraphs, "\n")
}
