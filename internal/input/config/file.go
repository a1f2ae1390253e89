package config

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
)

// file is a configuration as it is written. A test holds config.schema.json to it.
type file struct {
	Year     value
	Language value
	Site     site
	Time     struct {
		Clock, Day value
		DeltaT     value `yaml:"delta_t"`
		Summer     []value
		Zones      value
	}
	Equinox, Horizon, Notation value
	RightAscension             value `yaml:"right_ascension"`
	Template, Paper            value

	Feasts       []value
	Occultations struct{ Magnitude value }
	Conjunctions struct{ Magnitude, Separation value }
	Places       []place
	Tides        struct{ Establishment value }
	Sundial      struct{ Declination value }
	Comet        *comet

	Comets, Asteroids []bodyEntry

	Title, Publisher, Preface, Logo value
	Articles                        []articleEntry
	Font                            font
	Sections                        []value
	Errata                          errataSheet
	Colour                          bool
	Imprint                         imprint
	Cover                           cover
	Press                           press
}

// texts returns the values that are printed as they stand.
func (f *file) texts() []value {
	texts := []value{f.Site.Name, f.Title, f.Publisher, f.Preface, f.Imprint.Copyright, f.Imprint.Edition, f.Errata.Volume}
	for _, place := range f.Places {
		texts = append(texts, place.Name)
	}
	for _, body := range slices.Concat(f.Comets, f.Asteroids) {
		texts = append(texts, body.Name)
	}
	if f.Comet != nil {
		texts = append(texts, f.Comet.Name)
	}
	return texts
}

type site struct{ Name, Latitude, Longitude, Height, Article value }

type place struct{ Name, Latitude, Longitude, Height, Clock, Article value }

type comet struct {
	Name, Perihelion                          value
	PerihelionDistance                        value `yaml:"perihelion_distance"`
	Eccentricity, Inclination, Node, Argument value
}

type font struct{ Regular, Italic, Bold value }

// UnmarshalNode takes a lone path for the regular face.
func (f *font) UnmarshalNode(n yamlfile.Node) error {
	if n.Kind == yaml.ScalarNode {
		return n.Decode(&f.Regular)
	}
	type faces font
	return n.Decode((*faces)(f))
}

// A value is what was typed after a key, and where. One that was left out has no text.
type value struct {
	text   string
	place  diag.Place
	quoted bool
}

// UnmarshalNode drops the curly quotes that a word processor puts in the place of YAML's own.
func (v *value) UnmarshalNode(n yamlfile.Node) error {
	v.place, v.quoted = n.Place(), n.Style != 0
	err := n.Decode(&v.text)
	if v.text = strings.TrimSpace(v.text); !v.quoted {
		v.text = textfile.Unquote(v.text)
	}
	return err
}

// parted splits the items of a list that was typed without brackets, or with semicolons, at any of the marks.
func parted(list []value, marks string) []value {
	items := list[:0:0] // nil only if list is
	for _, v := range list {
		if v.quoted {
			items = append(items, v)
			continue
		}
		for text := range strings.FieldsFuncSeq(v.text, func(r rune) bool { return strings.ContainsRune(marks, r) }) {
			items = append(items, value{text: textfile.Unquote(text), place: v.place})
		}
	}
	return items
}
