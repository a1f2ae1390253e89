package compute

import (
	"cmp"
	"math"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/ephem"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A smallRow is a comet or an asteroid at 0h of a day.
type smallRow struct {
	glimpse
	apparent   space.Vector // on the edition's equator, in km
	elongation unit.Angle
	fromSun    unit.Angle // in longitude, east positive
	altitude   unit.Angle // the greatest in a dark sky
	swift      bool       // it moves so fast that every day has a row
	listed     bool
}

func (r smallRow) observable() bool { return r.altitude >= 5*unit.Degree }

func (y *year) smallRows(b *smallBody) (rows []smallRow) {
	const step, swift = 5, 10 * unit.Degree // in a step
	first, last := y.date(time.January, 1), y.date(time.December, 31)
	row := y.smallRow(b, first)
	for row.date <= last {
		next := y.smallRow(b, row.date+step)
		row.swift = row.apparent.Separation(next.apparent) > swift
		rows = append(rows, row)
		for d := row.date + 1; row.swift && d < next.date && d <= last; d++ {
			between := y.smallRow(b, d)
			between.swift = true
			rows = append(rows, between)
		}
		row = next
	}
	if brightest, seen := brightestSeen(rows); seen && !b.unasked {
		for i, r := range rows {
			rows[i].listed = r.observable() && b.worthListing(r, brightest, int(r.date-first))
		}
	}
	return rows
}

// worthListing keeps an asteroid within 1 magnitude of its best at the site, or brighter than 10; and a comet within 2,
// or brighter than 11. It keeps every tenth day, or every row of a swift body or of a comet that reaches magnitude 10.
func (b *smallBody) worthListing(r, brightest smallRow, day int) bool {
	faintest, often := max(brightest.magnitude+1, 10), r.swift
	if b.given.Comet {
		faintest, often = max(brightest.magnitude+2, 11), r.swift || b.rank(brightest.glimpse) <= 10
	}
	return (often || day%10 == 0) && (!b.hasMagnitude() || r.magnitude <= faintest)
}

func brightestSeen(rows []smallRow) (brightest smallRow, seen bool) {
	for _, r := range rows {
		if r.observable() && (!seen || r.magnitude < brightest.magnitude) {
			brightest, seen = r, true
		}
	}
	return brightest, seen
}

func (y *year) smallRow(b *smallBody, d edition.Date) smallRow {
	t := y.sky.TT(y.zeroHour(d))
	body, sun := y.sky.Apparent(b.target, t), y.sky.Apparent(place.Sun, t)
	r := smallRow{glimpse: y.glimpse(b, d), apparent: y.sky.Equatorial(body, t, y.equinox), elongation: body.Separation(sun),
		fromSun: (y.sky.Ecliptic(body, t, y.equinox).Longitude() - y.sky.Ecliptic(sun, t, y.equinox).Longitude()).Signed()}
	const nakedEye = 3
	dark := -12 * unit.Degree
	if b.rank(r.glimpse) < nakedEye {
		dark = -6 * unit.Degree
	}
	r.altitude = highestInTheDark(body, sun, y.observer.Latitude, dark)
	return r
}

// highestInTheDark returns a body's greatest altitude while the Sun is below an altitude, or −90° if it never is.
// Both are held still through the day.
func highestInTheDark(body, sun space.Vector, latitude, dark unit.Angle) unit.Angle {
	sin, cos := latitude.SinCos()
	dusk := (dark.Sin() - sin*sun.Latitude().Sin()) / (cos * sun.Latitude().Cos()) // the cosine of the Sun's hour angle
	if dusk < -1 {
		return -unit.Turn / 4
	}
	hourAngle := max(unit.Acos(min(dusk, 1))-(body.Longitude()-sun.Longitude()).Signed().Abs(), 0)
	return unit.Asin(sin*body.Latitude().Sin() + cos*body.Latitude().Cos()*hourAngle.Cos())
}

func (y *year) addSmallRows(t *schema.Draft, b *smallBody) {
	c := schema.SmallBodies
	for _, r := range b.rows {
		at := y.zeroHour(r.date)
		tt := y.sky.TT(at)
		transit := c.Transit.Absent(edition.NotApplicable)
		if r.listed {
			transit = y.firstTransit(c.Transit, b.target, r.date)
		}
		t.Add(c.UT.Is(at), c.Body.Is(b.id), c.RightAscension.Is(r.apparent.Longitude()), c.Declination.Is(r.apparent.Latitude()),
			c.Distance.Is(r.apparent.Length()/place.AU), c.Magnitude.Is(r.magnitude).If(b.hasMagnitude()),
			c.Constellation.Is(constellation.Of(b.target, tt)), c.Kind.Is(b.kind()), c.Date.Is(r.date), c.SunDistance.Is(b.target.Position(tt).Length()),
			c.Elongation.Is(r.elongation), c.Side.Is(either(r.fromSun > 0, "east", "west")),
			c.Altitude.Is(r.altitude).If(r.observable()), c.Listed.Is(r.listed), transit)
	}
}

// trackDays is the most that a track runs on either side of a body's best day at the site.
const trackDays = 75

// smallTracks charts the bodies of each kind that are brightest from the site, where the chart can be of use.
func (y *year) smallTracks(bodies []*smallBody) *schema.Draft {
	const ofEachKind, faintest = 2, 12
	type choice struct {
		*smallBody
		at glimpse
	}
	var choices []choice
	for _, b := range bodies {
		r, seen := brightestSeen(b.rows)
		// An asteroid that is brightest on the year's first or last row has its chart in another year.
		atEnd := r.date == b.rows[0].date || r.date == b.rows[len(b.rows)-1].date
		if rank := b.rank(r.glimpse); seen && !b.unasked && b.given.Trusted(y.spec.Year) && b.method != "unfollowed" &&
			(rank <= faintest || math.IsInf(rank, 1)) && (b.given.Comet || !atEnd) {
			choices = append(choices, choice{b, r.glimpse})
		}
	}
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(a.rank(a.at), b.rank(b.at)) })
	c := schema.SmallBodyTracks
	t, charted := c.Draft(), map[string]int{}
	for _, b := range choices {
		if charted[b.kind()]++; charted[b.kind()] > ofEachKind {
			continue
		}
		seen := func(d edition.Date) space.Vector { return constellation.Astrometric(b.target, y.sky.TT(y.zeroHour(d))) }
		first, last := y.trackEnd(seen, b.at.date, -1), y.trackEnd(seen, b.at.date, 1)
		for d := first; d <= last; d++ {
			b.track = append(b.track, d)
			at := seen(d)
			t.Add(c.Body.Is(b.id), c.Date.Is(d), c.RightAscension.Is(at.Longitude()), c.Declination.Is(at.Latitude()))
		}
	}
	return t
}

// trackEnd goes from a day, forwards or backwards, for as long as a chart can hold the body.
func (y *year) trackEnd(seen func(edition.Date) space.Vector, from, way edition.Date) edition.Date {
	const reach = 25 * unit.Degree
	centre, d := seen(from), from+way
	for range trackDays - 1 {
		if y.sky.TT(y.zeroHour(d+way)) >= ephem.Ends || seen(d+way).Separation(centre) > reach {
			break
		}
		d += way
	}
	return d
}
