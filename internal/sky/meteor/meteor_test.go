package meteor

import (
	"slices"
	"testing"
	"time"

	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The IMO's Meteor Shower Calendar for 2026 gives a date for each maximum, and an hour for some.
func TestMaximaOf2026(t *testing.T) {
	sky := place.NewSky(nil)
	newYear := sky.TT(unit.UT1FromTime(time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)))
	const day, timed = 12 * time.Hour, 10 * time.Minute
	for code, want := range map[string]struct {
		at     string
		within time.Duration
	}{
		"qua": {"01-03 12:00", day}, "lyr": {"04-22 12:00", day}, "eta": {"05-06 12:00", day}, "sda": {"07-31 12:00", day},
		"per": {"08-13 12:00", day}, "dra": {"10-09 12:00", day}, "ori": {"10-21 12:00", day}, "sta": {"11-05 12:00", day},
		"nta": {"11-12 12:00", day}, "gem": {"12-14 12:00", day}, "leo": {"11-17 23:45", timed}, "urs": {"12-22 22:00", timed},
	} {
		shower := Showers()[slices.IndexFunc(Showers(), func(s Shower) bool { return s.Code == code })]
		maxima, err := shower.Maxima(newYear, newYear+365)
		if err != nil || len(maxima) != 1 {
			t.Fatalf("%s: %d maxima, %v", code, len(maxima), err)
		}
		published, _ := time.Parse("2006-01-02 15:04", "2026-"+want.at)
		got := sky.UT1(maxima[0]).Time()
		if t.Log(code, got); got.Sub(published).Abs() > want.within {
			t.Errorf("%s: got %v, want %v within %v", code, got, published, want.within)
		}
	}
}
