package compute

import (
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/place"
)

// shortestApparition is in nights. A briefer one is the flicker of a rule that tries the sky only now and then.
const shortestApparition = 4

// An apparition is a run of nights, from its first view to its last, in which a planet is seen in the same way.
type apparition []view

func (a apparition) first() edition.Date { return a[0].date }
func (a apparition) last() edition.Date  { return a[len(a)-1].date }

// middleOf returns the view of an apparition's middle night or, if that one is an exception, of the nearest that was tried.
func (y *year) middleOf(a apparition, planet place.Body) view {
	if v := y.view(planet, (a.first()+a.last())/2); v.period == a[0].period {
		return v
	}
	off := func(v view) edition.Date { return max(v.date-a.first(), a.last()-v.date) }
	return slices.MinFunc(a, func(v, w view) int { return int(off(v) - off(w)) })
}

func (y *year) apparitions() (part, error) {
	c := schema.Apparitions
	t := c.Draft()
	for _, planet := range place.Planets() {
		for _, a := range apparitionsAmong(y.changingViews(planet)) {
			if v := y.middleOf(a, planet); v.spell != nil {
				look := highest(v.spell)
				t.Add(append(look.cells(c.Look), c.Body.Is(planet.String()), c.First.Is(a.first()), c.Last.Is(a.last()), c.Period.Is(v.period),
					c.Constellation.Is(constellation.Of(planet, y.sky.TT(look.at))), c.Magnitude.Is(v.magnitude))...)
			}
		}
	}
	return partOf(t), nil
}

// changingViews returns enough of the year's nights, in order, to have those on both sides of each change.
func (y *year) changingViews(planet place.Body) []view {
	step := edition.Date(14)
	if planet == place.Mercury {
		step = shortestApparition
	}
	views := []view{y.view(planet, y.date(time.January, 1))}
	var reach func(next view)
	reach = func(next view) {
		for last := views[len(views)-1]; last.period != next.period && next.date-last.date > 1; last = views[len(views)-1] {
			reach(y.view(planet, (last.date+next.date)/2))
		}
		views = append(views, next)
	}
	for d, end := views[0].date, y.date(time.December, 31); d < end; {
		d = min(d+step, end)
		reach(y.view(planet, d))
	}
	return views
}

// apparitionsAmong parts views into runs. It passes over the briefest, but for those that the year's ends cut short.
func apparitionsAmong(views []view) (runs []apparition) {
	for start, end := 0, 0; start < len(views); start = end {
		for end < len(views) && views[end].period == views[start].period {
			end++
		}
		run := apparition(slices.Clone(views[start:end]))
		switch last := len(runs) - 1; {
		case last >= 0 && runs[last][0].period == run[0].period:
			runs[last] = append(runs[last], run...)
		case start == 0 || end == len(views) || run.last()-run.first()+1 >= shortestApparition:
			runs = append(runs, run)
		}
	}
	return runs
}
