package feasts

import (
	"slices"
	"strings"
)

// Roman is the list that belongs to no country.
const Roman = "roman"

// A box is a range of latitudes and longitudes, in degrees north and east.
type box struct{ south, north, west, east float64 }

// territories cover each country and its islands, with some of its neighbours' land.
var territories = map[string][]box{
	"portugal": {{36.8, 42.2, -9.7, -6.1}, {36.8, 39.9, -31.4, -24.7}, {29.9, 33.2, -17.4, -15.7}},
	"italy": {
		{43.7, 47.1, 6.6, 14}, {41, 43.8, 9.7, 16.3}, {37.8, 42.3, 12, 18.6}, {36.6, 38.9, 11.9, 15.7},
		{35.4, 35.9, 12.3, 12.9}, {38.8, 41.4, 8.1, 9.9},
	},
	"brazil": {
		{-33.8, -25.4, -57.7, -47}, {-26, -22.3, -55.9, -40}, {-22.4, -16.2, -58.5, -28.5}, {-16.4, -13.5, -60.8, -37},
		{-13.8, -11, -65.5, -36}, {-11.2, 2.3, -74, -29}, {2.2, 5.3, -65, -50},
	},
}

// Default returns the built-in list that goes with a language's tag, such as "pt", "pt-BR" or "it-CH".
func Default(tag string) string {
	switch parts := strings.Split(strings.ToLower(tag), "-"); {
	case parts[0] == "pt" && slices.Contains(parts, "br"):
		return "brazil"
	case parts[0] == "pt":
		return "portugal"
	case parts[0] == "it":
		return "italy"
	}
	return Roman
}

// MayHoldAt reports whether a site may be in the country of a built-in list. It is false only of one plainly elsewhere.
func MayHoldAt(list string, latitude, longitude float64) bool {
	return list == Roman || slices.ContainsFunc(territories[list], func(b box) bool {
		return b.south <= latitude && latitude <= b.north && b.west <= longitude && longitude <= b.east
	})
}
