package reduce

import (
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/sky/eclipse"
	"almanac/internal/sky/jovian"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// The events that can be timed.
var (
	solarEvents  = []string{eclipse.FirstContact, eclipse.SecondContact, eclipse.ThirdContact, eclipse.FourthContact}
	lunarEvents  = []string{eclipse.EntersUmbra, eclipse.TotalityBegins, eclipse.TotalityEnds, eclipse.LeavesUmbra}
	hidingEvents = []string{eclipse.Immersion, eclipse.Emersion}
)

func timingMethod() Method {
	return Method{
		Name:  "timing",
		Short: "Find the longitude from an eclipse or an occultation",
		Long: `Find the longitude from the local time of one of these events:

  --body sun                              --event c1 to c4              a contact of a solar eclipse
  --body STAR or PLANET                   --event immersion, emersion   the Moon hides its centre
  --body moon                             --event u1 to u4              a contact with the Earth's umbra
  --body io, europa, ganymede, callisto   --event immersion, emersion   an eclipse in Jupiter's shadow`,
		Example: `  almanac reduce timing --body sun --event c1 --local-time 2027-08-02T07:08:48.8 --latitude 40.2072 --longitude -10
  almanac reduce timing --body io --event emersion --local-time 2027-03-14T21:06:30 --latitude 40.2072 --longitude -10`,
		Inputs: slices.Concat([]Input{
			{Name: "body", Usage: "the `name` of what was hidden: sun, moon, a planet, a star, or a satellite of Jupiter"},
			{Name: "event", Usage: "the `event`: c1 to c4, immersion, emersion, or u1 to u4", Words: slices.Concat(solarEvents, hidingEvents, lunarEvents)},
		}, localTimeInputs, []Input{latitudeInput, guessInput, heightInput, deltaTInput}),
		reduce: reduceTiming,
	}
}

// A timing is the local time of an event.
type timing struct {
	site
	watch
	body      body // Jupiter, for one of its satellites
	satellite jovian.Satellite
	event     string
}

func (t timing) guess() guess { return t.watch.guess(t.longitude) }

// parseHidden reads a body or a satellite.
func parseHidden(text string) (timing, error) {
	var names []string
	for _, satellite := range jovian.Satellites() {
		if names = append(names, strings.ToLower(satellite.String())); strings.EqualFold(text, satellite.String()) {
			return timing{body: body{place.Jupiter, "Jupiter"}, satellite: satellite}, nil
		}
	}
	b, err := findBody(text, names...)
	return timing{body: b}, err
}

func reduceTiming(o *observation, s *sheet) error {
	t := read(o, "body", parseHidden)
	t.event, t.watch, t.site = o.word("event"), o.watch(), o.site("latitude", "longitude", "height")
	t.kept = o.standard(t.site, t.reading)
	events, reduce := hidingEvents, t.occultation
	switch {
	case t.satellite != 0:
		reduce = t.satelliteEclipse
	case t.body == sun:
		events, reduce = solarEvents, t.solarEclipse
	case t.body == moon:
		events, reduce = lunarEvents, t.lunarEclipse
	}
	t.requireAmong(o, events)
	if o.err != nil {
		return o.err
	}
	t.site.describe(s, t.longitudeLabel(), t.guess().fix().ut)
	t.watch.describe(s)
	s.doubt("local-time", seconds(1))
	return reduce(s)
}

// requireAmong takes the events that the body can have.
func (t timing) requireAmong(o *observation, events []string) {
	if !slices.Contains(events, t.event) {
		o.reject("event", diag.Errorf("%s is not an event of that body", t.event).Hintf("choose from: %s", strings.Join(events, ", ")))
	}
}

// aboutThen is the days either side of a timing within which an event that was missed is still named.
const aboutThen = 1.5

// misplaced refuses a timing whose event happens at ut, too far from the time observed.
func (t timing) misplaced(ut unit.UT1) error {
	if g := t.guess(); g.seeksTime() {
		return diag.Errorf("there is no %s %s: it should show %s then", t.event, g.scope(), localTime(t.kept.face(ut))).Hintf("check the event, the date and --clock")
	}
	return diag.Errorf("no longitude within %.0f° of the guess has that %s at that local time: at the guess it is at %s",
		reach.Degrees(), t.event, localTime(ut+timed(t.longitude))).
		Hintf("check the event and the date, and that the time is that of --clock")
}

func (t timing) noEvent(what string) error {
	return diag.Errorf("there is no %s on or about %s", what, t.guess().local.Time().Format("2 January 2006")).
		Hintf("check the date; almanac export lists the year's events")
}
