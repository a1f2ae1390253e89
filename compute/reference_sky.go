package compute

import (
	"cmp"
	"slices"

	"almanac/edition"
	"almanac/internal/atlas"
	"almanac/internal/schema"
	"almanac/internal/sky/constellation"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A fixedSky places stars and the like for the middle of the year.
type fixedSky struct {
	*year
	midYear  unit.TT
	equator  space.Axes   // the mean one
	antisuns []unit.Angle // the right ascension opposite the Sun, for each date
}

// catalogues lists the constellations, the brightest stars and Messier's objects, as the site sees them.
func (y *year) catalogues() (part, error) {
	f := fixedSky{year: y, midYear: y.sky.TT((y.begins + y.ends) / 2)}
	f.equator = equinox.Equator(f.midYear, equinox.Nutation{})
	for _, d := range y.dates() {
		f.antisuns = append(f.antisuns, y.equatorial(place.Sun, y.civilMidnight(d)).Longitude()+unit.Turn/2)
	}
	return partOf(f.constellations(), f.brightStars(), f.messierObjects()), nil
}

// transitAltitudes returns how high a direction of the ICRS stands at its upper transit, and at its lower.
func (f fixedSky) transitAltitudes(direction space.Vector) (upper, lower unit.Angle) {
	latitude, declination := f.observer.Latitude, f.equator.Resolve(direction).Latitude()
	return unit.Turn/4 - (latitude - declination).Abs(), (latitude + declination).Abs() - unit.Turn/4
}

func (f fixedSky) cells(c schema.Fixed, abbreviation string, direction space.Vector) []schema.Cell {
	mean := f.equator.Resolve(direction)
	opposite := slices.MinFunc(f.antisuns, func(a, b unit.Angle) int {
		return cmp.Compare((a - mean.Longitude()).Signed().Abs(), (b - mean.Longitude()).Signed().Abs())
	})
	altitude := c.Altitude.Absent(edition.StaysDown)
	if upper, _ := f.transitAltitudes(direction); upper > 0 {
		altitude = c.Altitude.Is(upper)
	}
	return []schema.Cell{
		c.Constellation.Is(abbreviation), c.RightAscension.Is(mean.Longitude()), c.Declination.Is(mean.Latitude()),
		altitude, c.Midnight.Is(f.date(1, 1+slices.Index(f.antisuns, opposite))),
	}
}

func (f fixedSky) constellations() *schema.Draft {
	c := schema.Constellations
	t := c.Draft()
	for _, k := range atlas.Constellations() {
		t.Add(append(f.cells(c.Fixed, k.Abbreviation, constellation.Direction(k.Parts[0].Middle)), c.Name.Is(k.Name),
			c.Genitive.Is(k.Genitive), c.Letters.Is(k.Abbreviation), c.Area.Is(k.Area()), c.Seen.Is(f.howMuchRises(k)))...)
	}
	return t
}

// howMuchRises judges a constellation by the corners of its boundary, and by the pole if it holds one.
func (f fixedSky) howMuchRises(k atlas.Constellation) string {
	var points []space.Vector
	for _, part := range k.Parts {
		for _, corner := range part.Boundary {
			points = append(points, constellation.Axes().Compose(constellation.Direction(corner)))
		}
	}
	for _, z := range []float64{-1, 1} {
		if pole := f.equator.Compose(space.Vector{Z: z}); constellation.At(pole) == k.Abbreviation {
			points = append(points, pole)
		}
	}
	var rise, stayUp int
	for _, point := range points {
		upper, lower := f.transitAltitudes(point)
		if upper > 0 {
			rise++
		}
		if lower > 0 {
			stayUp++
		}
	}
	switch len(points) {
	case stayUp:
		return "always"
	case rise:
		return "whole"
	}
	return either(rise > 0, "part", "never")
}

func (f fixedSky) brightStars() *schema.Draft {
	const count = 40
	stars := slices.SortedFunc(slices.Values(place.Stars()[:count]), func(a, b *place.Star) int {
		return cmp.Compare(a.Mean(f.midYear).Longitude().Positive(), b.Mean(f.midYear).Longitude().Positive())
	})
	c := schema.BrightStars
	t := c.Draft()
	for _, star := range stars {
		direction := star.Barycentric(f.midYear).Unit()
		t.Add(append(f.cells(c.Fixed, constellation.At(direction), direction), c.Star.Is(star.ID), c.Magnitude.Is(star.Magnitude))...)
	}
	return t
}

func (f fixedSky) messierObjects() *schema.Draft {
	c := schema.MessierObjects
	t := c.Draft()
	for _, o := range atlas.Messier() {
		direction := constellation.Direction(o.Place)
		if upper, _ := f.transitAltitudes(direction); upper > 0 {
			t.Add(append(f.cells(c.Fixed, constellation.At(direction), direction), c.Number.Is(o.Number), c.Kind.Is(o.Kind),
				c.Designation.Is(o.Designation).If(o.Designation != ""), c.Magnitude.Is(o.Magnitude), c.Size.Is(o.Size).If(o.Size > 0))...)
		}
	}
	return t
}
