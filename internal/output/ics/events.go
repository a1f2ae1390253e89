package ics

import (
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// An event is a row of the edition that goes into the calendar.
type event struct {
	row        query.Row
	start, end edition.Instant // of a day at Greenwich, if it is allDay
	allDay     bool
	// subject and detail choose its phrases; detail may be empty.
	subject, detail string
	// day and names tell it from the other rows of its table.
	day   string
	names []string
}

// A reading turns the rows of a table into events.
type reading struct {
	table *schema.Table
	event func(query.Row) (ev event, wanted bool)
	// whole keeps the events beyond the civil year too.
	whole bool
}

// readings are the tables that go into a calendar, where the edition has them.
var readings = []reading{
	{schema.Feasts.Table, feast, true},
	{schema.Seasons.Table, season, false},
	// No other edition has these, so none is cut, even if the astronomical year ends on a morning with one.
	{schema.Eclipses.Table, eclipse, true},
	{schema.Occultations.Table, occultation, false},
	{schema.Phenomena.Table, phenomenon, false},
	{schema.CalendarFeasts.Table, calendarFeast, true},
	{schema.MeteorShowers.Table, shower, false},
}

func eventsOf(s query.Scope) (events []event) {
	clock := s.Edition.Clock
	begins, ends := clock.Begins-edition.Instant(clock.DayStart), clock.Ends-edition.Instant(clock.DayStart)
	for _, reading := range readings {
		if s.Edition.Table(reading.table.ID) == nil {
			continue
		}
		for _, r := range s.AllRows(query.From(reading.table)) {
			if ev, wanted := reading.event(r); wanted && (reading.whole || begins <= ev.start && ev.start < ends) {
				events = append(events, ev)
			}
		}
	}
	return events
}

// moment returns a row as an event of no length, told apart by its terms in those columns.
func moment(r query.Row, t edition.Instant, subject string, columns ...schema.Term) event {
	ev := event{row: r, start: t, end: t, subject: subject, day: t.Time().Format(time.DateOnly)}
	for _, column := range columns {
		ev.names = append(ev.names, r.Cell(column).Value().S)
	}
	return ev
}

func feast(r query.Row) (event, bool) {
	c := schema.Feasts
	ev := moment(r, edition.Instant(c.Date.Of(r))*edition.Day, "feast", c.Feast)
	ev.allDay, ev.end = true, ev.start+edition.Day
	if c.Holiday.Of(r) {
		ev.subject = "holiday"
	}
	return ev, true
}

func calendarFeast(r query.Row) (event, bool) {
	c := schema.CalendarFeasts
	ev := moment(r, edition.Instant(c.Date.Of(r))*edition.Day, "calendar_feast", c.Calendar, c.Feast)
	ev.allDay, ev.end, ev.detail = true, ev.start+edition.Day, c.Calendar.Of(r)
	return ev, true
}

func shower(r query.Row) (event, bool) {
	c := schema.MeteorShowers
	ev := moment(r, c.UT.Of(r), "shower", c.Shower)
	if ev.detail = "shower"; !c.Rate.Present(r) {
		ev.detail = "shower_unseen"
	}
	return ev, true
}

func season(r query.Row) (event, bool) {
	c := schema.Seasons
	return moment(r, c.UT.Of(r), "season", c.Event), true
}

// occultation leaves out what the twilight hides, as the book does.
func occultation(r query.Row) (event, bool) {
	c := schema.Occultations
	unjudged := !c.Observable.Present(r) // as in an edition of release 1.0.0
	return moment(r, c.UT.Of(r), "occultation", c.Body, c.Event), unjudged || c.Observable.Of(r)
}

// eclipse lasts while it can be seen from the site; one that cannot is marked at its greatest phase.
func eclipse(r query.Row) (event, bool) {
	c := schema.Eclipses
	ev := moment(r, c.Eclipse.Of(r), "eclipse", c.Phenomenon)
	switch ev.detail = "visible"; {
	case !c.SiteBegins.Present(r):
		ev.detail = "invisible"
		return ev, true
	case c.SiteMagnitude.Present(r):
		ev.detail = "magnitude"
	}
	ev.start, ev.end = c.SiteBegins.Of(r), c.SiteEnds.Of(r)
	return ev, true
}

// phenomenon leaves out what would crowd a diary (the Moon's signs, nodes and limits) and what the seasons repeat.
func phenomenon(r query.Row) (ev event, wanted bool) {
	c := schema.Phenomena
	ev = moment(r, c.UT.Of(r), c.Group.Of(r), c.Kind, c.Body, c.Other)
	switch ev.subject {
	case "phase", "aspect":
		return ev, true
	case "conjunction":
		ev.detail = "conjunction"
		return ev, true
	case "lunar_point":
		return ev, c.Kind.Of(r) == "perigee" || c.Kind.Of(r) == "apogee"
	case "ingress":
		return ev, c.Body.Of(r) == "sun" && !slices.Contains([]string{"aries", "cancer", "libra", "capricorn"}, c.Detail.Of(r))
	}
	return ev, false
}
