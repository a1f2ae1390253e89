package atlas

import (
	_ "embed" // the stars
	"sort"
	"sync"

	"almanac/internal/unit"
)

// Faintest is the visual magnitude at which the atlas ends.
const Faintest = 8.0

// A Star is one of Hipparcos. Its place is good to 1″ at J2000.0.
type Star struct {
	Place
	Magnitude float64 // visual, to a twentieth
	// East and North are its proper motion in a century, along great circles, to 2″.
	East, North unit.Angle
}

// The file has a record for each star, brightest first: the right ascension and the distance from the south pole in
// 24 bits of a turn, the magnitude in twentieths from −2, and the proper motions as signed bytes.
const (
	starBytes  = 9
	motionStep = 4 * unit.ArcSecond
)

//go:embed stars.bin
var starFile string

// StarsTo returns how many stars are of that magnitude or brighter. They are the first, for StarAt.
func StarsTo(magnitude float64) int {
	return sort.Search(len(starFile)/starBytes, func(i int) bool { return StarAt(i).Magnitude > magnitude })
}

// StarAt returns a star by its number in order of brightness: 0 is Sirius.
func StarAt(i int) Star {
	b := starFile[i*starBytes:][:starBytes]
	angle := func(b string) unit.Angle {
		return unit.Angle(int(b[0])<<16|int(b[1])<<8|int(b[2])) * (unit.Turn / (1 << 24))
	}
	return Star{
		Place:     Place{angle(b), angle(b[3:]) - unit.Turn/4},
		Magnitude: float64(int(b[6])-40) / 20,
		East:      unit.Angle(int8(b[7])) * motionStep, North: unit.Angle(int8(b[8])) * motionStep,
	}
}

// A Name is what a star is called. Any part may be empty.
type Name struct {
	Letter string // Bayer's Greek letter, or else Flamsteed's number: "α", "μ¹", "27"
	Term   string // its term in the edition, if it has a proper name: "kaus_australis"
	Proper string // the IAU's: "Kaus Australis"
}

// NameOf returns the name of a star, by its number for StarAt.
func NameOf(star int) Name { return names()[star] }

//go:embed names.tsv
var nameFile string

var names = sync.OnceValue(func() map[int]Name {
	all := map[int]Name{}
	for f := range records(nameFile) {
		all[int(number(f[0]))] = Name{f[1], f[2], f[3]}
	}
	return all
})
