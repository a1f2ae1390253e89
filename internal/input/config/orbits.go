package config

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/elements"
	"almanac/internal/unit"
)

func (r *reader) comet(c *comet) *edition.Comet {
	if c == nil {
		return nil
	}
	b := r.typedBody(bodyEntry{Name: c.Name, Perihelion: c.Perihelion, PerihelionDistance: c.PerihelionDistance,
		Eccentricity: c.Eccentricity, Inclination: c.Inclination, Node: c.Node, Argument: c.Argument}, "comet")
	o := b.Orbit
	return &edition.Comet{Name: b.Name, Perihelion: o.Perihelion, PerihelionDistance: o.PerihelionDistance,
		Eccentricity: o.Eccentricity, Inclination: o.Inclination, Node: o.Node, Argument: o.Argument}
}

// typedBody reads elements that stand in the configuration itself.
func (r *reader) typedBody(e bodyEntry, key string) edition.SmallBody {
	angle := func(v value, name string) float64 {
		return read(r, r.required(v, key+"."+name, "58.86"), parseElementAngle)
	}
	o := &edition.Orbit{Epoch: optional(r, r.doubtDate(e.Epoch), parseOrbitDate)}
	b := edition.SmallBody{Name: oneLine(r.required(e.Name, key+".name", "1P/Halley").text), Orbit: o,
		Magnitude: optional(r, e.AbsoluteMagnitude, unit.ParseNumber), Slope: optional(r, e.Slope, unit.ParseNumber)}
	if e.MeanAnomaly.text == "" || e.Perihelion.text != "" {
		o.Perihelion = read(r, r.doubtDate(r.required(e.Perihelion, key+".perihelion", "1986-02-09 11:01")), parseOrbitDate)
	}
	if e.SemimajorAxis.text == "" || e.PerihelionDistance.text != "" {
		o.PerihelionDistance = read(r, r.required(e.PerihelionDistance, key+".perihelion_distance", "0.5871"), parseAU)
	}
	o.Eccentricity = read(r, r.required(e.Eccentricity, key+".eccentricity", "0.9673"), unit.ParseNumber)
	o.Inclination, o.Node, o.Argument = angle(e.Inclination, "inclination"), angle(e.Node, "node"), angle(e.Argument, "argument")
	if e.PerihelionDistance.text == "" {
		o.PerihelionDistance = read(r, e.SemimajorAxis, parseAU) * (1 - o.Eccentricity)
	}
	if e.Perihelion.text == "" && e.MeanAnomaly.text != "" {
		if r.required(e.Epoch, key+".epoch", "2027-01-01"); o.Eccentricity == 1 {
			r.fail(e.MeanAnomaly.place.Errorf("a parabola has no mean anomaly").Hintf("give the date of perihelion"))
		}
		if anomaly := unit.Degrees(angle(e.MeanAnomaly, "mean_anomaly")); r.err == nil {
			o.Perihelion = elements.PerihelionNear(*o.Epoch, anomaly, cmp.Or(o.PerihelionDistance, 1)/(1-o.Eccentricity))
		}
	}
	return b
}

func parseAU(text string) (float64, error) { return unit.ParseNumber(cutUnit(text, "au")) }

// parseElementAngle also takes an exponent, as Horizons writes it: 2.718528770987308E+01.
func parseElementAngle(text string) (float64, error) {
	if number, err := unit.ParseNumber(text); err == nil && strings.ContainsAny(text, "eE") {
		return degrees(unit.Degrees(number)), nil
	}
	return parseDegrees(text)
}

// parseOrbitDate also takes a day with decimals, as the circulars give it (1986-02-09.459 or 1986 Feb. 9.459 TT),
// a Julian date, a modified one after MJD, and the MPC's 20220809.
func parseOrbitDate(text string) (edition.Instant, error) {
	text = cutUnit(cutUnit(strings.NewReplacer("(", "", ")", "").Replace(text), "tt"), "tdb")
	rest, modified := strings.CutPrefix(text, "mjd")
	if days, err := unit.ParseNumber(strings.TrimSpace(strings.TrimPrefix(rest, "jd"))); err == nil {
		switch t, err := time.Parse("20060102", text); {
		case modified:
			return elements.JulianDate(days + elements.ModifiedOrigin), nil
		case 1e6 < days && days < 4e6:
			return elements.JulianDate(days), nil
		case err == nil:
			return edition.Instant(t.UnixMilli()), nil
		}
		if _, err := unit.ParseTime(text); err != nil {
			return 0, diag.Errorf("%.40q is not a date", text).Hintf("write 1986-02-09.459, the Julian date 2446470.959, or MJD 46470.459")
		}
	}
	var fraction float64
	if m := regexp.MustCompile(`^(\d{4}[- ]+[\w.]+[- ]+\d\d?)[.,](\d+)$`).FindStringSubmatch(text); m != nil {
		text = m[1]
		fraction, _ = strconv.ParseFloat("0."+m[2], 64) // digits alone cannot fail
	}
	t, err := unit.ParseTime(text)
	return edition.Instant(t.Add(unit.Days(fraction)).Round(time.Millisecond).UnixMilli()), err
}
