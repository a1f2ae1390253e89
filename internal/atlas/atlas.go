// Package atlas is the fixed map of the sky: stars, constellations, Messier's objects and the Milky Way, as they
// stand at J2000.0. Like the coasts, it is the same in every year and does no astronomy, so both compute and layout
// may read it. Its files are made by gen, and each is decoded when it is first wanted.
package atlas

import (
	"fmt"
	"iter"
	"strconv"
	"strings"

	"almanac/internal/unit"
)

// A Place is in the ICRS, unless it says otherwise.
type Place struct{ RightAscension, Declination unit.Angle }

// records yields the fields of each line of a file but its comments.
func records(file string) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		for line := range strings.Lines(file) {
			if line[0] != '#' && !yield(strings.Split(strings.TrimSuffix(line, "\n"), "\t")) {
				return
			}
		}
	}
}

func number(field string) float64 {
	value, err := strconv.ParseFloat(field, 64)
	if err != nil {
		panic(fmt.Sprintf("the embedded atlas is damaged: %v", err))
	}
	return value
}

// places reads pairs of numbers, which are parted by spaces and count in those units.
func places(field string, rightAscension, declination unit.Angle) []Place {
	numbers := strings.Fields(field)
	list := make([]Place, len(numbers)/2)
	for i := range list {
		list[i] = Place{unit.Angle(number(numbers[2*i])) * rightAscension, unit.Angle(number(numbers[2*i+1])) * declination}
	}
	return list
}
