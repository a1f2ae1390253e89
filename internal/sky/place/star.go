package place

import (
	_ "embed" // the catalogue
	"fmt"
	"strconv"
	"strings"
	"sync"

	"almanac/internal/sky/equinox"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// The catalogue is complete to these visual magnitudes.
const (
	// FaintestStar holds over the whole sky.
	FaintestStar = 4.0
	// FaintestZodiacal holds within ZodiacWidth of the ecliptic.
	FaintestZodiacal = 6.0
)

// ZodiacWidth is the greatest latitude of a star that the Moon can hide from some place on the Earth,
// 6°36′, with room for the drift of the ecliptic and the stars over the almanac's span.
const ZodiacWidth = 7 * unit.Degree

// InZodiac reports whether a direction in the ICRS is within ZodiacWidth of the ecliptic of J2000.0.
func InZodiac(v space.Vector) bool {
	return v.AboutX(equinox.MeanObliquity(0)).Latitude().Abs() < ZodiacWidth
}

// A Star is an entry of the catalogue.
type Star struct {
	ID          string  // its term in the edition: "aldebaran", "kaus_australis", "tau_cap", "mu1_sgr"
	Name        string  // the IAU's, or else the designation
	Designation string  // "α Tau", "μ¹ Sgr", "27 Tau"
	Magnitude   float64 // visual
	Zodiacal    bool    // within ZodiacWidth of the ecliptic

	position, velocity space.Vector // barycentric at J2000.0, in km and km a day
}

// String returns the star's ID.
func (s *Star) String() string { return s.ID }

// Barycentric returns where the star is seen from the solar system's barycentre, in km on the ICRS
// axes. It moves evenly in a straight line: the orbits of double stars are left out.
func (s *Star) Barycentric(t unit.TT) space.Vector {
	return s.position.Add(s.velocity.Scale(float64(t)))
}

// Mean returns the star's mean place: barycentric, on the mean equator and equinox of date.
func (s *Star) Mean(t unit.TT) space.Vector {
	return equinox.Equator(t, equinox.Nutation{}).Resolve(s.Barycentric(t))
}

// Stars returns the catalogue, brightest first. Callers must not change it.
func Stars() []*Star { return catalogue().stars }

// StarNamed returns the star with that ID, or with that designation spelt as an ID ("alpha_tau"), or nil.
func StarNamed(id string) *Star { return catalogue().byID[id] }

// DistanceStars returns the six stars whose distances from the Moon the Coimbra ephemeris gave.
func DistanceStars() []*Star { return starsNamed("hamal aldebaran regulus spica antares sadalmelik") }

// LunarStars returns the nine whose distances the nautical almanacs gave, which are all navigational stars.
func LunarStars() []*Star {
	return starsNamed("hamal aldebaran pollux regulus spica antares altair fomalhaut markab")
}

// NavigationalStars returns the 57 stars of the nautical almanacs, in their order, and then Polaris.
func NavigationalStars() []*Star {
	return starsNamed(`alpheratz ankaa schedar diphda achernar hamal acamar menkar mirfak aldebaran rigel capella
		bellatrix elnath alnilam betelgeuse canopus sirius adhara procyon pollux avior suhail miaplacidus alphard
		regulus dubhe denebola gienah acrux gacrux alioth spica alkaid hadar menkent arcturus rigil_kentaurus
		zubenelgenubi kochab alphecca antares atria sabik shaula rasalhague eltanin kaus_australis vega nunki
		altair peacock deneb enif alnair fomalhaut markab polaris`)
}

func starsNamed(ids string) []*Star {
	var stars []*Star
	for id := range strings.FieldsSeq(ids) {
		stars = append(stars, StarNamed(id))
	}
	return stars
}

//go:embed stars.tsv
var starFile string

type starIndex struct {
	stars []*Star
	byID  map[string]*Star
}

var catalogue = sync.OnceValue(func() starIndex {
	index := starIndex{byID: map[string]*Star{}}
	for line := range strings.Lines(starFile) {
		if line[0] == '#' {
			continue
		}
		fields := strings.Split(strings.TrimSpace(line), "\t")
		star := parseStar(fields)
		star.Zodiacal = InZodiac(star.position)
		index.stars = append(index.stars, star)
		index.byID[fields[0]], index.byID[star.ID] = star, star
	}
	return index
})

// parseStar reads a line of the catalogue, whose heading gives the fields and their units.
func parseStar(fields []string) *Star {
	const (
		milliArcSecond = float64(unit.ArcSecond / 1000)
		leastParallax  = 0.1 // mas; stands for one too small to measure
	)
	number := func(i int) float64 {
		value, err := strconv.ParseFloat(fields[i], 64)
		if err != nil {
			panic(fmt.Sprintf("the embedded star catalogue is damaged at %s: %v", fields[0], err))
		}
		return value
	}
	star := &Star{ID: fields[0], Name: fields[1], Designation: fields[1], Magnitude: number(3)}
	if name := fields[2]; name != "" {
		star.ID, star.Name = strings.ReplaceAll(strings.ToLower(name), " ", "_"), name
	}
	rightAscension, declination := unit.Degrees(number(4)), unit.Degrees(number(5))
	outwards, east := space.Direction(rightAscension, declination), space.Direction(rightAscension+unit.Turn/4, 0)
	distance := AU / (max(number(8), leastParallax) * milliArcSecond)
	across := east.Scale(number(6)).Add(outwards.Cross(east).Scale(number(7)))
	star.position = outwards.Scale(distance)
	star.velocity = across.Scale(distance * milliArcSecond / unit.DaysPerYear).Add(outwards.Scale(number(9) * unit.SecondsPerDay))
	return star
}
