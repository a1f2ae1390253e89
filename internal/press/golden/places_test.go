package golden

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

func yearbookPages(t *testing.T, section string) []*page.Page {
	t.Helper()
	settings := yearbook
	settings.Sections = []string{section}
	_, pages := pagetest.Lay(t, lisbon2026(t), settings)
	return pages
}

// The Azores keep UT less an hour, and UT itself from 1h UT on 29 March 2026 to 1h UT on 25 October.
func TestAPlacesPagesAreInItsOwnClock(t *testing.T) {
	const pontaDelgada = 2
	summer := func(month time.Month, day int) int64 {
		return int64(edition.NewDate(2026, month, day))*edition.Day + edition.Hour
	}
	events := 0
	for _, p := range yearbookPages(t, "places") {
		before := events
		for _, cell := range p.Cells {
			row := schema.RowOf(cell.Table, cell.Row)
			if c := schema.PlaceRisings; cell.Table.ID != c.ID || cell.Table.Columns[cell.Column].ID != "ut" || c.Place.Of(row) != pontaDelgada {
				continue
			}
			events++
			minute := (cell.Table.Rows[cell.Row][cell.Column].N + edition.Minute/2) / edition.Minute * edition.Minute
			if minute < summer(3, 29) || minute >= summer(10, 25) {
				minute -= edition.Hour
			}
			want := strings.TrimPrefix(edition.Instant(minute).Time().Format("15 04"), "0")
			if got := p.Runs[cell.First].Text; got != want {
				t.Fatalf("%v is printed %q, and the clock of the Azores reads %q", cell.Address(), got, want)
			}
		}
		var text strings.Builder
		for _, run := range p.Runs {
			text.WriteString(run.Text)
		}
		if events > before && !strings.Contains(text.String(), "TU−1") {
			t.Errorf("page %s does not name its clock", p.Label)
		}
	}
	if events < 1700 {
		t.Errorf("only %d events are printed", events)
	}
}

var seville2026 = shared("roman", edition.Spec{
	Year: 2026, Site: edition.Site{Latitude: 37.39, Longitude: -5.99}, Time: edition.Time{DeltaT: new(69.0)},
})

// printedElements are an occultation's, as a reader finds them. Times are hours of UT, and angles degrees.
type printedElements struct{ t0, hourAngle, y, xRate, yRate, declination float64 }

// outside is the book's formula: how far a place is beyond the shadow's edge, so many hours after the conjunction.
func (e printedElements) outside(site edition.Site, hours float64) float64 {
	u := unit.Atan2(0.99665*unit.Degrees(site.Latitude).Tan(), 1)
	h, declination := unit.Degrees(e.hourAngle+site.Longitude+15.041*hours), unit.Degrees(e.declination)
	f := e.xRate*hours - u.Cos()*h.Sin()
	g := e.y + e.yRate*hours - 0.99665*u.Sin()*declination.Cos() + u.Cos()*declination.Sin()*h.Cos()
	return f*f + g*g - 0.2725*0.2725
}

// contact interpolates between minutes, as the book says to, and returns the hour of UT.
func (e printedElements) contact(site edition.Site, immersion bool) float64 {
	const step = 1.0 / 60
	for hours := -3.0; hours < 3; hours += step {
		if a, b := e.outside(site, hours), e.outside(site, hours+step); a*b < 0 && (a > 0) == immersion {
			return e.t0 + hours + step*a/(a-b)
		}
	}
	return math.NaN()
}

func readElements(t *testing.T) (all []printedElements) {
	t.Helper()
	pages := yearbookPages(t, "occultations")
	read := func(column string) (figures []float64) {
		for _, p := range pages {
			for _, label := range pagetest.Column(p, schema.OccultationElements.ID, column) {
				for field := range strings.FieldsSeq(strings.NewReplacer(",", ".", "−", "-").Replace(label.Text)) {
					if figure, err := strconv.ParseFloat(field, 64); err == nil {
						figures = append(figures, figure)
					}
				}
			}
		}
		return figures
	}
	times := slices.Collect(slices.Chunk(read("occultation"), 3)) // day, hour and minute
	hourAngles, ys, xRates, yRates, declinations := read("hour_angle"), read("y"), read("x_rate"), read("y_rate"), read("declination")
	if len(times) != len(ys) {
		t.Fatalf("read the times %v for %d occultations", times, len(ys))
	}
	for i, t0 := range times {
		all = append(all, printedElements{t0[1] + t0[2]/60, hourAngles[i], ys[i], xRates[i], yRates[i], declinations[i]})
	}
	return all
}

func TestThePrintedElementsGiveAnOccultationElsewhere(t *testing.T) {
	elsewhere, c := seville2026(t), schema.Occultations
	listed, printed := lisbon2026(t).Table(schema.OccultationElements.ID), readElements(t)
	events, worst := 0, 0.0
	for _, row := range elsewhere.Table(c.ID).Rows {
		at, body, event := row[0].N, row[1].S, row[2].S
		i := slices.IndexFunc(listed.Rows, func(r []edition.Value) bool { return r[1].S == body && max(r[0].N-at, at-r[0].N) < edition.Day })
		if i < 0 {
			continue
		}
		found := printed[i].contact(elsewhere.Spec.Site, event == "immersion")
		seconds := math.Abs(math.Remainder(found-float64(at)/edition.Hour, 24)) * 3600
		if events, worst = events+1, max(worst, seconds); !(seconds < 60) {
			t.Errorf("the %s of %s at %v is out by %.0f s", event, body, edition.Instant(at).Time(), seconds)
		}
	}
	if t.Logf("%d events, out by %.0f s at most", events, worst); events < 10 {
		t.Error("too few were tried")
	}
}
