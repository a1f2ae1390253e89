package pdfproof

import (
	"testing"
	"time"

	"almanac/edition"
	"almanac/internal/press/notation"
	"almanac/internal/press/page"
)

func TestShows(t *testing.T) {
	const degree, minute = edition.Degree, edition.ArcMinute
	lastMoment := time.Date(2027, 1, 31, 23, 59, 45, 0, time.UTC).UnixMilli()
	before1970 := time.Date(1600, 3, 5, 6, 7, 0, 0, time.UTC).UnixMilli()
	for _, c := range []struct {
		kind         edition.Kind
		pattern      string
		value, shift int64
		right        string
		wrong        []string
	}{
		{edition.KindAngle, "+deg min.2", -30 * minute, 0, "−0 30,00", []string{"0 30,00", "−0 30,01", "−0 30,0", "−0 30.00", "−030,00", ""}},
		{edition.KindAngle, "deg min sec", 12*degree + 34*minute, 0, "12°34′00″", []string{"12°33′60″", "12′34°00″", "12°34′00″1"}},
		{edition.KindDirection, "deg min.1", 360*degree - 1, 0, "0 00,0", []string{"360 00,0", "359 59,9", "−0 00,1"}},
		{edition.KindDirection, "h m", 90 * degree, 0, "6h 00m", []string{"90 00", "30 00"}},
		{edition.KindInstant, "d h m", lastMoment, 0, "1 00 00", []string{"31 00 00", "31 24 00", "31 23 59"}},
		{edition.KindInstant, "d h m", before1970, edition.Hour, "5 07 07", []string{"5 06 07", "6 07 07"}},
		{edition.KindNumber, "n.3", edition.One / 8, 0, "0,125", []string{"0,126", "125"}},
	} {
		format, err := notation.Parse(c.pattern, c.kind)
		if err != nil {
			t.Fatal(err)
		}
		table := &edition.Table{Columns: []edition.Column{{Kind: c.kind}}, Rows: [][]edition.Value{{{N: c.value}}}}
		cell := &page.Cell{Table: table, Format: format, Shift: c.shift}
		if !shows(c.right, ",", cell) {
			t.Errorf("%q is refused", c.right)
		}
		for _, text := range c.wrong {
			if shows(text, ",", cell) {
				t.Errorf("%q passes for %q", text, c.right)
			}
		}
	}
}
