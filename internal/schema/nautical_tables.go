package schema

var Increments = declareOnRequest[struct {
	*Table
	Minute     Integer `key:"" is:"The minutes after the hour."`
	Second     Integer `key:"" is:"The seconds, from 0 to 60."`
	Sheet      Integer `is:"The page: each has two minutes."`
	Sun        Angle   `is:"The hour angle gained at 15° an hour, by the Sun and planets."`
	Aries      Angle   `is:"That gained by the equinox."`
	Moon       Angle   `is:"That gained at 14°19′ an hour."`
	Fraction   Number  `unit:"h" is:"The time as a share of the hour."`
	Rate       []Angle `id:"rate_*" each:"0 6 12" is:"A value of v or d: that many minutes of arc, and a tenth for each second."`
	Correction []Angle `id:"correction_*" each:"0 6 12" is:"Its share at the middle of the minute."`
}]("increments", "What to add to an hourly hour angle or declination, for each minute and second.")

var Dips = declareOnRequest[struct {
	*Table
	Height   Number `key:"" unit:"m" is:"The height of the eye above the sea."`
	Feet     Number `unit:"ft" is:"The same in feet."`
	Dip      Angle  `is:"How far the sea horizon lies below the level one."`
	Distance Number `unit:"nmi" is:"How far off it is."`
}]("dips", "The dip of the sea horizon: 1.76′ for the square root of each metre.")

var AltitudeCorrections = declareOnRequest[struct {
	*Table
	Altitude    Angle  `key:"" is:"The apparent altitude."`
	Star        Angle  `is:"For a star or planet: refraction."`
	Sun         Angle  `is:"For the Sun: refraction and parallax, without the semidiameter."`
	Cosine      Number `is:"The factor of a planet's horizontal parallax."`
	Lower       Angle  `is:"For the Moon's lower limb: refraction, parallax and semidiameter, at a horizontal parallax of 57′."`
	LowerFactor Number `is:"Its change for each minute of parallax beyond 57′."`
	Upper       Angle  `is:"The same for the upper limb."`
	UpperFactor Number `is:"Its change for each minute of parallax beyond 57′."`
}]("altitude_corrections", "What to add to an apparent altitude, at 1013.25 hPa and 10 °C.")

var WeatherCorrections = declareOnRequest[struct {
	*Table
	Altitude Angle   `key:"" is:"The apparent altitude."`
	Frost    []Angle `id:"minus_*" each:"20 10" is:"For so many degrees Celsius below zero."`
	Warmth   []Angle `id:"celsius_*" each:"0 10 20 30 40" is:"For so many degrees Celsius."`
	Pressure []Angle `id:"pressure_*" each:"970 985 1000 1015 1030 1045" is:"For so many hectopascals."`
}]("weather_corrections", "What more to add to an altitude, for the temperature and for the pressure.")

var Polaris = declareOnRequest[struct {
	*Table
	Aries   Angle       `key:"" is:"The local hour angle of Aries, by 10°."`
	A0      []Angle     `id:"a0_*" each:"0 1 2 3 4 5 6 7 8 9 10" is:"The first term, for the year's mean place, with so many degrees added to the hour angle."`
	A1      []Angle     `id:"a1_*" each:"10 20 30 40 50 60 65" is:"The second term at that latitude, for the middle of the 10°."`
	A2      []Angle     `id:"a2_*" each:"@months" is:"The third term in that month, for the middle of the 10°."`
	Azimuth []Direction `id:"azimuth_*" each:"10 20 30 40 50 60 65" is:"The azimuth at that latitude, for the middle of the 10°."`
}]("polaris", "The three terms that turn the true altitude of Polaris into the latitude, and its azimuth.")

var ArcInTime = declareOnRequest[struct {
	*Table
	Count      Integer   `key:"" is:"The argument, from 0 to 59."`
	Degrees    []Seconds `id:"degrees_*" each:"0 60 120 180 240 300" is:"So many degrees more than the argument, in time."`
	ArcMinutes Seconds   `is:"So many minutes of arc, in time."`
}]("arc_in_time", "Every degree and minute of arc, in time.")

var RisingsByLatitude = declareOnRequest[struct {
	*Table
	Step       Integer   `key:"" is:"Twentieths of the interval between two latitudes."`
	Excess     []Angle   `id:"of_*" each:"10 5 2" is:"That share of an interval of so many degrees."`
	Correction []Minutes `id:"for_*" each:"5 10 15 20 30 40 50 60 80 100 120" is:"That share of so many minutes."`
}]("risings_by_latitude", "Proportional parts, to carry a rising from a tabulated latitude to the observer's.")

var RisingsByLongitude = declareOnRequest[struct {
	*Table
	Longitude  Angle     `key:"" is:"The longitude, east or west."`
	Correction []Minutes `id:"for_*" each:"10 20 30 40 50 60 70 80 90 100 110 120" is:"Its share of a daily difference of so many minutes."`
}]("risings_by_longitude", "Proportional parts, to carry a moonrise from Greenwich to the observer's meridian.")
