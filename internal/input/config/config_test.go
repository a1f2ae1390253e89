package config

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"almanac/edition"
	"almanac/internal/diag"
)

const least = "year: 2027\nsite:\n  latitude: 40.2\n  longitude: -8.4\n"

func mustParse(t *testing.T, text string) *Config {
	t.Helper()
	c, err := parse("config.yaml", []byte(text), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestDefaults(t *testing.T) {
	c := mustParse(t, least)
	if len(c.Spec.Feasts) == 0 || c.Settings.Language.Name != "pt.yaml" || c.Settings.Template.Name != "coimbra.yaml" {
		t.Errorf("%d feasts, and %+v", len(c.Spec.Feasts), c.Settings)
	}
	c.Spec.Feasts, c.Spec.Tables = nil, nil
	want := edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}, Time: edition.Time{Clock: "ut"}}
	if !reflect.DeepEqual(c.Spec, want) {
		t.Errorf("got %+v", c.Spec)
	}
}

func TestExamples(t *testing.T) {
	for _, name := range Examples() {
		text, err := Example(name)
		if err != nil {
			t.Fatal(err)
		}
		if c := mustParse(t, string(text)); c.Warnings != nil {
			t.Errorf("%s: %v", name, c.Warnings)
		}
	}
	text, _ := Example("coimbra-1848")
	c := mustParse(t, string(text))
	if !c.Spec.MeanEquinox || !c.Spec.Time.Astronomical || c.Spec.Time.Clock != "local-mean" || !c.Settings.RightAscensionInArc ||
		math.Abs(c.Spec.Site.Longitude+8.429166667) > 1e-12 {
		t.Errorf("1848 is %+v", c.Spec)
	}
}

func TestWithNoFileItIsCoimbraNextYear(t *testing.T) {
	t.Chdir(t.TempDir())
	c, err := Load("", Overrides{Language: "it"})
	if err != nil || c.Spec.Year != time.Now().Year()+1 || c.Spec.Site.Name != "Coimbra" || c.Settings.Language.Name != "it.yaml" {
		t.Errorf("got %+v, %v", c, err)
	}
}

func TestEveryCommentedKeyOfTheExampleWorks(t *testing.T) {
	text, _ := Example(defaultExample)
	text = regexp.MustCompile(`(?m)^( *)# ( *[a-z_]+:)`).ReplaceAll(text, []byte("$1$2"))
	var logo bytes.Buffer
	if err := png.Encode(&logo, image.NewGray(image.Rect(0, 0, 3, 2))); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	for name, content := range map[string]string{
		"a.yaml": strings.Replace(string(text), "clock: Europe/Lisbon", "clock: +00:00", 1), "logo.png": logo.String(),
		"preface.txt": "Ao leitor.\r\n\r\nFim\xe9\r\n", "Serif.otf": "r", "Serif-Italic.otf": "i", "Serif-Bold.otf": "b",
		"report.json": `{"proof_format": 1, "faults": [{"page": "12", "line": 3, "printed": "1", "correct": "7"}]}`,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	c, err := Load(filepath.Join(folder, "a.yaml"), Overrides{})
	if err != nil {
		t.Fatal(err)
	}
	s, spec := c.Settings, c.Spec
	for what, right := range map[string]bool{
		"summer":  len(spec.Time.Summer) == 2 && spec.Time.Summer[1].String() == "2027-10-31T01:00:00.000Z",
		"tides":   *spec.Establishment == 7800,
		"comet":   spec.Comet.Perihelion.String() == "1986-02-09T11:01:00.000Z" && spec.Comet.Argument == 111.87,
		"preface": s.Preface == "Ao leitor.\n\nFimé",
		"logo":    s.Logo.Name == "logo.png" && s.Logo.Width == 3,
		"font":    string(s.Font.Italic.Data) == "i",
		"errata":  len(s.Errata) == 1 && s.Errata[0].Correct == "7",
		"press":   s.CropMarks && s.Bleed == 3 && !s.Booklet,
		"inputs":  len(c.Inputs) == 6,
	} {
		if !right {
			t.Errorf("%s is misread", what)
		}
	}
}

func TestAnOrdinaryFileGivesWhatACleanOneDoes(t *testing.T) {
	clean := mustParse(t, `year: 2027
language: it
site: {name: Forlì, latitude: 44.225, longitude: -12.05, height: 34.5}
time: {clock: "-01:00", delta_t: 69.2, summer: [2027-03-04 01:00, 2027-10-31 01:00]}
notation: sexagesimal
right_ascension: arc
template: firenze
paper: 170x240mm
`)
	const typed = `# Año

Year: "2027"
Language: Italiano
SITE:
    Name: “Forlì”
    Latitude: 44º13’30” n
    Longitude: –12,05
    Height: 34,5 m
Time:
    Clock: UTC-1
    Delta T: 69,2 s
    Day:
    Summer:
    - 04/03/2027 1h00
    - 31.10.2027 01:00
Notation: ‘Sexagesimal’
right-ascension: ARC
Template: Firenze
Paper: 17 × 24 cm
`
	windows := strings.ReplaceAll(typed, "\n", "\r\n")
	ansi, ansiErr := charmap.Windows1252.NewEncoder().String(windows)
	wide, wideErr := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(windows)
	if err := errors.Join(ansiErr, wideErr); err != nil {
		t.Fatal(err)
	}
	for i, text := range []string{typed, "\ufeff" + windows, ansi, wide, strings.Replace(typed, "Italiano", "it-IT", 1)} {
		if c := mustParse(t, text); !reflect.DeepEqual(c.Spec, clean.Spec) || !reflect.DeepEqual(c.Settings, clean.Settings) {
			t.Errorf("form %d gives %+v %+v %+v", i, c.Spec.Site, c.Spec.Time, c.Settings)
		}
	}
	if got := clean.Spec.Time.Summer[0].String(); got != "2027-03-04T02:00:00.000Z" {
		t.Errorf("summer begins at %s", got)
	}
}

func TestListsAsTheyAreTyped(t *testing.T) {
	clean := mustParse(t, least+"feasts: [portugal, italy]\nsections: [title, year_chart]\npress: {booklet: true}\ntime: {summer: [2027-03-28 01:00, 2027-10-31 01:00]}")
	typed := mustParse(t, least+"feasts: Portugal; Italy\nsections: Title, Year chart\npress: {booklet: Sim}\ntime:\n  summer: 28 de março de 2027, 1h; 31 ottobre 2027 01:00")
	if !reflect.DeepEqual(typed.Spec, clean.Spec) || !reflect.DeepEqual(typed.Settings, clean.Settings) {
		t.Errorf("got %+v %+v", typed.Spec.Time, typed.Settings)
	}
}

func TestFaults(t *testing.T) {
	t.Chdir(t.TempDir())
	replace := func(old, with string) string { return strings.Replace(least, old, with, 1) }
	for text, want := range map[string]string{
		"":                              "config.yaml: year is missing\nhint: add year: 2027",
		replace("2027", "1582"):         "config.yaml:1:7: the year 1582 is outside the span 1583 to 2649",
		replace("2027", "2650"):         "config.yaml:1:7: the year 2650 is outside the span 1583 to 2649",
		replace("2027", "2027..2030"):   `config.yaml:1:7: "2027..2030" is not a year`,
		replace("40.2", "95"):           "config.yaml:3:13: latitude 95° is beyond the pole\nhint: are latitude and longitude swapped?",
		replace("40.2", "40.12.26"):     `config.yaml:3:13: "40.12.26" is ambiguous: it has more than one decimal mark`,
		replace("-8.4", "-8 25 45 W"):   `config.yaml:4:14: "-8 25 45 W" is ambiguous: it has both a sign and a point of the compass`,
		replace("latitude", "latitdue"): "config.yaml:3:3: unknown key \"latitdue\"\nhint: did you mean \"latitude\"?",
		replace(" -8.4", ""):            "site.longitude is missing\nhint: add longitude: 8°25'45\" W, indented under site:",

		least + "  height: 1.993":                                            "config.yaml:5:11: \"1.993\" is ambiguous: its mark may part thousands or decimals\nhint: write 1993 or 1.99",
		least + "  height: 99000":                                            "config.yaml:5:11: site.height is out of range: 99000 m",
		least + "clock: ut":                                                  "hint: it belongs under \"time:\", indented",
		least + "time: {clock: Europe/Lisboa}":                               "config.yaml:5:15: unknown clock \"Europe/Lisboa\"\nhint: did you mean \"Europe/Lisbon\"?",
		least + "time: {clock: WET, day: astronomical}":                      "config.yaml:5:25: the astronomical day needs a clock with one offset",
		least + "time: {summer: 2027-03-28}":                                 "config.yaml:5:16: summer time needs a start and an end",
		least + "time: {summer: [1/4/2026, 1/9/2026]}":                       "config.yaml:5:16: summer time has no dates in 2027",
		least + "equinox: aparent":                                           "config.yaml:5:10: equinox cannot be \"aparent\"\nhint: did you mean \"apparent\"?",
		least + "language: fr":                                               "config.yaml:5:11: unknown language \"fr\"\nhint: write pt, pt-BR, it, or the path",
		least + "template: mine.yaml":                                        "config.yaml:5:11: there is no template file mine.yaml",
		least + "paper: 17x24":                                               "config.yaml:5:8: paper of 17x24mm has a side outside",
		least + "feasts: [italia]":                                           "config.yaml:5:10: unknown list of feasts \"italia\"\nhint: did you mean \"italy\"?",
		least + "logo: logo.png":                                             "config.yaml:5:7: cannot read logo.png",
		least + "occultations: {magnitude: 9}":                               "config.yaml:5:27: occultations.magnitude is out of range",
		least + "tides: {establishment: 2.30}":                               "config.yaml:5:24: \"2.30\" is ambiguous",
		least + "comet: {name: X}":                                           "config.yaml:5:8: comet.perihelion is missing",
		least + "places: {name: X, latitude: 1, longitude: 1, height: -900}": "config.yaml:5:54: places.0.height is out of range",
	} {
		if _, err := parse("config.yaml", []byte(text), Overrides{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave\n%v\nwant\n%s", text, err, want)
		}
	}
}

func TestAWrongSignOfLongitudeIsDoubted(t *testing.T) {
	c := mustParse(t, strings.Replace(least, "-8.4", "8.4", 1)+"time: {clock: Europe/Lisbon}\nfeasts: []")
	const want = "config.yaml:4:14: longitude 8.4° E is far from the clock Europe/Lisbon, which belongs near 9.2° W\nhint: did you mean 8.4° W?"
	if err := errors.Join(c.Warnings...); err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v", err)
	}
}

func TestADateWithTwoReadingsIsDoubted(t *testing.T) {
	c := mustParse(t, least+"time: {summer: [04/03/2027, 31/10/2027]}")
	const want = "config.yaml:5:17: \"04/03/2027\" is read day first, as 4 March 2027\nhint: 2027-03-04 leaves no doubt"
	if err := errors.Join(c.Warnings...); err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
}

func TestASouthernSummer(t *testing.T) {
	summer := mustParse(t, least+"time: {clock: -3, summer: [2027-10-17 00:00, 2027-02-20 23:00]}").Spec.Time.Summer
	if len(summer) != 3 || summer[0].Time().Year() != 2026 || summer[1].String() != "2027-02-21T02:00:00.000Z" {
		t.Errorf("got %v", summer)
	}
}

func TestPerihelionAsCircularsGiveIt(t *testing.T) {
	for _, text := range []string{"1986-02-09.25", "1986 Feb. 9.25 TT", "1986 02 09,25", "9/2/1986 6:00"} {
		if got, err := parseOrbitDate(text); err != nil || got.String() != "1986-02-09T06:00:00.000Z" {
			t.Errorf("%q is %s (%v)", text, got, err)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(least + "time: {clock: +1, delta_t: 3, summer: [2027-03-28 01:00, 2027-10-31 01:00]}\npaper: 17x24cm\ntides: {establishment: 2h}")
	f.Add(least + "places: [{name: a, latitude: 1 S, longitude: 1 E, height: 1 m}]\ncomet: {name: a, perihelion: 1986-02-09.25}")
	f.Add(least + "imprint: {isbn: 0-306-40615-2, printing: 2nd}\ncover: {spine: 1cm}\npress: {pdf_x: true, condition: fogra 51}\nerrata: [{page: 1, printed: a, correct: b}]")
	f.Add(least + "asteroids: [ceres, {name: a, epoch: MJD 61000, mean_anomaly: 1, semimajor_axis: 2, eccentricity: 0.1, inclination: 1, node: 2, argument: 3}]")
	f.Fuzz(func(t *testing.T, text string) {
		if strings.ContainsAny(text, `/\`) { // so that no path leaves the empty folder
			t.Skip()
		}
		c, err := parse(filepath.Join("none", "config.yaml"), []byte(text), Overrides{})
		if err == nil && c.Spec.Validate() != nil {
			t.Errorf("accepted %+v", c.Spec)
		}
		if fault, ok := errors.AsType[*diag.Error](err); err != nil && (!ok || fault.Place.File == "") {
			t.Errorf("a fault without a place: %v", err)
		}
	})
}
