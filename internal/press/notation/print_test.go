package notation

import (
	"flag"
	"fmt"
	"math/big"
	"os"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"almanac/edition"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1849"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func arc(degrees, minutes int64, seconds float64) int64 {
	return degrees*edition.Degree + minutes*edition.ArcMinute + int64(seconds*edition.ArcSecond)
}

func ExampleFormat_Print() {
	// The Moon's longitude in Coimbra's volume for 1848, on 1 January.
	for _, pattern := range []string{"deg min.2", "deg min sec", "h m s.1"} {
		format, _ := Parse(pattern, edition.KindDirection)
		fmt.Println(format.Print(arc(222, 12, 53.4), ","))
	}
	// Output:
	// [222 12,89]
	// [222 12 53]
	// [14 48 51,6]
}

func TestPrint(t *testing.T) {
	at := func(year, month, day, hour, minute, second int) int64 {
		return time.Date(year, time.Month(month), day, hour, minute, second, 0, time.UTC).UnixMilli()
	}
	for _, c := range []struct {
		why, pattern string
		kind         edition.Kind
		value        int64
		want         string
	}{
		{"minutes carry", "deg min.1", edition.KindAngle, arc(2, 59, 59.5), "3 00,0"},
		{"no 360°", "deg min.2", edition.KindDirection, arc(359, 59, 59.9), "0 00,00"},
		{"no 24h", "h m s", edition.KindDirection, arc(359, 59, 59), "0 00 00"},
		{"a small angle keeps its sign", "+deg min.1", edition.KindAngle, -arc(0, 14, 36), "−0 14,6"},
		{"zero has no sign", "+deg min.1", edition.KindAngle, -arc(0, 0, 2), "0 00,0"},
		{"halves go away from zero", "+n.1", edition.KindNumber, -edition.One / 4, "−0,3"},
		{"the first field is unbounded", "min.2", edition.KindAngle, arc(1, 1, 15), "61,25"},
		{"rounding changes the day", "d h m", edition.KindInstant, at(2019, 8, 19, 23, 59, 58), "20 00 00"},
		{"and the month", "d h m.1", edition.KindInstant, at(1848, 2, 29, 23, 59, 58), "1 00 00,0"},
		{"before 1970", "h m s", edition.KindInstant, at(1583, 1, 1, 6, 7, 8), "6 07 08"},
		{"a year is not grouped", "n", edition.KindInteger, 2027, "2027"},
		{"a long duration", "d h", edition.KindDuration, 40*edition.Day + edition.Hour, "40 01"},
	} {
		format, err := Parse(c.pattern, c.kind)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(format.Print(c.value, ","), " "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.why, got, c.want)
		}
	}
}

// What is printed, read back in exact arithmetic, is within half a unit of the value, and no later field reaches 60.
func TestPrintedIsNearest(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		pattern := rapid.SampledFrom([]string{"deg min.2", "+deg min sec", "deg min sec.2", "h m s.1", "min.3", "deg"}).Draw(t, "pattern")
		format, err := Parse(pattern, edition.KindAngle)
		if err != nil {
			t.Fatal(err)
		}
		// Most values lie just either side of a whole degree, where carries happen.
		value := rapid.Int64Range(-360, 360).Draw(t, "degrees")*edition.Degree + rapid.Int64Range(-edition.Degree, edition.Degree).Draw(t, "rest")
		fields, sum := format.Print(value, "."), new(big.Rat)
		for i, text := range fields {
			field, ok := new(big.Rat).SetString(strings.TrimLeft(text, "+−"))
			if !ok || i > 0 && field.Cmp(big.NewRat(60, 1)) >= 0 {
				t.Fatalf("bad field in %q", fields)
			}
			sum.Add(sum, field.Mul(field, big.NewRat(format.Fields[i].Size, 1)))
		}
		if strings.HasPrefix(fields[0], "−") {
			if sum.Neg(sum).Sign() == 0 {
				t.Fatalf("minus zero: %q", fields)
			}
		}
		if miss := sum.Sub(sum, big.NewRat(value, 1)); miss.Abs(miss).Cmp(big.NewRat(format.Step(), 2)) > 0 {
			t.Fatalf("%q misses by %v units", fields, miss)
		}
	})
}

func TestParseRefuses(t *testing.T) {
	for pattern, kind := range map[string]edition.Kind{
		"": edition.KindAngle, "deg sec": edition.KindAngle, "min deg": edition.KindAngle, "d h": edition.KindAngle,
		"sec.5": edition.KindAngle, "n.x": edition.KindNumber, "n.-1": edition.KindNumber, "n.1": edition.KindInteger,
		"deg": edition.KindDuration, "m s": edition.KindInstant, "n": edition.KindTerm,
	} {
		if _, err := Parse(pattern, kind); err == nil {
			t.Errorf("%q was taken for a column of kind %s", pattern, kind)
		}
	}
}

// Whatever pattern is taken prints any value with one text for each of its fields.
func FuzzPattern(f *testing.F) {
	f.Add("+deg min.2", int64(-1))
	f.Add("d h m s", int64(86_399_999))
	f.Add("percent.1", int64(5))
	f.Fuzz(func(t *testing.T, pattern string, value int64) {
		for kind := range fieldsOf {
			format, err := Parse(pattern, kind)
			if err != nil {
				continue
			}
			if texts := format.Print(value>>8, ","); format.Step() < 1 || len(texts) != len(format.Fields) || strings.Contains(strings.Join(texts, ""), "-") {
				t.Errorf("%q prints %d of kind %s as %q", pattern, value>>8, kind, texts)
			}
		}
	})
}
