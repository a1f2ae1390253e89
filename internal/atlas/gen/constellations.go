package main

import (
	"cmp"
	"fmt"
	"log"
	"math"
	"strconv"
	"strings"

	"almanac/internal/sky/constellation"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// latin gives the IAU's form where the source has another.
var latin = map[string][2]string{
	"CrA": {"Corona Australis", "Coronae Australis"},
	"Cru": {"Crux", "Crucis"},
	"Ser": {"Serpens", "Serpentis"},
}

func constellations(stars []star) []byte {
	file := []byte(`# Made by gen. Abbreviation, name, genitive, rank, middle (°), figure (the stars' numbers),
# boundary of 1875 (seconds of time, minutes of arc)
`)
	figures, bounds := features[any, [][]point]("constellations.lines.json"), features[any, [][]point]("constellations.bounds.json")
	for i, c := range features[struct{ Name, Gen, Rank string }, point]("constellations.json") {
		if figures[i].ID != c.ID || bounds[i].ID != c.ID {
			log.Fatalf("the files do not agree on the place of %s in their order", c.ID)
		}
		names := cmp.Or(latin[c.ID.(string)], [2]string{c.Properties.Name, c.Properties.Gen})
		lines, middle := figure(stars, figures[i].Geometry.Coordinates)
		file = fmt.Appendf(file, "%s\t%s\t%s\t%s\t%.1f %.1f\t%s\t%s\n", c.ID, names[0], names[1], c.Properties.Rank,
			middle.Longitude().Degrees(), middle.Latitude().Degrees(), lines, boundary(bounds[i].Geometry.Coordinates[0]))
	}
	return file
}

// figure names the stars at the ends of the lines, and finds the lines' centre of gravity.
func figure(stars []star, lines [][]point) (text string, middle space.Vector) {
	var written []string
	for _, line := range lines {
		var numbers []string
		for i, p := range line {
			numbers = append(numbers, strconv.Itoa(nearest(stars, p.direction(), 4*unit.ArcMinute)))
			if i > 0 {
				from, to := line[i-1].direction(), p.direction()
				middle = middle.Add(from.Add(to).Scale(from.Separation(to).Radians()))
			}
		}
		written = append(written, strings.Join(numbers, " "))
	}
	return strings.Join(written, ","), middle
}

// boundary takes the corners back to 1875, where Delporte's are whole seconds of time and minutes of arc.
func boundary(ring []point) string {
	var corners [][2]int
	for _, p := range ring {
		v := constellation.Axes().Resolve(p.direction())
		// Near a pole the source's four decimals blur the seconds, but there every corner is on a whole ten.
		step := 1.0
		if v.Latitude().Abs() > 70*unit.Degree {
			step = 10
		}
		seconds := int(math.Round(v.Longitude().Hours()*3600/step)*step) % unit.SecondsPerDay
		corners = append(corners, [2]int{seconds, int(math.Round(v.Latitude().ArcMinutes()))})
	}
	// The source adds some points along the long sides, which stray from their parallel near the pole.
	corners = corners[1:]
	var kept [][2]int
	for i, c := range corners {
		if c[0] == corners[(i+1)%len(corners)][0] || c[0] == corners[(i+len(corners)-1)%len(corners)][0] {
			kept = append(kept, c)
		}
	}
	var numbers []string
	for i, from := range kept {
		if to := kept[(i+1)%len(kept)]; from[0] != to[0] && from[1] != to[1] {
			log.Fatalf("the side from %v to %v follows neither a meridian nor a parallel", from, to)
		}
		numbers = append(numbers, fmt.Sprint(from[0], from[1]))
	}
	return strings.Join(numbers, " ")
}
