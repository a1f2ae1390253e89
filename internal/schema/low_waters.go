package schema

var LowWaters = declareOnRequest[struct {
	*Table
	UT    Instant `key:"" is:"The instant of low water, midway between two high waters."`
	Month Term    `terms:"@months" is:"Its month in legal time, once it is rounded to the minute."`
	Day   Integer `is:"Its civil day of that month."`
	Half  Term    `terms:"morning afternoon" is:"Its half of that day."`
	Range Number  `is:"The tide's size, as a share of a mean spring tide's."`
}]("low_waters", "The low waters, if the configuration has tides. Unlike tides, it allows for the distances and declinations of the Moon and the Sun.")
