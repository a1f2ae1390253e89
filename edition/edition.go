// Package edition is the almanac's data model: everything that a printed page needs, and nothing
// about pages or language. Laying out an Edition takes no astronomy and no time-zone database.
package edition

// An Edition is one year's almanac for one site.
type Edition struct {
	Spec   Spec
	Clock  Clock
	Tables []*Table // in order of ID
	Curves []Curve
	// PlaceClocks has a clock for each of Spec.Places, or none if they all keep the site's. PlaceClock reads it.
	PlaceClocks []Clock
}

// PlaceClock returns the clock of a place, by its number from 1, as the column "place" gives it.
// That is the site's, unless the place has its own.
func (e *Edition) PlaceClock(place int) Clock {
	if 1 <= place && place <= len(e.PlaceClocks) {
		return e.PlaceClocks[place-1]
	}
	return e.Clock
}

// Table returns the table with that ID, or nil.
func (e *Edition) Table(id string) *Table {
	for _, table := range e.Tables {
		if table.ID == id {
			return table
		}
	}
	return nil
}

// A Curve is a line on the map of an eclipse or a transit.
type Curve struct {
	Eclipse Instant // greatest phase, as in the tables' column "eclipse"
	Kind    string  // what the line is, such as "central_line"
	Label   int64   // which of its kind: an Instant, or a magnitude in units of KindNumber; else 0
	Points  []Point
}

// A Point is a place on the Earth: east longitude and geodetic latitude, in millionths of a degree.
type Point [2]int32
