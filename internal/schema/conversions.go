package schema

var TimeAndArc = declare[struct {
	*Table
	Count          Integer `key:"" is:"The argument: 1 to 30, 40, 50 and 60."`
	Degrees        Seconds `is:"So many degrees, in time."`
	ArcMinutes     Seconds `is:"So many minutes of arc, in time."`
	ArcSeconds     Seconds `is:"So many seconds of arc, in time."`
	Hours          Angle   `is:"So many hours, in arc."`
	Minutes        Angle   `is:"So many minutes, in arc."`
	Seconds        Angle   `is:"So many seconds, in arc."`
	HoursInDays    Number  `unit:"d" is:"So many hours, in days."`
	MinutesInDays  Number  `unit:"d" is:"So many minutes, in days."`
	MinutesInHours Number  `unit:"h" is:"So many minutes, in hours."`
	SecondsInHours Number  `unit:"h" is:"So many seconds, in hours."`
}]("time_and_arc", "Arc in time, time in arc, and time as decimal fractions.")

var SiderealAndMean = declare[struct {
	*Table
	Count       Integer `key:"" is:"The argument: 1 to 30, 40, 50 and 60."`
	HoursGain   Angle   `is:"The gain of so many mean hours."`
	MinutesGain Angle   `is:"The gain of so many mean minutes."`
	SecondsGain Angle   `is:"The gain of so many mean seconds."`
	HoursLoss   Angle   `is:"The loss of so many sidereal hours."`
	MinutesLoss Angle   `is:"The loss of so many sidereal minutes."`
	SecondsLoss Angle   `is:"The loss of so many sidereal seconds."`
}]("sidereal_and_mean", "What mean time gains as sidereal time, and sidereal time loses as mean time. The values are angles, printed as time.")

var Interpolation = declare[struct {
	*Table
	Time     Minutes `key:"" is:"The time elapsed, in an interval of 12 hours."`
	Hours    Number  `unit:"h" is:"The same in hours, t: the factor of A."`
	BFactor  Number  `is:"t²/1000: the factor of B."`
	Fraction Number  `is:"The share of the interval that has elapsed."`
	Newton2  Number  `id:"newton_2" is:"Newton's coefficient of the second difference."`
	Newton3  Number  `id:"newton_3" is:"Newton's coefficient of the third difference."`
	Newton4  Number  `id:"newton_4" is:"Newton's coefficient of the fourth difference."`
	Bessel2  Number  `id:"bessel_2" is:"Bessel's coefficient of the sum of the two second differences."`
	Bessel3  Number  `id:"bessel_3" is:"Bessel's coefficient of the third difference."`
}]("interpolation", "The coefficients of interpolation, for each 36th of an interval.")

var InterpolationFactors = declare[struct {
	*Table
	A      Integer  `key:"" is:"The whole part of A, from 18 to 47."`
	Tenths []Number `id:"tenths_*" each:"0 1 2 3 4 5 6 7 8 9" is:"60/A, with so many tenths added to A."`
}]("interpolation_factors", "60/A: the minutes of time in which the Moon moves a minute of arc.")
