package yamlfile

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"almanac/internal/diag"
)

type size struct{ Width float64 }

type column struct {
	Place    diag.Place `yaml:"-"`
	size     `yaml:",inline"`
	Name     string
	Decimals int  `yaml:"decimal_places"`
	Signed   bool `yaml:"signed,omitempty"`
}

type shout string

func (s *shout) UnmarshalYAML(n *yaml.Node) error {
	if *s = shout(strings.ToUpper(n.Value)); n.Value == "" {
		return errors.New("nothing to shout")
	}
	return nil
}

type sample struct {
	Columns []column
	Size    size
	Words   map[string]string
	Title   *shout
	Later   Node
}

func TestDecode(t *testing.T) {
	const text = "Columns:\r\n" +
		"  - &first {name: 1.50, Decimal-Places: 010, signed: yes, width: '2,5'}\r\n" +
		"  - <<: *first\r\n" +
		"\u00a0\u00a0\u00a0\u00a0name:\u00a0no\r\n" +
		"words: {Sun: Sol, sun: sol}\r\n" +
		"title: quiet\r\n" +
		"later:\r\n" +
		"  - name: lone\r\n"
	var got sample
	if err := Decode("f.yaml", []byte(text), &got); err != nil {
		t.Fatal(err)
	}
	want := []column{
		{diag.Place{File: "f.yaml", Line: 2, Column: 5}, size{2.5}, "1.50", 10, true},
		{diag.Place{File: "f.yaml", Line: 3, Column: 5}, size{2.5}, "no", 10, true},
	}
	if !reflect.DeepEqual(got.Columns, want) || len(got.Words) != 2 || *got.Title != "QUIET" {
		t.Errorf("got %+v", got)
	}
	var lone []column
	if err := got.Later.Find("0").Decode(&lone); err != nil || len(lone) != 1 || lone[0].Name != "lone" {
		t.Errorf("a lone item gave %+v, %v", lone, err)
	}
	if place := got.Later.Find("0.name.nothing").Place().String(); place != "f.yaml:8:11" {
		t.Errorf("found %s", place)
	}
}

func TestAFencedFileIndentedWithTabs(t *testing.T) {
	var got sample
	err := Decode("f", []byte("```yaml\ncolumns:\n\t- name: a\n\t  width: 3\nsize:\n\twidth: 2\n```\n"), &got)
	if err != nil || got.Size.Width != 2 || got.Columns[0].Width != 3 || got.Columns[0].Place.Line != 3 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestFaults(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := range 12 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d,", i), 9))
	}
	for text, want := range map[string]string{
		"colums: []":                         "f:1:1: unknown key \"colums\"\nhint: did you mean \"columns\"?",
		"size:\nwidth: 3":                    "f:2:1: unknown key \"width\"\nhint: it belongs under \"size:\", indented",
		"size: {width: 2,5}":                 "f:1:17: unknown key \"5\"\nhint: between braces a comma parts the keys",
		"title: a\nTitle: b":                 `f:2:1: the key "Title" was already given on line 1`,
		"columns: {decimal_places: 1.5}":     `f:1:27: expected a whole number, but found "1.5"`,
		"columns: {signed: perhaps}":         "f:1:19: expected true or false",
		"columns: {name: [a]}":               "f:1:17: expected one value, but found a list",
		"size: 3":                            "f:1:7: expected keys with their values",
		"title: ''":                          "f:1:8: nothing to shout",
		"size:\n\twidth: 3\nwords:\n  a: b":  "f:2: the line is indented with a tab",
		"title: a\nsize:3\nwords: {}":        "f:2: a space is missing after the colon",
		"size:\n  width: \"40°12'26\" N\"\n": "f:2: a double quote stands inside double quotes",
		"# c\nMy almanac\n\ntitle: a":        "f:2: \"My almanac\" is not a key with a value",
		"col: []":                            "f:1:1: unknown key \"col\"\nhint: did you mean \"columns\"?",
		"title: a\nwords: a: b":              "f:2: this is not valid YAML",
		"title: a\n---\ntitle: b":            "f:3:1: a second document starts here",
		"later: &a [*a]":                     "nested deeper than the limit of 40",
		bomb:                                 "more than the limit of 100000 values",
		strings.Repeat("#", Largest+1):       "larger than the limit of 256 kB",
	} {
		err := Decode("f", []byte(text), new(sample))
		if _, ok := errors.AsType[*diag.Error](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%.50q gave %v, want %q", text, err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("columns:\n- &a {name: x, width: 1}\n- <<: [*a]\nwords: {a: b}\ntitle: t\nlater: [1]\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		err := Decode("f", data, new(sample))
		if fault, ok := errors.AsType[*diag.Error](err); err != nil && (!ok || fault.Place.File != "f") {
			t.Errorf("a fault without a place: %v", err)
		}
	})
}
