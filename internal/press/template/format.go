package template

import (
	"cmp"
	"maps"
	"slices"

	"gopkg.in/yaml.v3"
)

// A formatSpec names a format: always the same, or one for each choice of notation or of right ascension.
type formatSpec map[string]string

const anyChoice = ""

// UnmarshalYAML takes a single format as well as a mapping.
func (f *formatSpec) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		*f = formatSpec{anyChoice: node.Value}
		return nil
	}
	return node.Decode((*map[string]string)(f))
}

// settle chooses each named format by the settings.
func (t *Template) settle(specs map[string]formatSpec) error {
	choices := []string{anyChoice, "decimal-minutes", "hours"}
	if t.settings.Sexagesimal {
		choices[1] = "sexagesimal"
	}
	if t.settings.RightAscensionInArc {
		choices[2] = "arc"
	}
	t.Formats = map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(specs)) {
		for _, choice := range choices {
			t.Formats[name] = cmp.Or(specs[name][choice], t.Formats[name])
		}
		if t.Formats[name] == "" {
			return t.Place.Errorf("the format %q has no pattern for %s or %s", name, choices[1], choices[2])
		}
	}
	return nil
}
