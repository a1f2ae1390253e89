package article

import (
	"regexp"
	"strconv"
)

var yearPattern = regexp.MustCompile(`(?:^|[^\pL\pN.,/]|/)((?:1[5-9]|2[01])\d\d)(?:$|[^\pL\pN.,]|[.,](?:$|\D))`)

// OtherYear returns the latest year that the text names, and its line, unless it names or cites the given year.
func (d *Document) OtherYear(year int) (other, line int) {
	for _, inline := range d.inlines() {
		if inline.Citation != nil {
			if inline.Citation.Table == "" {
				return 0, 0
			}
			continue
		}
		for rest := inline.Text; ; {
			found := yearPattern.FindStringSubmatchIndex(rest)
			if found == nil {
				break
			}
			named, _ := strconv.Atoi(rest[found[2]:found[3]])
			if rest = rest[found[3]:]; named == year {
				return 0, 0
			} else if named > other {
				other, line = named, inline.Line
			}
		}
	}
	return other, line
}
