package config

import (
	"slices"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/unit"
)

// summer reads the changes of a fixed clock, which are written in its winter time.
func (r *reader) summer(changes []value, spec edition.Spec) []edition.Instant {
	if len(changes) == 0 {
		return nil
	}
	if len(changes)%2 != 0 {
		r.fail(changes[0].place.Errorf("summer time needs a start and an end").Hintf("write [2027-03-28 01:00, 2027-10-31 01:00]"))
		return nil
	}
	winter, err := clock.Resolve(edition.Spec{Year: spec.Year, Site: spec.Site, Time: edition.Time{Clock: spec.Time.Clock, Zones: spec.Time.Zones}})
	if err != nil {
		r.fail(r.config.Explain(err))
	}
	var instants []edition.Instant
	for _, change := range changes {
		t := read(r, r.doubtDate(change), unit.ParseTime)
		instant := edition.Instant(t.UnixMilli())
		if t.Location() == time.UTC && !strings.HasSuffix(change.text, "Z") {
			instant -= edition.Instant(winter.Tabular)
		}
		instants = append(instants, instant)
	}
	r.doubtSeason(changes[0].place, instants, spec.Site.Latitude)
	if start, end := instants[0], instants[1]; len(instants) == 2 && end < start && start-end < 365*edition.Day {
		// A southern year begins and ends in summer time.
		const year = 365 * edition.Day
		return []edition.Instant{start - year, end, start}
	}
	return instants
}

// doubtSeason warns of a summer time that begins in the site's autumn, as it does when its dates are reversed.
func (r *reader) doubtSeason(at diag.Place, changes []edition.Instant, latitude float64) {
	const seasonless = 10 // degrees from the equator
	for pair := range slices.Chunk(changes, 2) {
		start, end := pair[0].Time().Month(), pair[1].Time().Month()
		southern, northern := start > time.July && end < time.July, start < time.July && end > time.July
		if southern && latitude > seasonless || northern && latitude < -seasonless {
			r.config.Warnings = append(r.config.Warnings, at.Errorf("summer time runs from %s to %s, which is the site's winter", start, end).
				Hintf("are the dates reversed? Give first the one on which the clock goes forward"))
			return
		}
	}
}
