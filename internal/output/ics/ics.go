// Package ics writes an edition's feasts, phases, eclipses and phenomena for a calendar program (RFC 5545).
package ics

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/locale"
	"almanac/internal/press/query"
)

// The forms of a DATE and of a DATE-TIME in UTC, for which UT1 stands in.
const (
	dateForm = "20060102"
	timeForm = "20060102T150405Z"
)

// Write writes the events of the edition's civil year, in the settings' language.
func Write(w io.Writer, e *edition.Edition, settings book.Settings) error {
	language, err := locale.Load(settings.Language)
	if err != nil {
		return err
	}
	// With no template to name formats, the phrases must give their own patterns.
	words := query.New(e, language, map[string]string{string(edition.KindInteger): "n"}, query.SiteTable(e.Spec.Site)).InClock("civil")
	c := &calendar{edition: e, words: words, language: language.Tag, used: map[string]int{}}
	if settings.Imprint != nil {
		c.revision = max(0, settings.Imprint.Printing-1)
	}
	c.out.raw("BEGIN", "VCALENDAR")
	c.out.raw("VERSION", "2.0")
	c.out.raw("PRODID", "-//Almanac//Almanac "+book.Version+"//EN")
	c.out.raw("CALSCALE", "GREGORIAN")
	title := cmp.Or(settings.Title, c.words.Plain("ics.title"))
	c.out.text("NAME", title)         // RFC 7986
	c.out.text("X-WR-CALNAME", title) // what most programs read instead
	events := eventsOf(words)
	slices.SortStableFunc(events, func(a, b event) int { return cmp.Compare(a.start, b.start) })
	for _, ev := range events {
		c.add(ev)
	}
	c.out.raw("END", "VCALENDAR")
	if err := c.words.Err(); err != nil {
		return err
	}
	_, err = c.out.WriteTo(w)
	return err
}

type calendar struct {
	edition  *edition.Edition
	words    query.Scope
	language string
	revision int            // how many printings came before, whose events these supersede
	used     map[string]int // how many events have had each identity
	out      lines
}

func (c *calendar) add(ev event) {
	c.out.raw("BEGIN", "VEVENT")
	c.out.raw("UID", c.uid(ev))
	// A stamp of the time of writing would make each run's bytes differ.
	c.out.raw("DTSTAMP", edition.NewDate(c.edition.Spec.Year, time.January, 1).Time().Add(time.Duration(c.revision)*time.Minute).Format(timeForm))
	c.out.raw("SEQUENCE", fmt.Sprint(c.revision))
	start, end := ev.start.Time().Round(time.Second), ev.end.Time().Round(time.Second)
	if ev.allDay {
		c.out.raw("DTSTART;VALUE=DATE", start.Format(dateForm))
		c.out.raw("DTEND;VALUE=DATE", end.Format(dateForm))
	} else {
		c.out.raw("DTSTART", start.Format(timeForm))
		if end.After(start) {
			c.out.raw("DTEND", end.Format(timeForm))
		}
	}
	c.out.text("SUMMARY;LANGUAGE="+c.language, c.words.At(ev.row).Plain("ics.summary."+ev.subject))
	if ev.detail != "" {
		c.out.text("DESCRIPTION;LANGUAGE="+c.language, c.words.At(ev.row).Plain("ics.detail."+ev.detail))
	}
	c.out.text("CATEGORIES", c.words.Plain("ics.category."+ev.subject))
	c.out.raw("TRANSP", "TRANSPARENT") // nobody is kept busy by an equinox
	c.out.raw("END", "VEVENT")
}

// uid names an event by its site, its day and what it is, so that a calendar program updates it in place
// when the language changes or its time moves a little.
func (c *calendar) uid(ev event) string {
	site := c.edition.Spec.Site
	identity := fmt.Sprintf("%.4f %.4f %s %s %q", site.Latitude, site.Longitude, ev.row.Table.ID, ev.day, ev.names)
	c.used[identity]++
	h := sha256.Sum256(fmt.Appendf(nil, "%s %d", identity, c.used[identity]))
	return book.UUID(h[:])
}
