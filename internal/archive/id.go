package archive

import (
	"cmp"
	"strconv"
	"strings"
)

// splitID parts an ID into its series and its number there, which is 0 if it has none.
func splitID(id string) (series string, number int) {
	last := strings.LastIndexByte(id, '-')
	number, err := strconv.Atoi(id[last+1:])
	if last < 0 || err != nil {
		return id, 0
	}
	return id[:last], number
}

func isID(name string) bool {
	const leastHyphens = 5 // between year, site, language, template, paper and printing
	_, number := splitID(name)
	return number > 0 && strings.Count(name, "-") >= leastHyphens && strings.IndexByte(name, '-') == len("2027") &&
		!strings.ContainsAny(name, `/\_ `)
}

func joinID(series string, number int) string { return series + "-" + strconv.Itoa(number) }

func compareIDs(a, b string) int {
	seriesA, numberA := splitID(a)
	seriesB, numberB := splitID(b)
	return cmp.Or(cmp.Compare(seriesA, seriesB), cmp.Compare(numberA, numberB))
}

// splitAnnex returns the edition and the kind that an annex's ID names. No edition's ID has a point in it.
func splitAnnex(id string) (edition string, kind Kind) {
	edition, rest, _ := strings.Cut(id, ".")
	word, _ := splitID(rest)
	return edition, Kind(word)
}

// seriesOf returns an ID without its number.
func seriesOf(id string) string {
	series, _ := splitID(id)
	return series
}

// familyOf returns what the IDs of a book's printings, and of their annexes, start with.
func familyOf(id string) string {
	edition, _ := splitAnnex(id)
	return seriesOf(edition)
}
