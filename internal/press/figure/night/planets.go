package night

import (
	"cmp"
	"slices"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
)

// A track is the course of a planet's rising, transit or setting down the night chart, with a point a night.
type track struct {
	planet string
	first  int // night
	points []page.Point
}

// planetInk returns how the line of a rise, transit or set is stroked.
func (n *chart) planetInk(event string) pen.Ink {
	width := 0.1 * n.Em
	dashes := map[string][]float64{"set": {5 * width, 2.5 * width}, "transit": {width, 2 * width}}
	return pen.Ink{Width: width, Tint: page.Paper, Dash: dashes[event]}
}

// planets draws the lines of the five that the eye can see. Mercury and Venus pass the meridian by day.
func (n *chart) planets() (all []track) {
	clip := n.plot.Outline()
	for _, planet := range []string{"mercury", "venus", "mars", "jupiter", "saturn"} {
		for _, event := range []string{"rise", "set", "transit"} {
			if event == "transit" && (planet == "mercury" || planet == "venus") {
				continue
			}
			var lines []page.Line
			for _, t := range n.tracks(planet, n.everyDay(n.planetEvents(planet, event))) {
				all, lines = append(all, t), append(lines, page.Line{Points: t.points})
			}
			n.Draw(n.planetInk(event).Within(clip), lines...)
		}
	}
	return all
}

// planetEvents leaves out the transits that take place below the horizon.
func (n *chart) planetEvents(planet, event string) []int64 {
	unseen := func(r query.Row) bool { return event == "transit" && risings.Altitude.Of(r) < 0 }
	return instants(slices.DeleteFunc(n.events(planet, event), unseen), risings.UT)
}

// everyDay fills in a planet's events, which the edition has only every three or six days, and carries them
// on to the year's ends. It leaves a gap where they cease, as they do near the poles.
func (n *chart) everyDay(events []int64) (daily []int64) {
	const (
		step          = 6          // days
		longestGap    = 2*step + 1 // an event that crosses midnight can miss one tabular day
		greatestDrift = 3 * edition.Hour
	)
	for i := 1; i < len(events); i++ {
		days, later := drift(events[i-1], events[i])
		if days == 0 || days > longestGap || max(later, -later) > greatestDrift {
			continue
		}
		from, to := int64(0), days
		if i == 1 && events[0] < n.starts[step] {
			from -= step
		}
		if i == len(events)-1 && events[i] > n.starts[len(n.starts)-longestGap] {
			to += longestGap
		}
		for day := from; day < to; day++ {
			daily = append(daily, events[i-1]+day*edition.Day+later*day/days)
		}
	}
	return daily
}

// tracks joins a planet's daily events while the Sun is down, and a day more at each end so as to reach the daylight.
// One ends where it leaves the chart at a side, and where the clock changes.
func (n *chart) tracks(planet string, daily []int64) []track {
	var tracks []track
	for i, t := range daily {
		night, at, ok := n.locate(t)
		near := daily[max(0, i-1):min(len(daily), i+2)]
		if !ok || !slices.ContainsFunc(near, func(t int64) bool { return !n.sunshine.holds(t) }) {
			continue
		}
		last := len(tracks) - 1
		if last < 0 || night != tracks[last].first+len(tracks[last].points) || !n.follows(night) {
			tracks, last = append(tracks, track{planet: planet, first: night}), last+1
		}
		tracks[last].points = append(tracks[last].points, at)
	}
	return slices.DeleteFunc(tracks, func(t track) bool { return len(t.points) < 2 })
}

// badges puts its planet's sign on each track that has room for it, starting with those that have least choice.
func (n *chart) badges(tracks []track) {
	radius := 0.68 * n.Em
	slices.SortStableFunc(tracks, func(a, b track) int { return cmp.Compare(len(a.points), len(b.points)) })
	var taken []page.Point
	for i, t := range tracks {
		if page.Distance(t.points[0], t.points[len(t.points)-1]) < 3*radius {
			continue
		}
		if at, ok := n.clearest(t, slices.Concat(tracks[:i], tracks[i+1:]), taken, radius); ok {
			taken = append(taken, at)
			n.Paint(page.Paper, pen.Thin, page.Circle(at, radius))
			n.WriteLevel(n.Cite(query.Term(t.planet), "sign"), canvas.Centred, at.X, at.Y)
		}
	}
}

// clearest returns the point of t nearest its middle at which a badge touches no other track, or failing that is
// farthest from them. The badge must be within the plot, and clear of those whose places are taken.
func (n *chart) clearest(t track, others []track, taken []page.Point, radius float64) (best page.Point, found bool) {
	room, enough := n.plot.Inset(1.2*radius), 1.4*radius
	reach, widest := int(enough/n.pitch())+1, 0.0
	for k := 0; k < len(t.points) && widest < enough; k++ {
		i := len(t.points)/2 + (k+1)/2*(1-2*(k%2)) // outwards, on each side in turn
		p := t.points[i]
		if p.X < room.X || p.X > room.Right() || p.Y < room.Y || p.Y > room.Bottom() ||
			slices.ContainsFunc(taken, func(q page.Point) bool { return page.Distance(p, q) < 2.4*radius }) {
			continue
		}
		clearance := enough
		for _, other := range others {
			level := t.first + i - other.first
			for j := max(0, level-reach); j < min(len(other.points), level+reach+1); j++ {
				clearance = min(clearance, page.Distance(p, other.points[j]))
			}
		}
		if clearance > widest {
			best, found, widest = p, true, clearance
		}
	}
	return best, found
}
