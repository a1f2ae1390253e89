package query

import (
	"cmp"
	"strconv"
	"strings"

	"almanac/edition"
	"almanac/internal/book"
)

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
