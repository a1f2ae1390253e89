package schema

var Places = declareOnRequest[struct {
	*Table
	Place          Integer `key:"" is:"The place's number, from 1, in the configuration's order."`
	Name           Text    `is:"Its name."`
	Latitude       Angle   `is:"Its latitude, north positive."`
	Longitude      Angle   `is:"Its longitude, east positive."`
	Height         Number  `unit:"m" is:"Its height."`
	Clock          Term    `is:"Its clock's name, in canonical spelling: ut, local-mean, an offset or a zone."`
	TimeDifference Seconds `is:"How far its mean time is ahead of the site's."`
}]("places", "The further places of the configuration. The site is not among them.")

var PlaceRisings = declareOnRequest[struct {
	*Table
	Place   Integer   `key:"" is:"The place's number."`
	UT      Instant   `key:"" is:"The instant of the event."`
	Body    Term      `key:"" terms:"sun moon" is:"The body."`
	Event   Term      `key:"" terms:"rise transit set" is:"The event."`
	Azimuth Direction `is:"Of the centre, from north through east."`
}]("place_risings", "Risings, settings and upper transits of the Sun and Moon at each place, through the year of its own clock.")

var PlaceTwilights = declareOnRequest[struct {
	*Table
	Place    Integer `key:"" is:"The place's number."`
	UT       Instant `key:"" is:"The instant at which the Sun's centre is 6°, 12° or 18° below the level horizon."`
	Twilight Term    `key:"" terms:"@twilights" is:"The twilight."`
	Event    Term    `terms:"dawn dusk" is:"Whether it begins or ends."`
}]("place_twilights", "Each dawn and dusk at each place, through the year of its own clock.")

var PlaceDays = declareOnRequest[struct {
	*Table
	Place        Integer `key:"" is:"The place's number."`
	Date         Date    `key:"" is:"The day, by the place's clock."`
	Day          Integer `is:"Its number in the month."`
	Sun          Instant `is:"Always absent. Its reason is printed for a missing sunrise or sunset."`
	Moon         Instant `is:"Always absent. Its reason is printed for a missing moonrise or moonset."`
	DayLength    Minutes `is:"The time for which the Sun is up."`
	Civil        Instant `is:"Always absent. Its reason is printed for a missing civil dawn or dusk."`
	Nautical     Instant `is:"The same for nautical twilight."`
	Astronomical Instant `is:"The same for astronomical twilight."`
}]("place_days", "How long each day is light at each place, and what a page prints where an event is missing.")

var LegalTimes = declareOnRequest[struct {
	*Table
	Place         Integer `key:"" is:"The first place that keeps the clock; 0 is the site."`
	Time          Instant `key:"" is:"The instant from which the offset holds."`
	Name          Text    `is:"That place's name."`
	Clock         Term    `is:"The clock's name, in canonical spelling: ut, local-mean, an offset or a zone."`
	Change        Term    `terms:"new_year clock_forward clock_back" is:"Whether the year begins, or which way the clock goes."`
	Day           Date    `is:"The legal date: just before a change, or as the year begins."`
	ReadingBefore Minutes `is:"The time of day that the clock shows just before a change."`
	ReadingAfter  Minutes `is:"The time of day that it shows just after."`
	Ahead         Minutes `is:"Its lead on UT from then on."`
}]("legal_times", "Each clock of the site and the places: its offset as the year begins, and each change.")
