package compute

import (
	"fmt"

	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// addOccultations lists those that are seen at the site: with the star or planet up, and the Sun down.
func (ch *eclipseChapter) addOccultations() error {
	c := schema.Occultations
	events, err := eclipse.Occultations(ch.sky, ch.occultable(), ch.shadowSite, ch.from, ch.to)
	for _, o := range events {
		if !ch.sees(o) {
			continue
		}
		magnitude := ch.magnitudeOf(o.Target, o.Time)
		body, limb := fmt.Sprint(o.Target), either(o.Bright, "bright", "dark")
		ch.occultations.Add(c.UT.Is(o.Time), c.Body.Is(body), c.Event.Is(o.Event), c.Magnitude.Is(magnitude),
			c.PositionAngle.Is(o.Bearing.Position), c.VertexAngle.Is(o.Bearing.Vertex), c.Limb.Is(limb), c.Altitude.Is(o.Altitude),
			c.Observable.Is(ch.isDarkEnough(o.Time, magnitude)))
		ch.addContact(o.Time, occultation, body, o.Event)
	}
	return err
}

// isDarkEnough reports whether a star can be picked out of the twilight: the Sun must be 2° down for each magnitude
// past the first. The limit is a convention, which the page states.
func (s *station) isDarkEnough(at unit.UT1, magnitude float64) bool {
	return s.observer.Altitude(place.Sun, at) <= unit.Degrees(-2*max(0, magnitude-1))
}

// occultable returns the planets, and the stars that are bright enough and near enough to the Moon's path.
func (y *year) occultable() (targets []place.Target) {
	faintest := schema.UsualOccultationMagnitude
	if y.spec.OccultationMagnitude != nil {
		faintest = *y.spec.OccultationMagnitude
	}
	for _, planet := range place.Planets() {
		targets = append(targets, planet)
	}
	for _, star := range place.Stars() {
		if star.Zodiacal && star.Magnitude <= faintest {
			targets = append(targets, star)
		}
	}
	return targets
}
