package compute

import (
	"math"
	"time"

	"almanac/internal/schema"
	"almanac/internal/sky/dial"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/sphere"
	"almanac/internal/unit"
)

// A sundial is a dial set up at the site. Its lengths are in heights of the style.
type sundial struct {
	dial.Dial
	id                  string
	latitude, obliquity unit.Angle
	// pole is 1 if the face sees the north pole of the sky, and −1 if the south.
	pole unit.Angle
	// right and up turn the dial's own axes into those of its drawing. A horizontal one has the nearer pole at the top.
	right, up float64
	plate     dial.Plate
}

const (
	plateWidth, plateHeight = 8, 5
	plateMargin             = 0.4 // between the centre of the hour lines and the plate's edge
	// longestShadow is the greatest length that is worth tabulating.
	longestShadow = 100
)

func (y *year) sundials() (part, error) {
	latitude, obliquity := y.observer.Latitude, equinox.MeanObliquity(y.newYearsDay())
	north := 1.0
	if latitude < 0 {
		north = -1
	}
	ground := sundial{Dial: dial.Horizontal(latitude), id: "horizontal", pole: unit.Angle(north), up: 1}
	wall := sundial{Dial: dial.Vertical(latitude), id: "vertical", pole: -unit.Angle(north), up: -1}
	// The shadows lie all round the foot at the pole and the equator, and mostly beyond it in between.
	ground.plate.Near = (2 * ground.Elevation).Sin() - plateHeight/2.0
	if behind := ground.Centre() + plateMargin; behind < plateHeight/2.0 {
		ground.plate.Near = min(ground.plate.Near, -behind)
	}
	wall.plate.Near = -min(wall.Centre(), 1.2) - plateMargin

	dials, hours, lines := schema.Sundials.Draft(), schema.SundialHours.Draft(), schema.SundialLines.Draft()
	for _, s := range []sundial{ground, wall} {
		s.latitude, s.obliquity, s.right = latitude, obliquity, north
		s.plate.HalfWidth, s.plate.Far = plateWidth/2, s.plate.Near+plateHeight
		s.describe(dials)
		s.tabulate(hours)
		s.draw(lines)
	}
	return partOf(dials, hours, lines, decliningWalls(latitude)), nil
}

// lengthCell returns a cell that is absent if the length is too great to tabulate.
func lengthCell(c schema.Number, length float64) schema.Cell {
	return c.Is(length).If(math.Abs(length) < longestShadow)
}

// shadow returns the tip's shadow, if the Sun is both up and before the dial.
func (s sundial) shadow(declination, hourAngle unit.Angle) (dial.Point, bool) {
	p, lit := s.Shadow(s.pole*declination, hourAngle)
	return p, lit && sphere.Altitude(s.latitude, declination, hourAngle) > -unit.ArcSecond
}

// measure returns a length taken from the tip's shadow, where there is one.
func (s sundial) measure(c schema.Number, declination, hourAngle unit.Angle, length func(dial.Point) float64) schema.Cell {
	p, falls := s.shadow(declination, hourAngle)
	return lengthCell(c, length(p)).If(falls)
}

func (s sundial) describe(t *schema.Draft) {
	facing := either(s.pole < 0, "south", "north")
	along := func(p dial.Point) float64 { return p.Along }
	c := schema.Sundials
	t.Add(c.Dial.Is(s.id), c.Facing.Is(facing), c.Elevation.Is(s.Elevation),
		lengthCell(c.Centre, s.Centre()), lengthCell(c.Equinoctial, s.Equinoctial()), lengthCell(c.Radius, s.Radius()),
		s.measure(c.June, s.obliquity, 0, along), s.measure(c.December, -s.obliquity, 0, along))
}

// showsHour reports whether the Sun ever shines on the dial at an hour angle.
func (s sundial) showsHour(hourAngle unit.Angle) bool {
	for _, declination := range []unit.Angle{s.obliquity, 0, -s.obliquity} {
		if _, ok := s.shadow(declination, hourAngle); ok {
			return true
		}
	}
	// At six o'clock the Sun grazes a wall on the day of the equinox.
	return s.id == "vertical" && (hourAngle.Abs()-6*unit.Hour).Abs() < unit.ArcSecond && s.Centre() < longestShadow
}

func (s sundial) tabulate(t *schema.Draft) {
	const noon = 12 * time.Hour
	length := func(p dial.Point) float64 { return math.Hypot(p.Across, p.Along) }
	across := func(p dial.Point) float64 { return p.Across }
	c := schema.SundialHours
	for since := time.Duration(0); since <= noon; since += 30 * time.Minute {
		if h := unit.Angle(since.Hours()) * unit.Hour; s.showsHour(h) {
			t.Add(c.Dial.Is(s.id), c.Afternoon.Is(noon+since), c.Morning.Is(noon-since), c.Angle.Is(s.HourLine(h)),
				s.measure(c.Equinoctial, 0, h, across), s.measure(c.June, s.obliquity, h, length), s.measure(c.December, -s.obliquity, h, length))
		}
	}
}

// draw gives the plate, the hour lines, and the shadow's paths on the days when the Sun enters the signs.
// An hour line's number is its hour, and a path's the Sun's longitude, from −90° in December to 90° in June.
func (s sundial) draw(t *schema.Draft) {
	c := schema.SundialLines
	add := func(line string, number int, points ...dial.Point) {
		for i, p := range points {
			t.Add(c.Dial.Is(s.id), c.Line.Is(line), c.Number.Is(number), c.Point.Is(i), c.X.Is(s.right*p.Across), c.Y.Is(s.up*p.Along))
		}
	}
	add("plate", 0, dial.Point{Across: -s.plate.HalfWidth, Along: s.plate.Near}, dial.Point{Across: s.plate.HalfWidth, Along: s.plate.Far})
	for hour := 1; hour <= 24; hour++ {
		hourAngle := unit.Angle(hour-12) * unit.Hour
		if from, to, ok := s.Ray(hourAngle, s.plate); ok && s.showsHour(hourAngle) {
			add("hour", hour, from, to)
		}
	}
	for longitude := range steps(-90, 90, 30) {
		add("day", longitude, s.path(unit.Asin(s.obliquity.Sin()*unit.Degrees(float64(longitude)).Sin()))...)
	}
}

// path returns the shadow's course through a day, from morning to evening, as far as it can be on the plate.
func (s sundial) path(declination unit.Angle) []dial.Point {
	const segments, lowestSun = 48, 9 * unit.Degree
	before, _ := sphere.HourAngle(s.Elevation, s.pole*declination, lowestSun)
	up, _ := sphere.HourAngle(s.latitude, declination, -unit.ArcSecond/2)
	limit := min(before, up)
	var points []dial.Point
	for i := 0; i <= segments && limit > 0; i++ {
		p, _ := s.Shadow(s.pole*declination, limit*unit.Angle(2*i-segments)/segments)
		points = append(points, p)
	}
	return points
}

// decliningWalls gives the three angles from which the dial of a wall that does not face the equator is drawn.
func decliningWalls(latitude unit.Angle) *schema.Draft {
	c := schema.DecliningWalls
	t := c.Draft()
	for turn := range degreeSteps(5, 90, 5) {
		d, slant, hourAngle := dial.Declining(latitude, turn)
		t.Add(c.Turn.Is(turn), c.Slant.Is(slant), c.Elevation.Is(d.Elevation), c.HourAngle.Is(hourAngle))
	}
	return t
}
