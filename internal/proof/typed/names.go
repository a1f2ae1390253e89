package typed

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/input/textfile"
	"almanac/internal/press/locale"
)

// Names maps a book's words, as textfile.Key reduces them, to the IDs that they may stand for.
type Names map[string][]string

// AddLanguage adds the language's column heads, terms and abbreviations, and the heads that it keeps for typed tables.
func (n Names) AddLanguage(language *locale.Language) {
	for _, key := range language.Keys() {
		group, id, _ := strings.Cut(key, ".")
		switch phrase := language.Phrase(key); group {
		case "head", "term", "short", "stars", "auxiliary":
			n.Add(phrase.String(), id)
		case "typed":
			for i := range phrase.Paragraphs {
				n.Add((&locale.Phrase{Paragraphs: phrase.Paragraphs[i : i+1]}).String(), id)
			}
		}
	}
}

// Add records that words may stand for id.
func (n Names) Add(words, id string) {
	if key := textfile.Key(words); key != "" && !slices.Contains(n[key], id) {
		n[key] = append(n[key], id)
	}
}

// resolve returns the first ID that the key may stand for and that is wanted, or "".
func (n Names) resolve(key string, wanted func(id string) bool) string {
	for _, id := range slices.Concat([]string{key}, n[key]) {
		if wanted(id) {
			return id
		}
	}
	return ""
}

// month returns the English name of the month that a word, or its first three letters or more, stands for; or "".
func (n Names) month(word string) string {
	const shortest = 3
	key := textfile.Key(word)
	for month := time.January; month <= time.December && len(key) >= shortest; month++ {
		id := strings.ToLower(month.String())
		for name, ids := range n {
			if strings.HasPrefix(name, key) && slices.Contains(ids, id) {
				return id
			}
		}
	}
	return ""
}

// inEnglish rewrites a date whose month is a book's word, without the words between its parts. It supplies a missing year.
func (n Names) inEnglish(date string, year int) string {
	var parts []string
	named := false
	for _, word := range strings.FieldsFunc(date, func(r rune) bool { return strings.ContainsRune(" -/", r) }) {
		if strings.ContainsFunc(word, isDigit) {
			parts = append(parts, word)
		} else if month := n.month(word); month != "" {
			parts, named = append(parts, month), true
		}
	}
	switch {
	case named && len(parts) == 2:
		return fmt.Sprint(strings.Join(parts, " "), " ", year)
	case named && len(parts) == 3:
		return strings.Join(parts, " ")
	}
	return date
}

// The columns that date a row.
var timeColumns = []string{"ut", "date", "year", "month", "day", "hour"}

func hasColumn(table *edition.Table, id string) bool {
	return slices.Contains(timeColumns, id) || table.Index(id) >= 0
}

// known lists every name by which a header may call the table's columns.
func (n Names) known(table *edition.Table) []string {
	known := slices.Clone(timeColumns)
	for _, column := range table.Columns {
		if !slices.Contains(known, column.ID) {
			known = append(known, column.ID)
		}
	}
	// The IDs come first, since a hint names the first few.
	return append(known, slices.Sorted(slices.Values(n.of(func(id string) bool { return hasColumn(table, id) })))...)
}

// of lists the words that stand for a wanted ID.
func (n Names) of(wanted func(id string) bool) (keys []string) {
	for key := range n {
		if n.resolve(key, wanted) != "" {
			keys = append(keys, key)
		}
	}
	return keys
}

// column returns the ID of the column that a head names, or "". In a table of double entry the head
// is only the second argument: 10′ for plus_10, or a star for its aberration in longitude.
func (n Names) column(key string, table *edition.Table) string {
	has := func(id string) bool { return hasColumn(table, id) }
	if id := n.resolve(key, has); id != "" || key == "" {
		return id
	}
	if month := n.month(key); month != "" && has(month) {
		return month
	}
	for _, c := range table.Columns {
		if isDigit(rune(key[0])) && strings.HasSuffix(c.ID, "_"+key) {
			return c.ID
		}
	}
	if star := n.resolve(key, func(id string) bool { return has(id + "_longitude") }); star != "" && has("sun_longitude") {
		return star + "_longitude"
	}
	return ""
}

// columnIDs returns the ID of each column of a header, or "" where it has none. As in the book, a
// bare A or B, or an annual change, belongs to the value on its left.
func (n Names) columnIDs(keys []string, table *edition.Table) []string {
	ids := make([]string, len(keys))
	has := func(id string) bool { return hasColumn(table, id) }
	value := ""
	for i, key := range keys {
		switch stem, letter := cutCoefficient(key); {
		case letter != "" && stem == "" && has(value+letter):
			ids[i] = value + letter
		case letter != "" && has(n.resolve(stem, has)+letter):
			ids[i] = n.resolve(stem, has) + letter
		case letter != "" && stem == "" && !has(key):
		case has(value+"_annual") && n.resolve(key, func(id string) bool { return id == "annual" }) != "":
			ids[i] = value + "_annual"
		default:
			ids[i] = n.column(key, table)
			value = ids[i]
		}
	}
	return ids
}

// cutCoefficient parts "longitude_a" into "longitude" and "_a", and "b" into "" and "_b".
func cutCoefficient(key string) (stem, letter string) {
	padded := "_" + key
	if end := len(padded) - 2; end >= 0 && (padded[end:] == "_a" || padded[end:] == "_b") {
		return key[:max(0, end-1)], padded[end:]
	}
	return key, ""
}
