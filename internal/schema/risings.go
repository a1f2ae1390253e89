package schema

var Risings = declare[struct {
	*Table
	UT       Instant   `key:"" is:"The instant of the event."`
	Body     Term      `key:"" terms:"sun moon @planets" is:"The body."`
	Event    Term      `key:"" terms:"rise transit set" is:"The event."`
	Azimuth  Direction `is:"Of the centre, from north through east."`
	Altitude Angle     `is:"Of the centre, topocentric and without refraction."`
}]("risings", "Risings, settings and upper transits at the site: of the Sun and Moon on every day, and of the planets on the days of their rows.")

var Days = declare[struct {
	*Table
	Date      Date    `key:"" is:"The day."`
	DayOfYear Integer `is:"Its number, from 1."`
	Sun       Instant `is:"Always absent. Its reason is printed for a missing sunrise or sunset."`
	Moon      Instant `is:"Always absent. Its reason is printed for a missing moonrise or moonset."`
}]("days", "Each day's number, and what a page prints where the Sun or Moon does not rise or set.")

var Twilights = declare[struct {
	*Table
	UT       Instant `key:"" is:"The instant at which the Sun's centre is 6°, 12° or 18° below the level horizon."`
	Twilight Term    `key:"" terms:"@twilights" is:"The twilight."`
	Event    Term    `terms:"dawn dusk" is:"Whether it begins or ends."`
}]("twilights", "Each dawn and dusk at the site.")

var Daylight = declare[struct {
	*Table
	Date         Date    `key:"" is:"The day."`
	Day          Integer `is:"Its number in the month."`
	DayLength    Minutes `is:"The time for which the Sun is up."`
	NightLength  Minutes `is:"The time for which it is more than 18° down."`
	Civil        Instant `is:"Always absent. Its reason is printed for a missing civil dawn or dusk."`
	Nautical     Instant `is:"The same for nautical twilight."`
	Astronomical Instant `is:"The same for astronomical twilight."`
}]("daylight", "How long each civil day is light and dark.")

var ShortestTwilight = declare[struct {
	*Table
	FirstDay    Date    `key:"" is:"The day near the March equinox."`
	SecondDay   Date    `is:"The day near the September equinox."`
	Duration    Minutes `is:"The time that the Sun's centre takes from the true horizon to 18° below it."`
	Declination Angle   `is:"The Sun's declination on those days."`
}]("shortest_twilight", "The two days of the shortest twilight, in one row. Within 9° of a pole there is none.")
