package template_test

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/template"
	"almanac/internal/schema"
	"almanac/templates"
)

// emptyEdition has those tables, with no rows: nothing of a template is printed, so only the check can find a mistake.
func emptyEdition(tables ...*schema.Table) *edition.Edition {
	e := &edition.Edition{Spec: edition.Spec{Year: 2027}}
	for _, declared := range tables {
		table := &edition.Table{ID: declared.ID}
		for _, c := range declared.Columns {
			table.Columns = append(table.Columns, edition.Column{ID: c.ID, Kind: c.Kind})
		}
		e.Tables = append(e.Tables, table)
	}
	return e
}

// mine returns settings with a template whose section "own" follows a page that prints. The text starts on line 8.
func mine(format int, text string) book.Settings {
	head := fmt.Sprintf("format: %d\ninclude: [pages/formats.yaml]\norder: [first, own]\nsections:\n"+
		"  first: {blocks: [text: {key: term.sun}]}\n  own:\n    blocks:\n", format)
	return book.Settings{Template: book.Source{Name: "mine.yaml", Files: fstest.MapFS{"mine.yaml": {Data: []byte(head + text)}}}}
}

func build(e *edition.Edition, settings book.Settings) (warnings error, err error) {
	settings.Warn = func(warning error) { warnings = errors.Join(warnings, warning) }
	_, err = compose.Book(e, settings)
	return warnings, err
}

func TestAWrongNameIsFoundWhereNothingIsPrinted(t *testing.T) {
	const never = "      - when: {from: moon}\n        "
	e := emptyEdition(schema.Tables()...)
	for text, want := range map[string]string{
		"      - {when: {from: moonn}, space: 1}":                                     `8:23: the edition has no table "moonn"|"moon"`,
		"      - {unless: {from: moonn}, space: 1}":                                   `8:25: the edition has no table "moonn"|"moon"`,
		never + "list:\n          from: planets\n          where: {body: marz}":       `11:25: the column planets.body never holds "marz"|"mars"`,
		never + "list: {from: planets, except: {bodi: mars}}":                         `9:40: the table planets has no column "bodi"|"body"`,
		never + "list: {from: moon, where: {hour: noon}}":                             `never holds "noon"|whole number`,
		never + "figure: {kind: eclipse_map, height: [1], with: {detial: sketch}}":    `9:57: the figure eclipse_map has no option "detial"|"detail"`,
		never + "figure: {kind: eclipse_map, height: [1], with: {detail: scetch}}":    `the detail "scetch" is not known|"sketch"`,
		never + "figure: {kind: eclipse_map, height: [1]}":                            `this figure is of one eclipse|by: eclipse`,
		never + "figure: {kind: sundail, height: [1]}":                                `"sundail" is not known|"sundial"`,
		never + "text: {key: title.nome}":                                             `9:21: the language file pt.yaml has no words for "title.nome"|"title.name"`,
		never + "text: {key: date.day}":                                               `there is no {day} to cite here`,
		never + "text: {key: term.sun, style: nota}":                                  `the style "nota"|"note"`,
		never + "blocks: [{clock: civill, space: 1}]":                                 `9:26: the clock "civill"|"civil"`,
		never + "example: sunn\n        space: 1":                                     `the example "sunn"|"sun"`,
		never + "use: paert\nparts:\n  part: [space: 1]":                              `9:14: the part "paert"|"part"`,
		"      - space: 1\nparts:\n  unused: [list: {from: son}]":                     `10:25: the edition has no table "son"|"sun"`,
		"      - space: 1\n  unchosen: {blocks: [each: {from: sun, by: dat}]}":        `the table sun has no column "dat"|"date"`,
		"      - table: {from: sun, columns: [cell: longitud]}":                       `8:44: the table sun has no column "longitud"|"longitude"`,
		"      - table: {from: sun, columns: [{cell: longitude, format: angel}]}":     `"angel" is neither a pattern nor a named format|"angle"`,
		"      - table: {from: sun, columns: [{cell: date, format: dey}]}":            `no words for "date.dey"|"date.day"`,
		"      - table: {from: planets, columns: [{cell: body, format: sihn}]}":       `no group of phrases "sihn"|"sign"`,
		"      - table: {from: sun, columns: [{from: stars, cell: magnitude}]}":       `the table stars has no column "date"`,
		"      - table: {from: sun, rank: rnk, columns: [{head: hed.day, cell: ut}]}": `no column "rnk"|"head.day"`,
	} {
		warnings, err := build(e, mine(1, text))
		if err != nil {
			t.Errorf("%s:\nformat 1 must still build, but: %v", text, err)
		}
		_, err = build(e, mine(2, text))
		for part := range strings.SplitSeq(want, "|") {
			if !strings.Contains(fmt.Sprint(warnings), part) || !strings.Contains(fmt.Sprint(err), part) {
				t.Errorf("%s:\nwant %s\nformat 1 warns: %v\nformat 2 fails: %v", text, part, warnings, err)
			}
		}
	}
}

func TestASlipAmongTheStarsIsOnlySuspected(t *testing.T) {
	e := emptyEdition(schema.Tables()...)
	warnings, err := build(e, mine(2, "      - list: {from: occultations, where: {body: [marz, alcyone]}}"))
	if text := fmt.Sprint(warnings); err != nil || !strings.Contains(text, `did you mean "mars"`) || strings.Contains(text, "alcyone") {
		t.Errorf("warnings %v, error %v", warnings, err)
	}
}

func TestASectionIsLeftOutOfAnEditionThatLacksItsTables(t *testing.T) {
	older := emptyEdition(schema.Sun.Table)
	older.Tables[0].Columns = older.Tables[0].Columns[:4]
	for text, want := range map[string]string{
		"      - table: {from: place_risings, columns: [cell: ut]}":                                   "table place_risings",
		"      - table: {from: sun, columns: [cell: parallax]}":                                       "column sun.parallax",
		"      - figure: {kind: sundial, height: [1]}":                                                "table sundial_lines",
		"      - {example: moon, space: 1}":                                                           "table moon",
		"      - space: 1\n    needs: [places]":                                                       "table places",
		"      - {when: {from: places}, table: {from: place_risings, columns: [cell: ut]}}":           "",
		"      - {when: {from: sun, where: {parallax: present}}, text: {from: sun, key: title.name}}": "",
	} {
		warnings, err := build(older, mine(2, text))
		notice := `the section "own" is left out, since this edition has no ` + want
		if err != nil || want == "" && warnings != nil || want != "" && fmt.Sprint(warnings) != notice {
			t.Errorf("%s:\nwarnings %v, error %v", text, warnings, err)
		}
	}
}

func TestTablesOnRequestFollowFromTheChosenSections(t *testing.T) {
	settings := mine(2, "      - when: {from: places}\n        table: {from: sun, columns: [{from: place_risings, cell: ut}]}")
	for sections, want := range map[string][]string{"own": {"place_risings", "places"}, "first": nil} {
		settings.Sections = []string{sections}
		loaded, err := template.Load(settings)
		if err != nil {
			t.Fatal(err)
		}
		if got := loaded.Reads().OnRequest(); !slices.Equal(got, want) {
			t.Errorf("%s asks for %v, want %v", sections, got, want)
		}
	}
}

func TestPartsInARingAreCheckedInBoundedTime(t *testing.T) {
	text := "      - space: 1\nparts:\n"
	for i := range 30 {
		text += fmt.Sprintf("  p%d: [", i)
		for j := range 30 {
			text += fmt.Sprintf("use: p%d, ", j)
		}
		text += "]\n"
	}
	if _, err := build(emptyEdition(), mine(2, text)); err == nil || !strings.Contains(err.Error(), "uses itself") {
		t.Errorf("got %v", err)
	}
}

// A book checks only those built-in sections that it prints, so here a copy of each file is checked as a user's would be.
func TestTheBuiltInTemplatesAreSoundInEveryLanguage(t *testing.T) {
	copies, names, languages := fstest.MapFS{}, []string{}, []string{}
	if err := fs.WalkDir(templates.FS, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := templates.FS.ReadFile(path)
		copies[path] = &fstest.MapFile{Data: append(data, '\n')}
		switch {
		case strings.Contains(path, "/"):
		case strings.Contains(string(data), "\ntag:"):
			languages = append(languages, path)
		default:
			names = append(names, path)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	for _, name := range names {
		for _, language := range languages {
			loaded, err := template.Load(book.Settings{Template: book.Source{Name: name, Files: copies}, Language: book.Source{Name: language}})
			if err != nil {
				t.Fatal(err)
			}
			plan, err := loaded.Plan(emptyEdition(schema.Tables()...), compose.Choices())
			if err != nil || len(plan.Doubts)+len(plan.Omissions) > 0 {
				t.Errorf("%s in %s: %v\n%v", name, language, err, plan)
			}
		}
	}
}
