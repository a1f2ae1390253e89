package config

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"
)

// A schema is the part of JSON Schema that config.schema.json uses.
type jsonSchema struct {
	Ref                     string `json:"$ref"`
	Description             string
	Properties, Definitions map[string]*jsonSchema
	AnyOf                   []*jsonSchema
	Pattern                 string
	MaxLength               int
	Items                   *jsonSchema
	AllOf                   []*jsonSchema
	Required, Enum          []string
	Minimum, Maximum        *float64
}

// eachKey visits every key of the schema, with its path and the type that holds it.
func eachKey(t *testing.T, visit func(path string, s *jsonSchema, holder reflect.Type)) {
	t.Helper()
	var root jsonSchema
	text, err := Schema()
	if err := cmp.Or(err, json.Unmarshal(text, &root)); err != nil {
		t.Fatal(err)
	}
	var walk func(string, *jsonSchema, reflect.Type)
	walk = func(path string, s *jsonSchema, holder reflect.Type) {
		if s.Items != nil && s.Items.AllOf != nil {
			s, path = s.Items.AllOf[0], path+".0"
		}
		if s.Ref != "" {
			s = root.Definitions[strings.TrimPrefix(s.Ref, "#/definitions/")]
		}
		visit(path, s, holder)
		for key, field := range fieldsOf(holder) {
			if inner := s.Properties[key]; inner != nil {
				walk(strings.TrimPrefix(path+"."+key, "."), inner, field)
			}
		}
	}
	walk("", &root, reflect.TypeFor[file]())
}

func fieldsOf(t reflect.Type) map[string]reflect.Type {
	if t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice {
		t = t.Elem()
	}
	fields := map[string]reflect.Type{}
	if t.Kind() == reflect.Struct && t != reflect.TypeFor[value]() {
		for field := range t.Fields() {
			fields[cmp.Or(field.Tag.Get("yaml"), strings.ToLower(field.Name))] = field.Type
		}
	}
	return fields
}

// acceptsWith reports whether a sound configuration stays so with one key set, or with nil removed.
func acceptsWith(t *testing.T, path string, setting any) bool {
	t.Helper()
	const sound = least + `places: [{name: a, latitude: 1, longitude: 1}]
comet: {name: a, perihelion: "2027-01-01", perihelion_distance: 1, eccentricity: 1, inclination: 1, node: 1, argument: 1}
comets: [&body {name: a, perihelion: "2027-01-01", perihelion_distance: 1, eccentricity: 1, inclination: 1, node: 1, argument: 1, absolute_magnitude: 1}]
asteroids: [*body]
font: {regular: config.go, bold: config.go}
time: {}
occultations: {}
conjunctions: {}
imprint: {}
cover: {}
articles: [{file: ../../../examples/editor/prefacio.md}]
press: {}`
	var top map[string]any
	if err := yaml.Unmarshal([]byte(sound), &top); err != nil {
		t.Fatal(err)
	}
	keys, section := strings.Split(strings.Trim(path, "."), "."), top
	if len(keys) > 1 {
		inner := top[keys[0]]
		if list, ok := inner.([]any); ok {
			inner = list[0]
		}
		section = inner.(map[string]any)
	}
	section[keys[len(keys)-1]] = setting
	text, err := yaml.Marshal(top)
	if err != nil {
		t.Fatal(err)
	}
	_, err = parse("config.yaml", text, Overrides{})
	return err == nil
}

func TestTheSchemaAgreesWithTheCode(t *testing.T) {
	eachKey(t, func(path string, s *jsonSchema, holder reflect.Type) {
		inSchema, inCode := slices.Sorted(maps.Keys(s.Properties)), slices.Sorted(maps.Keys(fieldsOf(holder)))
		if !slices.Equal(inSchema, inCode) || s.Description == "" {
			t.Errorf("%q: the schema has %v and the description %q; the code has %v", path, inSchema, s.Description, inCode)
		}
		for _, word := range s.Enum {
			if !acceptsWith(t, path, word) || acceptsWith(t, path, word+"x") {
				t.Errorf("%s: the code disagrees on %q", path, word)
			}
		}
		for _, key := range s.Required {
			if acceptsWith(t, path+"."+key, nil) {
				t.Errorf("%s: the code does not require %s", path, key)
			}
		}
		for beyond, limit := range map[float64]*float64{-1: s.Minimum, 1: s.Maximum} {
			if limit != nil && (!acceptsWith(t, path, fmt.Sprint(*limit)) || acceptsWith(t, path, fmt.Sprint(*limit+beyond))) {
				t.Errorf("%s: the code disagrees on the limit %g", path, *limit)
			}
		}
	})
}
