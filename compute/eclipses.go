package compute

import (
	"cmp"
	"slices"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The phenomena of the tables "eclipses" and "contacts".
const (
	solarEclipse = "solar_eclipse"
	lunarEclipse = "lunar_eclipse"
	transit      = "transit"
	occultation  = "occultation"
)

// digitsPerDiameter is the old measure of an eclipse.
const digitsPerDiameter = 12

// An eclipseChapter gathers the tables of eclipses, transits and occultations.
//
// An eclipse belongs whole to the year of its greatest phase, so its tables call their instants "time":
// a column "ut" would have them cut at the year's edge, as "contacts" is.
type eclipseChapter struct {
	*year
	shadowSite eclipse.Site
	curves     []edition.Curve

	list, contacts, landmarks, phases, conjunctions *schema.Draft
	solar, elements, shadows, centralLine, atPlaces *schema.Draft
	lunar, transits, occultations                   *schema.Draft
}

func (y *year) eclipses() (part, error) {
	ch := &eclipseChapter{
		year: y, shadowSite: shadowSite(y.site),
		list: schema.Eclipses.Draft(), contacts: schema.Contacts.Draft(), landmarks: schema.EclipseLandmarks.Draft(),
		phases: schema.EclipsePhases.Draft(), conjunctions: schema.EclipseConjunctions.Draft(),
		solar: schema.SolarEclipses.Draft(), elements: schema.BesselianElements.Draft(), shadows: schema.BesselianTable.Draft(),
		centralLine: schema.CentralLines.Draft(), atPlaces: schema.EclipsePlaces.Draft(),
		lunar: schema.LunarEclipses.Draft(), transits: schema.Transits.Draft(), occultations: schema.Occultations.Draft(),
	}
	if err := cmp.Or(ch.addSolarEclipses(), ch.addLunarEclipses(), ch.addTransits(), ch.addOccultations()); err != nil {
		return part{}, err
	}
	// Each search gives its events in order, but these tables take those of several, or of several bodies.
	ch.list.SortBy(schema.Eclipses.Eclipse)
	ch.contacts.SortBy(schema.Contacts.UT)
	ch.landmarks.SortBy(schema.EclipseLandmarks.Eclipse)
	ch.phases.SortBy(schema.EclipsePhases.Eclipse)
	ch.occultations.SortBy(schema.Occultations.UT)
	return part{[]*schema.Draft{
		ch.list, ch.contacts, ch.landmarks, ch.phases, ch.conjunctions,
		ch.solar, ch.elements, ch.shadows, ch.centralLine, ch.atPlaces, ch.lunar, ch.transits, ch.occultations,
	}, ch.curves}, nil
}

// shadowSite returns a site as Bessel's geometry takes it.
func shadowSite(site edition.Site) eclipse.Site {
	return eclipse.Place{Latitude: unit.Degrees(site.Latitude), Longitude: unit.Degrees(site.Longitude)}.Site(site.Height)
}

// An eclipseEntry is a row of the year's list.
type eclipseEntry struct {
	greatest, begins, ends unit.UT1
	phenomenon             string
	body                   place.Body
	kind, siteKind         string
	saros                  int
	magnitude              float64
	local                  eclipse.Local
	seenElsewhere          bool      // at one of the further places
	central                [2]string // the contacts that bound its inner phase
}

// enter lists an eclipse, with its phases at the site.
func (ch *eclipseChapter) enter(e eclipseEntry) {
	best, visible := e.local.Best()
	var first, last unit.UT1
	if seen := e.local.Seen(); visible {
		first, last = seen[0].Time, seen[len(seen)-1].Time
	}
	// A lunar eclipse has the same phases for everybody, so they are given even where it is not seen.
	if visible || e.phenomenon == lunarEclipse {
		ch.addPhases(e.greatest, "site", e.local, e.phenomenon != transit)
	}
	side := either(best.Bearing.Position.Cos() > 0, "north", "south")
	isEclipse := e.phenomenon != transit
	hasDepth := visible && isEclipse && e.siteKind != eclipse.Penumbral
	inner, hasInner := e.local.SeenBetween(e.central[0], e.central[1])
	c := schema.Eclipses
	ch.list.Add(c.Eclipse.Is(e.greatest), c.Phenomenon.Is(e.phenomenon), c.Body.Is(e.body.String()), c.Kind.Is(e.kind),
		c.Saros.Is(e.saros).If(isEclipse), c.Magnitude.Is(e.magnitude).If(isEclipse), c.Begins.Is(e.begins), c.Ends.Is(e.ends),
		c.Visibility.Is(visibility(e.local)), c.SiteKind.Is(e.siteKind).If(visible),
		c.SiteBegins.Is(first).If(visible), c.SiteGreatest.Is(best.Time).If(visible), c.SiteEnds.Is(last).If(visible),
		c.SiteMagnitude.Is(best.Magnitude).If(hasDepth), c.SiteDigits.Is(digitsPerDiameter*best.Magnitude).If(hasDepth),
		c.SiteObscuration.Is(best.Obscuration).If(visible && e.phenomenon == solarEclipse),
		c.SiteSide.Is(side).If(visible), c.SiteAltitude.Is(best.Altitude).If(visible),
		c.SiteDuration.Is(unit.Days(float64(last-first))).If(visible), c.SiteCentralDuration.Is(inner).If(hasInner),
		c.SeenNearby.Is(visible || e.seenElsewhere))
}

// visibility says how the horizon cuts an eclipse at a site.
func visibility(local eclipse.Local) string {
	if len(local.Seen()) == 0 {
		return "invisible"
	}
	_, sets := local.Find(eclipse.Set)
	switch begins, ends := local[0].Seen, local[len(local)-1].Seen; {
	case begins && ends && sets:
		return "sets_and_rises"
	case begins && ends:
		return "whole"
	case begins:
		return "sets"
	case ends:
		return "rises"
	}
	return "rises_and_sets"
}

// addPhases takes the view "site" or "geocentre"; the second has no horizon.
func (ch *eclipseChapter) addPhases(greatest unit.UT1, view string, local eclipse.Local, withMagnitude bool) {
	c, atSite := schema.EclipsePhases, view == "site"
	for _, p := range local {
		ch.phases.Add(c.Eclipse.Is(greatest), c.View.Is(view), c.Time.Is(p.Time), c.Event.Is(p.Event),
			c.Seen.Is(p.Seen).If(atSite), c.Altitude.Is(p.Altitude).If(atSite),
			c.PositionAngle.Is(p.Contact().Position), c.VertexAngle.Is(p.Contact().Vertex).If(atSite),
			c.Magnitude.Is(p.Magnitude).If(withMagnitude), c.Separation.Is(p.Separation),
			c.CentrePositionAngle.Is(p.Bearing.Position), c.CentreVertexAngle.Is(p.Bearing.Vertex).If(atSite),
			c.Semidiameter.Is(p.SourceRadius), c.OcculterSemidiameter.Is(p.OcculterRadius))
	}
}

func (ch *eclipseChapter) addContacts(phenomenon string, body place.Body, local eclipse.Local) {
	for _, p := range local {
		if p.IsContact() {
			ch.addContact(p.Time, phenomenon, body.String(), p.Event)
		}
	}
}

func (ch *eclipseChapter) addContact(at unit.UT1, phenomenon, body, event string) {
	c := schema.Contacts
	ch.contacts.Add(c.UT.Is(at), c.Kind.Is(phenomenon), c.Body.Is(body), c.Event.Is(event))
}

func (ch *eclipseChapter) addLandmarks(greatest unit.UT1, landmarks ...eclipse.Landmark) {
	c := schema.EclipseLandmarks
	for _, l := range landmarks {
		ch.landmarks.Add(c.Eclipse.Is(greatest), c.Event.Is(l.Event), c.Time.Is(l.Time), c.Latitude.Is(l.Latitude), c.Longitude.Is(l.Longitude))
	}
}

// addConjunction gives the places and hourly motions of the Sun and another body, when they have the same right ascension.
func (ch *eclipseChapter) addConjunction(greatest, at unit.UT1, other place.Body) {
	c := schema.EclipseConjunctions
	for _, body := range []place.Body{place.Sun, other} {
		now, motion := ch.coordinates(body, at), ch.hourlyMotion(body, at)
		ch.conjunctions.Add(c.Eclipse.Is(greatest), c.Body.Is(body.String()), c.Time.Is(at),
			c.RightAscension.Is(now.RightAscension), c.Declination.Is(now.Declination),
			c.RightAscensionMotion.Is(motion.RightAscension), c.DeclinationMotion.Is(motion.Declination),
			c.Parallax.Is(place.Parallax(now.Distance)), c.Semidiameter.Is(body.Semidiameter(now.Distance)))
	}
}

func (ch *eclipseChapter) addCurve(greatest unit.UT1, kind string, label int64, places []eclipse.Place) {
	const microdegree = unit.Degree / 1e6
	points := make([]edition.Point, len(places))
	for i, p := range places {
		points[i] = edition.Point{int32(p.Longitude / microdegree), int32(p.Latitude / microdegree)}
	}
	ch.curves = append(ch.curves, edition.Curve{Eclipse: edition.Instant(greatest.UnixMilli()), Kind: kind, Label: label, Points: points})
}

// addVisibility maps where a body is up at each contact, and marks the place that has it overhead at the greatest phase.
func (ch *eclipseChapter) addVisibility(greatest unit.UT1, body place.Body, contacts eclipse.Local) {
	ch.addLandmarks(greatest, eclipse.Landmark{Event: "zenith", Time: greatest, Place: eclipse.Beneath(ch.sky, body, greatest)})
	for _, p := range contacts {
		if p.IsContact() && !ch.withoutCurves {
			ch.addCurve(greatest, schema.CurveHorizon+p.Event, p.Time.UnixMilli(), eclipse.Terminator(ch.sky, body, p.Time))
		}
	}
}

// roundTimes returns the instants in [from, to] at which the clock shows a multiple of step.
func (ch *eclipseChapter) roundTimes(from, to unit.UT1, step time.Duration) (times []unit.UT1) {
	ahead, ms := ch.clock.Ahead(edition.Instant(from.UnixMilli())), step.Milliseconds()
	for t := -unit.FloorDiv(-from.UnixMilli()-ahead, ms)*ms - ahead; t <= to.UnixMilli(); t += ms {
		times = append(times, unit.UT1FromUnixMilli(t))
	}
	return times
}

// rankOfTime is the rank of a round time: the position of the first of the steps of which it is a multiple.
func (ch *eclipseChapter) rankOfTime(t unit.UT1, steps ...time.Duration) int {
	shown := t.UnixMilli() + ch.clock.Ahead(edition.Instant(t.UnixMilli()))
	if i := slices.IndexFunc(steps, func(step time.Duration) bool { return shown%step.Milliseconds() == 0 }); i >= 0 {
		return i
	}
	return len(steps)
}
