package elements

import (
	"cmp"
	"math"
	"regexp"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/sky/orbit"
	"almanac/internal/unit"
)

// fields are what a file says of one body, by the names of JPL's database in small letters.
type fields map[string]string

// synonyms are the names that the MPC and Horizons give to the same fields.
var synonyms = map[string]string{
	"designation_and_name": "full_name", "perihelion_dist": "q", "peri": "w", "node": "om", "m": "ma",
	"qr": "q", "ec": "e", "in": "i", "epoch.mjd": "epoch_mjd",
}

// set keeps the first value that a field is given.
func (f fields) set(name, value string) {
	name, value = strings.ToLower(name), strings.TrimSpace(value)
	if name = cmp.Or(synonyms[name], name); f[name] == "" && value != "n.a." {
		f[name] = value
	}
}

// The Julian dates from which Unix time and modified Julian dates are counted.
const (
	unixOrigin     = 2440587.5
	ModifiedOrigin = 2400000.5
)

// JulianDate returns the instant of a Julian date. One that is absurd stays so, and does not overflow.
func JulianDate(days float64) edition.Instant {
	const farthest = 1e9
	return edition.Instant(math.Round(min(max(days-unixOrigin, -farthest), farthest) * edition.Day))
}

// PerihelionNear returns the nearest perihelion of an orbit that has a mean anomaly at an epoch. The axis is in au.
func PerihelionNear(epoch edition.Instant, anomaly unit.Angle, axis float64) edition.Instant {
	if axis > 0 {
		anomaly = anomaly.Signed()
	}
	return epoch - JulianDate(unixOrigin+float64(anomaly/orbit.MeanMotion(axis)))
}

// An omission is the fault of an orbit that lacks an element.
type omission struct{ error }

// A reading takes numbers from fields, and keeps its first fault.
type reading struct {
	fields
	name string
	err  error
}

func (r *reading) has(field string) bool { return r.fields[field] != "" }

func (r *reading) number(field, meaning string) float64 {
	value, err := unit.ParseNumber(r.fields[field])
	switch {
	case r.err != nil:
	case !r.has(field):
		r.err = omission{diag.Errorf("%.60s has no %s", r.name, meaning).Hintf("an orbit needs e, i, om and w, with q and tp or else with a, ma and the epoch")}
	case err != nil:
		r.err = diag.Errorf("the %s of %.60s is not a number: %.40q", meaning, r.name, r.fields[field])
	}
	return value
}

// date reads the fields of a year, a month and a day with decimals.
func (r *reading) date(year, month, day, meaning string) edition.Instant {
	y, m, d := r.number(year, meaning), r.number(month, meaning), r.number(day, meaning)
	if !(math.Abs(y) < 1e4 && 1 <= m && m <= 12 && 0 <= d && d < 32) {
		r.err = cmp.Or[error](r.err, diag.Errorf("the %s of %.60s is no date: %g %g %g", meaning, r.name, y, m, d))
		return 0
	}
	return edition.Instant(time.Date(int(y), time.Month(m), 0, 0, 0, 0, 0, time.UTC).UnixMilli()) + edition.Instant(math.Round(d*edition.Day))
}

func (r *reading) epoch() *edition.Instant {
	switch {
	case r.has("epoch"):
		return new(JulianDate(r.number("epoch", "epoch")))
	case r.has("epoch_mjd"):
		return new(JulianDate(r.number("epoch_mjd", "epoch") + ModifiedOrigin))
	case r.has("epoch_year"):
		return new(r.date("epoch_year", "epoch_month", "epoch_day", "epoch"))
	}
	return nil
}

func (r *reading) orbit() *edition.Orbit {
	o := &edition.Orbit{Epoch: r.epoch(), Eccentricity: r.number("e", "eccentricity"), Inclination: r.number("i", "inclination"),
		Node: r.number("om", "node"), Argument: r.number("w", "argument of perihelion")}
	// A file that has both gives the mean anomaly and the axis to more figures, unless the orbit is long.
	byAnomaly := r.has("ma") && r.has("a") && o.Epoch != nil && (o.Eccentricity < 0.9 || !r.has("tp") || !r.has("q"))
	if byAnomaly {
		axis := r.number("a", "semimajor axis")
		o.PerihelionDistance = axis * (1 - o.Eccentricity)
		o.Perihelion = PerihelionNear(*o.Epoch, unit.Degrees(r.number("ma", "mean anomaly")), cmp.Or(axis, 1))
		return o
	}
	o.PerihelionDistance = r.number("q", "perihelion distance")
	if r.has("year_of_perihelion") {
		o.Perihelion = r.date("year_of_perihelion", "month_of_perihelion", "day_of_perihelion", "perihelion")
	} else {
		o.Perihelion = JulianDate(r.number("tp", "time of perihelion"))
	}
	return o
}

func (f fields) body() (edition.SmallBody, error) {
	r := &reading{fields: f, name: f.fullName()}
	if r.name == "" {
		return edition.SmallBody{}, diag.Errorf("the orbit has no name").Hintf(forms)
	}
	b := edition.SmallBody{Name: r.name, Orbit: r.orbit()}
	switch {
	case r.has("m1"):
		if b.Magnitude = new(r.number("m1", "magnitude")); r.has("k1") {
			b.Slope = new(r.number("k1", "slope") / 2.5)
		}
	case r.has("h") && f.isComet() && !r.has("year_of_perihelion"):
		// JPL's H is that of a bare nucleus, which only reflects the Sun.
		b.Magnitude, b.Slope = new(r.number("h", "magnitude")), new(2.0)
	case r.has("h"):
		if b.Magnitude = new(r.number("h", "magnitude")); r.has("g") {
			b.Slope = new(r.number("g", "slope"))
		}
	}
	return b, r.err
}

func (f fields) isComet() bool {
	return f["year_of_perihelion"] != "" || f["m1"] != "" || cometName.MatchString(f.fullName())
}

// JPL writes "1 Ceres (A801 AA)", "99935 (2002 AV4)" and "(2024 YR4)".
var jplName = regexp.MustCompile(`^(?:(\d+) )?(?:([^(]+) )?\(([^()]+)\)$`)

// fullName returns the name as the MPC writes it: "(1) Ceres", "2024 YR4" or "C/1995 O1 (Hale-Bopp)".
func (f fields) fullName() string {
	name := strings.Join(strings.Fields(cmp.Or(f["full_name"], f["number"]+" "+cmp.Or(f["name"], f["principal_desig"]))), " ")
	if cometName.MatchString(name) || !strings.HasSuffix(name, ")") {
		return name
	}
	switch m := jplName.FindStringSubmatch(name); {
	case m == nil:
		return name
	case cometName.MatchString(m[3]): // Horizons puts a comet's designation last
		return strings.TrimSuffix(m[3]+" ("+m[2]+")", " ()")
	case m[1] != "":
		return "(" + m[1] + ") " + cmp.Or(m[2], m[3])
	default:
		return cmp.Or(m[2], m[3])
	}
}
