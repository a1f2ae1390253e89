package compute

import (
	"strings"

	"almanac/edition"
	"almanac/internal/calendar/calendars"
	"almanac/internal/schema"
)

// otherCalendars dates each civil day in the Julian, Hebrew and Islamic calendars, and lists their feasts.
func (y *year) otherCalendars() (part, error) {
	c, f := schema.Calendars, schema.CalendarFeasts
	days, feasts := c.Draft(), f.Draft()
	for _, d := range y.dates() {
		for _, calendar := range calendars.All() {
			date := calendar.Date(d)
			month := calendar.MonthName(date)
			days.Add(c.Date.Is(d), c.Calendar.Is(calendar.Name),
				c.Year.Is(date.Year), c.Month.Is(date.Month), c.Day.Is(date.Day), c.MonthName.Is(month))
			for _, feast := range calendar.Feasts(d) {
				feasts.Add(f.Date.Is(d), f.Calendar.Is(calendar.Name), f.Feast.Is(feast),
					f.Year.Is(date.Year), f.MonthName.Is(month), f.Day.Is(date.Day))
			}
		}
	}
	return partOf(days, feasts, y.eras(), y.julianDates()), nil
}

func (y *year) eras() *schema.Draft {
	c := schema.Eras
	t := c.Draft()
	for _, era := range calendars.Eras() {
		for _, d := range y.dates() {
			if year := era.Year(d); year != era.Year(d-1) {
				t.Add(c.Era.Is(era.Name), c.Date.Is(d), c.Year.Is(year))
			}
		}
	}
	return t
}

func (y *year) julianDates() *schema.Draft {
	c := schema.JulianDates
	t := c.Draft()
	for _, d := range y.dates() {
		_, month, day := d.Time().Date()
		t.Add(c.Date.Is(d), c.Month.Is(strings.ToLower(month.String())), c.Day.Is(day), c.JulianDate.Is(float64(calendars.JulianDay(d))-0.5),
			c.Greenwich.Is(y.sky.Sidereal(ut1(edition.Instant(d)*edition.Day), y.equinox)), c.Local.Is(y.observer.Sidereal(y.zeroHour(d), y.equinox)))
	}
	return t
}
