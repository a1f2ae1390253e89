package worked_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/query"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/unit"
)

var exampleBooks = flag.Int("example-books", 0, "also work the examples of so many random books")

const hourSecond = 1.0 / 3600

// Each example is reworked from the printed figures, and its result is held to the sky itself.
func TestExamplesCanBeFollowedWithAPencil(t *testing.T) {
	type edit struct {
		spec     edition.Spec
		settings book.Settings
	}
	establishment := 7800.0
	books := []edit{
		{edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2072, Longitude: -8.4292}, Time: edition.Time{Clock: "Europe/Lisbon"},
			Establishment: &establishment, Comet: &edition.Comet{Name: "C/1", PerihelionDistance: 1, Eccentricity: 1}}, book.Settings{}},
		{edition.Spec{Year: 1583, Site: edition.Site{Latitude: -84.9, Longitude: 179.9}, MeanEquinox: true,
			Time: edition.Time{Clock: "local-mean", Astronomical: true}}, otherSettings("a5")},
		{edition.Spec{Year: 2649, Site: edition.Site{Latitude: 90, Height: 4000}, Time: edition.Time{Clock: "+14:00"}}, book.Settings{Paper: "a5"}},
	}
	random := rand.New(rand.NewPCG(1, 2))
	for i := range *exampleBooks {
		b := edit{spec: edition.Spec{
			Year: edition.FirstYear + random.IntN(edition.LastYear-edition.FirstYear+1), MeanEquinox: i%3 == 0,
			Site: edition.Site{Latitude: 180*random.Float64() - 90, Longitude: 360*random.Float64() - 180},
			Time: edition.Time{Clock: []string{"ut", "local-mean", "-12:00", "Europe/Rome", "America/Nuuk"}[i%5], Astronomical: i%10 < 3},
		}}
		if i%7 < 4 {
			b.settings = otherSettings([]string{"a5", "b5", "letter", "170x240mm"}[i%7])
		}
		books = append(books, b)
	}
	for _, b := range books {
		t.Run(fmt.Sprintf("%d at %.1f", b.spec.Year, b.spec.Site.Latitude), func(t *testing.T) {
			t.Parallel()
			r := newReader(t, b.spec, b.settings)
			w := pencil{r, place.NewSky(nil), b.spec, place.TrueEquinox}
			if b.spec.MeanEquinox {
				w.equinox = place.MeanEquinox
			}
			for example, rework := range map[string]func(){
				"sun": w.sun, "sidereal_time": w.siderealTime, "star_transit": w.starTransit, "rising": w.rising,
				"moon": w.moon, "moon_transit": w.moonTransit, "lunar_distance": w.lunarDistance, "refraction": w.refraction,
			} {
				if example != "rising" || r.scope.Has(query.Selection{From: "semidiurnal_arcs"}) {
					r.open(example)
					rework()
				}
			}
		})
	}
}

func otherSettings(paper string) book.Settings {
	return book.Settings{Paper: paper, Language: book.Source{Name: "it.yaml"}, Sexagesimal: true, RightAscensionInArc: true}
}

// A pencil reworks the examples.
type pencil struct {
	*reader
	sky     *place.Sky
	spec    edition.Spec
	equinox place.Equinox
}

// at returns the instant so many hours into the example's date.
func (p pencil) at(hours float64) unit.UT1 {
	zero := p.scope.Edition.Clock.ZeroHour(edition.Date(p.values["date"].Value().N))
	return unit.UT1FromUnixMilli(int64(zero)) + unit.UT1(hours/24)
}

func (p pencil) observer(hoursWest float64) *place.Observer {
	return p.sky.Observer(unit.Degrees(p.spec.Site.Latitude), unit.Degrees(p.spec.Site.Longitude-15*hoursWest), 0)
}

func (p pencil) place(body place.Body, hours float64) place.Coordinates {
	return p.sky.Coordinates(body, p.sky.TT(p.at(hours)), p.equinox)
}

func (p pencil) rate(t float64) float64 {
	return p.gets("rate", p.get("a")+p.gets("b_term", p.get("b")*t/1000))
}

func (p pencil) sun() {
	difference := p.gets("change_difference", p.get("tomorrow")-p.get("today"))
	got := p.gets("declination", p.get("today")+p.gets("change", difference*p.get("hour")/24))
	p.agrees("the Sun's declination", got, p.place(place.Sun, p.get("hour")).Declination.Degrees(), 360, 0.04/60)
}

func (p pencil) siderealTime() {
	got := p.getsModulo("sidereal_time", p.get("at_zero")+p.get("hour")+p.gets("gain", p.looksUp("hours_gain", 21)), 24)
	p.agrees("the sidereal time", got, p.observer(0).Sidereal(p.at(21), p.equinox).Hours(), 24, 0.025*hourSecond)
}

func (p pencil) starTransit() {
	ascension := p.get("right_ascension")
	if p.values["unit"].Value().S == "arc" {
		ascension = p.gets("in_time", ascension/15)
	}
	interval := p.getsModulo("interval", ascension-p.get("at_zero"), 24)
	seconds, loss := int(interval*3600+1e-6), 0.0
	for field, count := range map[string]int{"hours": seconds / 3600, "minutes": seconds / 60 % 60, "seconds": seconds % 60} {
		loss += p.gets(field+"_loss", p.looksUp(field+"_loss", int(p.gets(field, float64(count)))))
	}
	got := p.getsModulo("transit", interval-loss, 24)
	star := p.sky.Coordinates(place.StarNamed(p.values["star"].Value().S), p.sky.TT(p.at(got)), p.equinox)
	p.agrees("the sidereal time of transit", p.observer(0).Sidereal(p.at(got), p.equinox).Hours(), star.RightAscension.Hours(), 24, 0.05*hourSecond)
	// The table rounds to the minute; and on the mean equinox, the example lacks up to 0.3 s of nutation.
	p.agrees("the star's transit", got, p.get("tabulated"), 24, 30.3*hourSecond)
}

func (p pencil) rising() {
	declination := p.get("declination")
	rest := p.gets("rest", declination-p.gets("degrees", math.Floor(declination)))
	p.gets("next_degrees", math.Floor(declination)+1)
	p.gets("even_degrees", 2*math.Round(declination/2))
	part := p.gets("part", p.gets("part_difference", p.get("next_arc")-p.get("arc"))*rest)
	arc := p.gets("whole_arc", p.get("arc")+part+p.get("correction"))
	got := p.getsModulo("rising", p.getsModulo("noon", p.get("transit"), 24)-arc, 24)
	// In half a day the declination moves up to 0.2°, which is worth 0.8 minutes for each unit of tan φ.
	p.agrees("sunrise", got, p.get("tabulated"), 24, (0.8+0.9*math.Abs(unit.Degrees(p.spec.Site.Latitude).Tan()))/60)
}

func (p pencil) moon() {
	t := p.gets("t", p.get("hour")-12)
	got := p.getsModulo("longitude", p.get("at_twelve")+p.gets("change", p.gets("motion", p.rate(t)*t/60)), 360)
	p.agrees("the Moon's longitude", got, p.place(place.Moon, 12+t).Longitude.Degrees(), 360, 0.06/60)
}

func (p pencil) moonTransit() {
	west := p.get("west")
	got := p.getsModulo("there", p.get("here")+west+p.gets("delay", p.rate(west)*west/60), 24)
	here := unit.UT1FromUnixMilli(p.values["here"].Value().N)
	there, err := p.observer(west).TransitNear(place.Moon, here)
	if err != nil {
		p.Fatal(err)
	}
	p.agrees("the Moon's delay", got-p.get("here"), 24*float64(there-here), 24, 0.1/60)
}

func (p pencil) lunarDistance() {
	gap := 60 * p.gets("gap", p.get("observed")-p.get("at_zero"))
	elapsed := p.gets("time", p.gets("second", gap/p.rate(p.gets("first", gap/p.get("a")))))
	universal := p.getsModulo("universal", elapsed+p.get("to_universal"), 24)
	longitude := p.getsModulo("in_time", p.get("local")-universal, 24)
	p.gets("longitude", 15*math.Abs(longitude))
	if side := p.values["side"].Value().S; (side == "west") != (longitude < 0) || math.Abs(longitude) > 12 {
		p.Errorf("the longitude is %.2f hours, %s", longitude, side)
	}
	p.agrees("Universal Time", universal, 24*float64(p.at(elapsed)+0.5), 24, 0.51*hourSecond)
	tt := p.sky.TT(p.at(elapsed))
	p.agrees("the distance", p.sky.Apparent(place.Sun, tt).Separation(p.sky.Apparent(place.Moon, tt)).Degrees(), p.get("observed"), 360, 0.1/60)
}

func (p pencil) refraction() {
	const apparent = 12 + 20.0/60
	share := (apparent - p.get("below")) / (p.get("above") - p.get("below"))
	product := p.gets("mean", p.get("tabulated")+p.gets("part", p.gets("part_difference", p.get("next")-p.get("tabulated"))*share))
	for _, name := range []string{"pressure", "temperature"} {
		product *= p.gets(name+"_factor", 1+p.get(name+"_weight")*p.get(name+"_excess"))
	}
	got := p.gets("altitude", apparent-p.gets("refraction", product))
	air := refraction.Air{Pressure: p.get("pressure"), Temperature: p.get("temperature")}
	p.agrees("the true altitude", got, air.True(unit.Degrees(apparent)).Degrees(), 360, 1.0/3600)
}
