package reduce

import (
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func errorsMethod() Method {
	return Method{
		Name:  "errors",
		Short: "Find the errors of an altazimuth or a theodolite",
		Long: `Find the errors that almanac reduce instrument applies. A level is positive with the left end high, and needs its unit.

  --kind        the observation                     give
  level         the axis levelled at three azimuths three readings and three levels
  collimation   a fixed mark, in both faces         two readings of azimuth, their levels, --zenith-distance
  index         a known body                        --reading, --level, --collimation-error, --body, the time and the site
  zenith        a fixed mark, in both faces         two readings of the vertical circle, and its level at each`,
		Example: `  almanac reduce errors --kind collimation --reading "120 14 10" --second-reading "300 14 34" --zenith-distance 88`,
		Inputs: slices.Concat([]Input{
			{Name: "kind", Usage: "the `error` to find: level, collimation, index or zenith", Words: []string{"level", "collimation", "index", "zenith"}},
			{Name: "reading", Usage: "the `angle` that the circle reads"},
			{Name: "level", Usage: "the `angle` that the level shows then (default 0)"},
			{Name: "second-reading", Usage: "the `angle` at the second azimuth, or in the reversed face"},
			{Name: "second-level", Usage: "the level's `angle` then; in the reversed face, that of the same end of the axis as before"},
			{Name: "third-reading", Usage: "the `angle` at the third azimuth"},
			{Name: "third-level", Usage: "the level's `angle` then"},
			{Name: "zenith-distance", Usage: "the mark's zenith distance, an `angle`"},
			{Name: "collimation-error", Usage: "the `angle` by which the line of sight is to the right (default 0)"},
			{Name: "body", Usage: "the `name` of a star, a planet or the Sun, whose centre was on the wire"},
		}, localTimeInputs, []Input{latitudeInput, longitudeInput, heightInput, deltaTInput}),
		reduce: reduceErrors,
	}
}

// A setting is a reading of a circle, and of a level.
type setting struct{ reading, level unit.Angle }

// settings reads and shows the first so many.
func (o *observation) settings(s *sheet, count int) []setting {
	all := make([]setting, count)
	s.begin("The readings")
	for i := range all {
		prefix, index := []string{"", "second-", "third-"}[i], []string{"₁", "₂", "₃"}[i]
		all[i] = setting{o.angle(prefix+"reading", -360, 360), o.smallAngle(prefix + "level")}
		s.step("A"+index, "the reading", direction(all[i].reading))
		s.step("b"+index, "the level", arcSeconds(all[i].level))
	}
	s.doubt("reading", arcSeconds(unit.ArcSecond))
	s.doubt("level", arcSeconds(unit.ArcSecond))
	return all
}

func reduceErrors(o *observation, s *sheet) error {
	switch o.word("kind") {
	case "level":
		return findLevel(o, s)
	case "collimation":
		return findCollimation(o, s)
	case "index":
		return findIndex(o, s)
	case "zenith":
		return findZenithPoint(o, s)
	}
	return o.err
}

// findLevel solves b = e − a cos(A − A₀), which is linear in e, a cos A₀ and a sin A₀, by Cramer's rule.
func findLevel(o *observation, s *sheet) error {
	at := o.settings(s, 3)
	if o.err != nil {
		return o.err
	}
	column := func(of func(setting) float64) space.Vector {
		return space.Vector{X: of(at[0]), Y: of(at[1]), Z: of(at[2])}
	}
	ones, levels := space.Vector{X: 1, Y: 1, Z: 1}, column(func(p setting) float64 { return p.level.Radians() })
	cosines, sines := column(func(p setting) float64 { return -p.reading.Cos() }), column(func(p setting) float64 { return -p.reading.Sin() })
	whole := ones.Dot(cosines.Cross(sines))
	if math.Abs(whole) < 0.01 {
		return diag.Errorf("the three azimuths are too close together to tell the two errors apart").Hintf("level the axis at azimuths about 120° apart")
	}
	own, x, y := levels.Dot(cosines.Cross(sines))/whole, ones.Dot(levels.Cross(sines))/whole, ones.Dot(cosines.Cross(levels))/whole
	s.title = "Three levellings"
	s.begin("b = e − a cos(A − A₀)")
	s.step("e", "the telescope's axis, out of square with the upright one", arcSeconds(unit.Angle(own)))
	s.step("", "a cos A₀", arcSeconds(unit.Angle(x)))
	s.step("", "a sin A₀", arcSeconds(unit.Angle(y)))
	s.conclude("level_error", "error of level", arcSeconds(unit.Angle(own)))
	s.give("tilt", "tilt of the upright axis", arcSeconds(unit.Angle(math.Hypot(x, y))))
	s.give("tilt_reading", "the reading at which that lowers the left end most", direction(unit.Atan2(y, x)))
	return nil
}

func findCollimation(o *observation, s *sheet) error {
	at, zenith := o.settings(s, 2), o.angle("zenith-distance", 1, 179)
	apart := (at[1].reading - at[0].reading - unit.Turn/2).Signed()
	if apart.Abs() > 4*unit.Degree {
		o.reject("second-reading", diag.Errorf("it is not about 180° from the first").Hintf("reverse the instrument, and set it on the same mark"))
	}
	s.title = "Collimation by reversal"
	s.step("z", "zenith distance", arc(zenith))
	s.begin("The errors of the axis")
	c := sum(s, arcSeconds, 0, []term{
		{"½ (A₂ − A₁ − 180°) sin z", apart / 2 * unit.Angle(zenith.Sin())},
		{"−½ (b₁ + b₂) cos z", -(at[0].level + at[1].level) / 2 * unit.Angle(zenith.Cos())},
	})
	s.conclude("collimation_error", "error of collimation", arcSeconds(c))
	return o.err
}

func findIndex(o *observation, s *sheet) error {
	b, c := read(o, "body", parseBody), o.smallAngle("collimation-error")
	first := o.settings(s, 1)[0]
	s.step("c", "error of collimation", arcSeconds(c))
	at, ut, err := timeOfAzimuth(o, s, b)
	if err != nil {
		return err
	}
	azimuth, altitude, err := at.describeAzimuth(s, b, ut)
	if err != nil {
		return err
	}
	if err := (axis{first.level, c}).requireClear(0, unit.Turn/4-altitude, "zenith"); err != nil {
		return err
	}
	s.title = "Index error of the azimuths"
	s.begin("The errors of the axis")
	corrected := sum(s, arcSeconds, first.reading, []term{{"b₁ tan h", first.level * unit.Angle(altitude.Tan())}, {"c / cos h", c / unit.Angle(altitude.Cos())}})
	s.step("", "corrected reading", direction(corrected))
	s.conclude("index_error", "index error: + reads too much", arc((corrected - azimuth).Signed()))
	return nil
}

func findZenithPoint(o *observation, s *sheet) error {
	at := o.settings(s, 2)
	s.title = "Zenith point by reversal"
	s.begin("The zenith distance")
	zenith := sum(s, arc, 0, []term{{"½ (A₁ − A₂)", (at[0].reading - at[1].reading).Positive() / 2}, {"½ (b₁ − b₂)", (at[0].level - at[1].level) / 2}})
	s.give("zenith_distance", "zenith distance", arc(zenith))
	s.conclude("zenith_error", "zenith point: what the circle reads there", arc((at[0].reading + at[0].level - zenith).Signed()))
	return o.err
}
