package compute

import (
	"cmp"
	"math"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/parallel"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
)

// check tests a finished edition as the computers of the old ephemerides tested theirs: from the
// figures alone, with no astronomy. It returns the first fault.
func check(e *edition.Edition) error {
	return parallel.Each(func() error { return checkSmoothness(e) }, func() error { return checkSequences(e) })
}

func checkSmoothness(e *edition.Edition) error {
	var faults []error
	for _, rule := range smoothness {
		s := seriesOf(e, rule.table, rule.body)
		for _, c := range rule.columns {
			faults = append(faults, s.smooth(c, rule.order, rule.limit))
		}
	}
	return cmp.Or(faults...)
}

// checkSequences tests that each row leads to the next: by its A and B, or as a rising does to a setting.
func checkSequences(e *edition.Edition) error {
	var faults []error
	moon, m := seriesOf(e, schema.Moon.Table, ""), schema.Moon
	faults = append(faults,
		moon.rebuilds(m.UT, m.Longitude, m.LongitudeA, m.LongitudeB),
		moon.rebuilds(m.UT, m.Latitude, m.LatitudeA, m.LatitudeB),
		moon.rebuilds(m.UT, m.RightAscension, m.RightAscensionA, m.RightAscensionB),
		moon.rebuilds(m.UT, m.Declination, m.DeclinationA, m.DeclinationB))
	d, r, p := schema.LunarDistances, schema.Risings, schema.PlaceRisings
	for _, s := range seriesBy(e, d.Table, d.Body) {
		faults = append(faults, s.rebuilds(d.UT, d.Distance, d.DistanceA, d.DistanceB))
	}
	for _, body := range []place.Body{place.Sun, place.Moon} {
		faults = append(faults, seriesOf(e, r.Table, body.String()).alternates(r.UT, r.Event))
	}
	for _, s := range seriesBy(e, p.Table, p.Place, p.Body) {
		faults = append(faults, s.alternates(p.UT, p.Event))
	}
	return cmp.Or(append(faults, seriesOf(e, schema.MoonTransits.Table, "").rebuildsTransits())...)
}

// A column is any of the schema's, whatever its type.
type column interface{ Name() string }

// A series is the rows of a table that belong to one body, in order of time.
type series struct {
	table *edition.Table
	rows  []int
}

// seriesOf takes every row if body is empty.
func seriesOf(e *edition.Edition, table *schema.Table, body string) series {
	s := series{table: e.Table(table.ID)}
	at := s.table.Index("body")
	for i, row := range s.table.Rows {
		if body == "" || row[at].S == body {
			s.rows = append(s.rows, i)
		}
	}
	return s
}

// seriesBy parts a table's rows by their values in one or two columns. A table that was not asked for has no series.
func seriesBy(e *edition.Edition, table *schema.Table, columns ...column) []series {
	held := e.Table(table.ID)
	if held == nil {
		return nil
	}
	var indices []int
	for _, c := range columns {
		indices = append(indices, held.Index(c.Name()))
	}
	var all []series
	positions := map[[2]edition.Value]int{}
	for i, row := range held.Rows {
		var key [2]edition.Value
		for k, index := range indices {
			key[k] = row[index]
		}
		at, known := positions[key]
		if !known {
			at, positions[key] = len(all), len(all)
			all = append(all, series{table: held})
		}
		all[at].rows = append(all[at].rows, i)
	}
	return all
}

// values returns a column as it is held.
func (s series) values(c column) []int64 {
	at, values := s.table.Index(c.Name()), make([]int64, len(s.rows))
	for i, row := range s.rows {
		values[i] = s.table.Rows[row][at].N
	}
	return values
}

// steps returns a column's first differences; those of a direction go the short way round.
func (s series) steps(c column) []int64 {
	steps := differences(s.values(c))
	if _, wraps := c.(schema.Direction); wraps {
		for i := range steps {
			steps[i] = (steps[i]+edition.Turn+edition.Turn/2)%edition.Turn - edition.Turn/2
		}
	}
	return steps
}

// differences overwrites values with the differences between them, which are one fewer.
func differences(values []int64) []int64 {
	for i := 1; i < len(values); i++ {
		values[i-1] = values[i] - values[i-1]
	}
	return values[:max(len(values)-1, 0)]
}

func (s series) fault(i int, problem string) error {
	return diag.Errorf("the self-check failed in table %s at %s: %s", s.table.ID, s.table.RowKey(s.rows[i]), problem).
		Hintf("the fault is the program's, not yours; please report it with your configuration")
}

// roughest returns the greatest of a column's differences of some order, and the row at its middle.
// A lone wrong figure shows there, multiplied by a binomial coefficient.
func (s series) roughest(c column, order int) (size int64, at int) {
	steps := s.steps(c)
	for range order - 1 {
		steps = differences(steps)
	}
	for i, step := range steps {
		if max(step, -step) > size {
			size, at = max(step, -step), i+order/2
		}
	}
	return size, at
}

func (s series) smooth(c column, order int, limit int64) error {
	if size, at := s.roughest(c, order); size > limit {
		return s.fault(at, "the differences of "+c.Name()+" are not smooth")
	}
	return nil
}

// parabolas returns the numbers A and B of two columns.
func (s series) parabolas(a, b schema.Number) []parabola {
	parabolas, second := make([]parabola, len(s.rows)), s.values(b)
	for i, first := range s.values(a) {
		parabolas[i] = parabola{float64(first) / edition.One, float64(second[i]) / edition.One}
	}
	return parabolas
}

// rebuilds checks that each row's A and B lead to the next, where that is twelve hours later.
func (s series) rebuilds(ut schema.Instant, c column, a, b schema.Number) error {
	const tolerance = edition.ArcSecond / 1000
	intervals, parabolas := s.steps(ut), s.parabolas(a, b)
	for i, step := range s.steps(c) {
		if intervals[i] == halfDay*edition.Hour && math.Abs(parabolas[i].change(halfDay)*edition.ArcMinute-float64(step)) > tolerance {
			return s.fault(i, "A and B do not rebuild the next "+c.Name())
		}
	}
	return nil
}

// rebuildsTransits checks that 24 hours west of the site, each of the Moon's passages is the next.
func (s series) rebuildsTransits() error {
	const tolerance = 5 // ms
	c := schema.MoonTransits
	parabolas := s.parabolas(c.A, c.B)
	for i, interval := range s.steps(c.UT) {
		if math.Abs(parabolas[i].change(hoursPerDay)*edition.Minute-float64(interval-edition.Day)) > tolerance {
			return s.fault(i, "A and B do not rebuild the next passage")
		}
	}
	return nil
}

// alternates checks that a body rises and sets in turn, and crosses the meridian once in each of its days.
func (s series) alternates(ut schema.Instant, events schema.Term) error {
	const shortestDay, longestDay = edition.Day - edition.Minute, edition.Day + 75*edition.Minute
	times := s.values(ut)
	lastCrossing, lastTransit := "", -1
	for i, row := range s.rows {
		switch event := events.Of(schema.RowOf(s.table, row)); {
		case event == lastCrossing:
			return s.fault(i, "risings and settings do not alternate")
		case event != "transit":
			lastCrossing = event
		case lastTransit >= 0 && (times[i]-times[lastTransit] < shortestDay || times[i]-times[lastTransit] > longestDay):
			return s.fault(i, "the transit is not a day after the last")
		default:
			lastTransit = i
		}
	}
	return nil
}
