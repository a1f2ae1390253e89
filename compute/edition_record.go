package compute

import (
	"strings"

	"almanac/internal/calendar/clock"
	"almanac/internal/schema"
	"almanac/internal/sky/deltat"
	"almanac/internal/unit"
)

// editionRecord is the record "edition": what the tables were computed for.
func (y *year) editionRecord() (part, error) {
	name, err := clock.CanonicalIn(y.spec.Time.Zones, y.spec.Time.Clock)
	if err != nil {
		return part{}, err
	}
	isZone := name != clock.Universal && name != clock.LocalMean && !strings.Contains(name, ":")
	middle := (y.begins + y.ends) / 2
	source := either(deltat.Observed(middle), "observed", "forecast")
	if y.spec.Time.DeltaT != nil {
		source = "given"
	}
	_, greatest := clock.Extremes(y.clock)
	c := schema.Edition
	return partOf(c.Draft().Add(
		c.Year.Is(y.spec.Year),
		c.Name.Is(y.site.Name).If(y.site.Name != ""),
		c.Latitude.Is(y.observer.Latitude),
		c.Longitude.Is(y.observer.Longitude),
		c.Height.Is(y.site.Height),
		c.Equinox.Is(either(y.spec.MeanEquinox, "mean", "apparent")),
		c.Begins.Is(y.begins),
		c.Ends.Is(y.ends),
		clockCell(c.Clock, name),
		c.Day.Is(either(y.spec.Time.Astronomical, "astronomical", "civil")),
		c.Horizon.Is(either(y.spec.SeaHorizon, "sea", "level")),
		c.DeltaT.Is(unit.Seconds(y.sky.DeltaT(middle))),
		c.DeltaTSource.Is(source),
		c.TabularOffset.Is(milliseconds(y.clock.Tabular)),
		c.GreatestOffset.Is(milliseconds(greatest)),
		c.TimeZoneData.Is(clock.VersionIn(y.spec.Time.Zones)).If(isZone),
	)), nil
}

// clockCell returns a clock's canonical name: a term where a language has words for it, and else the name itself.
func clockCell(c schema.Term, name string) schema.Cell {
	if name == clock.Universal || name == clock.LocalMean {
		return c.Is(name)
	}
	return c.Literal(name)
}
