package book

import (
	"bytes"
	"errors"
	"io/fs"
	"reflect"
	"strings"
	"testing"

	"almanac/edition"
)

func carried(t *testing.T) Files {
	t.Helper()
	begins := edition.Instant(edition.NewDate(2027, 1, 1) * edition.Day)
	e := &edition.Edition{Spec: edition.Spec{Year: 2027}, Clock: edition.Clock{Begins: begins, Ends: begins + 365*edition.Day, Offsets: []edition.Offset{{From: begins}}}}
	settings, err := Canonical(Settings{Title: "Efemérides", Font: &Font{
		Regular: &Asset{Name: "home/anna/type.otf", Data: []byte("abc")},
		Metrics: map[string]Metrics{"x": {Advances: map[string]int{"a": 500}}},
	}})
	if err != nil {
		t.Fatal(err)
	}
	files, err := Carry(e, settings, map[string][]byte{
		"template/pages/sun.yaml": []byte("1"), "template/pages-sun.yaml": []byte("2"), "language/pt.yaml": []byte("3"),
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestWhatIsCarriedIsRecovered(t *testing.T) {
	c, err := Recover(carried(t))
	if err != nil {
		t.Fatal(err)
	}
	s := c.Settings
	if c.Edition.Spec.Year != 2027 || c.Program != Version || s.Title != "Efemérides" || s.Font.Metrics["x"].Advances["a"] != 500 {
		t.Errorf("recovered %+v", c)
	}
	// The hash of "abc" is the example of FIPS 180.
	if want := (&Asset{Name: "type.otf", SHA256: "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"}); !reflect.DeepEqual(s.Font.Regular, want) {
		t.Errorf("the font is %+v", s.Font.Regular)
	}
	for want, source := range map[string]Source{
		"1": {Name: "pages/sun.yaml", Files: s.Template.Files}, "2": {Name: "pages-sun.yaml", Files: s.Template.Files}, "3": s.Language,
	} {
		if data, err := fs.ReadFile(source.Files, source.Name); string(data) != want {
			t.Errorf("%s holds %q, %v", source.Name, data, err)
		}
	}
}

func TestUnusableAttachmentsAreRefused(t *testing.T) {
	if _, err := Recover(Files{"invoice.xml": {1}}); !errors.Is(err, ErrNotCarried) {
		t.Errorf("other files give %v", err)
	}
	for _, c := range []struct{ file, old, with, want string }{
		{SettingsFile, `"format": 1`, `"format": 2`, "use a newer release"},
		{SettingsFile, `"format": 1,`, ``, "it has no format"},
		{SettingsFile, `{`, `[`, "not the settings of a book"},
		{SettingsFile, `"language-pt.yaml"`, `"lost.yaml"`, "does not carry"},
		{SettingsFile, `"language/pt.yaml"`, `"language/../../pt.yaml"`, "does not carry"},
		{EditionFile, `"year"`, `"yaer"`, "edition.json: "},
		{MetricsFile, `500`, `"wide"`, "font-metrics.json: "},
	} {
		files := carried(t)
		files[c.file] = bytes.Replace(files[c.file], []byte(c.old), []byte(c.with), 1)
		if _, err := Recover(files); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s for %s gives %v", c.with, c.old, err)
		}
	}
}

func TestTheFingerprintIsThatOfTheBytesCarried(t *testing.T) {
	files := carried(t)
	c, err := Recover(files)
	if err != nil || c.Fingerprint != c.Edition.Fingerprint() {
		t.Fatalf("recovered %+v, %v", c, err)
	}
	// Another release wrote the same edition in other bytes, and printed their hash.
	files[EditionFile] = append(files[EditionFile], ' ')
	if other, err := Recover(files); err != nil || other.Fingerprint == c.Fingerprint {
		t.Errorf("recovered %+v, %v", other, err)
	}
}
