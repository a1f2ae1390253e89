package pagetest

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var quotationOrMeasure = regexp.MustCompile(`"[^"]*"|-?\d+\.\d+`)

// An entry is a line of a description, with its measures taken out.
type entry struct {
	text, frame string
	measures    []measure
}

type measure struct{ value, lastPlace float64 }

func entries(description string) (all []entry) {
	for line := range strings.Lines(description) {
		e := entry{text: strings.TrimRight(line, "\n")}
		e.frame = quotationOrMeasure.ReplaceAllStringFunc(e.text, func(match string) string {
			value, err := strconv.ParseFloat(match, 64)
			if err != nil {
				return match
			}
			_, decimals, _ := strings.Cut(match, ".")
			e.measures = append(e.measures, measure{value, math.Pow10(-len(decimals))})
			return "#"
		})
		all = append(all, e)
	}
	return all
}

// matches lets a measure differ by one in its last place, since processors that fuse a multiplication
// with an addition may round it the other way. What is printed on the page must be the same.
func (e entry) matches(other entry) bool {
	return e.frame == other.frame && slices.EqualFunc(e.measures, other.measures, func(a, b measure) bool {
		return math.Abs(a.value-b.value) < 1.5*a.lastPlace
	})
}

// difference returns the first lines in which two descriptions differ, or nothing if they are of the same page.
func difference(golden, now string) string {
	before, after := entries(golden), entries(now)
	if slices.EqualFunc(before, after, entry.matches) {
		return ""
	}
	if diff := unmatched("- ", before, after) + unmatched("+ ", after, before); diff != "" {
		return diff
	}
	return "the lines are in another order, or some are repeated\n"
}

// unmatched lists a few of the entries that others lack.
func unmatched(sign string, some, others []entry) (list string) {
	const mostShown = 3
	count := 0
	for _, e := range some {
		if slices.ContainsFunc(others, e.matches) {
			continue
		}
		if count++; count <= mostShown {
			list += sign + e.text + "\n"
		}
	}
	if count > mostShown {
		list += sign + "and " + strconv.Itoa(count-mostShown) + " more\n"
	}
	return list
}
