package atlas

import (
	_ "embed" // the constellations
	"math"
	"strings"
	"sync"

	"almanac/internal/unit"
)

// A Constellation is one of the IAU's 88.
type Constellation struct {
	Abbreviation   string // "UMa": its term in the edition
	Name, Genitive string // in Latin
	Rank           int    // from 1, for the most conspicuous, to 3
	Parts          []Part // Serpens has two, and the others one
}

// A Part is a constellation's piece of the sky.
type Part struct {
	// Middle is a place amid its stars.
	Middle Place
	// Figure is the lines that join its stars, each as their numbers for StarAt.
	Figure [][]int
	// Boundary is its corners, on the equator and equinox of 1875. Each side follows a meridian or a parallel.
	Boundary []Place
}

// Pole1875 and Equinox1875 fix the frame of the boundaries, for a chart to draw them.
var (
	Pole1875    = Place{unit.Degrees(180.80000), unit.Degrees(89.30394)}
	Equinox1875 = Place{unit.Degrees(1.60090), unit.Degrees(0.69599)}
)

// Constellations returns all 88, in the order of their Latin names. Callers must not change them.
func Constellations() []Constellation { return constellations() }

//go:embed constellations.tsv
var constellationFile string

var constellations = sync.OnceValue(func() (all []Constellation) {
	for f := range records(constellationFile) {
		if len(all) == 0 || all[len(all)-1].Abbreviation != f[0] {
			all = append(all, Constellation{Abbreviation: f[0], Name: f[1], Genitive: f[2], Rank: int(number(f[3]))})
		}
		part := Part{Middle: places(f[4], unit.Degree, unit.Degree)[0], Boundary: places(f[6], unit.Hour/3600, unit.ArcMinute)}
		for line := range strings.SplitSeq(f[5], ",") {
			var stars []int
			for star := range strings.FieldsSeq(line) {
				stars = append(stars, int(number(star)))
			}
			part.Figure = append(part.Figure, stars)
		}
		last := &all[len(all)-1]
		last.Parts = append(last.Parts, part)
	}
	return all
})

// Area returns the constellation's size in square degrees.
func (c Constellation) Area() float64 {
	var steradians float64
	for _, part := range c.Parts {
		// Each side adds the strip between it and the nearer pole, or takes it away.
		var strips float64
		pole := math.Copysign(1, part.Middle.Declination.Radians())
		for i, from := range part.Boundary {
			to := part.Boundary[(i+1)%len(part.Boundary)]
			strips += (to.RightAscension - from.RightAscension).Signed().Radians() * (pole - from.Declination.Sin())
		}
		steradians += math.Abs(strips)
	}
	return steradians / float64(unit.Degree*unit.Degree)
}

// Holds reports whether a place of 1875 is within the boundary. A part holds its southern and western sides.
func (p Part) Holds(at Place) bool {
	inside := false
	for i, from := range p.Boundary {
		to := p.Boundary[(i+1)%len(p.Boundary)]
		west, east := min(from.RightAscension, to.RightAscension), max(from.RightAscension, to.RightAscension)
		between, wraps := west <= at.RightAscension && at.RightAscension < east, east-west > unit.Turn/2
		if between != wraps && from.Declination > at.Declination {
			inside = !inside
		}
	}
	// The sides were counted on the way to the north pole, which is itself inside one boundary.
	return inside != p.holdsNorthPole()
}

func (p Part) holdsNorthPole() bool {
	if p.Middle.Declination < 60*unit.Degree {
		return false // as nearly all are, so the sum is spared
	}
	var winding unit.Angle
	for i, from := range p.Boundary {
		winding += (p.Boundary[(i+1)%len(p.Boundary)].RightAscension - from.RightAscension).Signed()
	}
	return winding.Abs() > unit.Turn/2
}
