package schema

var HeliacalRisings = declareOnRequest[struct {
	*Table
	Star    Term    `key:"" is:"The star."`
	Rising  Instant `is:"Its first rising with the Sun 12° down or more, after its season in the Sun's light."`
	Setting Instant `is:"Its last setting with the Sun so far down, before that season."`
}]("heliacal_risings", "The heliacal rising and setting of each of the 60 stars that has both, on the true horizon and without refraction.")

var FirstWire = declareOnRequest[struct {
	*Table
	Star           Term  `key:"" is:"The star."`
	HourAngle      Angle `is:"How much farther it is from the meridian at the wire, in the east; in the west, how much nearer."`
	ZenithDistance Angle `is:"How much farther it is from the zenith, in the east; in the west, how much nearer."`
}]("first_wire", "For each star of prime_vertical, its passage of a wire that it meets 1′ before the middle one.")
