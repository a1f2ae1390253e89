// Package release says which program this is, and which data it embeds.
package release

import (
	"fmt"
	"runtime"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/calendar/clock"
)

// Describe returns a line for the program and one for each source of data.
func Describe() string {
	return fmt.Sprintf(`almanac %s (%s, %s/%s)
ephemeris: JPL DE430, for the years %d to %d
precession and nutation: IAU 2006 and IAU 2000B
time zones: IANA %s
`, book.Version, runtime.Version(), runtime.GOOS, runtime.GOARCH, edition.FirstYear, edition.LastYear, clock.Version)
}
