package schema

var AscensionalDifferences = declare[struct {
	*Table
	Declination Angle   `key:"" is:"The declination's whole degrees, from 0° to 30°."`
	Plus        []Angle `id:"plus_*" each:"0 10 20 30 40 50" is:"The difference, with so many minutes of arc added to the declination."`
	Difference  Angle   `is:"The mean change for 10′ along the row."`
}]("ascensional_differences", "By how much the semidiurnal arc exceeds six hours, for a declination of the latitude's name: asin(tan φ tan δ).")

var SemidiurnalArcs = declare[struct {
	*Table
	Declination Angle `key:"" is:"The size of the declination, from 0° to 30°."`
	North       Angle `is:"The hour angle for a northern declination."`
	South       Angle `is:"The hour angle for a southern declination."`
	Amplitude   Angle `is:"The body's bearing from east or west."`
}]("semidiurnal_arcs", "The hour angle and amplitude of a body on the geometric horizon.")

var RisingCorrections = declare[struct {
	*Table
	Side        Term    `key:"" terms:"north south" is:"The side of the declination."`
	Declination Angle   `key:"" is:"Its size, from 0° to 30°."`
	Depression  []Angle `id:"depression_*" each:"18 21 24 27 30 33 34 50" is:"The exact lengthening of the arc, for a depression of so many minutes of arc."`
}]("rising_corrections", "What a depression of the horizon adds to the semidiurnal arc.")

var HourAngles = declare[struct {
	*Table
	Declination Angle `key:"" is:"The size of the declination, from 0° to 30°."`
	NorthAbove  Angle `is:"At 8° above, for a northern declination."`
	SouthAbove  Angle `is:"At 8° above, for a southern declination."`
	NorthBelow  Angle `is:"At 8° below, for a northern declination."`
	SouthBelow  Angle `is:"At 8° below, for a southern declination."`
}]("hour_angles", "The hour angles at 8° above and below the horizon.")

var CorrespondingAltitudes = declare[struct {
	*Table
	Date  Date      `key:"" is:"Every tenth day."`
	Hours []Seconds `id:"hours_*" each:"2 3 4 5 6 7 8 9 10 11 12" is:"The correction, for so many hours between the altitudes."`
}]("corresponding_altitudes", "What to add to the mean of two times of equal altitude of the Sun, to have its transit.")

var Refraction = declare[struct {
	*Table
	Altitude          Angle  `key:"" is:"The apparent altitude."`
	Refraction        Angle  `is:"The mean refraction."`
	PressureWeight    Number `is:"The weight p."`
	TemperatureWeight Number `is:"The weight q."`
}]("refraction", "The mean refraction R₀, for 1013.25 hPa and 10 °C. In other air it is R₀ (1 + pP) (1 + qT).")

var RefractionPressure = declare[struct {
	*Table
	Pressure Integer `key:"" is:"The pressure, in hectopascals."`
	Mercury  Number  `unit:"mm" is:"The same as a height of mercury."`
	Excess   Number  `is:"P: the share by which the air is denser than the standard."`
}]("refraction_pressure", "The factor P of refraction, around the pressure that is usual at the site's height.")

var RefractionTemperature = declare[struct {
	*Table
	Temperature Integer `key:"" is:"The temperature, in degrees Celsius."`
	Excess      Number  `is:"T: the share by which the air is denser than the standard."`
}]("refraction_temperature", "The factor T of refraction.")

var MoonParallax = declare[struct {
	*Table
	Altitude     Angle   `key:"" is:"The altitude seen without refraction, by 3°."`
	Parallax     []Angle `id:"parallax_*" each:"54 55 56 57 58 59 60 61" is:"The parallax in altitude, for a horizontal parallax of so many minutes of arc."`
	Augmentation []Angle `id:"augmentation_*" each:"15 16 17" is:"The augmentation of a semidiameter of so many minutes of arc."`
}]("moon_parallax", "The Moon's parallax in altitude and the augmentation of its semidiameter, on a spherical Earth.")
