package projection

import (
	"slices"
	"testing"

	"almanac/internal/press/page"
)

func TestACrowdIsNamedInTwoColumns(t *testing.T) {
	points := []page.Point{{X: 0, Y: 2}, {X: 1, Y: 0}, {X: 3, Y: 1}, {X: 4, Y: 13}, {X: 100, Y: 100}}
	want := []page.Point{{X: -8, Y: 6}, {X: -8, Y: -4}, {X: 10, Y: 1}, {X: 10, Y: 13}, {X: 100, Y: 100}}
	if got := Fanned(points, 10); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
