package compute

import (
	"math"
	"slices"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/dial"
	"almanac/internal/sky/equinox"
	"almanac/internal/unit"
)

// A wallDial is the dial of a declining wall. Source: Florence 1799, §908 to §919.
type wallDial struct {
	dial.Wall
	obliquity   unit.Angle
	least, most dial.Spot // the corners of its plate
}

func (y *year) wallDial() (part, error) {
	if y.spec.WallDeclination == nil {
		return part{}, nil
	}
	latitude, declination := y.observer.Latitude, unit.Degrees(*y.spec.WallDeclination)
	azimuth := unit.Turn/2 + declination
	if latitude < 0 {
		azimuth = -declination
	}
	w := wallDial{Wall: dial.NewWall(latitude, azimuth), obliquity: equinox.MeanObliquity(y.newYearsDay())}
	// The plate leans to the side of the pole, where most shadows fall, and takes in the centre if that is near.
	centre, aside := dial.Cast(w.Pole), 1.5*azimuth.Sin()*math.Copysign(1, latitude.Radians())
	top := max(0.4, min(centre.Up, 1.2)) + plateMargin
	w.least, w.most = dial.Spot{Right: aside - plateWidth/2, Up: top - plateHeight}, dial.Spot{Right: aside + plateWidth/2, Up: top}

	c, down := schema.WallDial, math.Copysign(1, w.Pole.Z)
	measures := c.Draft().Add(c.Declination.Is(declination), c.Azimuth.Is(azimuth.Positive()), c.Elevation.Is(unit.Asin(w.Pole.Z).Abs()),
		c.Substyle.Is(unit.Atan2(down*w.Pole.X, -down*w.Pole.Y)), lengthCell(c.CentreX, centre.Right), lengthCell(c.CentreY, centre.Up))
	return partOf(measures, w.hours(), w.lines()), nil
}

// lit reports whether the Sun is up, and more than an angle before the wall.
func (w wallDial) lit(declination, hourAngle, least unit.Angle) bool {
	sun := w.Sun(declination, hourAngle)
	return sun.Y > -unit.ArcSecond.Radians() && sun.Z > least.Sin()
}

func (w wallDial) shows(hour int) bool {
	for tenths := range steps(-10, 10, 1) {
		if w.lit(w.obliquity*unit.Angle(tenths)/10, unit.Angle(hour-12)*unit.Hour, unit.ArcSecond) {
			return true
		}
	}
	return false
}

func (w wallDial) hours() *schema.Draft {
	c := schema.WallDialHours
	t := c.Draft()
	for hour := range 24 {
		h := unit.Angle(hour-12) * unit.Hour
		tip := func(x, y schema.Number, declination unit.Angle) []schema.Cell {
			at, falls := dial.Cast(w.Sun(declination, h)), w.lit(declination, h, unit.Asin(1.0/longestShadow))
			return []schema.Cell{lengthCell(x, at.Right).If(falls), lengthCell(y, at.Up).If(falls)}
		}
		if w.shows(hour) {
			t.Add(slices.Concat([]schema.Cell{c.Time.Is(time.Duration(hour) * time.Hour), c.Angle.Is(w.Slant(h))},
				tip(c.JuneX, c.JuneY, w.obliquity), tip(c.EquinoxX, c.EquinoxY, 0), tip(c.DecemberX, c.DecemberY, -w.obliquity))...)
		}
	}
	return t
}

func (w wallDial) lines() *schema.Draft {
	c := schema.WallDialLines
	t := c.Draft()
	add := func(line string, number int, spots ...dial.Spot) {
		for i, at := range spots {
			t.Add(c.Line.Is(line), c.Number.Is(number), c.Point.Is(i), c.X.Is(at.Right), c.Y.Is(at.Up))
		}
	}
	add("plate", 0, w.least, w.most)
	for hour := 1; hour <= 24; hour++ {
		if from, to, ok := w.Ray(unit.Angle(hour-12)*unit.Hour, w.least, w.most); ok && w.shows(hour) {
			add("hour", hour, from, to)
		}
	}
	for longitude := range steps(-90, 90, 30) {
		for i, path := range w.paths(unit.Asin(w.obliquity.Sin() * unit.Degrees(float64(longitude)).Sin())) {
			add(either(i == 0, "day", "day_again"), longitude, path...)
		}
	}
	return t
}

// paths returns the shadow's course through a day, in one piece or two, as far as it can be on the plate.
func (w wallDial) paths(declination unit.Angle) (paths [][]dial.Spot) {
	const minutes, lowestSun = 24 * 60, 8 * unit.Degree
	angle := func(minute int) unit.Angle { return unit.Turn * (unit.Angle(minute)/minutes - 0.5) }
	lit := func(minute int) bool {
		return 0 <= minute && minute <= minutes && w.lit(declination, angle(minute), lowestSun)
	}
	var path []dial.Spot
	for minute := range minutes + 1 {
		ends := !lit(minute + 1)
		if lit(minute) && (path == nil || ends || minute%10 == 0) {
			path = append(path, dial.Cast(w.Sun(declination, angle(minute))))
		}
		if ends && len(path) > 1 {
			paths = append(paths, path)
		}
		if ends {
			path = nil
		}
	}
	return paths
}
