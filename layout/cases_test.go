package layout_test

import (
	"bytes"
	"cmp"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
	"almanac/internal/schema"
	"almanac/layout"
)

// These cases have broken other almanac programs. Package compute tests their figures; here they are read off the page.

func at(year int, latitude, longitude float64, clock string) edition.Spec {
	return edition.Spec{Year: year, Site: edition.Site{Latitude: latitude, Longitude: longitude}, Time: edition.Time{Clock: clock}}
}

func typeset(t *testing.T, spec edition.Spec, settings layout.Settings) *page.Document {
	t.Helper()
	e, err := compute.Edition(t.Context(), spec)
	if err != nil {
		t.Fatal(err)
	}
	doc, _ := pagetest.Lay(t, e, settings)
	return doc
}

func only(sections ...string) layout.Settings { return layout.Settings{Sections: sections} }

// monthly sets just one of each month's ten pages, by the name of its part.
func monthly(part string) layout.Settings {
	template := "include: [coimbra.yaml]\norder: [own]\nsections: {own: {blocks: [each: {by: month, blocks: [pages: [blocks: [use: " + part + "]]]}]}}"
	return layout.Settings{Template: layout.Source{Name: "own.yaml", Files: fstest.MapFS{"own.yaml": {Data: []byte(template)}}}}
}

// words returns the text of runs, with one space wherever there is a gap or a new line.
func words(runs []page.Run) string {
	var text strings.Builder
	for i, run := range runs {
		if last := runs[max(0, i-1)]; run.X < last.X || run.X-last.X > last.Size*(last.Face.Width(last.Text)+0.15)+last.Tracking*float64(len(last.Text)) {
			text.WriteByte(' ')
		}
		text.WriteString(run.Text)
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

func wholeText(doc *page.Document) (text string) {
	for _, p := range doc.Pages {
		text += words(p.Runs) + "\n"
	}
	return text
}

// dayOn returns what a month's page prints for a day, from its number down to that of the next.
func dayOn(t *testing.T, doc *page.Document, numeral, date string) string {
	t.Helper()
	for _, p := range doc.Pages {
		i := slices.IndexFunc(p.Cells, func(c page.Cell) bool {
			return c.Address().Column == "date" && c.Table.Columns[c.Column].Text(c.Table.Rows[c.Row][c.Column]) == date
		})
		if i < 0 || !slices.ContainsFunc(p.Runs, func(r page.Run) bool { return r.Text == numeral }) {
			continue
		}
		day := p.Cells[i]
		bottom := day.Box.Bottom()
		if next := slices.IndexFunc(p.Cells, func(c page.Cell) bool { return c.Table == day.Table && c.Column == day.Column && c.Row > day.Row }); next >= 0 {
			bottom = p.Cells[next].Box.Y
		}
		runs := slices.DeleteFunc(slices.Clone(p.Runs), func(r page.Run) bool { return r.Y < day.Box.Y || r.Y > bottom })
		slices.SortStableFunc(runs, func(a, b page.Run) int { return cmp.Or(cmp.Compare(a.Y, b.Y), cmp.Compare(a.X, b.X)) })
		return words(runs)
	}
	t.Fatalf("no page %s has %s", numeral, date)
	return ""
}

func TestHardDaysAsPrinted(t *testing.T) {
	greenwich := at(1920, 51.4769, 0, "ut")
	greenwich.Time.Astronomical = true
	type day struct{ numeral, date, pattern string }
	for name, c := range map[string]struct {
		spec edition.Spec
		days []day
	}{
		// Page II ends with the Sun's rising, transit and setting, and the Moon's rising and setting.
		"a day without an event": {at(2023, -36.8509, 174.7645, "Pacific/Auckland"), []day{{"II", "2023-01-13", ` — 11 37$`}, {"II", "2023-01-14", ` 0 14 \d+ \d+$`}}},
		"a day with two":         {at(2019, 70, 0, "ut"), []day{{"II", "2019-07-07", ` 8 35 0 09 23 57$`}}},
		"no transit":             {at(2024, 51.067, 13.103, "Europe/Berlin"), []day{{"II", "2024-05-22", `^[\d ,]+$`}, {"VI", "2024-05-22", ` —$`}}},
		"polar day and night": {at(2022, 90, 0, "ut"), []day{
			{"II", "2022-03-17", ` ▾ [\d ]+ ▾ `}, {"II", "2022-03-18", `,\d\d 13 02 [\d ]+ — `}, {"II", "2022-03-19", ` ▵ [\d ]+ ▵ `}, {"II", "2022-09-25", ` — [\d ]+ 4 13 `},
		}},
		"rounding changes the day":  {at(2019, 29, -81, "ut"), []day{{"II", "2019-08-20", ` 10 55 17 27 \d\d 0 00 .* 23 59$`}}},
		"the sign of a small angle": {at(2026, 0, 0, "ut"), []day{{"I", "2026-03-20", ` −0 14,(5[5-9]|6[0-4]) `}}},
		"a day with no midnight":    {at(2014, -23.55, -46.63, "America/Sao_Paulo"), []day{{"II", "2014-10-18", `,\d\d 5 \d\d 11 `}, {"II", "2014-10-19", `,\d\d 6 \d\d 12 `}}},
		"a date that never was":     {at(2011, -13.8333, -171.75, "Pacific/Apia"), []day{{"II", "2011-12-30", `,\d\d × \D+ × × ×$`}, {"II", "2011-12-31", `,\d\d 7 \d\d 13 .* 0 00$`}}},
		"the astronomical day":      {greenwich, []day{{"VI", "1920-01-01", `^1 36 2(2,9|3,[01])`}, {"VII", "1920-01-01", `^1 \+15 48,(8[5-9]|9[0-4]) `}}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			doc := typeset(t, c.spec, only("months"))
			for _, d := range c.days {
				if got := dayOn(t, doc, d.numeral, d.date); !regexp.MustCompile(d.pattern).MatchString(got) {
					t.Errorf("page %s, %s: %q lacks %q", d.numeral, d.date, got, d.pattern)
				}
			}
		})
	}
}

// The Sun's declination on 28 March 2025 is a hair under 3°.
func TestRoundingCarriesAsPrinted(t *testing.T) {
	files := fstest.MapFS{"coarse.yaml": {Data: []byte("include: [coimbra.yaml]\nformats: {signed_angle: +deg min.1}")}}
	doc := typeset(t, at(2025, 0, 0, "ut"), layout.Settings{Template: layout.Source{Name: "coarse.yaml", Files: files}, Sections: []string{"months"}})
	if got := dayOn(t, doc, "I", "2025-03-28"); !strings.Contains(got, " +3 00,0 ") {
		t.Errorf("28 March is %q", got)
	}
}

func TestCenturyYearsAsPrinted(t *testing.T) {
	for year, want := range map[int]int{2000: 366 + 1, 2100: 365 + 1} { // with the closing row
		rows := 0
		for _, p := range typeset(t, at(year, 0, 0, "ut"), monthly("sun")).Pages {
			for _, cell := range p.Cells {
				if cell.Table.ID == "sun" && cell.Address().Column == "declination" {
					rows++
				}
			}
		}
		if rows != want {
			t.Errorf("%d prints %d declinations of the Sun, want %d", year, rows, want)
		}
	}
}

func TestWhatTheBookSays(t *testing.T) {
	level := at(2016, 46, 9.15, "Europe/Rome")
	level.Site.Height = 2000
	sea := level
	sea.SeaHorizon = true
	const edge = "ECLIPSE TOTAL DA LUA, "
	for name, c := range map[string]struct {
		spec         edition.Spec
		section      string
		says, avoids []string
	}{
		"the year's edge in UT":         {at(2028, 0, 0, "ut"), "eclipses", []string{edge + "31 DE DEZEMBRO"}, nil},
		"and not the year after":        {at(2029, 0, 0, "ut"), "eclipses", nil, []string{"31 DE DEZEMBRO", ", 1 DE JANEIRO"}},
		"the year's edge in Auckland":   {at(2029, -36.85, 174.76, "Pacific/Auckland"), "eclipses", []string{edge + "1 DE JANEIRO"}, nil},
		"and not the year before":       {at(2028, -36.85, 174.76, "Pacific/Auckland"), "eclipses", nil, []string{"31 DE DEZEMBRO", ", 1 DE JANEIRO"}},
		"Easter of 1954":                {at(1954, 0, 0, "ut"), "year", []string{"Páscoa 18 de abril"}, nil},
		"Easter of 1981":                {at(1981, 0, 0, "ut"), "year", []string{"Páscoa 19 de abril"}, nil},
		"a hybrid of no width":          {at(1986, 0, 0, "ut"), "eclipses", []string{"HÍBRIDO DO SOL, 3 DE OUTUBRO", "Grandeza 1,0000", "Gama +0,9931"}, []string{"faixa −", "NaN"}},
		"the axis misses the Earth":     {at(2014, 0, 0, "ut"), "eclipses", []string{"ANULAR DO SOL, 29 DE ABRIL", "não é central"}, []string{"LINHA CENTRAL", "Largura", "Duração"}},
		"a barely partial eclipse":      {at(1935, 0, 0, "ut"), "eclipses", []string{"PARCIAL DO SOL, 5 DE JANEIRO", "Grandeza 0,0013"}, nil},
		"the rule for the shadow":       {at(2026, 0, 0, "ut"), "eclipses", []string{"penumbra 2,18", "sombra 1,15", "regra de Danjon"}, nil},
		"a grazing transit":             {at(1937, 43.8, 11.3, "ut"), "eclipses", []string{"O trânsito é rasante"}, nil},
		"a transit that does not graze": {at(2004, 43.8, 11.3, "ut"), "eclipses", []string{"TRÂNSITO DE VÉNUS"}, []string{"rasante"}},
		"the level horizon":             {level, "imprint", []string{"Horizonte astronómico"}, nil},
		"the sea horizon":               {sea, "imprint", []string{"Horizonte do mar"}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text := wholeText(typeset(t, c.spec, only(c.section)))
			for _, phrase := range slices.Concat(c.says, c.avoids) {
				if has := strings.Contains(text, phrase); has != slices.Contains(c.says, phrase) {
					t.Errorf("%q is printed: %v", phrase, has)
				}
			}
		})
	}
}

func TestCrowdedMonthsDropNothing(t *testing.T) {
	for _, spec := range []edition.Spec{at(2034, 80, 130, "ut"), at(1935, 40.2, -8.4, "ut")} {
		e := must(compute.Edition(t.Context(), spec))
		doc := must(compose.Book(e, layout.Settings{Paper: "a5"}))
		printed := map[edition.Address]bool{}
		for _, p := range doc.Pages {
			for _, cell := range p.Cells {
				printed[cell.Address()] = true
			}
		}
		for _, id := range []string{"risings", "phenomena", "occultations"} {
			table, lost := e.Table(id), 0
			for i, row := range table.Rows {
				ut, body := edition.Instant(row[table.Index("ut")].N), table.Index("body")
				isDaily := id != "risings" || row[body].S == "sun" || row[body].S == "moon"
				isDrowned := id == "occultations" && !schema.Occultations.Observable.Of(schema.RowOf(table, i))
				if isDaily && !isDrowned && ut >= e.Clock.Begins && ut < e.Clock.Ends-edition.Minute && !printed[edition.Address{Table: id, Row: table.RowKey(i), Column: "ut"}] {
					if lost++; lost < 4 {
						t.Errorf("%s %s is not printed", id, table.RowKey(i))
					}
				}
			}
		}
	}
}

func TestLettersComeBackFromThePDF(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext is not installed")
	}
	for _, name := range []string{"São Tomé", "Forlì"} {
		spec := at(2027, 0.33, 6.73, "ut")
		spec.Site.Name = name
		poppler := exec.CommandContext(t.Context(), "pdftotext", "-", "-")
		poppler.Stdin = bytes.NewReader(written(must(compute.Edition(t.Context(), spec)), only("title", "imprint", "eclipse_list")))
		text := string(must(poppler.Output()))
		if strings.Count(text, name) < 6 || !strings.Contains(text, strings.ToUpper(name)) || !strings.Contains(text, "ECLIPSES DE 2027") {
			t.Errorf("%s came back as\n%s", name, text)
		}
	}
}
