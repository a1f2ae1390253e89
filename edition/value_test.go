package edition

import (
	"math/rand/v2"
	"strconv"
	"testing"
)

// The values include exact ties, negative ones that round to zero, and some too great for the short way.
func TestDecimalsAreThoseOfStrconv(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 200_000 {
		n := int64(random.Uint64()) >> random.IntN(64)
		if i%4 == 0 {
			n = n/1000*1000 + 500
		}
		x, decimals := float64(n)/[...]float64{Degree, Minute, Second, One}[random.IntN(4)], random.IntN(mostDecimals+3)
		if got, want := string(appendFixed(nil, x, decimals)), strconv.FormatFloat(x, 'f', decimals, 64); got != want {
			t.Fatalf("%v to %d decimals is %s, want %s", x, decimals, got, want)
		}
	}
}
