package schema

// termSets are the lists that several columns share. A tag names one as "@planets".
var termSets = map[string]string{
	"planets":        "mercury venus mars jupiter saturn uranus neptune",
	"distance_stars": "hamal aldebaran regulus spica antares sadalmelik",
	"months":         "january february march april may june july august september october november december",
	"signs":          "aries taurus gemini cancer leo virgo libra scorpio sagittarius capricorn aquarius pisces",
	"constellations": ConstellationTerms,
	"twilights":      "civil nautical astronomical",
	"dials":          "horizontal vertical",
	"phases":         "new_moon first_quarter full_moon last_quarter new_moon_ra first_quarter_ra full_moon_ra last_quarter_ra",
	"lunar_points":   "perigee apogee ascending_node descending_node north_limit south_limit equator north_tropic south_tropic",
	"eclipse_kinds":  "penumbral partial annular total hybrid",
	"contacts":       "c1 c2 c3 c4 p1 u1 u2 u3 u4 p4",
	"visibilities":   "invisible whole rises sets rises_and_sets sets_and_rises",
}
