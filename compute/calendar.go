package compute

import (
	"almanac/edition"
	"almanac/internal/calendar/calendars"
	"almanac/internal/calendar/computus"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

// calendar computes the computus and the calendar. Its days are civil, whatever the edition's are.
func (y *year) calendar() (part, error) {
	feasts := computus.Feasts(y.spec.Year, y.spec.Feasts)
	days, err := y.calendarDays(feasts)
	if err != nil {
		return part{}, err
	}
	return partOf(computusOf(y.spec.Year), feastsOf(feasts), emberDays(y.spec.Year), days, y.clockChanges()), nil
}

// computusOf returns the year's cycles and its feasts by the general rule, whether or not they are kept on those days.
func computusOf(year int) *schema.Draft {
	newYear, easter, epact := edition.NewDate(year, 1, 1), computus.Easter(year), computus.GregorianEpact(year)
	c := schema.Calendar
	return c.Draft().Add(
		c.Easter.Is(easter),
		c.Septuagesima.Is(easter+computus.Septuagesima),
		c.AshWednesday.Is(easter+computus.AshWednesday),
		c.Ascension.Is(easter+computus.Ascension),
		c.Pentecost.Is(easter+computus.Pentecost),
		c.CorpusChristi.Is(easter+computus.CorpusChristi),
		c.Advent.Is(computus.Advent(year)),
		c.JulianEaster.Is(computus.JulianEaster(year)),
		c.GoldenNumber.Is(computus.GoldenNumber(year)),
		c.Epact.Is(epact.Days),
		c.SolarCycle.Is(computus.SolarCycle(year)),
		c.Indiction.Is(computus.Indiction(year)),
		c.DominicalLetter.Is(computus.DominicalLetters(year)),
		c.JulianPeriod.Is(computus.JulianPeriod(year)),
		c.NewYear.Is(newYear),
		c.JulianDay.Is(calendars.JulianDay(newYear)),
		c.PaschalCycle.Is(computus.PaschalCycle(year)),
		c.EpactLabel.Is(epact.String()),
		c.EpactKind.Is(either(epact.Second, "second_epact", "ordinary_epact")),
		c.MartyrologyLetter.Is(epact.MartyrologyLetter()),
		c.PaschalMoon.Is(computus.PaschalMoon(year)),
		c.Rogations.Is(easter+computus.Rogations),
		c.YearKind.Is(either(computus.IsLeap(year), "leap_year", "common_year")),
		c.Rite.Is(either(year >= computus.Reform, "reformed", "unreformed")),
		c.JulianLag.Is(computus.JulianLag(year)),
		c.JulianEpact.Is(computus.JulianEpact(year)),
		c.JulianDominicalLetter.Is(computus.JulianDominicalLetters(year)),
		c.JulianPaschalMoon.Is(computus.JulianPaschalMoon(year)),
		c.JulianEasterOldStyle.Is(computus.OldStyle(computus.JulianEaster(year))),
	)
}

func feastsOf(feasts []computus.Feast) *schema.Draft {
	c := schema.Feasts
	t := c.Draft()
	for _, f := range feasts {
		name := c.Feast.Is(f.Term)
		if f.Term == "" {
			name = c.Feast.Literal(f.Name)
		}
		t.Add(c.Date.Is(f.Date), name, c.Kind.Is(string(f.Kind)), c.Holiday.Is(f.Holiday))
	}
	return t
}

func emberDays(year int) *schema.Draft {
	c := schema.EmberDays
	t := c.Draft()
	for _, w := range computus.EmberWeeks(year) {
		t.Add(c.Season.Is(w.Season), c.Wednesday.Is(w.Wednesday), c.Friday.Is(w.Friday), c.Saturday.Is(w.Saturday))
	}
	return t
}

func (y *year) calendarDays(feasts []computus.Feast) (*schema.Draft, error) {
	phases, err := y.phases(y.from-longestLunation, y.to)
	if err != nil {
		return nil, err
	}
	holidays := map[edition.Date]bool{}
	for _, f := range feasts {
		holidays[f.Date] = holidays[f.Date] || f.Holiday
	}
	c := schema.CalendarDays
	t := c.Draft()
	var lastNew unit.UT1
	for _, d := range y.dates() {
		midnight := y.civilMidnight(d)
		for ; len(phases) > 0 && phases[0].At <= midnight; phases = phases[1:] {
			if phases[0].Mark == newMoon {
				lastNew = phases[0].At
			}
		}
		t.Add(c.Date.Is(d), c.Letter.Is(computus.DayLetter(d)), c.RomanDate.Is(computus.RomanDate(d)),
			c.Holiday.Is(holidays[d]), c.MoonAge.Is(computus.MoonAge(d)), c.TrueMoonAge.Is(float64(midnight-lastNew)))
	}
	return t, nil
}

// clockChanges lists each change of the legal offset, with what the clock reads just before and just after it.
func (y *year) clockChanges() *schema.Draft {
	c := schema.ClockChanges
	t := c.Draft()
	for i := 1; i < len(y.clock.Offsets); i++ {
		at, before, after := y.clock.Offsets[i].From, y.clock.Offsets[i-1].Ahead, y.clock.Offsets[i].Ahead
		if at < y.clock.Begins || at >= y.clock.Ends || before == after {
			continue
		}
		change := either(after > before, "clock_forward", "clock_back")
		day, reading := civilReading(at, before)
		_, newReading := civilReading(at, after)
		t.Add(c.UT.Is(ut1(at)), c.Change.Is(change), c.Day.Is(day),
			c.ReadingBefore.Is(milliseconds(reading)), c.ReadingAfter.Is(milliseconds(newReading)),
			c.OffsetBefore.Is(milliseconds(before)), c.OffsetAfter.Is(milliseconds(after)))
	}
	return t
}
