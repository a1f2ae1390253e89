package config

import (
	"encoding/json"
	"reflect"
	"regexp"
	"strings"
	"testing"
)

func TestTheSchemaTakesTheSpellingsThatTheCodeTakes(t *testing.T) {
	var root jsonSchema
	if text, err := Schema(); err != nil || json.Unmarshal(text, &root) != nil {
		t.Fatal("the schema cannot be read")
	}
	eachKey(t, func(path string, s *jsonSchema, holder reflect.Type) {
		var words []string
		switch {
		case holder.Kind() == reflect.Bool:
			if len(s.AllOf) != 1 || s.AllOf[0].Ref != "#/definitions/switch" {
				t.Errorf("%s: refer to #/definitions/switch, as press.booklet does", path)
			}
			s, words = root.Definitions["switch"], []string{"yes", "no", "sim", "não", "sì", "off"}
		case s.Enum != nil:
			t.Errorf("%s: the code takes any letter case, so give a pattern beside the enum, as equinox does", path)
		case len(s.AnyOf) == 2:
			words = s.AnyOf[0].Enum
		}
		for _, word := range words {
			for _, spelt := range []string{word, strings.ToUpper(word), strings.ReplaceAll(word, "-", " "), word + "x"} {
				if regexp.MustCompile(s.AnyOf[1].Pattern).MatchString(spelt) != acceptsWith(t, path, spelt) {
					t.Errorf("%s: the code disagrees on %q", path, spelt)
				}
			}
		}
		if s.MaxLength > 0 && (!acceptsWith(t, path, strings.Repeat("a", s.MaxLength)) || acceptsWith(t, path, strings.Repeat("a", s.MaxLength+1))) {
			t.Errorf("%s: the code disagrees on the limit of %d characters", path, s.MaxLength)
		}
	})
}
