package reduce

import (
	"math"
	"slices"

	"almanac/internal/diag"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

func interpolateMethod() Method {
	return Method{
		Name:  "interpolate",
		Short: "Find a tabular value at a time, or the time of a value",
		Long: `Use a printed value and its numbers A and B: x hours after the row, it has changed by (A + B x/1000) x minutes
of arc. Give --after for the value at a time, or --target for the time of a value.

With a second body's --other-value, --other-a and --other-b, it works on the first less the second,
and without --after or --target finds their conjunction. --extreme finds when the value turns.

Where no A and B are printed, give --step, --next, and --previous or --second-next, and they are made.`,
		Example: `  almanac reduce interpolate --value "234 20.13" --a 30.593 --b 13.8 --after 5h30m
  almanac reduce interpolate --value "234 20.13" --a 30.593 --b 13.8 --target 240
  almanac reduce interpolate --value "278 56.07" --a 33.179 --b 14.1 --other-value "284 52.01" --other-a 2.548`,
		Inputs: slices.Concat([]Input{
			{Name: "value", Usage: "the `angle` that is printed in the row"},
			{Name: "a", Usage: "its `number` A, in minutes of arc an hour"},
			{Name: "b", Usage: "its `number` B, as printed: in thousandths (default 0)"},
			{Name: "after", Usage: "the `time` since the row, such as 5h30m"},
			{Name: "target", Usage: "the `angle` whose time is wanted"},
			{Name: "other-value", Usage: "a second body's `angle` in the same row"},
			{Name: "other-a", Usage: "its `number` A (default 0)"},
			{Name: "other-b", Usage: "its `number` B (default 0)"},
			{Name: "per", Usage: "the `unit` of time of A and B: hour (default) or day", Words: []string{"hour", "day"}},
			{Name: "extreme", Usage: "find when the value turns, and what it is then", Words: []string{"yes", "no"}, Switch: true},
		}, neighbours),
		reduce: reduceInterpolate,
	}
}

// A row is a printed value with its A and B.
type row struct {
	value unit.Angle
	a, b  float64
	// The unit of time of A and B, and the longest interval between the rows of a table that uses it.
	per          string
	length, span unit.UT1
	// made is set if A and B come from its neighbours, and back is then how far before it they go.
	made bool
	back unit.UT1
}

// motion returns the mean motion, in minutes of arc, over x units of time from the row.
func (r row) motion(x float64) float64 { return r.a + r.b*x/1000 }

func (r row) change(after unit.UT1) unit.Angle {
	x := float64(after / r.length)
	return unit.Angle(r.motion(x)*x) * unit.ArcMinute
}

// tabularNumber reads an A or a B that is 0 if left out.
func (o *observation) tabularNumber(name string) float64 {
	const greatest = 1e5
	if !o.has(name) {
		return 0
	}
	n := o.number(name)
	if math.Abs(n) > greatest {
		o.reject(name, diag.Errorf("%g is too great for a table's A or B", n).Hintf("is its decimal mark missing?"))
	}
	return n
}

func reduceInterpolate(o *observation, s *sheet) error {
	r := row{value: o.angle("value", -360, 360), per: o.wordOr("per", "hour"), length: hour, span: 1}
	if r.per == "day" {
		r.length, r.span = 1, 6
	}
	if o.has("next") {
		r = r.differenced(o, s)
	} else {
		read(o, "a", unit.ParseNumber) // this one must be there
		r.a, r.b = o.tabularNumber("a"), o.tabularNumber("b")
	}
	label, relative := "the row's value", o.has("other-value")
	if relative {
		r.value = (r.value - o.angle("other-value", -360, 360)).Signed()
		r.a, r.b, label = r.a-o.tabularNumber("other-a"), r.b-o.tabularNumber("other-b"), "the first body's value less the second's"
	}
	s.begin("The row")
	s.step("v₀", label, arc(r.value))
	s.step("A", "its number A, in ′ per "+r.per, number(r.a))
	s.step("B", "its number B", number(r.b))
	s.doubt("value", arcMinutes(unit.ArcMinute/100))
	switch after, target := o.has("after"), o.has("target"); {
	case after && target:
		o.fail(diag.Errorf("both a time and a target are given").Hintf("keep --after to find the value, or --target to find the time"))
	case o.wordOr("extreme", "no") == "yes":
		if after || target {
			o.reject("extreme", diag.Errorf("it finds both the time and the value").Hintf("leave out --after and --target"))
		}
		return r.extreme(o, s)
	case after:
		return r.valueAt(o, s)
	case target:
		return r.timeOf(o, s, o.angle("target", -360, 360))
	case relative:
		return r.timeOf(o, s, 0)
	case r.made:
		s.title = "The numbers A and B"
		s.answer, _ = s.result("a")
	default:
		o.fail(diag.Errorf("nothing is asked").Hintf("give --after to find the value at a time, or --target to find the time of a value"))
	}
	return o.err
}

func (r row) valueAt(o *observation, s *sheet) error {
	after := o.days("after")
	if after < 0 || after > r.span {
		o.reject("after", diag.Errorf("%s is not within %.0f hours after the row", lapse(after), r.span/hour).Hintf("take the last row before the time"))
	}
	if o.err != nil {
		return o.err
	}
	x, value := float64(after/r.length), r.value+r.change(after)
	if value >= unit.Turn {
		value = value.Positive()
	}
	s.title = "The value at a time"
	s.begin("Interpolation")
	s.step("x", r.per+"s since the row", number(x))
	s.step("", "A + B x/1000", number(r.motion(x)))
	s.step("", "times x", arcMinutes(r.change(after)))
	s.step("v", "added to v₀", arc(value))
	s.give("after", "time since the row", lapse(after))
	s.conclude("value", "value", arc(value))
	s.doubt("after", seconds(6))
	r.warnOfNextRow(s, after)
	return nil
}

func (r row) timeOf(o *observation, s *sheet, target unit.Angle) error {
	if o.err != nil {
		return o.err
	}
	gap := (target - r.value).Signed()
	// The search begins just before the row, which may itself hold the target.
	roots, err := search.Roots(func(t unit.UT1) float64 { return (r.change(t) - gap).ArcMinutes() }, -second/1000, r.span, r.span/4)
	if err != nil {
		return err
	}
	if len(roots) == 0 {
		return diag.Errorf("the value does not reach %s: in the %.0f hours after the row it goes from %s to %s",
			arc(target), r.span/hour, arc(r.value), arc(r.value+r.change(r.span))).Hintf("take the last row before the target, and check the sign of A")
	}
	after := max(0, roots[0].At)
	x := float64(after / r.length)
	s.title = "The time of a value"
	s.begin("Inverse interpolation")
	s.step("v", "the target", arc(target))
	s.step("g", "v − v₀", arcMinutes(gap))
	if first := gap.ArcMinutes() / r.a; math.Abs(first) < 2*float64(r.span/r.length) {
		s.step("x₁", "first trial, in "+r.per+"s: g / A", number(first))
		s.step("", "A + B x₁/1000", number(r.motion(first)))
	}
	s.step("x", "g / (A + B x/1000), repeated until it settles", number(x))
	s.give("value", "value", arc(target))
	s.conclude("after", "time since the row", lapse(after))
	if len(roots) > 1 {
		s.warnf("the value turns, and reaches the target again %s after the row", lapse(roots[1].At).size())
	}
	r.warnOfNextRow(s, after)
	return nil
}

func (r row) warnOfNextRow(s *sheet, after unit.UT1) {
	if !r.made && r.length == hour && r.b != 0 && after > 12*hour+minute {
		s.warnf("the Moon's A and B hold for 12 hours; take the next row")
	}
}
