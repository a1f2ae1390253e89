package typed

import (
	"math"
	"slices"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/unit"
)

// starTransits is the table of the time from 0h of each month's first day to each star's next transit.
const starTransits = "star_transits"

// siderealDay is the time after which a star passes again, in milliseconds.
const siderealDay = edition.Day / unit.SiderealRate

// inApparentTime gives the stars' transits as Florence does: by a sundial, and not by the edition's clock.
func (v *volume) inApparentTime(e *edition.Edition) *volume {
	sun, apparent := e.Table("sun"), &edition.Table{ID: v.ID, Key: v.Key, Columns: v.Columns}
	meanLessClock := e.Spec.Site.Longitude/360*edition.Day - float64(v.clock.Tabular)
	for _, values := range v.Rows {
		values = slices.Clone(values)
		for month := time.January; month <= time.December; month++ {
			day := time.Date(v.year, month, 1, 0, 0, 0, 0, time.UTC).YearDay() - 1
			equation := func(row int) float64 { return float64(sun.Rows[row][sun.Index("equation_of_time")].N) }
			wait := &values[v.Index(strings.ToLower(month.String()))].N
			ahead := meanLessClock + equation(day) + (equation(day+1)-equation(day))*float64(*wait)/edition.Day
			*wait = int64(math.Mod(float64(*wait)+ahead+siderealDay, siderealDay))
		}
		apparent.Rows = append(apparent.Rows, values)
	}
	return newVolume(apparent, v.year, v.clock)
}
