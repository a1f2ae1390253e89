package night

import (
	"math"
	"slices"
	"sort"

	"almanac/edition"
	"almanac/internal/press/page"
)

// The axes lay the year's nights one under another, with the legal hours running across.
// Their instants and durations are milliseconds.
type axes struct {
	plot      page.Rect
	newYear   edition.Date
	firstHour int64   // the clock's reading at the left edge
	hours     int64   // across
	starts    []int64 // the instant at the left edge of each night
}

// newAxes takes the hours about the site's midnight, whatever its clock reads then, that hold all its nights.
func newAxes(e *edition.Edition, plot page.Rect, sunshine periods) axes {
	const day = 24
	noon := int64(math.Round(12 + float64(e.Clock.Tabular)/edition.Hour - e.Spec.Site.Longitude/15))
	m := axes{plot: plot, newYear: edition.NewDate(e.Spec.Year, 1, 1)}
	m.span(e, (noon+2*day)%day, day)
	earliest, latest := int64(edition.Day), int64(0)
	darkness := sunshine.gaps()
	for _, start := range m.starts {
		for _, dark := range darkness.during(start, start+edition.Day) {
			earliest, latest = min(earliest, max(0, dark.from-start)), max(latest, min(edition.Day, dark.to-start))
		}
	}
	const margin = 15 * edition.Minute
	first, last := max(0, earliest-margin)/edition.Hour, min(day, (latest+margin)/edition.Hour+1)
	if first < last {
		m.span(e, (m.firstHour+first)%day, last-first)
	}
	return m
}

// span sets the hours across. A night keeps the offset that the clock has at its left edge.
func (m *axes) span(e *edition.Edition, firstHour, hours int64) {
	m.firstHour, m.hours, m.starts = firstHour, hours, nil
	for d := m.newYear; d < edition.NewDate(e.Spec.Year+1, 1, 1); d++ {
		reading := int64(d)*edition.Day + firstHour*edition.Hour
		guess := reading - e.Clock.Ahead(edition.Instant(reading-e.Clock.Tabular))
		m.starts = append(m.starts, reading-e.Clock.Ahead(edition.Instant(guess)))
	}
}

func (m axes) length() int64  { return m.hours * edition.Hour }
func (m axes) pitch() float64 { return m.plot.H / float64(len(m.starts)) }

// x returns the place across of a time since the left edge, which may lie beyond the plot.
func (m axes) x(since int64) float64 {
	return m.plot.X + m.plot.W*float64(since)/float64(m.length())
}

// y returns the middle of a night's line.
func (m axes) y(night int) float64 { return m.plot.Y + (float64(night)+0.5)*m.pitch() }

// locate returns the night to which an instant is nearest, and its point.
func (m axes) locate(t int64) (night int, at page.Point, ok bool) {
	daytime := (edition.Day - m.length()) / 2
	night = sort.Search(len(m.starts), func(i int) bool { return m.starts[i]-daytime > t }) - 1
	if night < 0 || t >= m.starts[night]+edition.Day {
		return 0, page.Point{}, false
	}
	return night, page.Point{X: m.x(t - m.starts[night]), Y: m.y(night)}, true
}

// follows reports whether the clock is the same on a night as on the one before.
func (m axes) follows(night int) bool {
	return night > 0 && m.starts[night]-m.starts[night-1] == edition.Day
}

// A period is a time for which a body stays above some altitude.
type period struct{ from, to int64 }

// periods are in order of time.
type periods []period

// forever is beyond any edition's instants, yet safe to subtract from.
const forever = math.MaxInt64 / 4

func (all periods) during(from, to int64) periods {
	first := sort.Search(len(all), func(i int) bool { return all[i].to > from })
	end := sort.Search(len(all), func(i int) bool { return all[i].from >= to })
	return all[first:max(first, end)]
}

func (all periods) holds(t int64) bool { return len(all.during(t, t+1)) > 0 }

func (all periods) gaps() periods {
	var gaps periods
	from := int64(-forever)
	for _, s := range all {
		gaps, from = append(gaps, period{from, s.from}), s.to
	}
	return append(gaps, period{from, forever})
}

// seam is how far, in points, shapes that meet overlap, lest a viewer show a hairline between them.
const seam = 0.12

// A strip is a region being traced downwards, which has one stretch of each night.
type strip struct{ left, right []page.Point }

// regions returns the outlines of the times that the periods cover. A stretch continues the one above it if
// each touches no other; so where a polar night splits, or the clock changes, new outlines begin.
func (m axes) regions(all periods) []page.Line {
	var strips, above []*strip
	var before periods
	for night, start := range m.starts {
		now := slices.Clone(all.during(start, start+m.length()))
		for i, s := range now {
			now[i] = period{max(0, s.from-start), min(m.length(), s.to-start)}
		}
		here := make([]*strip, len(now))
		for i, s := range now {
			touched := before.during(s.from, s.to)
			if m.follows(night) && len(touched) == 1 && len(now.during(touched[0].from, touched[0].to)) == 1 {
				here[i] = above[slices.Index(before, touched[0])]
			} else {
				here[i] = &strip{}
				strips = append(strips, here[i])
			}
			here[i].left = append(here[i].left, page.Point{X: m.x(s.from), Y: m.y(night)})
			here[i].right = append(here[i].right, page.Point{X: m.x(s.to), Y: m.y(night)})
		}
		above, before = here, now
	}
	outlines := make([]page.Line, len(strips))
	for i, s := range strips {
		right := capped(s.right, m.pitch()/2+seam)
		slices.Reverse(right)
		outlines[i] = page.Line{Closed: true, Points: append(capped(s.left, m.pitch()/2+seam), right...)}
	}
	return outlines
}

// capped lengthens an edge by reach at each end, and leaves out the points within its upright parts.
func capped(edge []page.Point, reach float64) []page.Point {
	top, bottom := edge[0], edge[len(edge)-1]
	top.Y, bottom.Y = top.Y-reach, bottom.Y+reach
	all := slices.Concat([]page.Point{top}, edge, []page.Point{bottom})
	points := []page.Point{top}
	for i, p := range edge {
		if all[i].X != p.X || all[i+2].X != p.X {
			points = append(points, p)
		}
	}
	return append(points, bottom)
}

// drift returns how many days part two like events, and by how much the second is later in its day.
func drift(first, second int64) (days, later int64) {
	days = (second - first + edition.Day/2) / edition.Day
	return days, second - first - days*edition.Day
}

// slanted returns a period's stretch of one night. Its ends lean towards those of the next night's,
// so that the Moon's risings make a line and not a stair.
func (m axes) slanted(s, next period, night int) page.Line {
	const steepest = 2 * edition.Hour
	start, top, bottom := m.starts[night], m.y(night)-m.pitch()/2-seam, m.y(night)+m.pitch()/2+seam
	end := func(t, following int64) (upper, lower page.Point) {
		days, later := drift(t, following)
		if days != 1 || max(later, -later) > steepest {
			later = 0
		}
		within := func(since int64) float64 { return m.x(max(-steepest, min(m.length()+steepest, since))) }
		return page.Point{X: within(t - start - later/2), Y: top}, page.Point{X: within(t - start + later/2), Y: bottom}
	}
	topLeft, bottomLeft := end(s.from, next.from)
	topRight, bottomRight := end(s.to, next.to)
	return page.Line{Closed: true, Points: []page.Point{topLeft, topRight, bottomRight, bottomLeft}}
}
