package compute

import (
	"cmp"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/jovian"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A seenPassage is a phenomenon of a satellite, with those of its ends that the site sees.
type seenPassage struct {
	jovian.Passage
	ends [2]*unit.UT1
}

func (p seenPassage) first() unit.UT1 { return *cmp.Or(p.ends[:]...) }

func (y *year) jupiterPhenomena() (part, error) {
	c := schema.JupiterPhenomena
	t := c.Draft()
	passages, err := jovian.Passages(y.sky.TT(y.from), y.sky.TT(y.to))
	var seen []seenPassage
	for _, p := range passages {
		here := seenPassage{Passage: p}
		for i, contact := range []jovian.Contact{p.Begins, p.Ends} {
			at := y.sky.UT1(contact.At)
			if at < y.from || at >= y.to {
				continue
			}
			view := y.satelliteView(contact.Hidden, at)
			t.Add(c.UT.Is(at), c.Satellite.Is(int(p.Satellite)), c.Kind.Is(p.Kind.String()), c.Event.Is(either(i == 0, "begins", "ends")), c.View.Is(view))
			if view == "site" {
				here.ends[i] = &at
			}
		}
		if cmp.Or(here.ends[:]...) != nil {
			seen = append(seen, here)
		}
	}
	t.SortBy(c.UT)
	return partOf(t, y.jupiterPassages(seen)), err
}

func (y *year) jupiterPassages(seen []seenPassage) *schema.Draft {
	c := schema.JupiterPassages
	t := c.Draft()
	slices.SortStableFunc(seen, func(a, b seenPassage) int { return cmp.Compare(a.first(), b.first()) })
	counts := map[edition.Date]int{}
	for _, p := range seen {
		year, month, _ := edition.Instant(p.first().UnixMilli() + y.clock.Tabular).Time().Date()
		first := edition.NewDate(year, month, 1)
		counts[first]++
		t.Add(c.UT.Is(p.first()), c.Satellite.Is(strings.ToLower(p.Satellite.String())), c.Kind.Is(p.Kind.String()),
			ifGiven(c.Begins.Is, p.ends[0]), ifGiven(c.Ends.Is, p.ends[1]), c.InMonth.Is(counts[first]))
	}
	return t
}

func (y *year) jupiterCourses() (part, error) {
	const hours = 6 // a seventh of Io's round, which is enough to draw it by
	c := schema.JupiterCourses
	t := c.Draft()
	var cells []schema.Cell
	for _, row := range y.closedTicks(hours) {
		tt := y.sky.TT(row.ut)
		cells = append(cells[:0], c.UT.Is(row.ut), c.Date.Is(row.date), c.Hour.Is(row.hour))
		for i, east := range jovian.Elongations(y.sky.OfDate(tt).Compose(y.sky.Apparent(place.Jupiter, tt)), tt) {
			cells = append(cells, c.East[i].Is(east))
		}
		t.Add(cells...)
	}
	return partOf(t), nil
}
