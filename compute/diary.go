package compute

import (
	"cmp"
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A diaryEntry is a row of the diary. Its empty fields are absent.
type diaryEntry struct {
	ut                        unit.UT1
	kind, body, other, detail string
	sight, siteKind           string
	angle, separation         *unit.Angle
	magnitude                 *float64
	distance, zhr             int
	look                      *glance
	highlight                 bool
}

// diary gathers the events of the other tables, so that the diary never disagrees with them.
func (y *year) diary(e *edition.Edition) (part, error) {
	showers, err := y.showerEntries()
	entries := slices.Concat(y.phenomenonEntries(e), y.eclipseEntries(e), y.occultationEntries(e), calendarEntries(e), showers)
	slices.SortStableFunc(entries, func(a, b diaryEntry) int { return cmp.Compare(a.ut, b.ut) })
	y.chooseHighlights(entries)
	c := schema.Diary
	t := c.Draft()
	term := func(c schema.Term, term string) schema.Cell { return c.Is(term).If(term != "") }
	for _, n := range entries {
		t.Add(append(n.look.cells(c.Look), c.UT.Is(n.ut), c.Kind.Is(n.kind), term(c.Body, n.body), term(c.Other, n.other),
			term(c.Detail, n.detail), term(c.Sight, n.sight), term(c.SiteKind, n.siteKind), ifGiven(c.Angle.Is, n.angle), ifGiven(c.Separation.Is, n.separation),
			ifGiven(c.Magnitude.Is, n.magnitude), c.Distance.Is(n.distance).If(n.distance > 0), c.ZHR.Is(n.zhr).If(n.zhr > 0),
			c.Highlight.Is(n.highlight), c.Rank.Is(n.rank()).If(n.highlight))...)
	}
	return partOf(t), err
}

// ifGiven returns the cell of a value, which is absent if there is none.
func ifGiven[T any](is func(T) schema.Cell, value *T) schema.Cell {
	return is(*cmp.Or(value, new(T))).If(value != nil)
}

// targetNamed returns the body or star of a term.
func targetNamed(term string) place.Target {
	if body, ok := place.BodyNamed(term); ok {
		return body
	}
	return place.StarNamed(term)
}

// phenomenonEntries leaves out the signs, and the Moon's nodes and limits, which show nothing.
func (y *year) phenomenonEntries(e *edition.Edition) (entries []diaryEntry) {
	c := schema.Phenomena
	for r := range c.Rows(e) {
		n := diaryEntry{ut: ut1(c.UT.Of(r)), kind: c.Kind.Of(r), body: c.Body.Of(r), detail: c.Detail.Of(r)}
		if c.Angle.Present(r) {
			n.angle = new(c.Angle.Of(r).Abs())
		}
		switch group := c.Group.Of(r); {
		case group == "phase", n.kind == "perigee", n.kind == "apogee":
			n.distance = int(math.Round(y.coordinates(place.Moon, n.ut).Distance))
		case group == "conjunction":
			n.kind, n.other, n.detail = "meeting", c.Other.Of(r), either(c.Angle.Of(r) >= 0, "north", "south")
			n.look, n.separation = y.lookAtMeeting(targetNamed(n.body), targetNamed(n.other), n.ut)
		case n.kind == "opposition", n.kind == "greatest_elongation":
			planet := targetNamed(n.body)
			n.magnitude = new(y.brightness(planet, n.ut))
			n.look = highest(y.glances(y.darkAround(n.ut, darkFor(*n.magnitude)), planet))
		case group != "aspect":
			continue
		}
		entries = append(entries, n)
	}
	return entries
}

// lookAtMeeting returns when two bodies are best seen together, and how far apart the site then sees them.
func (y *year) lookAtMeeting(body, other place.Target, t unit.UT1) (*glance, *unit.Angle) {
	dark := y.darkAround(t, darkFor(max(y.brightness(body, t), y.brightness(other, t))))
	apart := func(at unit.UT1) unit.Angle {
		return y.observer.Topocentric(body, at).Separation(y.observer.Topocentric(other, at))
	}
	seen := y.glances(dark, body, other)
	if body == place.Moon {
		const greatestSemidiameter = 17.1 * unit.ArcMinute
		seen = slices.DeleteFunc(seen, func(s glance) bool { return apart(s.at) < greatestSemidiameter })
	}
	look := nearest(seen, t)
	if look == nil {
		return nil, nil
	}
	return look, new(apart(look.at))
}

// lookAt places a body that is known to be seen, if only by refraction as it rises or sets.
func (y *year) lookAt(body string, t unit.UT1) *glance {
	g := y.glance(targetNamed(body), t)
	g.altitude = max(g.altitude, 0)
	return &g
}

func (y *year) eclipseEntries(e *edition.Edition) (entries []diaryEntry) {
	c := schema.Eclipses
	for r := range c.Rows(e) {
		n := diaryEntry{ut: ut1(c.Eclipse.Of(r)), kind: c.Phenomenon.Of(r), body: c.Body.Of(r), sight: "unseen"}
		if c.SiteGreatest.Present(r) {
			n.sight = either(c.SiteKind.Of(r) == c.Kind.Of(r), "seen", "lesser")
			n.ut = ut1(c.SiteGreatest.Of(r))
			n.look = y.lookAt(n.body, n.ut)
		}
		if n.kind != "transit" {
			n.detail, n.siteKind = c.Kind.Of(r), c.SiteKind.Of(r)
		}
		entries = append(entries, n)
	}
	return entries
}

func (y *year) occultationEntries(e *edition.Edition) (entries []diaryEntry) {
	c := schema.Occultations
	for r := range c.Rows(e) {
		if !c.Observable.Of(r) {
			continue
		}
		n := diaryEntry{ut: ut1(c.UT.Of(r)), kind: "occultation", body: c.Body.Of(r), detail: c.Event.Of(r), magnitude: new(c.Magnitude.Of(r))}
		n.look = y.lookAt(n.body, n.ut)
		entries = append(entries, n)
	}
	return entries
}

// calendarEntries are the seasons and the changes of the clock.
func calendarEntries(e *edition.Edition) (entries []diaryEntry) {
	s, c := schema.Seasons, schema.ClockChanges
	for r := range s.Rows(e) {
		entries = append(entries, diaryEntry{ut: ut1(s.UT.Of(r)), kind: s.Event.Of(r)})
	}
	for r := range c.Rows(e) {
		entries = append(entries, diaryEntry{ut: ut1(c.UT.Of(r)), kind: c.Change.Of(r)})
	}
	return entries
}

func (y *year) showerEntries() (entries []diaryEntry, err error) {
	maxima, err := y.showerMaxima()
	for _, m := range maxima {
		entries = append(entries, diaryEntry{
			ut: m.at, kind: "shower", body: m.Code, zhr: m.ZHR, look: highest(m.watch),
			highlight: m.rate() >= richShower && y.moonlight(m) != "strong",
		})
	}
	return entries, err
}
