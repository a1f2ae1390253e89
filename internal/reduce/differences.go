package reduce

import (
	"math"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/unit"
)

// neighbours are the inputs from which A and B are made.
var neighbours = []Input{
	{Name: "next", Usage: "the `angle` in the next row, to make A and B where none are printed"},
	{Name: "previous", Usage: "the `angle` in the row before"},
	{Name: "second-next", Usage: "the `angle` in the row after the next; give this, --previous, or both"},
	{Name: "step", Usage: "the `time` between those rows, such as 12h or 6d"},
}

// differenced makes a row's A and B from its neighbours. Source: Coimbra 1849.
func (r row) differenced(o *observation, s *sheet) row {
	step := read(o, "step", func(text string) (unit.UT1, error) {
		if days, ok := strings.CutSuffix(text, "d"); ok {
			count, err := unit.ParseNumber(strings.TrimSpace(days))
			return unit.UT1(count), err
		}
		length, err := unit.ParseDuration(text)
		return unit.UT1(length.Hours()) * hour, err
	})
	if step < minute || step > 366 {
		o.reject("step", diag.Errorf("it must be from a minute to a year"))
	}
	next := o.angle("next", -360, 360)
	first := (next - r.value).Signed()
	var seconds []unit.Angle
	if r.made, r.span = true, step; o.has("previous") {
		seconds, r.back = append(seconds, first-(r.value-o.angle("previous", -360, 360)).Signed()), step
	}
	if o.has("second-next") {
		seconds, r.span = append(seconds, (o.angle("second-next", -360, 360)-next).Signed()-first), 2*step
	}
	if len(seconds) == 0 {
		o.fail(diag.Errorf("two values make no B").Hintf("give --previous or --second-next too"))
	}
	if o.err != nil {
		return r
	}
	mean, i := (seconds[0]+seconds[len(seconds)-1])/2, float64(step/r.length)
	r.a, r.b = (first-mean/2).ArcMinutes()/i, 1000*mean.ArcMinutes()/(2*i*i)
	s.begin("The differences")
	s.step("Δ", "the next value less the row's", arcMinutes(first))
	s.step("S", "the mean second difference", arcMinutes(mean))
	s.step("i", r.per+"s between the rows", number(i))
	s.step("", "A = (Δ − S/2) / i", number(r.a))
	s.step("", "B = 1000 S / (2 i²)", number(r.b))
	s.give("a", "A", number(r.a))
	s.give("b", "B", number(r.b))
	return r
}

// extreme finds where the value turns.
func (r row) extreme(o *observation, s *sheet) error {
	if o.err != nil {
		return o.err
	}
	x := -1000 * r.a / (2 * r.b)
	after := unit.UT1(x) * r.length
	if math.IsNaN(x) || after < -r.back || after > r.span {
		return diag.Errorf("the value does not turn in the %.0f hours after the row", r.span/hour).Hintf("take the last row before the turn: its A and B have opposite signs")
	}
	s.title = "The greatest value"
	if r.b > 0 {
		s.title = "The least value"
	}
	s.begin("Interpolation")
	s.step("x", "−1000 A / (2 B)", number(x))
	s.step("", "−1000 A² / (4 B)", arcMinutes(r.change(after)))
	s.give("value", "value", arc(r.value+r.change(after)))
	s.conclude("after", "time since the row", lapse(after))
	r.warnOfNextRow(s, after)
	return nil
}
