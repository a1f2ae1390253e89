package projection

import (
	"math"
	"math/rand/v2"
	"testing"

	"almanac/edition"
	"almanac/internal/press/figure/coast"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

var landmarks = []struct {
	name                string
	longitude, latitude float64
	land                bool
}{
	{"Madrid", -3.7, 40.4, true},
	{"Brasília", -47.9, -15.8, true},
	{"Alice Springs", 133.9, -23.7, true},
	{"Vostok station", 106.8, -78.5, true},
	{"Chukotka, east of the date line", -178, 67.5, true},
	{"Summit camp, Greenland", -38.5, 72.6, true},
	{"the Caspian Sea", 50.5, 42, false},
	{"the Gulf of Guinea", 0, 0, false},
	{"the date line at the equator", 179.9, 0, false},
	{"the Arctic Ocean", 10, 88, false},
}

// filled applies the even-odd rule. A curved outline is a globe's edge, which holds every point of the map.
func filled(outlines []page.Line, p page.Point) (inside bool) {
	for _, line := range outlines {
		if line.Curved {
			inside = !inside
			continue
		}
		for i, a := range line.Points {
			b := line.Points[(i+1)%len(line.Points)]
			if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) {
				inside = !inside
			}
		}
	}
	return inside
}

func randomMaps() (maps []Map) {
	random := rand.New(rand.NewPCG(1836, 5))
	// The first views have their antipodes in Antarctica, Asia and the Caspian Sea.
	centres := []edition.Point{Place(0, 90), Place(-80, -45), Place(-129.5, -42), Place(0, -90), Place(180, 0)}
	for range 30 {
		centres = append(centres, Place(360*random.Float64()-180, unit.Asin(2*random.Float64()-1).Degrees()))
	}
	for _, centre := range centres {
		reach := unit.Degrees(30 + 80*random.Float64())
		maps = append(maps,
			GlobeAround([]edition.Point{centre}, 0, reach, page.Point{X: 200, Y: 200}, 200),
			WindowAround([]edition.Point{centre}, reach/2, page.Rect{W: 400, H: 300}),
			World{Box: page.Rect{W: 400, H: 200}, Middle: float64(centre[0]) / 1e6})
	}
	return maps
}

func TestLandIsLandInEveryView(t *testing.T) {
	for _, m := range randomMaps() {
		var land []page.Line
		for _, ring := range coast.Rings() {
			land = append(land, m.Region(ring)...)
		}
		for _, mark := range landmarks {
			if at, shown := m.At(Place(mark.longitude, mark.latitude)); shown && filled(land, at) != mark.land {
				t.Errorf("%+v: %s is land: %v, want %v", m, mark.name, !mark.land, mark.land)
			}
		}
	}
}

func TestNoCoastJumpsOrLeavesTheMap(t *testing.T) {
	const longest = 25 // points
	for _, m := range randomMaps() {
		for _, ring := range coast.Rings() {
			for _, line := range m.Line(ring) {
				for i, p := range line.Points[1:] {
					step := math.Hypot(p.X-line.Points[i].X, p.Y-line.Points[i].Y)
					if !(step < longest && math.Abs(p.X-200) < 200.001 && math.Abs(p.Y-200) < 200.001) {
						t.Fatalf("%+v: a coast goes from %v to %v", m, line.Points[i], p)
					}
				}
			}
		}
	}
}

func TestGlobeShowsItsPlacesClosely(t *testing.T) {
	places := []edition.Point{Place(170, 60), Place(175, 61), Place(178, 62), Place(-10, 60)}
	globe := GlobeAround(places, unit.Degree, 0, page.Point{}, 100)
	// The first and last are 60° apart, across the pole.
	if reach := globe.Reach.Degrees(); reach < 31 || reach > 32 {
		t.Errorf("reach %.2f°, want a little over 31°", reach)
	}
	for _, p := range places {
		if _, shown := globe.At(p); !shown {
			t.Errorf("%v is off the map", p)
		}
	}
}

func TestLabelsKeepApartAndLinesAvoidThem(t *testing.T) {
	random := rand.New(rand.NewPCG(1799, 1))
	box := page.Rect{W: 200, H: 200}
	point := func() page.Point { return page.Point{X: 200 * random.Float64(), Y: 200 * random.Float64()} }
	var lettering Lettering
	var placed []page.Rect
	for range 120 {
		line := page.Line{Points: []page.Point{point(), point(), point()}}
		lettering.Lines = append(lettering.Lines, line)
		candidates := append(Along(line, 0.5, 0.4, 30, 10), Around(line.Points[0], 3, 30, 10)...)
		if r, ok := lettering.Place(candidates, box.Holds); ok {
			placed = append(placed, r)
		}
	}
	if len(placed) < 40 || len(placed) == 120 {
		t.Fatalf("%d labels found room, in a box that can hold about 70", len(placed))
	}
	broken := lettering.Broken(lettering.Lines)
	for i, r := range placed {
		for _, other := range placed[:i] {
			if max(r.X, other.X) < min(r.Right(), other.Right()) && max(r.Y, other.Y) < min(r.Bottom(), other.Bottom()) {
				t.Errorf("%v overlaps %v", r, other)
			}
		}
		if len(within(broken, r.Inset(0.001))) > 0 || len(within(lettering.Lines, r)) == 0 {
			t.Errorf("lines should cross %v until they are broken", r)
		}
	}
}
