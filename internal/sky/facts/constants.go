package facts

import (
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A Constant is a figure for J2000.0, in the unit that its name ends with.
type Constant struct {
	Group, Name string
	Value       float64
}

// The rates of the Moon's mean arguments, in degrees a century (Meeus, Astronomical Algorithms, chapter 47).
const (
	moonLongitude = 481267.88123421
	moonAnomaly   = 477198.8675055
	moonLatitude  = 483202.0175233
)

// Constants returns the lengths of the days, months and years, and the constants of the Earth and of its motion.
func Constants() []Constant {
	synodic, sun := period(moonLongitude-earth.Longitude[1]), earth.Longitude[1]
	return []Constant{
		{"time", "tropical_year_d", earth.Tropical()},
		{"time", "sidereal_year_d", earth.Sidereal()},
		{"time", "anomalistic_year_d", period(sun - earth.Perihelion[1])},
		{"time", "eclipse_year_d", period(sun - moonLongitude + moonLatitude)},
		{"time", "sidereal_day_s", unit.SecondsPerDay / unit.SiderealRate},
		{"moon", "synodic_month_d", synodic},
		{"moon", "sidereal_month_d", period(moonLongitude - precession)},
		{"moon", "tropical_month_d", period(moonLongitude)},
		{"moon", "anomalistic_month_d", period(moonAnomaly)},
		{"moon", "draconic_month_d", period(moonLatitude)},
		{"moon", "apogee_period_yr", period(moonLongitude-moonAnomaly) / unit.DaysPerYear},
		{"moon", "node_period_yr", period(moonLongitude-moonLatitude) / unit.DaysPerYear},
		{"moon", "saros_d", 223 * synodic},
		{"moon", "moon_distance_km", moonDistance},
		{"moon", "moon_eccentricity", 0.0549},
		{"moon", "moon_inclination_deg", 5.145},
		{"earth", "earth_radius_km", place.EarthRadius},
		{"earth", "inverse_flattening", 1 / place.Flattening},
		{"earth", "obliquity_deg", equinox.MeanObliquity(0).Degrees()},
		{"earth", "precession_arcsec", precession * 36},
		{"earth", "nutation_arcsec", 9.2052},
		{"earth", "aberration_arcsec", 20.49551},
		{"earth", "solar_parallax_arcsec", place.Parallax(place.AU).ArcSeconds()},
		{"space", "light_km_s", place.LightPerDay / unit.SecondsPerDay},
		{"space", "au_km", place.AU},
		{"space", "light_time_s", place.AU / place.LightPerDay * unit.SecondsPerDay},
		{"space", "light_year_au", place.LightPerDay * unit.DaysPerYear / place.AU},
		{"space", "parsec_au", 1 / unit.ArcSecond.Radians()},
	}
}
