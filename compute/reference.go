package compute

import (
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/facts"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// solarSystem gives the reference pages their figures of the planets and satellites, and the constants.
func (y *year) solarSystem() (part, error) {
	c := schema.Constants
	constants := c.Draft()
	for _, k := range facts.Constants() {
		constants.Add(c.Constant.Is(k.Name), c.Group.Is(k.Group), c.Value.Is(k.Value))
	}
	return partOf(meanOrbits(y.sky.TT(y.zeroHour(y.date(time.January, 1)))), globes(), satellites(), constants), nil
}

func meanOrbits(tt unit.TT) *schema.Draft {
	c := schema.Orbits
	t := c.Draft()
	at := func(e facts.Element) unit.Angle { return unit.Degrees(e.At(tt)) }
	annual := func(e facts.Element) unit.Angle { return unit.Degrees(e.Annual(tt)) }
	for _, o := range facts.Orbits() {
		other := o.Planet != place.Earth
		t.Add(c.Body.Is(o.Planet.String()), c.Axis.Is(o.Axis), c.Eccentricity.Is(o.Eccentricity.At(tt)), c.Equation.Is(o.GreatestEquation(tt)),
			c.Inclination.Is(at(o.Inclination)).If(other), c.Sidereal.Is(o.Sidereal()), c.Tropical.Is(o.Tropical()), c.Synodic.Is(o.Synodic()).If(other),
			c.Longitude.Is(at(o.Longitude)), c.LongitudeAnnual.Is(annual(o.Longitude)),
			c.Aphelion.Is(at(o.Perihelion)+unit.Turn/2), c.AphelionAnnual.Is(annual(o.Perihelion)),
			c.Node.Is(at(o.Node)).If(other), c.NodeAnnual.Is(annual(o.Node)).If(other))
	}
	return t
}

func globes() *schema.Draft {
	c, earth := schema.Globes, facts.EarthGlobe
	t := c.Draft()
	for _, g := range facts.Globes() {
		t.Add(c.Body.Is(g.Body.String()), c.Diameter.Is(2*g.Radius), c.ApparentDiameter.Is(2*unit.Asin(g.Radius/g.NearDistance())).If(g != earth),
			c.Mass.Is(g.GM/earth.GM), c.Volume.Is(g.Volume()/earth.Volume()), c.Density.Is(g.Density()),
			c.Rotation.Is(g.Rotation), c.Tilt.Is(unit.Degrees(g.Tilt)))
	}
	return t
}

func satellites() *schema.Draft {
	c := schema.Satellites
	t := c.Draft()
	for _, s := range facts.Satellites() {
		t.Add(c.Satellite.Is(s.Name), c.Planet.Is(s.Planet.String()), c.Radii.Is(s.Axis/s.Planet.Radius()),
			c.Sidereal.Is(s.Period), c.Synodic.Is(s.Synodic()), c.Inclination.Is(unit.Degrees(s.Inclination)), c.Diameter.Is(s.Diameter),
			c.Magnitude.Is(s.Magnitude), c.Discovered.Is(s.Discovered), c.HalfEclipse.Is(unit.Days(s.HalfEclipse())).If(s.Planet == place.Jupiter))
	}
	return t
}
