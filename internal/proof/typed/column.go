package typed

import (
	"math"
	"slices"
	"strings"

	"almanac/edition"
)

// A column is one column of figures being checked. Values are in the units of edition.Value.N.
type column struct {
	edition.Column
	table, head string
	// line is where the figures stand, if the file has this column as a row.
	line int
	// listed says that the rows follow no argument, so that no differences can be taken.
	listed bool
	numerals
	// series has a cell for each row of each series.
	series [][]cell
	// lastPlace is what the last typed digit is worth, and step what the figures were rounded to.
	lastPlace, step float64
	// theory is the error to be expected of a good old theory.
	theory float64
	// example is a figure that can be read, to write corrections like.
	example string
	// astray says that most of the column is further from ours than a theory explains.
	astray bool
}

// A cell is one typed figure.
type cell struct {
	*row
	// text is as typed, and whole has what the figures above supply.
	text, whole   string
	state         state
	printed, ours float64
	// residual is the printed value less ours. Its neighbours lead one to expect smooth, give or take spread.
	residual, smooth, spread float64
	evidence                 string
}

type state uint8

const (
	sound state = iota
	suspect
	garbled // not a figure
	empty   // nothing is typed, or we have no value
)

func (c *column) isAngle() bool {
	return c.Kind == edition.KindAngle || c.Kind == edition.KindDirection
}

// difference returns a − b; for a direction or a star's transit, the short way round, unless a is past any that a table prints.
func (c *column) difference(a, b float64) float64 {
	if c.Kind == edition.KindDirection && math.Abs(a) < edition.Turn+edition.Degree {
		return math.Remainder(a-b, edition.Turn)
	}
	if c.table == starTransits && c.Kind == edition.KindDuration && math.Abs(a) <= edition.Day { // it may pass at both ends of a day
		return math.Remainder(a-b, siderealDay)
	}
	return a - b
}

// leeway is how many times more than usual a subject's figures may differ from ours. So near the pole, a small error
// in a place is a large one in right ascension; and Florence's transits leave out an aberration of minutes.
func (c *column) leeway(subject string) float64 {
	switch {
	case subject != " polaris":
	case c.table == starTransits && c.Kind == edition.KindDuration:
		return 3
	case strings.HasPrefix(c.ID, "right_ascension"):
		return 30 // the secant of its declination in 1800
	}
	return 1
}

// upperSigns reads the double sign of a table that serves two arguments. The upper is for the one on its left.
var upperSigns = strings.NewReplacer("±", "+", "∓", "−")

func isBlank(text string) bool { return strings.Trim(text, "-–—.…") == "" }

func readColumn(m measure, ours *volume, all []series) *column {
	index := ours.Index(m.id)
	c := &column{Column: ours.Columns[index], table: ours.ID, head: m.head, line: m.line, listed: ours.argument < 0}
	for _, rows := range all {
		cells := make([]cell, len(rows))
		for i := range rows {
			text := withoutExponent(rows[i].Cells[m.position])
			cells[i] = cell{row: &rows[i], text: text, whole: upperSigns.Replace(text)}
			if i > 0 && text != "" && strings.Trim(text, dittoMarks) == "" {
				cells[i].whole = cells[i-1].whole
			}
			var known bool
			if cells[i].ours, known = c.value(rows[i].ours, index); !known || isBlank(cells[i].whole) {
				cells[i].state = empty
			}
		}
		c.series = append(c.series, cells)
	}
	c.theory = theoryError(ours, index)
	c.chooseSpelling()
	c = c.carried()
	c.findStep()
	c.theory = max(c.step, c.theory)
	return c
}

// value interpolates one of our columns.
func (c *column) value(shares []share, index int) (value float64, known bool) {
	origin := float64(shares[0].values[index].N)
	for _, s := range shares {
		if s.values[index].Form == edition.Absent {
			return 0, false
		}
		value += s.weight * c.difference(float64(s.values[index].N), origin)
	}
	return origin + value, true
}

// collect returns f of every cell in one of those states.
func (c *column) collect(f func(*cell) float64, states ...state) []float64 {
	var values []float64
	for _, cells := range c.series {
		for i := range cells {
			if slices.Contains(states, cells[i].state) {
				values = append(values, f(&cells[i]))
			}
		}
	}
	return values
}

// chooseSpelling reads the column. A book states its units in the head, so "18 44 47" may be hours
// and "54,12" minutes: the unit is the one that brings most figures nearest to ours.
func (c *column) chooseSpelling() {
	scales := []float64{edition.Degree, 15 * edition.Degree, edition.ArcMinute, edition.ArcSecond, 15 * edition.ArcMinute, 15 * edition.ArcSecond}
	switch c.Kind {
	case edition.KindDuration:
		scales = []float64{edition.Minute, edition.Second, edition.Hour, edition.Hour / 15}
	case edition.KindNumber:
		scales = []float64{edition.One, 1000 * edition.One}
	}
	asRead := numerals{number: c.Kind == edition.KindNumber, scales: [styles]float64{1, 1, 1}}
	for _, cells := range c.series {
		for i := range cells {
			var ok bool
			if cells[i].printed, ok = asRead.parse(cells[i].whole); !ok && cells[i].state == sound {
				cells[i].state = garbled
			} else if ok && cells[i].state == garbled {
				cells[i].state = sound
			}
		}
	}
	c.numerals, c.example = asRead, ""
	for style := range styles {
		c.scales[style] = c.nearestScale(style, scales)
	}
	c.lastPlace = median(c.collect(func(x *cell) float64 { return c.numerals.lastPlace(x.whole) }, sound))
	for _, cells := range c.series {
		for i := range cells {
			x := &cells[i]
			x.printed *= c.scales[styleOf(x.whole)]
			x.residual = c.difference(x.printed, x.ours) / c.leeway(x.subject)
			if c.example == "" && x.state == sound {
				c.example = c.padded(x.whole, c.lastPlace)
			}
		}
	}
}

// nearestScale takes a later one of the scales only if it is far better for the figures of that style.
func (c *column) nearestScale(style style, scales []float64) (nearest float64) {
	nearest, least := scales[0], math.Inf(1)
	for _, scale := range scales {
		misses := c.collect(func(x *cell) float64 {
			if styleOf(x.whole) != style {
				return math.NaN()
			}
			return math.Abs(c.difference(x.printed*scale, x.ours))
		}, sound)
		if miss := median(slices.DeleteFunc(misses, math.IsNaN)); miss < least/2 {
			nearest, least = scale, miss
		}
	}
	return nearest
}

// findStep looks through a conversion, such as of hundredths of a minute to decimal degrees.
func (c *column) findStep() {
	c.step = c.lastPlace
	if !c.isAngle() {
		return
	}
	for _, step := range []float64{edition.ArcMinute, edition.ArcMinute / 10, edition.ArcSecond, edition.ArcMinute / 100} {
		off := c.collect(func(x *cell) float64 { return math.Abs(math.Remainder(x.printed, step)) }, sound)
		if step > 10*c.lastPlace && len(off) >= fewestRows && quantile(off, 0.8) <= c.lastPlace {
			c.step = step
			return
		}
	}
}

// theoryError is how far a good nineteenth-century theory may be from ours. Coimbra's Sun
// of 1848 is 0.2′ low, and its sidereal time 1.2 s. A small correction is right to a twentieth of itself.
func theoryError(ours *volume, index int) float64 {
	least, greatest := math.Inf(1), math.Inf(-1)
	for _, values := range ours.Rows {
		if values[index].Form != edition.Absent {
			least, greatest = min(least, float64(values[index].N)), max(greatest, float64(values[index].N))
		}
	}
	switch kind := ours.Columns[index].Kind; {
	case kind == edition.KindDuration:
		return 2 * edition.Second
	case kind == edition.KindNumber:
		return (greatest - least) / 100
	case !ours.dated():
		return min(0.4*edition.ArcMinute, max(-least, greatest)/20)
	}
	return 0.4 * edition.ArcMinute
}

// quantile sorts values, and returns the one that has that share of them below it, or 0 if there are none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[int(share*float64(len(values)-1)+0.5)]
}

func median(values []float64) float64 { return quantile(values, 0.5) }
