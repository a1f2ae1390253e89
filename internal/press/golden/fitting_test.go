package golden

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

func ownTemplate(text string) book.Source {
	return book.Source{Name: "own.yaml", Files: fstest.MapFS{"own.yaml": {Data: []byte(text)}}}
}

func TestALongTitleKeepsToOnePage(t *testing.T) {
	for _, title := range []string{
		"Annuario astronomico e meteorologico dell’Osservatorio Ximeniano, Prato",
		"Annuario astronomico e meteorologico dell’Osservatorio Ximeniano per uso dei naviganti, dei geometri e dei curiosi",
	} {
		_, pages := pagetest.Lay(t, firenze2027(t), book.Settings{
			Template: book.Source{Name: "firenze.yaml"}, Sections: []string{"title"},
			Title: title, Publisher: "Tipografia Calasanziana", Logo: blackLogo(t, 600, 600),
		})
		if len(pages) != 1 || len(pages[0].Images) != 1 || !strings.Contains(wordsOn(pages[0]), "Calasanziana") {
			t.Errorf("%q takes %d pages: %q", title, len(pages), wordsOn(pages...))
		}
	}
}

// As the contents grow line by line, their type must shrink before they take a second page.
func TestTheContentsAreFittedBeforeALineSpills(t *testing.T) {
	e := &edition.Edition{Spec: firenze2027(t).Spec}
	usual, fitted := 0.0, 0
	for count := 20; count < 80; count++ {
		order, sections := "contents", ""
		for i := range count {
			order += fmt.Sprintf(", s%d", i)
			sections += fmt.Sprintf("  s%d: {title: preface.title, opens: any, blocks: [text: {key: title.year}]}\n", i)
		}
		_, pages := pagetest.Lay(t, e, book.Settings{
			Paper: "a5", Template: ownTemplate("include: [pages/*.yaml]\norder: [" + order + "]\nsections:\n" + sections),
		})
		if len(pages) > count+1 {
			if spilt := len(pages[1].Links); fitted == 0 || spilt < 2 {
				t.Errorf("%d lines spill, after %d contents that were fitted", spilt, fitted)
			}
			return
		}
		size := 0.0
		for _, run := range pages[0].Runs {
			if strings.Contains(run.Text, "Pref") {
				size = run.Size
			}
		}
		if usual = max(usual, size); size < usual {
			fitted++
		}
	}
	t.Error("the contents never filled a page")
}

func TestAMonthKeepsToTenPagesOfA5(t *testing.T) {
	_, pages := pagetest.Lay(t, firenze2027(t), book.Settings{Paper: "a5", Sections: []string{"months"}})
	if len(pages) != 120 {
		t.Errorf("the months take %d pages", len(pages))
	}
}

// The volume for 1848 works out two conjunctions of 1 January with faint stars, and such stars are many.
func TestFaintConjunctionsKeepToPageTwo(t *testing.T) {
	e := shared("roman", edition.Spec{
		Year: 1848, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292},
		Time: edition.Time{Clock: "local-mean", Astronomical: true}, ConjunctionMagnitude: new(5.42), ConjunctionSeparation: new(1.12),
	})(t)
	pages := pagetest.Block(t, e, book.Settings{Paper: "a4"}, "{each: {by: month, blocks: [pages: [blocks: [use: risings], blocks: [text: {key: title.year}]]]}}")
	if continued := len(pages) - 24; continued > 0 {
		t.Errorf("%d months run over", continued)
	}
	for _, want := range []string{"☾ ☌ γ Lib", "♀ ☌ η Lib"} {
		if !strings.Contains(wordsOn(pages[0]), want) {
			t.Errorf("January lacks %s", want)
		}
	}
}

// However many places there are, a lunar eclipse leaves no page with only the end of its note.
func TestNoPageHoldsOnlyANote(t *testing.T) {
	spec := edition.Spec{Year: 2027, Site: edition.Site{Name: "Lisboa", Latitude: 38.7, Longitude: -9.1}, Tables: []string{"place_phases"}}
	for i := range 22 {
		spec.Places = append(spec.Places, edition.Site{Name: fmt.Sprint("Vila ", i), Latitude: 37 + float64(i)/5, Longitude: -8})
	}
	e := *shared("portugal", spec)(t)
	e.Tables = slices.Clone(e.Tables)
	at := slices.IndexFunc(e.Tables, func(table *edition.Table) bool { return table.ID == "place_phases" })
	all := *e.Tables[at]
	for count := 6; count <= len(spec.Places); count += 4 {
		fewer := all
		fewer.Rows = slices.DeleteFunc(slices.Clone(all.Rows), func(row []edition.Value) bool {
			return !slices.ContainsFunc(spec.Places[:count], func(p edition.Site) bool { return p.Name == row[all.Index("name")].S })
		})
		e.Tables[at] = &fewer
		_, pages := pagetest.Lay(t, &e, book.Settings{Template: ownTemplate(`include: [yearbook.yaml]
order: [lunar]
sections: {lunar: {blocks: [each: {from: eclipses, where: {body: moon}, by: eclipse, blocks: [use: lunar_eclipse]}]}}`)})
		for _, p := range pages {
			if len(p.Paths) == 0 {
				t.Errorf("with %d places, page %s has only %q", count, p.Label, wordsOn(p))
			}
		}
	}
}

func TestKeptBlocksStartANewPageTogether(t *testing.T) {
	const sun = "table: {from: sun, every: 8, columns: [cell: longitude]}"
	pages := pagetest.Block(t, firenze2027(t), book.Settings{}, "{blocks: ["+sun+", {keep: true, blocks: [text: {key: preface.title}, "+sun+"]}]}")
	if len(pages) != 2 || !strings.Contains(wordsOn(pages[1]), "Prefácio") {
		t.Errorf("%d pages, the first with %q", len(pages), wordsOn(pages[0]))
	}
}

func TestDensePagesWarnOfSmallType(t *testing.T) {
	for paper, want := range map[string]int{"a4": 0, "letter": 1, "a5": 1} {
		var warnings []error
		settings := book.Settings{Paper: paper, Warn: func(err error) { warnings = append(warnings, err) }}
		pagetest.Block(t, firenze2027(t), settings, "{each: {by: month, blocks: [{dense: true, text: {key: preface.title}}]}}")
		if len(warnings) != want {
			t.Errorf("on %s: %v", paper, warnings)
		}
	}
}
