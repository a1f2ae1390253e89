package reduce

import (
	"math"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/sky/place"
	"almanac/internal/sky/refraction"
	"almanac/internal/unit"
)

var (
	latitudeInput  = Input{Name: "latitude", Usage: "the site's latitude, an `angle` such as 40.2072 or \"40 12 26 N\""}
	longitudeInput = Input{Name: "longitude", Usage: "the site's longitude, an `angle` that is positive to the east"}
	guessInput     = Input{Name: "longitude", Usage: "a guess at the longitude, within 5°: an `angle` that is positive to the east"}
	heightInput    = Input{Name: "height", Usage: "the site's height in `metres` (default 0)"}
	deltaTInput    = Input{Name: "delta-t", Usage: "TT − UT1 in `seconds` (default as observed and forecast)"}
	indexInput     = Input{Name: "index-error", Usage: "the `angle` by which the instrument reads too much, such as 1.5' (default 0)"}
	airInputs      = []Input{
		{Name: "pressure", Usage: "the barometer in `hPa`; 0 is no refraction (default 1013.25, less for the site's height)"},
		{Name: "temperature", Usage: "the thermometer in `°C` (default 10)"},
	}
)

// A site is where the observer stands, under which sky. Its longitude may be only a guess.
type site struct {
	sky                 *place.Sky
	latitude, longitude unit.Angle
	height              float64 // metres
}

// site reads those of latitude, longitude, height and Delta T that are named. The configuration gives
// the rest if it is Named, or if the observation says nothing of where it was made.
func (o *observation) site(names ...string) site {
	var spec edition.Spec
	placed := o.has("latitude") || o.has("longitude")
	configured := (o.Named || !placed) && o.configuration(&spec)
	at := site{latitude: unit.Degrees(spec.Site.Latitude + o.slipped("latitude")), longitude: unit.Degrees(spec.Site.Longitude + o.slipped("longitude"))}
	at.height = spec.Site.Height
	for _, name := range names {
		switch {
		case name == "latitude" && (o.has(name) || !configured):
			at.latitude = o.latitude(name)
		case name == "longitude" && (o.has(name) || !configured):
			at.longitude = read(o, name, unit.ParseLongitude) + unit.Degrees(o.slipped(name))
		case name == "height" && o.has(name):
			at.height = o.measure(name, "m", -500, 10_000)
		}
	}
	if o.has("delta-t") {
		spec.Time.DeltaT = new(o.measure("delta-t", "s", -999, 9999))
	}
	at.sky = o.skyWith(spec.Time.DeltaT)
	return at
}

// configuration fills in spec, and reports whether there is one.
func (o *observation) configuration(spec *edition.Spec) bool {
	found, err := o.Config()
	if err != nil {
		o.fail(err)
	}
	if found != nil {
		*spec = *found
	}
	return found != nil
}

func (r *Run) skyWith(deltaT *float64) *place.Sky {
	if r.sky == nil {
		r.sky, r.skies = place.NewSky(nil), map[float64]*place.Sky{}
	}
	if deltaT == nil {
		return r.sky
	}
	if r.skies[*deltaT] == nil {
		r.skies[*deltaT] = place.NewSky(deltaT)
	}
	return r.skies[*deltaT]
}

// observer returns the site as it would be at a longitude.
func (at site) observer(longitude unit.Angle) *place.Observer {
	return at.sky.Observer(at.latitude, longitude, at.height)
}

// describe begins a worksheet with the site, near an instant.
func (at site) describe(s *sheet, longitudeLabel string, near unit.UT1) {
	s.begin("The site")
	s.step("φ", "latitude", northing(at.latitude))
	s.step("", longitudeLabel, easting(at.longitude))
	s.correction("height in metres", number(at.height))
	s.step("", "Delta T", seconds(at.sky.DeltaT(near)))
}

// requireUp refuses a body that cannot have been seen at a fix.
func (at site) requireUp(b body, f fix) error {
	// The upper limb of the Sun or the Moon goes at 50′, and later when the air is unusual.
	lowest := -unit.Degree - place.Dip(at.height)
	if altitude := at.observer(f.longitude).Altitude(b.Target, f.ut); altitude < lowest {
		return diag.Errorf("%s is %.1f° below the horizon at that time and place", b.name, -altitude.Degrees()).
			Hintf("check the date, the time and the sign of the latitude; the day begins at midnight")
	}
	return nil
}

// warnOfDaylight doubts that a star was seen with the Sun up.
func (at site) warnOfDaylight(s *sheet, b body, f fix) {
	if altitude := at.observer(f.longitude).Altitude(place.Sun, f.ut); altitude > 0 {
		s.warnf("the Sun is %.0f° high, so %s is hard to see", altitude.Degrees(), b.name)
	}
}

// air reads the weather.
func (o *observation) air(at site) refraction.Air {
	const scaleHeight, thinnest = 8300, 200 // metres; hPa, above the highest site
	air := refraction.Standard
	air.Pressure *= math.Exp(-at.height / scaleHeight)
	if o.has("pressure") {
		if air.Pressure = o.measure("pressure", "hPa", 0, 1150); 0 < air.Pressure && air.Pressure < thinnest {
			o.reject("pressure", diag.Errorf("%g hPa is too little for any site", air.Pressure).
				Hintf("an inch of mercury is 33.864 hPa, and a millimetre 1.3332"))
		}
	}
	if o.has("temperature") {
		air.Temperature = o.measure("temperature", "°C", -90, 60)
	}
	return air
}

// describeAir gives the weather, and doubts a reading that is likelier in another unit.
func describeAir(s *sheet, air refraction.Air) {
	const hottest = 45 // °C
	if air.Temperature > hottest {
		s.warnf("%g °C is very hot; if the thermometer is Fahrenheit's, give %.1f", air.Temperature, (air.Temperature-32)/1.8)
	}
	s.step("", "pressure in hPa", number(math.Round(100*air.Pressure)/100))
	s.step("", "temperature in °C", number(air.Temperature))
}

// warnOfLowAir doubts the refraction of a body seen at an altitude.
func warnOfLowAir(s *sheet, air refraction.Air, b body, apparent unit.Angle) {
	if air.Pressure > 0 && apparent < 5*unit.Degree {
		s.warnf("%s is under 5° high, where the refraction is uncertain", b.name)
	}
}
