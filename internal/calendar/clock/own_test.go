package clock

import (
	"testing"

	"almanac/edition"
)

// Whatever an editor's file of a zone holds, there is an error or else a clock whose offsets are in order.
func FuzzZoneFile(f *testing.F) {
	// RFC 8536: one offset and no transitions, in each of the two versions, and then the rule that holds for ever.
	const block = "TZif2\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00" +
		"\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x00\x01\x00\x00\x00\x04" + "\x00\x00\x00\x00\x00\x00WET\x00"
	resolve := func(rules []byte, year int) (edition.Clock, error) {
		zones := &edition.Zones{Rules: map[string][]byte{"Europe/Lisbon": rules}}
		return Resolve(edition.Spec{Year: year, Time: edition.Time{Clock: "Europe/Lisbon", Zones: zones}})
	}
	seed := []byte(block + block + "\nWET0WEST,M3.5.0/1,M10.5.0\n")
	if c, err := resolve(seed, 2027); err != nil || len(c.Offsets) != 3 {
		f.Fatalf("the seed gives %v, %v", c, err)
	}
	f.Add(seed, uint16(444))
	f.Fuzz(func(t *testing.T, rules []byte, years uint16) {
		c, err := resolve(rules, edition.FirstYear+int(years)%(edition.LastYear-edition.FirstYear+1))
		for i := 1; err == nil && i < len(c.Offsets); i++ {
			if c.Offsets[i].From <= c.Offsets[i-1].From {
				t.Fatalf("got %v", c.Offsets)
			}
		}
	})
}
