package computus

import (
	"fmt"
	"testing"
	"time"

	"almanac/edition"
)

func monthDay(d edition.Date) string { return d.Time().Format("2 January") }

func TestPrintedExamples(t *testing.T) {
	for _, c := range []struct {
		name      string
		got, want any
	}{
		// Coimbra 1849, the computus of 1848.
		{"golden number 1848", GoldenNumber(1848), 6},
		{"epact 1848", GregorianEpact(1848).String(), "XXV"},
		{"paschal Moon 1848", PaschalMoon(1848).Time().Format("Monday 2 January"), "Tuesday 18 April"},
		{"Easter 1848", monthDay(Easter(1848)), "23 April"},
		// Florence 1799, §§939–961.
		{"solar cycle 1798", SolarCycle(1798), 15},
		{"golden number 1798", GoldenNumber(1798), 13},
		{"indiction 1798", Indiction(1798), 1},
		{"Julian letter 1582", JulianDominicalLetters(1582), "G"},
		{"letter 1800", DominicalLetters(1800), "E"},
		{"letter 1801", DominicalLetters(1801), "D"},
		{"letters 1804", DominicalLetters(1804), "AG"},
		{"letters 2000", DominicalLetters(2000), "BA"},
		{"epact 1790", GregorianEpact(1790).String(), "XIV"},
		{"epact 1799", GregorianEpact(1799).String(), "XXIII"},
		{"epact 16825", GregorianEpact(16825).String(), "XVI"},
		{"golden number 1799", GoldenNumber(1799), 14},
		{"Julian epact 1799", JulianEpact(1799), 4},
		{"Julian paschal Moon 1799", monthDay(OldStyle(JulianPaschalMoon(1799))), "12 April"},
		{"Julian letter 1799", JulianDominicalLetters(1799), "B"},
		{"Julian Easter 1799", monthDay(OldStyle(JulianEaster(1799))), "17 April"},
		{"paschal Moon 1799", monthDay(PaschalMoon(1799)), "21 March"},
		{"letter 1799", DominicalLetters(1799), "F"},
		{"Easter 1799", monthDay(Easter(1799)), "24 March"},
		{"Julian Easter 1000", monthDay(OldStyle(JulianEaster(1000))), "31 March"},
		{"Easter 1696", monthDay(Easter(1696)), "22 April"},
		// The years that the two exceptions of the epact move, and those that a careless exception spoils.
		{"epact 1954", GregorianEpact(1954).String(), "25"},
		{"Easter 1954", monthDay(Easter(1954)), "18 April"},
		{"Easter 1981", monthDay(Easter(1981)), "19 April"},
		{"Easter 1943", monthDay(Easter(1943)), "25 April"},
		{"epact 2006", GregorianEpact(2006).String(), "*"},
		// The Astronomical Almanac's chronological cycles.
		{"Julian period 2000", JulianPeriod(2000), 6713},
		// The cycle counts from the year 76, with the first golden number.
		{"paschal cycle 608", [2]int{PaschalCycle(608), GoldenNumber(608)}, [2]int{1, 1}},
	} {
		if c.got != c.want {
			t.Errorf("%s = %v, want %v", c.name, c.got, c.want)
		}
	}
}

// butcher is the anonymous rule of Nature, 20 April 1876, which uses neither epact nor weekday.
func butcher(y int) edition.Date {
	a, b, c := y%19, y/100, y%100
	h := (19*a + b - b/4 - (b-(b+8)/25+1)/3 + 15) % 30
	l := (32 + 2*(b%4) + 2*(c/4) - h - c%4) % 7
	n := h + l - 7*((a+11*h+22*l)/451) + 114
	return edition.NewDate(y, time.Month(n/31), n%31+1)
}

// gaussJulian is Gauss's rule for the Julian calendar, counted in days from the Julian 1 March of the year 0.
func gaussJulian(y int) edition.Date {
	d := (19*(y%19) + 15) % 30
	e := (2*(y%4) + 4*(y%7) + 6*d + 6) % 7
	return edition.NewDate(0, time.February, 28) + edition.Date(365*y+y/4+21+d+e)
}

func TestEasterAgreesWithOtherAlgorithms(t *testing.T) {
	for year := edition.FirstYear; year <= 9999; year++ {
		if got, want := Easter(year), butcher(year); got != want {
			t.Errorf("Easter = %v, want %v", got, want)
		}
		if got, want := JulianEaster(year), gaussJulian(year); got != want {
			t.Errorf("Julian Easter = %v, want %v", got, want)
		}
	}
}

// Florence 1799 asks which letters and epacts give the earliest and the latest Easter.
func TestLimitsOfEaster(t *testing.T) {
	seen := map[string]bool{}
	for year := edition.FirstYear; year <= 9999; year++ {
		if day := monthDay(Easter(year)); day == "22 March" || day == "25 April" {
			letters := DominicalLetters(year)
			seen[fmt.Sprint(day, " ", letters[len(letters)-1:], " ", GregorianEpact(year))] = true
		}
	}
	if got, want := fmt.Sprint(seen), "map[22 March D XXIII:true 25 April C XXIV:true 25 April C XXV:true]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestSundaysBearTheDominicalLetter(t *testing.T) {
	for year := edition.FirstYear; year <= edition.LastYear; year++ {
		letters := DominicalLetters(year)
		for d := onOrAfter(edition.NewDate(year, 1, 1), time.Sunday); d.Time().Year() == year; d += week {
			want := letters[:1]
			if d > edition.NewDate(year, time.February, 24) {
				want = letters[len(letters)-1:]
			}
			if got := DayLetter(d); got != want {
				t.Fatalf("Sunday %v has the letter %s in a year %s", d, got, letters)
			}
		}
	}
}

func TestJulianLettersRepeatEvery28Years(t *testing.T) {
	for year := 1; year <= edition.LastYear; year++ {
		if a, b := JulianDominicalLetters(year), JulianDominicalLetters(year+28); a != b {
			t.Fatalf("%d has %s, but %d has %s", year, a, year+28, b)
		}
	}
}

// The letters as they stand in the Martyrology at 30 January (Florence 1799, §956).
func TestMartyrologyLetter(t *testing.T) {
	for days, want := range map[int]string{1: "a", 9: "i", 10: "k", 14: "p", 19: "u", 20: "A", 25: "F", 27: "H", 28: "M", 29: "N", 0: "P"} {
		if got := (Epact{Days: days}).MartyrologyLetter(); got != want {
			t.Errorf("epact %d has the letter %s, want %s", days, got, want)
		}
	}
}

func TestThePaschalMoonIsFourteenDaysOld(t *testing.T) {
	for year := edition.FirstYear; year <= edition.LastYear; year++ {
		moon, least := PaschalMoon(year), 14
		if moon.Time().Month() == time.April {
			least-- // the rule of the epact takes no account of a hollow month's missing day
		}
		if age := MoonAge(moon); age < least || age > 15 {
			t.Errorf("on %v the Moon is %d days old", moon, age)
		}
	}
}

// Florence 1799, §960, and its table.
func TestRomanDates(t *testing.T) {
	for date, want := range map[string]string{
		"1799-06-20": "XII Kal. Iul.", "1799-01-29": "IV Kal. Feb.", "1799-11-29": "III Kal. Dec.",
		"1799-01-17": "XVI Kal. Feb.", "1799-02-14": "XVI Kal. Mart.", "1804-02-14": "XVI Kal. Mart.",
		"1804-02-23": "VII Kal. Mart.", "1804-02-24": "VI Kal. Mart.", "1804-02-25": "VI Kal. Mart.",
		"1804-02-29": "Prid. Kal. Mart.", "1799-03-01": "Kal. Mart.", "1799-03-02": "VI Non. Mart.",
		"1799-03-15": "Id. Mart.", "1799-04-05": "Non. Apr.", "1799-04-06": "VIII Id. Apr.", "1799-12-14": "XIX Kal. Ian.",
	} {
		day, _ := time.Parse(time.DateOnly, date)
		if got := RomanDate(edition.NewDate(day.Date())); got != want {
			t.Errorf("%s is %s, want %s", date, got, want)
		}
	}
}

func TestEmberWednesdays(t *testing.T) {
	for year, want := range map[int]string{
		1848: "15 March, 14 June, 20 September, 20 December, ",
		1955: "2 March, 1 June, 21 September, 14 December, ",  // 14 September is itself a Wednesday
		1965: "10 March, 9 June, 22 September, 15 December, ", // by the rubrics of 1960
	} {
		got := ""
		for _, w := range EmberWeeks(year) {
			got += monthDay(w.Wednesday) + ", "
		}
		if got != want {
			t.Errorf("%d: got %s want %s", year, got, want)
		}
	}
}

func ExampleEaster() {
	fmt.Println(Easter(1799), JulianEaster(1799))
	// Output: 1799-03-24 1799-04-28
}
