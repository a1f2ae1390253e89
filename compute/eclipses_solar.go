package compute

import (
	"cmp"
	"math"
	"time"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

func (ch *eclipseChapter) addSolarEclipses() error {
	eclipses, err := eclipse.SolarEclipses(ch.sky, ch.from, ch.to)
	for _, s := range eclipses {
		err = cmp.Or(err, ch.addSolar(s))
	}
	return err
}

func (ch *eclipseChapter) addSolar(s *eclipse.Solar) error {
	local, err := s.Local(ch.shadowSite, ch.horizon)
	ch.addContacts(solarEclipse, place.Sun, local.Seen())
	g := s.Greatest
	if err != nil || !ch.inYear(g.Time) {
		return err
	}
	begins, _ := s.Landmark(eclipse.Begins)
	ends, _ := s.Landmark(eclipse.Ends)
	seenElsewhere, err := ch.addPlaces(s)
	ch.enter(eclipseEntry{
		greatest: g.Time, begins: begins.Time, ends: ends.Time, phenomenon: solarEclipse, body: place.Sun,
		kind: s.Kind, siteKind: local.Kind(), saros: s.Saros, magnitude: s.Magnitude,
		local: local, seenElsewhere: seenElsewhere, central: [2]string{eclipse.SecondContact, eclipse.ThirdContact},
	})
	c := schema.SolarEclipses
	ch.solar.Add(c.UT.Is(g.Time), c.Eclipse.Is(g.Time), c.Kind.Is(s.Kind), c.Gamma.Is(s.Gamma), c.Magnitude.Is(s.Magnitude),
		c.Latitude.Is(g.Latitude), c.Longitude.Is(g.Longitude), c.Altitude.Is(g.Altitude),
		c.Width.Is(g.Width).If(s.Central && g.Width > 0), c.Duration.Is(g.Duration).If(s.Central),
		c.Central.Is(s.Central), c.Saros.Is(s.Saros), c.DeltaT.Is(s.DeltaT))
	ch.addLandmarks(g.Time, s.Landmarks...)
	ch.addConjunction(g.Time, s.Conjunction, place.Moon)
	ch.addElements(s)
	ch.addShadows(s, begins.Time, ends.Time)
	return cmp.Or(err, ch.addCentralLine(s), ch.addMap(s, begins.Time, ends.Time, seenElsewhere || len(local.Seen()) > 0))
}

func (ch *eclipseChapter) addElements(s *eclipse.Solar) {
	t0, mu := unit.UT1(s.T0).Time(), s.EphemerisMu() // the date and hour that a clock keeping TT would show
	c := schema.BesselianElements
	for power := range s.X {
		ch.elements.Add(c.UT.Is(s.Greatest.Time), c.Eclipse.Is(s.Greatest.Time),
			c.T0.Is(t0.Hour()), c.T0Date.Is(edition.NewDate(t0.Date())), c.Power.Is(power),
			c.X.Is(s.X[power]), c.Y.Is(s.Y[power]), c.D.Is(unit.Angle(s.D[power]).Degrees()), c.L1.Is(s.L1[power]), c.L2.Is(s.L2[power]),
			c.Mu.Is(unit.Angle(mu[power]).Degrees()), c.TanF1.Is(s.TanF1), c.TanF2.Is(s.TanF2))
	}
}

// addShadows tabulates the elements over whole hours that span the eclipse, and never fewer than five.
func (ch *eclipseChapter) addShadows(s *eclipse.Solar, begins, ends unit.UT1) {
	c, greatest := schema.BesselianTable, s.Greatest.Time
	hours := ch.roundTimes(min(begins, greatest-2*oneHour)-oneHour, max(ends, greatest+2*oneHour)+oneHour, time.Hour)
	for _, t := range ch.roundTimes(hours[0], hours[len(hours)-1], 10*time.Minute) {
		at := s.At(t)
		ch.shadows.Add(c.Eclipse.Is(greatest), c.Time.Is(t), c.X.Is(at.X), c.Y.Is(at.Y), c.D.Is(at.D),
			c.L1.Is(at.L1), c.L2.Is(at.L2), c.Mu.Is(at.Mu), c.Rank.Is(ch.rankOfTime(t, time.Hour, 20*time.Minute)))
	}
}

// stepFor returns the longest round step that parts a span into so many or more.
func stepFor(from, to unit.UT1, parts time.Duration, steps ...time.Duration) time.Duration {
	for _, step := range steps {
		if unit.Days(float64(to-from)) >= parts*step {
			return step
		}
	}
	return steps[len(steps)-1]
}

func (ch *eclipseChapter) addCentralLine(s *eclipse.Solar) error {
	begins, _ := s.Landmark(eclipse.CentralBegins)
	ends, _ := s.Landmark(eclipse.CentralEnds)
	step := stepFor(begins.Time, ends.Time, 12, 10*time.Minute, 5*time.Minute, 2*time.Minute, time.Minute)
	// Half a minute clear of the ends, so that no row is printed with the same minute as one of them.
	line, err := s.CentralLine(ch.roundTimes(begins.Time+halfMinute, ends.Time-halfMinute, step))
	c := schema.CentralLines
	for i, track := range line {
		rank := ch.rankOfTime(track.Time, 2*step)
		if i == 0 || i == len(line)-1 {
			rank = 0
		}
		north, south := cmp.Or(track.North, &eclipse.Place{}), cmp.Or(track.South, &eclipse.Place{})
		ch.centralLine.Add(c.Eclipse.Is(s.Greatest.Time), c.Time.Is(track.Time), c.Latitude.Is(track.Latitude), c.Longitude.Is(track.Longitude),
			c.NorthLatitude.Is(north.Latitude).If(track.North != nil), c.NorthLongitude.Is(north.Longitude).If(track.North != nil),
			c.SouthLatitude.Is(south.Latitude).If(track.South != nil), c.SouthLongitude.Is(south.Longitude).If(track.South != nil),
			c.Width.Is(track.Width).If(track.Width > 0), c.Duration.Is(track.Duration), c.Altitude.Is(track.Altitude), c.Rank.Is(rank))
	}
	return err
}

// addPlaces gives what is seen at each of the further places, and reports whether any of them sees the eclipse.
// The beginning, greatest phase and end are the visible ones, and so may be a rising or a setting.
func (ch *eclipseChapter) addPlaces(s *eclipse.Solar) (seenAtAny bool, err error) {
	c := schema.EclipsePlaces
	for _, p := range ch.places {
		local, err := s.Local(shadowSite(p.site), p.horizon)
		if err != nil {
			return false, err
		}
		seen := local.Seen()
		best, visible := local.Best()
		var first, last eclipse.Phase
		if visible {
			first, last, seenAtAny = seen[0], seen[len(seen)-1], true
		}
		second, hasSecond := seen.Find(eclipse.SecondContact)
		third, hasThird := seen.Find(eclipse.ThirdContact)
		duration, seesCentral := local.SeenBetween(eclipse.SecondContact, eclipse.ThirdContact)
		opens, closes := first.Event == eclipse.FirstContact, last.Event == eclipse.FourthContact
		ch.atPlaces.Add(c.Eclipse.Is(s.Greatest.Time), c.Place.Is(p.number), c.Name.Is(p.name()),
			c.Latitude.Is(unit.Degrees(p.site.Latitude)), c.Longitude.Is(unit.Degrees(p.site.Longitude)),
			c.Visibility.Is(visibility(local)), c.Kind.Is(local.Kind()).If(visible),
			c.Begins.Is(first.Time).If(visible), c.Greatest.Is(best.Time).If(visible), c.Ends.Is(last.Time).If(visible),
			c.CentralBegins.Is(second.Time).If(hasSecond), c.CentralEnds.Is(third.Time).If(hasThird),
			c.FirstPositionAngle.Is(first.Bearing.Position).If(opens), c.FirstVertexAngle.Is(first.Bearing.Vertex).If(opens),
			c.LastPositionAngle.Is(last.Bearing.Position).If(closes), c.LastVertexAngle.Is(last.Bearing.Vertex).If(closes),
			c.Magnitude.Is(best.Magnitude).If(visible), c.Digits.Is(digitsPerDiameter*best.Magnitude).If(visible),
			c.Obscuration.Is(best.Obscuration).If(visible), c.Altitude.Is(best.Altitude).If(visible),
			c.CentralDuration.Is(duration).If(seesCentral))
	}
	return seenAtAny, nil
}

// addMap traces the curves. An eclipse that is seen nearby gets every tenth of magnitude, for the map of the region.
func (ch *eclipseChapter) addMap(s *eclipse.Solar, begins, ends unit.UT1, seenNearby bool) error {
	if ch.withoutCurves {
		return nil
	}
	magnitudes := []float64{0.2, 0.4, 0.6, 0.8}
	if seenNearby {
		magnitudes = []float64{0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9}
	}
	step := stepFor(begins, ends, 3, time.Hour, 30*time.Minute, 10*time.Minute, 5*time.Minute)
	curves, err := s.Curves(magnitudes, ch.roundTimes(begins, ends, step))
	for _, curve := range curves {
		label := int64(math.Round(curve.Magnitude * edition.One))
		if curve.Kind == eclipse.Outline {
			label = curve.Time.UnixMilli()
		}
		ch.addCurve(s.Greatest.Time, curve.Kind, label, curve.Places)
	}
	return err
}
