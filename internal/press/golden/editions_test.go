package golden

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"sync"
	"testing"
	"time"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/input/feasts"
)

// The editions are computed once and shared. Each gives its ΔT, so that a newer forecast changes no page.
var (
	// coimbra2026 has an annular and a total eclipse of the Sun, a total and a partial one of the Moon, tides and a comet.
	coimbra2026 = shared("portugal", edition.Spec{
		Year: 2026,
		Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292, Height: 99},
		Time: edition.Time{Clock: "Europe/Lisbon", DeltaT: new(69.0)},
		Places: []edition.Site{
			{Name: "Oviedo", Latitude: 43.36, Longitude: -5.85}, {Name: "Lisboa", Latitude: 38.72, Longitude: -9.13},
			{Name: "Roma", Latitude: 41.9, Longitude: 12.48},
		},
		Establishment: new(2.25 * 3600),
		Comet: &edition.Comet{ // made up
			Name: "Exemplo", Perihelion: edition.Instant(time.Date(2026, 8, 2, 3, 0, 0, 0, time.UTC).UnixMilli()),
			PerihelionDistance: 1.42, Eccentricity: 0.54, Inclination: 12, Node: 118, Argument: 196,
		},
	})
	// firenze2027 sees the eclipse of 2 August, which is total south of Sicily.
	firenze2027 = shared("italy", edition.Spec{
		Year: 2027,
		Site: edition.Site{Name: "Firenze", Latitude: 43.7744, Longitude: 11.255, Height: 50},
		Time: edition.Time{Clock: "Europe/Rome", DeltaT: new(69.0)},
		Places: []edition.Site{
			{Name: "Torino", Latitude: 45.07, Longitude: 7.68}, {Name: "Trieste", Latitude: 45.65, Longitude: 13.77},
			{Name: "Palermo", Latitude: 38.12, Longitude: 13.37},
		},
	})
	// rio2019 is southern, and sees a transit of Mercury.
	rio2019 = shared("roman", edition.Spec{
		Year: 2019,
		Site: edition.Site{Name: "Rio de Janeiro", Latitude: -22.895, Longitude: -43.224, Height: 33},
		Time: edition.Time{Clock: "America/Sao_Paulo", DeltaT: new(69.0)},
	})
)

// shared returns a function that computes an edition, with a built-in list of feasts, when it is first called.
func shared(feastList string, spec edition.Spec) func(*testing.T) *edition.Edition {
	once := sync.OnceValues(func() (_ *edition.Edition, err error) {
		if spec.Feasts, err = feasts.Load("", feastList); err != nil {
			return nil, err
		}
		return compute.Edition(context.Background(), spec)
	})
	return func(t *testing.T) *edition.Edition {
		t.Helper()
		e, err := once()
		if err != nil {
			t.Fatal(err)
		}
		return e
	}
}

// blackLogo returns a logo of that size in pixels.
func blackLogo(t *testing.T, width, height int) *book.Logo {
	t.Helper()
	var data bytes.Buffer
	if err := png.Encode(&data, image.NewGray(image.Rect(0, 0, width, height))); err != nil {
		t.Fatal(err)
	}
	return &book.Logo{Asset: book.Asset{Name: "logo.png", Data: data.Bytes()}, Width: width, Height: height}
}
