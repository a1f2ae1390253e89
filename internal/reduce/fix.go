package reduce

import (
	"cmp"
	"fmt"
	"slices"

	"almanac/internal/diag"
)

func fixMethod() Method {
	return Method{
		Name:  "fix",
		Short: "Find the ship's position from two or more sights",
		Long: `Find the position at the last of a file of sights, by least squares. Its columns are named as the flags:
body, observed, local_time and limb, and any other that differs from sight to sight. --latitude and --longitude
are the reckoning. The clock must keep UT or a zone's time.

--course and --speed carry each sight forward; as columns, they hold from that sight to the next.
Of four sights or more, a bad one is named and left out.`,
		Example: `  almanac reduce fix sights.csv --clock ut --eye-height 3 --course 250 --speed 12 --latitude 39 --longitude -12`,
		Inputs: slices.Concat(sightInputs(), wayInputs, []Input{
			{Name: "accuracy", Usage: "the `angle` by which a good sight may be out, as a standard error (default 1')"},
		}),
		reduce:  readSightOfFix,
		combine: combineFix,
	}
}

func readSightOfFix(o *observation, s *sheet) error {
	if o.table == nil {
		return diag.Errorf("a fix needs a file of two or more sights").
			Hintf("write almanac reduce fix SIGHTS.csv, with the columns body, observed, local_time and limb; almanac reduce sight works one")
	}
	v, clock := o.shot()
	side := o.wordOr("side", "")
	if v.way, s.accuracy = o.way(), mile; o.has("accuracy") {
		if s.accuracy = o.smallAngle("accuracy"); s.accuracy <= 0 {
			o.reject("accuracy", diag.Errorf("it must be more than nothing"))
		}
	}
	if o.err != nil {
		return o.err
	}
	if clock.kept.isLocal() {
		return diag.Errorf("a fix needs Universal Time, and %s time depends on the longitude that is sought", clock.kept.name).
			Hintf("give --clock ut, an offset or a zone, or end each time with Z")
	}
	s.title, s.shot = "Sight of "+v.body.name, &v
	v.warn(s, v.from(v.assumed()), side)
	return nil
}

// roundOf puts entries in order of time, and returns their sights.
func roundOf(entries []entry) round {
	slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.shot.ut, b.shot.ut) })
	r := make(round, len(entries))
	for i, e := range entries {
		r[i] = *e.shot
	}
	return r
}

// A plot is a fix and all that led to it.
type plot struct {
	solution
	round     round
	entries   []entry
	reckoning position
	ellipse   ellipse
}

func combineFix(all *series) (Report, error) {
	p := &plot{round: roundOf(all.entries), entries: all.entries}
	last := all.entries[len(all.entries)-1]
	if len(p.round) < 2 {
		return nil, last.place.Errorf("one sight gives a line of position, and no fix").Hintf("add a sight on another bearing, or use almanac reduce sight")
	}
	accuracy := last.accuracy.ArcMinutes()
	var rivals []int
	p.reckoning = last.shot.assumed()
	p.solution, rivals = p.round.solveRejecting(p.reckoning, accuracy)
	if err := p.refuse(rivals, accuracy); err != nil {
		return nil, diag.Place{File: last.place.File}.Wrap(err)
	}
	p.ellipse = p.solution.ellipse(max(accuracy, p.scatter()))
	all.gatherWarnings()
	s := &sheet{method: all.method, title: fmt.Sprintf("Fix from %d sights", len(p.round)), warnings: all.warnings, plot: p}
	p.describe(s)
	p.conclude(s)
	p.warn(s, rivals, accuracy)
	return s, nil
}

// called names a sight in a message.
func (p *plot) called(i int) string {
	return fmt.Sprintf("line %d (%s)", p.entries[i].place.Line, p.round[i].body.name)
}

// refuse says why the sights fix no place, if they do not.
func (p *plot) refuse(rivals []int, accuracy float64) error {
	const hopeless = 15 // times the accuracy
	cut := p.cut()
	if !p.settled {
		cut = solution{lines: p.round.lines(p.reckoning), out: p.out}.cut()
	}
	check := "check each body, limb, reading and time, and --clock"
	switch astray := p.scatter() > hopeless*max(accuracy, 1); {
	case cut < leastCut:
		return diag.Errorf("the lines of position are nearly parallel: they cross at %.1f°, and a fix needs %.0f° or more", cut.Degrees(), leastCut.Degrees()).
			Hintf("add a sight of a body that bears about 90° from these")
	case astray && rivals != nil:
		return diag.Errorf("the sights disagree: either %s or %s is bad, and the others cannot tell which", p.called(rivals[0]), p.called(rivals[1])).Hintf("%s", check)
	case !p.settled:
		return diag.Errorf("the circles of position do not meet, so no place has all these altitudes").Hintf("%s", check)
	case astray:
		return diag.Errorf("the sights disagree by %.0f miles, and no one of them can be shown to be the bad one", p.scatter()).Hintf("%s", check)
	}
	return nil
}

func (p *plot) describe(s *sheet) {
	last := p.round[len(p.round)-1]
	s.begin("The reckoning, at the last sight")
	s.step("", "latitude", northing(p.reckoning.latitude))
	s.step("", "longitude", easting(p.reckoning.longitude))
	s.step("", "Delta T", seconds(last.sky.DeltaT(last.ut)))
	for i, w := range p.round.work(p.reckoning) {
		v := p.round[i]
		s.begin(capital(p.called(i)))
		s.step("T", "Universal Time", universal(v.ut))
		s.step("", "the instrument's reading", arc(v.reading))
		s.step("Ho", "true altitude", arc(w.observed))
		v.describeGround(s)
		s.step("Hc", "computed altitude, at the reckoning for that time", arc(w.computed))
		s.step("Z", "azimuth, from north through east", direction(w.azimuth))
		s.step("", "intercept: + is towards the body", miles(w.intercept()))
		if v.way.knots > 0 && i+1 < len(p.round) {
			s.step("", "course to the next sight", direction(v.way.course))
			s.step("", "run to the next sight", span(v.way.knots*float64((p.round[i+1].ut-v.ut)/hour)))
		}
		if slices.Contains(p.out, i) {
			s.step("", "residual at the fix: a bad sight, left out", miles(p.lines[i].intercept))
		} else {
			s.step("", "residual at the fix", miles(p.lines[i].intercept))
		}
	}
	north, east := p.reckoning.offset(p.position)
	s.begin("From the reckoning to the fix, by least squares")
	s.step("", "northwards", miles(north))
	s.step("", "eastwards", miles(east))
	s.step("", "widest angle between two lines", arc(p.cut()))
}

func (p *plot) conclude(s *sheet) {
	s.give("ut", "Universal Time", universal(p.round[len(p.round)-1].ut))
	s.conclude("latitude", "latitude", northing(p.latitude))
	s.give("longitude", "longitude", easting(p.longitude))
	s.give("ellipse_major", "the 95% ellipse: half its length", span(p.ellipse.major))
	s.give("ellipse_minor", "half its width", span(p.ellipse.minor))
	s.give("ellipse_azimuth", "the bearing of its length", direction(p.ellipse.bearing))
	if p.freedom() > 0 {
		s.give("scatter", "scatter of one observation (standard deviation)", span(p.scatter()))
	}
	outliers, observations := []int{}, []object{}
	for i, w := range p.round.work(p.reckoning) {
		at, bad := p.entries[i].place.Line, slices.Contains(p.out, i)
		if bad {
			outliers = append(outliers, at)
		}
		observations = append(observations, object{{"line", at}, {"body", fmt.Sprint(p.round[i].body.Target)}, {"outlier", bad}}.with([]result{
			{key: "ut", figure: universal(p.round[i].ut)}, {key: "intercept", figure: miles(w.intercept())},
			{key: "azimuth", figure: direction(w.azimuth)}, {key: "residual", figure: miles(p.lines[i].intercept)},
		}))
	}
	s.more = object{{"used", len(p.round) - len(outliers)}, {"outliers", outliers}, {"observations", observations}}
}

func (p *plot) warn(s *sheet, rivals []int, accuracy float64) {
	for _, i := range p.out {
		s.warnf("%s is a bad sight, %s from the fix, and is left out", p.called(i), miles(p.lines[i].intercept).size())
	}
	switch {
	case rivals != nil:
		s.warnf("either %s or %s is a bad sight, and the others cannot tell which; both are kept", p.called(rivals[0]), p.called(rivals[1]))
	case p.scatter() > 3*accuracy:
		s.warnf("the sights disagree by %s; another sight may show which is bad", span(p.scatter()))
	}
	if cut := p.cut(); cut < goodCut {
		s.warnf("the lines cross at only %.0f°, so the fix is weak along them", cut.Degrees())
	}
	if off := p.reckoning.milesTo(p.position); off > farOff {
		s.warnf("the fix is %.0f miles from the reckoning: check the clock and the signs of the position", off)
	}
	if p.freedom() > 0 {
		return
	}
	// Two circles meet twice, on either side of the great circle through their centres.
	across := p.round[0].ground.zenith().Cross(p.round[1].ground.zenith()).Unit()
	other := p.round.solve(under(p.zenith().Sub(across.Scale(2*p.zenith().Dot(across)))), nil)
	if other.settled && p.milesTo(other.position) > 1 && p.reckoning.milesTo(other.position) < p.reckoning.milesTo(p.position)+2*farOff {
		s.warnf("the two circles also meet at %s, %s: a third sight must decide", northing(other.latitude), easting(other.longitude))
	}
}
