package clock

import (
	"fmt"
	"math"

	"almanac/edition"
)

// Distances in degrees of longitude between a site and its clock's meridian.
const (
	farthestLegal  = 50 // Kashgar, on Beijing's time, is 44° from it
	nearZoneCity   = 10 // Brest is 7° from Paris
	nearOffsetLine = 25 // Vigo is 24° from the meridian of +01:00
)

// Doubt returns a warning if the spec's clock is an unlikely one for its site, or else nil.
// A wrong sign of longitude is the commonest mistake, and the book that results looks plausible.
func Doubt(spec edition.Spec) *edition.SpecError {
	const polar = 80 // degrees of latitude past which stations keep any time they like
	longitude := spec.Site.Longitude
	r, err := parse(spec.Time.Clock, longitude, spec.Time.Zones)
	belongsSomewhere := err == nil && r.name != Universal && r.name != LocalMean // Resolve reports a bad name
	if !belongsSomewhere || math.Abs(spec.Site.Latitude) > polar {
		return nil
	}
	meridian, near := float64(r.ahead)/edition.Day*360, float64(nearOffsetLine)
	if r.zone != nil {
		// Before its first law a zone keeps the mean time of its city, which tells where that is.
		name, seconds := edition.NewDate(edition.FirstYear, 1, 1).Time().In(r.zone).Zone()
		meridian = float64(seconds) * edition.Second / edition.Day * 360
		if name == "LMT" {
			near = nearZoneCity
		}
	}
	apart := func(longitude float64) float64 { return math.Abs(math.Remainder(longitude-meridian, 360)) }
	doubt := &edition.SpecError{Key: "site.longitude",
		Cause: fmt.Sprintf("longitude %s is far from the clock %s, which belongs near %s", eastOrWest(longitude), r.name, eastOrWest(meridian))}
	switch {
	case apart(longitude) > near && apart(-longitude) < apart(longitude)/3:
		doubt.Hint = fmt.Sprintf("did you mean %s? East is positive, and west negative", eastOrWest(-longitude))
	case apart(longitude) > farthestLegal:
		doubt.Hint = "check the longitude and the clock"
	default:
		return nil
	}
	return doubt
}

func eastOrWest(longitude float64) string {
	if longitude = math.Remainder(longitude, 360); longitude < 0 {
		return fmt.Sprintf("%.1f° W", -longitude)
	}
	return fmt.Sprintf("%.1f° E", longitude)
}
