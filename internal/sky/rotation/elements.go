package rotation

import (
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// elements give a body's north pole in the ICRS, and its prime meridian, in degrees.
type elements struct {
	rightAscension, declination line // by the century
	meridian                    line // by the day
	meridianByDaySquared        float64
	terms                       []term
}

// A line is a value at J2000.0, and its rate.
type line struct{ at, rate float64 }

// A term adds to the declination by the cosine of its argument, and to the other two by the sine.
type term struct {
	argument                              line // by the century
	rightAscension, declination, meridian float64
}

// iau holds the elements of Archinal et al. (2018), the IAU's report for 2015, less the planets' terms under 0.001°.
var iau = [...]elements{
	place.Sun: {rightAscension: line{286.13, 0}, declination: line{63.87, 0}, meridian: line{84.176, 14.1844}},
	// The report for 2015 has no formula for the Moon: this is that for 2009, on the axes of the mean Earth.
	place.Moon: {
		rightAscension: line{269.9949, 0.0031}, declination: line{66.5392, 0.0130},
		meridian: line{38.3213, 13.17635815}, meridianByDaySquared: -1.4e-12,
		terms: []term{
			{line{125.045, -1935.5364525}, -3.8787, 1.5419, 3.5610},
			{line{250.089, -3871.072905}, -0.1204, 0.0239, 0.1208},
			{line{260.008, 475263.3328725}, 0.0700, -0.0278, -0.0642},
			{line{176.625, 487269.629985}, -0.0172, 0.0068, 0.0158},
			{line{357.529, 35999.0509575}, 0, 0, 0.0252},
			{line{311.589, 964468.49931}, 0.0072, -0.0029, -0.0066},
			{line{134.963, 477198.869325}, 0, 0.0009, -0.0047},
			{line{276.617, 12006.300765}, 0, 0, -0.0046},
			{line{34.226, 63863.5132425}, 0, 0, 0.0028},
			{line{15.134, -5806.6093575}, -0.0052, 0.0008, 0.0052},
			{line{119.743, 131.84064}, 0, 0, 0.0040},
			{line{239.961, 6003.1503825}, 0, 0, 0.0019},
			{line{25.053, 473327.79642}, 0.0043, -0.0009, -0.0044},
		},
	},
	place.Mercury: {
		rightAscension: line{281.0103, -0.0328}, declination: line{61.4155, -0.0049}, meridian: line{329.5988, 6.1385108},
		terms: []term{
			{line{174.7910857, 4.092335 * unit.DaysPerCentury}, 0, 0, 0.01067257},
			{line{349.5821714, 8.184670 * unit.DaysPerCentury}, 0, 0, -0.00112309},
		},
	},
	place.Venus: {rightAscension: line{272.76, 0}, declination: line{67.16, 0}, meridian: line{160.20, -1.4813688}},
	place.Mars: {
		rightAscension: line{317.269202, -0.10927547}, declination: line{54.432516, -0.05827105}, meridian: line{176.049863, 350.891982443297},
		terms: []term{
			{line{79.398797, 0.5042615}, 0.419057, 0, 0},
			{line{166.325722, 0.5042615}, 0, 1.591274, 0},
			{line{95.391654, 0.5042615}, 0, 0, 0.584542},
		},
	},
	place.Jupiter: {
		rightAscension: line{268.056595, -0.006499}, declination: line{64.495303, 0.002413}, meridian: line{284.95, 870.536},
		terms: []term{
			{line{300.323162, 262.5475}, 0.001432, 0.000617, 0},
			{line{49.511251, 64.3}, 0.002150, 0.000926, 0},
		},
	},
	place.Saturn: {rightAscension: line{40.589, -0.036}, declination: line{83.537, -0.004}, meridian: line{38.90, 810.7939024}},
	place.Uranus: {rightAscension: line{257.311, 0}, declination: line{-15.175, 0}, meridian: line{203.81, -501.1600928}},
	place.Neptune: {
		rightAscension: line{299.36, 0}, declination: line{43.46, 0}, meridian: line{249.978, 541.1397757},
		terms: []term{{line{357.85, 52.316}, 0.70, -0.51, -0.48}},
	},
}

// The prime meridians of Jupiter's clouds: System I near the equator, and System II elsewhere.
var systemI, systemII = line{67.1, 877.900}, line{43.3, 870.270}

// polarRadii are in km, from the same report. The other bodies are round.
var polarRadii = map[place.Body]float64{place.Mars: 3376.20, place.Jupiter: 66854, place.Saturn: 54364, place.Uranus: 24973, place.Neptune: 24341}

// ringRadius is that of the outer edge of Saturn's ring A, in km.
const ringRadius = 136780

func (l line) after(time float64) unit.Angle { return unit.Degrees(l.at + l.rate*time) }

// axes returns the body's own in the ICRS: z is its north pole, and x lies in its prime meridian.
func (e *elements) axes(t unit.TT) space.Axes {
	days, centuries := float64(t), t.Centuries()
	rightAscension, declination := e.rightAscension.after(centuries), e.declination.after(centuries)
	meridian := e.meridian.after(days) + unit.Degrees(e.meridianByDaySquared*days*days)
	for _, term := range e.terms {
		sin, cos := term.argument.after(centuries).SinCos()
		rightAscension += unit.Degrees(term.rightAscension * sin)
		declination += unit.Degrees(term.declination * cos)
		meridian += unit.Degrees(term.meridian * sin)
	}
	return space.Tilted(rightAscension+quarterTurn, quarterTurn-declination).AboutZ(meridian)
}
