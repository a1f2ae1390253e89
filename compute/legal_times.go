package compute

import (
	"fmt"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/schema"
)

// legalTimes lists each clock once, under the first station that keeps it.
func (y *year) legalTimes() (part, error) {
	c := schema.LegalTimes
	t, listed := c.Draft(), map[string]bool{}
	for _, s := range y.stations() {
		if s.number > 0 && s.site.Clock == "" {
			continue
		}
		name, err := clock.CanonicalIn(y.spec.Time.Zones, either(s.number == 0, y.spec.Time.Clock, s.site.Clock))
		if err != nil {
			return part{}, err
		}
		// A name is not enough: each place has a mean time of its own, and only the site has decrees of summer time.
		identity := fmt.Sprint(name, s.clock.Offsets)
		if listed[identity] {
			continue
		}
		listed[identity] = true
		whose := []schema.Cell{c.Place.Is(s.number), c.Name.Is(s.name()).If(s.number > 0 || s.site.Name != ""), clockCell(c.Clock, name)}
		ahead := s.clock.Ahead(s.clock.Begins)
		first, _ := civilReading(s.clock.Begins, ahead)
		t.Add(append(whose, c.Time.Is(s.begins), c.Change.Is("new_year"), c.Day.Is(first), c.Ahead.Is(milliseconds(ahead)),
			c.ReadingBefore.Absent(edition.NotApplicable), c.ReadingAfter.Absent(edition.NotApplicable))...)
		for _, offset := range s.clock.Offsets {
			if offset.From <= s.clock.Begins || offset.From >= s.clock.Ends || offset.Ahead == ahead {
				continue
			}
			day, before := civilReading(offset.From, ahead)
			_, after := civilReading(offset.From, offset.Ahead)
			t.Add(append(whose, c.Time.Is(ut1(offset.From)), c.Change.Is(either(offset.Ahead > ahead, "clock_forward", "clock_back")),
				c.Day.Is(day), c.Ahead.Is(milliseconds(offset.Ahead)),
				c.ReadingBefore.Is(milliseconds(before)), c.ReadingAfter.Is(milliseconds(after)))...)
			ahead = offset.Ahead
		}
	}
	return partOf(t), nil
}
