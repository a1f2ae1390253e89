package edition

// A Clock is the legal time of the site or of a place, through the year. Offsets are milliseconds ahead of UT1.
type Clock struct {
	// Begins and Ends are the first legal instants of this year and the next, in the edition's reckoning of days.
	Begins Instant `json:"begins"`
	Ends   Instant `json:"ends"`
	// Tabular is the least offset in the year, at which the tables of positions step.
	Tabular int64 `json:"tabular"`
	// DayStart is how long after civil midnight a day begins: 0, or 12 hours for the astronomical day.
	DayStart int64 `json:"day_start"`
	// Offsets are in order of time. The first also holds before its From.
	Offsets []Offset `json:"offsets"`
}

// An Offset holds from an instant until the next one's.
type Offset struct {
	From  Instant `json:"from"`
	Ahead int64   `json:"ahead"`
}

// Ahead returns the legal offset at t.
func (c Clock) Ahead(t Instant) int64 {
	ahead := c.Tabular
	for i, offset := range c.Offsets {
		if i == 0 || offset.From <= t {
			ahead = offset.Ahead
		}
	}
	return ahead
}

// ZeroHour returns the instant of a date's row in the tables of positions.
func (c Clock) ZeroHour(d Date) Instant { return Instant(int64(d)*Day + c.DayStart - c.Tabular) }
