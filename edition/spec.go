package edition

// The years for which an edition can be computed.
const (
	FirstYear = 1583
	LastYear  = 2649
)

// A Spec says which edition to compute. Beyond the year and the site, a zero value is the default.
type Spec struct {
	Year int  `json:"year"`
	Site Site `json:"site"`
	Time Time `json:"time"`
	// MeanEquinox leaves nutation out of the coordinates; aberration stays.
	MeanEquinox bool `json:"mean_equinox,omitempty"`
	// SeaHorizon lowers the horizon of risings and settings by the dip at the site's height.
	SeaHorizon bool `json:"sea_horizon,omitempty"`
	// Places get a row each in the local circumstances of solar eclipses and, on request, their own risings and twilights.
	Places []Site `json:"places,omitempty"`
	// OccultationMagnitude is that of the faintest star whose occultations are listed; nil is 4.5.
	OccultationMagnitude *float64 `json:"occultation_magnitude,omitempty"`
	// Feasts are the fixed feasts and public holidays of the calendar.
	Feasts []Feast `json:"feasts,omitempty"`
	// Establishment is the port's delay of high water after the Moon's transit, in seconds; nil gives no tides.
	Establishment *float64 `json:"establishment,omitempty"`
	// Comet, if not nil, gets an ephemeris.
	Comet *Comet `json:"comet,omitempty"`
	// Tables names those that are computed only on request, such as "place_risings". All others are always computed.
	Tables []string `json:"tables,omitempty"`
	// ConjunctionMagnitude is that of the faintest star whose conjunctions are listed; nil is 3.
	ConjunctionMagnitude *float64 `json:"conjunction_magnitude,omitempty"`
	// ConjunctionSeparation is a planet's greatest distance from such a star, in degrees; nil is 1.
	ConjunctionSeparation *float64 `json:"conjunction_separation,omitempty"`
	// WallDeclination, if not nil, gets a sundial: the degrees by which the wall is turned west from facing the equator.
	WallDeclination *float64 `json:"wall_declination,omitempty"`
	// Comets and Asteroids go into the table small_bodies, with Comet. With no Asteroids, it has the bright built-in ones.
	Comets    []SmallBody `json:"comets,omitempty"`
	Asteroids []SmallBody `json:"asteroids,omitempty"`
}

// A Site is a place on the WGS 84 spheroid.
type Site struct {
	Name      string  `json:"name,omitempty"`
	Latitude  float64 `json:"latitude"`         // degrees north
	Longitude float64 `json:"longitude"`        // degrees east
	Height    float64 `json:"height,omitempty"` // metres
	// Clock is that of one of Spec.Places, named as in Time; if empty, the place keeps the site's.
	// The site's own is Time.Clock.
	Clock string `json:"clock,omitempty"`
	// Article is the one that the name takes in a sentence, such as "o" for "do Porto", or "none".
	// If it is empty, the language decides.
	Article string `json:"article,omitempty"`
}

// Time says how an edition tells the time.
type Time struct {
	// Clock is an IANA zone, "ut" (the default), "local-mean" or an offset such as "+01:00".
	Clock string `json:"clock,omitempty"`
	// Summer lists when a clock with a fixed offset goes an hour forward and when back, in turn.
	Summer []Instant `json:"summer,omitempty"`
	// Astronomical starts each day at the noon of the civil day of the same date.
	Astronomical bool `json:"astronomical,omitempty"`
	// DeltaT is TT − UT1 in seconds; nil takes it from observations and their forecast.
	DeltaT *float64 `json:"delta_t,omitempty"`
	// Zones, if not nil, take the place of the built-in time zones.
	Zones *Zones `json:"zones,omitempty"`
}

// A Comet is an orbit about the Sun. Angles are degrees, on the ecliptic and equinox of J2000.0.
type Comet struct {
	Name               string  `json:"name"`
	Perihelion         Instant `json:"perihelion"`          // read as TT
	PerihelionDistance float64 `json:"perihelion_distance"` // au
	Eccentricity       float64 `json:"eccentricity"`
	Inclination        float64 `json:"inclination"`
	Node               float64 `json:"node"`
	Argument           float64 `json:"argument"` // of perihelion
}
