package night_test

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/figure/night"
	"almanac/internal/press/page"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// tintAt returns what the chart's regions leave painted at a point.
func tintAt(sheet *page.Page, p page.Point) (tint page.Tint) {
	for _, path := range sheet.Paths {
		for _, line := range path.Lines {
			if path.Filled && !line.Curved && page.Encloses(line.Points, p) {
				tint = path.Fill
			}
		}
	}
	return tint
}

// readHours reads the scale over the plot as a reader would: its first hour, and how many it spans.
func readHours(t *testing.T, sheet *page.Page, plot page.Rect) (first, span int) {
	t.Helper()
	var hours []int
	for _, run := range sheet.Runs {
		if hour, err := strconv.Atoi(run.Text); err == nil && run.Y < plot.Y && run.Y > plot.Y-2*run.Size {
			hours = append(hours, hour)
		}
	}
	if len(hours) < 10 {
		t.Fatalf("the scale has the hours %v", hours)
	}
	return hours[0], len(hours) - 1
}

// The tint at a date and an hour must be what the altitudes of the Sun and Moon say, worked out afresh for that instant.
func TestTheNightChartShowsTheSky(t *testing.T) {
	for _, c := range []struct {
		year                int
		latitude, longitude float64
		time                edition.Time
	}{
		{2027, 40.2, -8.4, edition.Time{Clock: "Europe/Lisbon"}},
		{2025, 78.2, 15.6, edition.Time{Clock: "Europe/Oslo"}},
		{2022, -90, 0, edition.Time{}},
		{2034, 62, 130, edition.Time{Astronomical: true}},
		{2019, -36.9, -170, edition.Time{}},
	} {
		e, err := compute.Edition(t.Context(), edition.Spec{Year: c.year, Site: edition.Site{Latitude: c.latitude, Longitude: c.longitude}, Time: c.time})
		if err != nil {
			t.Fatal(err)
		}
		doc, err := compose.Book(e, book.Settings{Sections: []string{"year_chart"}})
		if err != nil {
			t.Fatal(err)
		}
		sheet := doc.Pages[0]
		corners := sheet.Paths[0].Lines[0].Points // of the night, which is painted first
		plot := page.Rect{X: corners[0].X, Y: corners[0].Y, W: corners[2].X - corners[0].X, H: corners[2].Y - corners[0].Y}
		firstHour, hours := readHours(t, sheet, plot)
		observer := place.NewSky(nil).Observer(unit.Degrees(c.latitude), unit.Degrees(c.longitude), 0)
		random := rand.New(rand.NewPCG(1799, 1849))
		for range 2000 {
			line, across := random.IntN(365), random.Float64()
			left := edition.Instant(int64(edition.NewDate(c.year, 1, 1+line))*edition.Day + int64(firstHour)*edition.Hour)
			left -= edition.Instant(e.Clock.Ahead(left))
			at := unit.UT1FromUnixMilli(int64(left)) + unit.UT1(across*float64(hours)/24)
			got := tintAt(sheet, page.Point{X: plot.X + across*plot.W, Y: plot.Y + (float64(line)+0.5)/365*plot.H})
			sun, moon := observer.Altitude(place.Sun, at).Degrees(), observer.Altitude(place.Moon, at).Degrees()
			if lightest, darkest := tintsFor(sun, moon); got < lightest || got > darkest {
				t.Fatalf("%+v: at %v the Sun is at %.2f° and the Moon at %.2f°, but the tint is %.2f", c, at.Time(), sun, moon, got)
			}
		}
	}
}

func tintsFor(sun, moon float64) (lightest, darkest page.Tint) {
	switch {
	case sun > -0.82:
		return page.Paper, page.Paper
	case sun > -0.85: // its semidiameter varies
		return page.Paper, night.CivilTint
	case sun > -6:
		return night.CivilTint, night.CivilTint
	case sun > -12:
		return night.NauticalTint, night.NauticalTint
	case sun > -18:
		return night.AstronomicalTint, night.AstronomicalTint
	case moon > -0.8:
		return night.MoonlitTint, night.NightTint - 1e-9
	case moon > -0.9:
		return night.MoonlitTint, night.NightTint
	default:
		return night.NightTint, night.NightTint
	}
}
