package atlas

import (
	_ "embed" // the outlines
	"sync"

	"almanac/internal/unit"
)

// GalacticPole is the northern one. Neither it nor its opposite is within any outline of the Milky Way.
var GalacticPole = Place{unit.Degrees(192.859), unit.Degrees(27.128)}

// MilkyWay returns, for each step of brightness from the faintest, the rings that bound it. A place is within a step if
// the way to it from the galactic pole crosses an odd number of them. Callers must not change them.
func MilkyWay() [][][]Place { return milkyWay() }

//go:embed milky_way.tsv
var milkyWayFile string

var milkyWay = sync.OnceValue(func() (steps [][][]Place) {
	for f := range records(milkyWayFile) {
		step := int(number(f[0]))
		if step == len(steps) {
			steps = append(steps, nil)
		}
		steps[step] = append(steps[step], places(f[1], unit.Degree, unit.Degree))
	}
	return steps
})

// A Cloud is one of Magellan's, as an ellipse.
type Cloud struct {
	Term string
	Place
	Length, Breadth unit.Angle
	PositionAngle   unit.Angle // of its length
}

// Clouds are the Magellanic Clouds, about as large as the eye sees them.
var Clouds = []Cloud{
	{"large_cloud", Place{unit.Degrees(80.89), unit.Degrees(-69.76)}, 7.5 * unit.Degree, 6 * unit.Degree, 170 * unit.Degree},
	{"small_cloud", Place{unit.Degrees(13.16), unit.Degrees(-72.8)}, 4.5 * unit.Degree, 2.7 * unit.Degree, 45 * unit.Degree},
}
