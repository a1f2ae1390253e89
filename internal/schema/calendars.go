package schema

var Calendars = declareOnRequest[struct {
	*Table
	Date      Date    `key:"" is:"The civil day. A Hebrew or Islamic date begins at the sunset before it."`
	Calendar  Term    `key:"" terms:"julian hebrew islamic" is:"The calendar. The Islamic is the tabular one, from Friday 16 July 622."`
	Year      Integer `is:"The year in that calendar."`
	Month     Integer `is:"The month. In the Hebrew calendar Nisan is 1, Tishri 7, Adar or Adar I 12, and Adar II 13."`
	Day       Integer `is:"The day of the month."`
	MonthName Term    `is:"The month's name, such as nisan."`
}]("calendars", "Each civil day in the Julian, Hebrew and Islamic calendars.")

var CalendarFeasts = declareOnRequest[struct {
	*Table
	Date      Date    `key:"" is:"The civil day; of a feast that lasts for several, the first."`
	Calendar  Term    `key:"" terms:"julian hebrew islamic" is:"The calendar."`
	Feast     Term    `key:"" is:"The feast, such as pesach."`
	Year      Integer `is:"The year in that calendar."`
	MonthName Term    `is:"The month's name."`
	Day       Integer `is:"The day of the month."`
}]("calendar_feasts", "The chief feasts of the Julian, Hebrew and Islamic calendars.")

var Eras = declareOnRequest[struct {
	*Table
	Era  Term    `key:"" terms:"byzantine julian_period hebrew rome nabonassar seleucid caesar saka diocletian hegira" is:"The era."`
	Date Date    `key:"" is:"The civil day on which a year of the era begins."`
	Year Integer `is:"That year."`
}]("eras", "The years of other eras that begin in this one. Two of the Hegira's can.")

var JulianDates = declareOnRequest[struct {
	*Table
	Date       Date      `key:"" is:"The day."`
	Month      Term      `terms:"@months" is:"Its month."`
	Day        Integer   `is:"Its day of the month."`
	JulianDate Number    `unit:"d" decimals:"1" is:"The Julian date at 0h UT."`
	Greenwich  Direction `is:"The sidereal time at Greenwich at 0h UT, in the edition's equinox."`
	Local      Direction `is:"The sidereal time at the site at 0h of the tables' time."`
}]("julian_dates", "The Julian date and the sidereal time of each day.")
