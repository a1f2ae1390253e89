package pagetest

import (
	"testing"

	"almanac/internal/press/page"
)

// clearly is the least distance that counts as being to one side, in points.
const clearly = 1

// LeftOf fails the test unless a is clearly to the left of b. The claim says what that means.
func LeftOf(t testing.TB, a, b page.Point, claim string) {
	t.Helper()
	if !(a.X < b.X-clearly) {
		t.Errorf("%s, but %s is not to the left of %s", claim, point(a), point(b))
	}
}

// Above fails the test unless a is clearly above b. The claim says what that means.
func Above(t testing.TB, a, b page.Point, claim string) {
	t.Helper()
	if !(a.Y < b.Y-clearly) {
		t.Errorf("%s, but %s is not above %s", claim, point(a), point(b))
	}
}
