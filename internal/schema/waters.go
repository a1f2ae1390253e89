package schema

// Waters are the columns of a table of high or of low waters.
type Waters struct {
	*Table
	UT    Instant `key:"" is:"Its instant."`
	Month Term    `terms:"@months" is:"Its month in legal time, once it is rounded to the minute."`
	Day   Integer `is:"Its civil day of that month."`
	Half  Term    `terms:"morning afternoon" is:"Its half of that day."`
	Range Number  `is:"The tide's size, as a share of a mean spring tide's."`
}

var HighWaters = declareOnRequest[Waters]("high_waters", "The high waters that the book prints, if the configuration has tides. Unlike tides, it allows for the distances and declinations of the Moon and the Sun.")

var LowWaters = declareOnRequest[Waters]("low_waters", "A low water midway between each two rows of high_waters.")
