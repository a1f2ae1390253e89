package reduce

import (
	"math"
	"slices"

	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/place"
	"almanac/internal/sky/search"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A contact is the edge of the Moon's shadow passing over a site, whose longitude is left open.
// Source: Bessel, Astronomische Untersuchungen II (1842). Lengths are equatorial radii of the Earth.
type contact struct {
	shadow        func(unit.UT1) eclipse.Shadow
	site          eclipse.Site
	inner, begins bool
}

// contact casts the shadow afresh at each instant, since a graze magnifies the metres that an
// eclipse's polynomials lose.
func (t timing) contact(sizes eclipse.Sizes) contact {
	shadow := func(ut unit.UT1) eclipse.Shadow {
		return eclipse.Cast(eclipse.SceneOf(t.sky, t.body.Target, place.Moon, t.sky.TT(ut), ut), sizes)
	}
	return contact{
		shadow: shadow, site: eclipse.Place{Latitude: t.latitude}.Site(t.height),
		inner:  t.event == eclipse.SecondContact || t.event == eclipse.ThirdContact,
		begins: t.event == eclipse.FirstContact || t.event == eclipse.SecondContact || t.event == eclipse.Immersion,
	}
}

func (t timing) solarEclipse(s *sheet) error {
	s.title = "Eclipse of the Sun, contact " + t.event
	c := t.contact(eclipse.SolarSizes)
	if c.inner {
		return t.byBessel(s, c, "total or annular eclipse")
	}
	return t.byBessel(s, c, "eclipse of the Sun")
}

func (t timing) occultation(s *sheet) error {
	s.title = "Occultation of " + t.body.name + ", " + t.event
	return t.byBessel(s, t.contact(eclipse.OccultationSizes), "occultation of "+t.body.name)
}

// byBessel takes the name of what is missing if the shadow never touches the site.
func (t timing) byBessel(s *sheet, c contact, missing string) error {
	g := t.guess()
	fixes, err := c.solve(g)
	if err != nil {
		return err
	}
	if len(fixes) == 0 {
		return t.explainMiss(c, missing)
	}
	if err := t.requireUp(t.body, fixes[0]); err != nil {
		return err
	}
	warnOfGraze(s, c.describe(s, fixes[0]))
	g.conclude(s, fixes, "the event")
	if t.body.isStar() {
		t.warnOfDaylight(s, t.body, fixes[0])
	}
	s.doubt("latitude", arcMinutes(unit.ArcMinute/10))
	return nil
}

// warnOfGraze takes Bessel's angle ψ.
func warnOfGraze(s *sheet, slant unit.Angle) {
	if math.Abs(slant.Cos()) < 0.25 {
		s.warnf("the contact is nearly a graze, so the latitude and the hills of the Moon's limb weigh heavily")
	}
}

func (t timing) explainMiss(c contact, missing string) error {
	near := t.guess().fix().ut
	roots, err := search.Roots(func(ut unit.UT1) float64 { return c.outside(fix{ut, t.longitude}) }, near-aboutThen, near+aboutThen, hour)
	if err != nil {
		return err
	}
	for _, root := range roots {
		if c.happens(fix{root.At, t.longitude}) {
			return t.misplaced(root.At)
		}
	}
	return t.noEvent(missing + " at that place")
}

// solve returns the longitudes that fit, the likeliest first. Near a graze there can be two. The one that
// Bessel's sign gives is the less grazing, and so the commoner. It is taken if a guess could be that far
// from it, unless the guess is on the other.
func (c contact) solve(g guess) ([]fix, error) {
	const farthest, onIt = 5.1 * unit.Degree, unit.Degree / 4
	fixes, err := g.solve(c.outside)
	fixes = slices.DeleteFunc(fixes, func(f fix) bool { return !c.happens(f) })
	if len(fixes) == 2 && g.off(fixes[0]) > onIt && g.off(fixes[1]) < farthest && (fixes[1].ut < fixes[0].ut) == c.begins {
		slices.Reverse(fixes)
	}
	return fixes, err
}

// stand returns the site's ξ, η and ζ on the axes of the shadow, and the shadow's radius there.
func (c contact) stand(shadow eclipse.Shadow, longitude unit.Angle) (site space.Vector, radius float64) {
	sin, cos := (shadow.Mu + longitude).SinCos()
	site = space.Vector{X: c.site.FromAxis * sin, Y: c.site.FromEquator, Z: c.site.FromAxis * cos}.AboutX(-shadow.D)
	if c.inner {
		return site, math.Abs(shadow.L2 - site.Z*shadow.TanF2)
	}
	return site, shadow.L1 - site.Z*shadow.TanF1
}

// outside is negative while the site is within the shadow.
func (c contact) outside(f fix) float64 {
	shadow := c.shadow(f.ut)
	site, radius := c.stand(shadow, f.longitude)
	u, v := shadow.X-site.X, shadow.Y-site.Y
	return u*u + v*v - radius*radius
}

// happens reports whether a site on the shadow's edge is entering or leaving, as was observed. Bessel tells
// that by the sign of cos ψ, which leaves out the site's own motion and so can be wrong near a graze.
func (c contact) happens(f fix) bool {
	entering := c.outside(fix{f.ut + second, f.longitude}) < c.outside(fix{f.ut - second, f.longitude})
	return entering == c.begins && c.shadow(f.ut).Occulter > 0
}

// describe works Bessel's formula from the nearest whole minute, and returns his angle ψ.
func (c contact) describe(s *sheet, found fix) unit.Angle {
	then := c.shadow(found.ut)
	site, radius := c.stand(then, found.longitude)
	s.begin("The observer, in radii of the Earth")
	s.step("P", "distance from the Earth's axis", number(c.site.FromAxis))
	s.step("Q", "distance from the equator", number(c.site.FromEquator))
	s.step("θ", "hour angle of the shadow's axis at the time t", direction(then.Mu+found.longitude))
	s.step("d", "its declination", arc(then.D))
	s.step("ξ", "P sin θ", number(site.X))
	s.step("η", "Q cos d − P sin d cos θ", number(site.Y))
	s.step("ζ", "Q sin d + P cos d cos θ", number(site.Z))

	trial := floorTo(found.ut+minute/2, minute)
	at, before, after := c.shadow(trial), c.shadow(trial-minute/2), c.shadow(trial+minute/2)
	dx, dy := 60*(after.X-before.X), 60*(after.Y-before.Y)
	l, i := then.L1, then.TanF1
	if c.inner {
		l, i = then.L2, then.TanF2
	}
	s.begin("The shadow")
	s.step("τ", "a Universal Time near the event", universal(trial))
	s.step("x", "the axis, east of the Earth's centre", number(at.X))
	s.step("y", "and north of it", number(at.Y))
	s.step("x′", "hourly change of x", number(dx))
	s.step("y′", "hourly change of y", number(dy))
	s.step("l", "radius at the Earth's centre", number(l))
	s.step("i", "tangent of the cone's angle", number(i))
	s.step("L", "radius at the observer: |l − i ζ|", number(radius))

	u, v := at.X-site.X, at.Y-site.Y
	m, bearing, n, course := math.Hypot(u, v), unit.Atan2(u, v), math.Hypot(dx, dy), unit.Atan2(dx, dy)
	slant := unit.Asin(m * (bearing - course).Sin() / radius)
	if (then.X-site.X)*dx+(then.Y-site.Y)*dy > 0 {
		slant = unit.Turn/2 - slant
	}
	toMiddle, halfChord := -unit.UT1(m*(bearing-course).Cos()/n)*hour, -unit.UT1(radius*slant.Cos()/n)*hour
	s.begin("Universal Time, by Bessel's formula")
	s.step("m", "m sin M = x − ξ", number(m))
	s.step("M", "m cos M = y − η", direction(bearing))
	s.step("n", "n sin N = x′", number(n))
	s.step("N", "n cos N = y′", direction(course))
	s.step("ψ", "sin ψ = m sin(M − N) / L; obtuse once the axis has passed", direction(slant))
	s.step("", "−m cos(M − N) / n hours", lapse(toMiddle))
	s.step("", "−L cos ψ / n hours", lapse(halfChord))
	s.step("T", "Universal Time: τ and these two", universal(trial+toMiddle+halfChord))
	return slant
}
