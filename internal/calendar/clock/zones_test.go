package clock

import (
	"testing"

	"almanac/edition"
)

func TestTheZonesAreRecentAndHaveTheirOwnPast(t *testing.T) {
	for _, c := range []struct {
		zone            string
		year            int
		least, greatest int64
	}{
		{"Africa/Casablanca", 2027, 0, 0},                                        // tzdata 2026f
		{"Europe/Amsterdam", 1900, 1172 * edition.Second, 1172 * edition.Second}, // backzone: +0:19:32, not Brussels's time
	} {
		legal, err := Resolve(edition.Spec{Year: c.year, Time: edition.Time{Clock: c.zone}})
		if err != nil {
			t.Fatal(err)
		}
		if least, greatest := Extremes(legal); least != c.least || greatest != c.greatest {
			t.Errorf("%s in %d is from %d to %d ms ahead", c.zone, c.year, least, greatest)
		}
	}
}
