package compute

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/schema"
)

// The numbers of the places of placesSpec.
const (
	florida = iota + 1
	sixtyNorth
	coimbra
	auckland
)

// placesSpec has its site in Rome, with every table on request, and its places where published times are at hand.
func placesSpec() edition.Spec {
	spec := specAt(2019, 41.9, 12.5, "Europe/Rome")
	spec.Tables = schema.OnRequest(schema.IDs())
	spec.Places = []edition.Site{
		{Name: "Florida", Latitude: 29, Longitude: -81, Clock: "-05:00"},
		{Latitude: 60, Longitude: 0, Clock: "local-mean"},
		{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292},
		{Name: "Auckland", Latitude: -36.8509, Longitude: 174.7645, Height: 200, Clock: "pacific/auckland"},
	}
	spec.Establishment, spec.WallDeclination = new(7200.0), new(20.0)
	spec.Comet = &edition.Comet{Name: "X", Perihelion: 1_560_000_000_000, PerihelionDistance: 1, Eccentricity: 1, Inclination: 40}
	return spec
}

var wholeEdition = sync.OnceValues(func() (*edition.Edition, error) { return Edition(context.Background(), placesSpec()) })

func withPlaces(t *testing.T) *edition.Edition {
	t.Helper()
	e, err := wholeEdition()
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// The times are the US Naval Observatory's, as in TestRisingsAndSettings; Florida's are five hours behind its UT.
func TestPlacesRiseAndSetByTheirOwnClocks(t *testing.T) {
	e, c := withPlaces(t), schema.PlaceRisings
	for _, published := range []struct {
		place           int
		body, day, want string
	}{
		{sixtyNorth, "sun", "2019-06-21", "rise 02:36, set 21:28"},
		{florida, "sun", "2019-08-20", "rise 05:55, set 18:59"},
		{florida, "moon", "2019-01-07", "rise 08:27, set 19:16"},
	} {
		var printed []string
		for row := range c.Rows(e) {
			ut := c.UT.Of(row)
			legal := (ut + edition.Instant(e.PlaceClock(published.place).Ahead(ut))).Time().Round(time.Minute)
			if c.Place.Of(row) == published.place && c.Body.Of(row) == published.body && c.Event.Of(row) != "transit" &&
				legal.Format(time.DateOnly) == published.day {
				printed = append(printed, c.Event.Of(row)+legal.Format(" 15:04"))
			}
		}
		if got := strings.Join(printed, ", "); got != published.want {
			t.Errorf("%+v: got %s", published, got)
		}
	}
}

// The times are ERFA's, as in TestTwilightsAgreeWithERFA.
func TestAPlacesTwilightsAgreeWithERFA(t *testing.T) {
	for twilight, want := range map[string]string{"astronomical": "2019-06-21T03:00:01.9Z", "civil": "2019-06-21T04:31:16.0Z"} {
		at, _ := time.Parse(time.RFC3339, want)
		expectEvent(t, withPlaces(t), edition.Instant(at.UnixMilli()), 200*time.Millisecond,
			"place_twilights", fmt.Sprint("place=", coimbra), "twilight="+twilight, "event=dawn")
	}
}

func TestAPlaceHasTheEventsThatItWouldAsTheSite(t *testing.T) {
	spec := placesSpec()
	spec.SeaHorizon, spec.Places = true, spec.Places[auckland-1:]
	spec.Tables = []string{"place_risings", "place_twilights"}
	asPlace, err := Edition(t.Context(), spec)
	if err != nil {
		t.Fatal(err)
	}
	spec.Site, spec.Time.Clock = spec.Places[0], spec.Places[0].Clock
	spec.Site.Clock = ""
	asSite := monthly(t, spec, (*year).risings, (*year).twilights)
	if !reflect.DeepEqual(asPlace.PlaceClock(1), asSite.Clock) {
		t.Errorf("its clock is %+v, want %+v", asPlace.PlaceClock(1), asSite.Clock)
	}
	if rowsFrom(asPlace.Table("place_twilights"), "", "ut", "twilight", "event") != rowsFrom(asSite.Table("twilights"), "", "ut", "twilight", "event") {
		t.Error("its twilights differ")
	}
	for _, body := range []string{"sun", "moon"} {
		same := func(a, b entry) bool {
			return a.ut() == b.ut() && a.word("event") == b.word("event") && a.n("azimuth") == b.n("azimuth")
		}
		if own := entries(asPlace, "place_risings", "body="+body); len(own) == 0 || !slices.EqualFunc(own, entries(asSite, "risings", "body="+body), same) {
			t.Errorf("its %d events of the %s differ", len(own), body)
		}
	}
}

func TestThePlacesAreListedWithTheirClocks(t *testing.T) {
	const want = "1 Florida -05:00; 2 #2 local-mean; 3 Coimbra Europe/Rome; 4 Auckland Pacific/Auckland"
	if got := rowsFrom(withPlaces(t).Table("places"), "", "place", "name", "clock"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	spec := specAt(2019, 40, -7.5, "local-mean")
	spec.Tables, spec.Places = []string{"places"}, []edition.Site{{Latitude: 40, Longitude: 15}}
	if got := rowsFrom(monthly(t, spec, (*year).placeList).Table("places"), "", "clock"); got != "-00:30" {
		t.Errorf("a place on the site's mean time keeps %s, want -00:30", got)
	}
}

// Auckland's year begins 12 hours before Rome's, and Florida's 6 hours after.
func TestTheExportCoversAPlacesYearAndTheSites(t *testing.T) {
	e := withPlaces(t)
	var exported bytes.Buffer
	if err := e.WriteCSV(&exported, e.Table("place_risings")); err != nil {
		t.Fatal(err)
	}
	for place, want := range map[int][2]string{auckland: {"2018-12-31T17", "2019-12-31T17"}, florida: {"2019-01-01T12", "2019-12-31T12"}} {
		var sunrises []string
		for line := range strings.Lines(exported.String()) {
			if ut, own := strings.CutPrefix(line, fmt.Sprint(place, ",")); own && strings.Contains(ut, ",sun,rise,") {
				sunrises = append(sunrises, ut[:len(want[0])])
			}
		}
		if sunrises[0] != want[0] || sunrises[len(sunrises)-1] != want[1] || len(sunrises) != map[int]int{auckland: 366, florida: 365}[place] {
			t.Errorf("place %d has %d sunrises, from %s to %s", place, len(sunrises), sunrises[0], sunrises[len(sunrises)-1])
		}
	}
}

func TestAnEditionWithPlacesIsReadBackWhole(t *testing.T) {
	e, read := withPlaces(t), new(edition.Edition)
	data, err := e.MarshalJSON()
	if err := cmp.Or(err, read.UnmarshalJSON(data)); err != nil {
		t.Fatal(err)
	}
	if again, _ := read.MarshalJSON(); len(read.PlaceClocks) != len(e.Spec.Places) || !bytes.Equal(again, data) {
		t.Errorf("it has %d clocks of places and the fingerprint %s, want %s", len(read.PlaceClocks), read.Fingerprint(), e.Fingerprint())
	}
	read.PlaceClocks, read.Tables = read.PlaceClocks[1:], nil
	if data, _ = read.MarshalJSON(); read.UnmarshalJSON(data) == nil {
		t.Error("an edition that lacks a place's clock was read")
	}
}

// A later release of the database may have a zone that the built-in one lacks.
func TestLegalTimesKnowTheEditionsOwnZones(t *testing.T) {
	builtIn, err := zip.OpenReader("../internal/calendar/clock/zoneinfo.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = builtIn.Close() }()
	_, rules := clock.Extract(builtIn, "Europe/Lisbon")
	spec := specAt(2027, 40.2, -8.4, "europe/coimbra")
	spec.Tables, spec.Time.Zones = []string{"legal_times"}, &edition.Zones{Version: "2030a", Rules: map[string][]byte{"Europe/Coimbra": rules}}
	if rows := entries(monthly(t, spec, (*year).legalTimes), "legal_times", "clock=Europe/Coimbra"); len(rows) != 3 {
		t.Errorf("the clock has %d rows, want the new year and two changes", len(rows))
	}
}

func TestAFaultyClockNamesItsPlace(t *testing.T) {
	for key, spoil := range map[string]func(*edition.Spec){
		"places.3.clock": func(s *edition.Spec) { s.Places[3].Clock = "Pacific/Aukland" },
		"time.clock":     func(s *edition.Spec) { s.Time.Clock = "Europe/Roma" },
		"site.clock":     func(s *edition.Spec) { s.Site.Clock = "ut" },
	} {
		spec := placesSpec()
		spoil(&spec)
		_, err := Edition(t.Context(), spec)
		if fault, ok := errors.AsType[*edition.SpecError](err); !ok || fault.Key != key {
			t.Errorf("got %#v, want a fault of %s", err, key)
		}
	}
}

func TestTheCheckCatchesAPlacesLostEvent(t *testing.T) {
	e, whole := *withPlaces(t), withPlaces(t).Table("place_risings")
	spoilt := *whole
	spoilt.Rows = slices.Delete(slices.Clone(whole.Rows), 5000, 5001)
	e.Tables = slices.Concat([]*edition.Table{&spoilt}, e.Tables)
	expectCaught(t, &e, "a lost event", "table place_risings at 3 ")
}
