package reduce

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"

	"almanac/internal/diag"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/unit"
)

func deltaTMethod() Method {
	return Method{
		Name:  "delta-t",
		Short: "Find Delta T from contacts that were timed at known sites",
		Long: `Find Delta T from a contact of a solar eclipse, or an occultation, that was timed at a known site by a true clock.
Each timing is one of Bessel's equations of condition. A file of three or more timings of one event, with
columns for their sites, also gives the errors of the Moon's path and radius, and frees Delta T of them.`,
		Example: `  almanac reduce delta-t --body sun --event c1 --local-time 2027-08-02T07:42:30Z --latitude 40.2072 --longitude -8.4292`,
		Inputs: slices.Concat([]Input{
			{Name: "body", Usage: "the `name` of what the Moon hid: sun, a planet or a star"},
			{Name: "event", Usage: "the `event`: c1 to c4, immersion or emersion", Words: slices.Concat(solarEvents, hidingEvents)},
		}, localTimeInputs, []Input{latitudeInput, longitudeInput, heightInput, {Name: "delta-t", Usage: "a guess at TT − UT1 in `seconds`, within an hour (default as observed and forecast)"}}),
		reduce:  reduceDeltaT,
		combine: combineConditions,
	}
}

// A condition is how many seconds a timing's Delta T gains for each second of arc by which the Moon is ahead
// of its place, north of its path, and wider in radius. Source: Bessel (1842).
type condition struct{ along, across, radius float64 }

// condition takes Bessel's angle ψ.
func (c contact) condition(found fix, slant unit.Angle) condition {
	at, before, after := c.shadow(found.ut), c.shadow(found.ut-minute/2), c.shadow(found.ut+minute/2)
	v := 60 / math.Hypot(after.X-before.X, after.Y-before.Y) / unit.Asin(1/at.Occulter).ArcSeconds()
	terms := condition{v, v * slant.Tan(), v / slant.Cos()}
	if site, _ := c.stand(at, found.longitude); c.inner && at.L2 > site.Z*at.TanF2 {
		terms.radius = -terms.radius // a wider Moon shortens an annular eclipse
	}
	return terms
}

func reduceDeltaT(o *observation, s *sheet) error {
	t := timing{body: read(o, "body", parseBody), event: o.word("event")}
	t.site, t.watch = o.sited()
	events, sizes := hidingEvents, eclipse.OccultationSizes
	if t.body == sun {
		events, sizes = solarEvents, eclipse.SolarSizes
	}
	if t.body == moon {
		o.reject("body", diag.Errorf("the edge of the Earth's shadow is too blurred to give Delta T"))
	}
	t.requireAmong(o, events)
	if o.err != nil {
		return o.err
	}
	seen := fix{t.ut(), t.longitude}
	// with casts the shadow as it would be if Delta T were greater by so many days.
	with := func(more unit.UT1) contact {
		c := t.contact(sizes)
		c.shadow = func(ut unit.UT1) eclipse.Shadow {
			return eclipse.Cast(eclipse.SceneOf(t.sky, t.body.Target, place.Moon, t.sky.TT(ut)+unit.TT(more), ut), sizes)
		}
		return c
	}
	roots, err := search.Roots(func(more unit.UT1) float64 { return with(more).outside(seen) }, -hour, hour, hour/4)
	if err != nil {
		return err
	}
	roots = slices.DeleteFunc(roots, func(r search.Root[unit.UT1]) bool { return !with(r.At).happens(seen) })
	if len(roots) == 0 {
		return diag.Errorf("no Delta T within an hour of %s gives that %s then", seconds(t.sky.DeltaT(seen.ut)).size(), t.event).Hintf("check the event, the time, --clock and the site")
	}
	if err := t.requireUp(t.body, seen); err != nil {
		return err
	}
	more := slices.MinFunc(roots, func(a, b search.Root[unit.UT1]) int { return cmp.Compare(a.At*a.At, b.At*b.At) }).At
	s.title = "Delta T by " + t.body.name + ", " + t.event
	t.site.describe(s, "longitude", seen.ut)
	t.describeKnown(s)
	slant := with(more).describe(s, seen)
	s.condition = with(more).condition(seen, slant)
	s.begin("The equation of condition, in seconds for 1″")
	s.step("v", "along the Moon's path: 3600 / (n π″)", number(s.condition.along))
	s.step("", "north of it: v tan ψ", number(s.condition.across))
	s.step("", "in the Moon's radius: v / cos ψ", number(s.condition.radius))
	s.step("", "Delta T, less that taken above", lapse(more))
	s.give("ut", "Universal Time", universal(seen.ut))
	s.conclude("delta_t", "Delta T", seconds(t.sky.DeltaT(seen.ut)+lapse(more).value))
	warnOfGraze(s, slant)
	s.doubt("local-time", seconds(1))
	s.doubt("latitude", arcMinutes(unit.ArcMinute/10))
	s.doubt("longitude", arcMinutes(unit.ArcMinute/10))
	return nil
}

// combineConditions solves the equations of one event by least squares. Where they are too few or too much
// alike to part three unknowns, it takes the plain mean.
func combineConditions(all *series) (Report, error) {
	const unknowns, worstCondition = 3, 200
	count := len(all.entries)
	if count < unknowns {
		return all.mean()
	}
	terms, found := mat.NewDense(count, unknowns, nil), mat.NewVecDense(count, nil)
	first, _ := all.entries[0].result("ut")
	for i, e := range all.entries {
		if ut, _ := e.result("ut"); math.Abs(ut.value-first.value) > 0.5 {
			return all.mean()
		}
		// An error of the limb or the clock weighs on a timing as v / cos ψ does.
		weight := math.Abs(e.condition.along / e.condition.radius)
		terms.SetRow(i, []float64{weight, weight * e.condition.across, weight * e.condition.radius})
		found.SetVec(i, weight*e.answer.value)
	}
	var x mat.VecDense
	if mat.Cond(terms, 2) > worstCondition || x.SolveVec(terms, found) != nil {
		all.warnings = append(all.warnings, "the timings are too much alike to give the errors of the Moon's path and radius, so their plain mean is taken")
		return all.mean()
	}
	all.gatherWarnings()
	squares := 0.0
	for i, e := range all.entries {
		all.entries[i].residual = seconds(e.answer.value - x.AtVec(0) - x.AtVec(1)*e.condition.across - x.AtVec(2)*e.condition.radius)
		squares += all.entries[i].residual.value * all.entries[i].residual.value
	}
	all.answer = result{"delta_t", "Delta T, by least squares", seconds(x.AtVec(0))}
	all.results = []result{
		all.answer, {"path_error", "the Moon, north of its path", arcSeconds(unit.Angle(x.AtVec(1)) * unit.ArcSecond)},
		{"radius_error", "correction to the Moon's radius", arcSeconds(unit.Angle(x.AtVec(2)) * unit.ArcSecond)},
	}
	if count > unknowns {
		all.results = append(all.results, result{"scatter", "scatter of one observation (standard deviation)", seconds(math.Sqrt(squares / float64(count-unknowns)))})
	}
	return all, nil
}
