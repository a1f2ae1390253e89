package compute

import (
	"math"
	"slices"
	"testing"

	"almanac/edition"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func sexagesimal(d, m, s float64) unit.Angle { return unit.Degrees(d + m/60 + s/3600) }

// Florence 1799 finds the Sun's longitude at the heliacal rising of Aldebaran.
func TestFlorencesHeliacalRising(t *testing.T) {
	_, sun, happens := heliacal(space.Direction(sexagesimal(66, 4, 16), sexagesimal(16, 5, 24)), sexagesimal(43, 46, 30), sexagesimal(23, 28, 0), -1)
	if off := (sun - sexagesimal(96, 5, 40)).Signed().ArcSeconds(); !happens || math.Abs(off) > 3 {
		t.Errorf("the Sun's longitude is %.1f″ from the book's", off)
	}
}

// At the wire, the star must be that far to the pole's side of the prime vertical, and that much lower.
func TestTheFirstWire(t *testing.T) {
	latitude, declination := sexagesimal(40, 12, 26), 30*unit.Degree
	later, lower := wireAhead(latitude, declination, 10*unit.ArcMinute)
	star := space.Direction(15*sexagesimal(3, 7, 40.6)+later, declination)
	north := unit.Asin(star.Dot(space.Direction(0, latitude+unit.Turn/4)))
	if math.Abs(north.ArcMinutes()-10) > 0.01 || math.Abs(later.Hours()*3600-97.6) > 0.1 || math.Abs(lower.ArcMinutes()-18.64) > 0.01 {
		t.Errorf("got %.3f′ north, %.1f s and %.2f′", north.ArcMinutes(), later.Hours()*3600, lower.ArcMinutes())
	}
}

func TestTheTablesAfterFlorence(t *testing.T) {
	e, err := Edition(t.Context(), edition.Spec{
		Year: 1799, Site: edition.Site{Latitude: 43.775, Longitude: 11.25}, Establishment: new(7200.0), WallDeclination: new(90.0),
		Tables: []string{"heliacal_risings", "high_waters", "low_waters", "wall_dial_hours"},
	})
	if err != nil {
		t.Fatal(err)
	}
	tables := map[string]*edition.Table{}
	for _, table := range e.Tables {
		tables[table.ID] = table
	}
	stars := tables["heliacal_risings"].Rows
	aldebaran := stars[slices.IndexFunc(stars, func(row []edition.Value) bool { return row[0].S == "aldebaran" })]
	if day := edition.Instant(aldebaran[1].N).String()[:10]; day < "1799-06-27" || day > "1799-06-29" {
		t.Errorf("Aldebaran rises heliacally on %s; the book has about 28 June", day)
	}
	if hours := tables["wall_dial_hours"].Rows; len(hours) != 7 || hours[0][0].N != 13*edition.Hour {
		t.Errorf("a wall that faces west shows %d hours; want those from 13 to 19", len(hours))
	}
	highs, lows := tables["high_waters"].Rows, tables["low_waters"]
	var greatest int64
	for _, low := range lows.Rows {
		greatest = max(greatest, low[lows.Index("range")].N)
		next := slices.IndexFunc(highs, func(high []edition.Value) bool { return high[0].N > low[0].N })
		if next > 0 && math.Abs(float64(low[0].N-(highs[next-1][0].N+highs[next][0].N)/2)) > 1000 {
			t.Fatalf("the low water of %s is not midway between two high waters", edition.Instant(low[0].N))
		}
	}
	// At its nearest the Moon has (384400/357000)³ of its force, or 1.25, and on the equator 1.09 times that.
	if share := float64(greatest) / edition.One; len(lows.Rows) < 700 || share < 1.15 || share > 1.3 {
		t.Errorf("%d low waters, the greatest range being %.2f", len(lows.Rows), share)
	}
}
