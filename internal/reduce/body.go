package reduce

import (
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/sky/place"
	"almanac/internal/unit"
)

// A body is something that can be observed, with its name as a sentence has it.
type body struct {
	place.Target
	name string
}

var sun, moon = body{place.Sun, "the Sun"}, body{place.Moon, "the Moon"}

func (b body) isStar() bool {
	_, is := b.Target.(*place.Star)
	return is
}

// bare is its name in a list.
func (b body) bare() string { return strings.TrimPrefix(b.name, "the ") }

// semidiameter is nothing for a star or a planet, whose centre is observed.
func (b body) semidiameter(distance float64) unit.Angle {
	if b != sun && b != moon {
		return 0
	}
	return b.Target.(place.Body).Semidiameter(distance)
}

// findBody reads the Sun, the Moon, a planet, or a star by its name or designation.
// The others are further names to suggest.
func findBody(text string, others ...string) (body, error) {
	key := strings.TrimPrefix(textfile.Key(text), "the_")
	if b, ok := place.BodyNamed(key); ok {
		switch b {
		case place.Sun:
			return sun, nil
		case place.Moon:
			return moon, nil
		}
		return body{b, capital(key)}, nil
	}
	stars, star := place.Stars(), place.StarNamed(key)
	if i := slices.IndexFunc(stars, func(s *place.Star) bool { return strings.EqualFold(s.Designation, text) }); i >= 0 {
		star = stars[i]
	}
	if star != nil {
		return body{star, star.Name}, nil
	}
	known := append([]string{"sun", "moon"}, others...)
	for _, planet := range place.Planets() {
		known = append(known, planet.String())
	}
	for _, star := range stars {
		known = append(known, star.ID)
	}
	return body{}, diag.Errorf("%.40q is not in the almanac", text).
		Hintf("name the Sun, the Moon, a planet, or a star as regulus or alpha_leo").Suggest(key, known)
}

func parseBody(text string) (body, error) { return findBody(text) }

func parseStar(text string) (body, error) {
	b, err := parseBody(text)
	if err == nil && !b.isStar() {
		return b, diag.Errorf("%s is not a star", b.name)
	}
	return b, err
}

func capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
