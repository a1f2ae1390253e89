package schema

var Port = declare[struct {
	*Table
	Establishment Minutes `is:"How long high water follows the Moon's transit at new or full Moon."`
}]("port", "The port of the tide table, if the configuration has tides.")

var Tides = declare[struct {
	*Table
	UT         Instant `key:"" is:"The instant of high water."`
	Month      Term    `terms:"@months" is:"Its month in legal time, once it is rounded to the minute."`
	Day        Integer `is:"Its civil day of that month."`
	Half       Term    `terms:"morning afternoon" is:"Its half of that day."`
	Transit    Term    `terms:"upper lower" is:"The transit of the Moon that it follows."`
	Correction Minutes `is:"What the Sun's tide adds to the establishment."`
	Range      Number  `is:"The tide's size, as a share of a spring tide's."`
}]("tides", "A high water for each transit of the Moon, if the configuration has tides. It is not for navigation.")
