package golden

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
)

// march sets a built-in part for that month.
func march(t *testing.T, part string) *page.Page {
	t.Helper()
	return pagetest.Block(t, coimbra2026(t), book.Settings{}, "{each: {by: month, blocks: [pages: [blocks: [use: "+part+"]]]}}")[2]
}

func TestColumnsStandUnderTheirHeads(t *testing.T) {
	type head struct{ words, first, last string } // with the columns that it spans
	for _, c := range []struct {
		part, table string
		heads       []head
	}{
		{"sun", "sun", []head{
			{"Longitude", "longitude", "longitude"}, {"Ascensão reta", "right_ascension", "right_ascension"},
			{"Declinação", "declination", "declination"}, {"Equação do tempo", "equation_of_time", "equation_of_time_difference"},
			{"Semidiâmetro", "semidiameter", "semidiameter"}, {"Paralaxe", "parallax", "parallax"},
		}},
		{"planets", "planets", []head{
			{"Heliocêntrica", "helio_longitude", "helio_latitude"}, {"Geocêntrica", "longitude", "latitude"},
			{"Ascensão reta", "right_ascension", "right_ascension"}, {"Declinação", "declination", "declination"},
		}},
	} {
		p := march(t, c.part)
		for _, h := range c.heads {
			left, right := pagetest.Column(p, c.table, h.first)[0].Box.X, pagetest.Column(p, c.table, h.last)[0].Box.Right()
			if x := pagetest.Find(t, p, h.words).X; x < left || x > right {
				t.Errorf("%s: %q is at %.0f, and its columns run from %.0f to %.0f", c.part, h.words, x, left, right)
			}
		}
	}
}

// This reads the page as a reader would, by the heads alone. Seen from the Earth, Mercury keeps within 28° of
// the Sun, which in March is within 20° of the equinox. About the Sun it moves at least 2.7° a day.
func TestMercuryKeepsByTheSunOnlyUnderGeocentric(t *testing.T) {
	p := march(t, "planets")
	// longitudes returns the whole degrees of the first ten rows, which are three days apart, in a head's left column.
	longitudes := func(head string) (degrees []float64) {
		at := pagetest.Find(t, p, head)
		for _, label := range pagetest.Labels(p) {
			if label.Cell != nil && label.Box.Y > at.Y && label.Box.Right() < at.X && label.Box.Right() > at.X-30 {
				whole, _, _ := strings.Cut(label.Text, " ")
				if n, err := strconv.ParseFloat(whole, 64); err == nil && whole != label.Text {
					degrees = append(degrees, n)
				}
			}
		}
		if len(degrees) < 10 {
			t.Fatalf("under %q there are only %v", head, degrees)
		}
		return degrees[:10]
	}
	for _, longitude := range longitudes("Geocêntrica") {
		if math.Abs(math.Remainder(longitude, 360)) > 20+28 {
			t.Errorf("Mercury's geocentric longitude of %v° is too far from the Sun", longitude)
		}
	}
	if l := longitudes("Heliocêntrica"); math.Remainder(l[9]-l[0], 360) < 27*2.7 {
		t.Errorf("Mercury's heliocentric longitudes %v go too slowly", l)
	}
}

func TestAHeadingIsNearerToItsOwnList(t *testing.T) {
	p := pagetest.Block(t, firenze2027(t), book.Settings{},
		"{blocks: [list: {items: term.mars}, heading: {key: term.venus, level: 3}, list: {items: term.saturn}]}")[0]
	above, heading, below := pagetest.Find(t, p, "Marte").Y, pagetest.Find(t, p, "Vénus").Y, pagetest.Find(t, p, "Saturno").Y
	if below-heading >= heading-above {
		t.Errorf("the heading is %.1f pt from its list, and %.1f pt from the one before", below-heading, heading-above)
	}
}
