package compute

import (
	"time"

	"almanac/internal/schema"
)

// interpolationCoefficients divides the Moon's twelve hours, or any other interval, into 36 parts,
// among which are its halves, thirds and quarters.
func interpolationCoefficients() *schema.Draft {
	const parts, interval = 36, 12 * time.Hour
	c := schema.Interpolation
	t := c.Draft()
	for part := 1; part <= parts; part++ {
		elapsed, n := interval*time.Duration(part)/parts, float64(part)/parts
		hours, second := elapsed.Hours(), n*(n-1)/2
		third := second * (n - 2) / 3
		t.Add(c.Time.Is(elapsed), c.Hours.Is(hours), c.BFactor.Is(hours*hours/1000), c.Fraction.Is(n),
			c.Newton2.Is(second), c.Newton3.Is(third), c.Newton4.Is(third*(n-3)/4), c.Bessel2.Is(second/2), c.Bessel3.Is(second*(n-0.5)/3))
	}
	return t
}

// interpolationFactors gives 60/A for every A of the Moon's longitude, right ascension and distances:
// the minutes of time in which it moves a minute of arc.
func interpolationFactors() *schema.Draft {
	const least, greatest = 18, 47
	c := schema.InterpolationFactors
	t := c.Draft()
	for a := least; a <= greatest; a++ {
		row := []schema.Cell{c.A.Is(a)}
		for _, tenth := range c.Tenths {
			row = append(row, tenth.Is(60/(float64(a)+float64(tenth.Argument())/10)))
		}
		t.Add(row...)
	}
	return t
}
