package golden

import (
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/press/pagetest"
)

func instantOf(year int, month time.Month, day, hour int) edition.Instant {
	return edition.Instant(time.Date(year, month, day, hour, 0, 0, 0, time.UTC).UnixMilli())
}

// rioWithComets has the MPC's elements of Encke's comet, and rounded ones of Halley's with no epoch.
var rioWithComets = shared("brazil", edition.Spec{
	Year: 2027,
	Site: edition.Site{Name: "Rio de Janeiro", Latitude: -22.8958, Longitude: -43.2242},
	Time: edition.Time{Clock: "-03:00", DeltaT: new(69.0)},
	Comets: []edition.SmallBody{{Name: "2P/Encke", Magnitude: new(14.6), Orbit: &edition.Orbit{
		Epoch: new(instantOf(2026, 11, 12, 0)), Perihelion: instantOf(2027, 2, 10, 5),
		PerihelionDistance: 0.338594, Eccentricity: 0.847326, Inclination: 11.3479, Node: 334.0196, Argument: 187.2879}}},
	Comet: &edition.Comet{Name: "1P/Halley", Perihelion: instantOf(1986, 2, 9, 11),
		PerihelionDistance: 0.5871, Eccentricity: 0.9673, Inclination: 162.24, Node: 58.86, Argument: 111.87},
	Tables: []string{"small_bodies", "small_body_orbits", "small_body_tracks", "sky_frame"},
})

func TestYearbookSmallBodies(t *testing.T) {
	pagetest.Goldens(t, "yearbook-small-bodies", rioWithComets(t), yearbook, []pagetest.Case{
		{Section: "asteroids", Name: "list"},
		{Section: "asteroids", Name: "charts", Index: 1},
		{Section: "asteroids", Name: "ephemerides", Index: 2},
		{Section: "comets"},
	})
}
