package schema

var Phenomena = declare[struct {
	*Table
	UT     Instant `key:"" is:"The instant of the phenomenon."`
	Kind   Term    `key:"" terms:"@phases @lunar_points ingress conjunction opposition quadrature station greatest_elongation perihelion aphelion" is:"What happens."`
	Body   Term    `key:"" terms:"sun moon earth @planets" is:"The body to which it happens."`
	Other  Term    `key:"" is:"The Sun, planet or star that it meets or faces."`
	Group  Term    `terms:"phase phase_ra ingress lunar_point conjunction aspect apsis" is:"The family of the kind."`
	Detail Term    `terms:"@signs north south east west inferior superior direct retrograde" is:"The sign entered, the side, or the way in which the body turns."`
	Angle  Angle   `is:"A greatest latitude, declination or elongation; at a conjunction, the body's declination less the other's."`
}]("phenomena", "The phases, ingresses, lunar points, conjunctions, aspects and apsides, in order of time.")

var Seasons = declare[struct {
	*Table
	UT    Instant `key:"" is:"The instant of the event."`
	Event Term    `terms:"march_equinox june_solstice september_equinox december_solstice perihelion aphelion" is:"The event."`
}]("seasons", "The true equinoxes and solstices, and the Earth's apsides. A year can have two perihelia, or none.")

var ConjunctionLimits = declareOnRequest[struct {
	*Table
	Magnitude  Number `is:"That of the faintest star whose conjunctions are listed."`
	Separation Angle  `is:"The greatest distance of a planet from it."`
}]("conjunction_limits", "Which conjunctions with stars the phenomena list.")
