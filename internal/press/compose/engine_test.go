package compose

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/page"
)

// These tests lay out a made-up edition of 2019, so that what each block must print is plain to see.

func utc(month time.Month, day, hour, minute, second int) edition.Value {
	return edition.Value{N: time.Date(2019, month, day, hour, minute, second, 0, time.UTC).UnixMilli()}
}

func toyEdition() *edition.Edition {
	days := &edition.Table{ID: "days", Key: []string{"date"}, Columns: []edition.Column{
		{ID: "date", Kind: edition.KindDate}, {ID: "serial", Kind: edition.KindInteger},
		{ID: "rank", Kind: edition.KindInteger}, {ID: "why", Kind: edition.KindTerm},
	}}
	for i := range int64(365) {
		days.Rows = append(days.Rows, []edition.Value{
			{N: int64(edition.NewDate(2019, 1, 1)) + i}, {N: 1000 + i}, {N: i % 10}, {S: string(edition.StaysUp), Form: edition.Absent},
		})
	}
	events := &edition.Table{ID: "events", Key: []string{"ut"}, Columns: []edition.Column{{ID: "ut", Kind: edition.KindInstant}}}
	for _, ut := range []edition.Value{
		utc(1, 0, 23, 59, 58), utc(1, 2, 0, 9, 0), utc(1, 2, 23, 57, 0), utc(1, 31, 23, 59, 58), utc(7, 1, 23, 30, 0), utc(12, 31, 23, 59, 58),
	} {
		events.Rows = append(events.Rows, []edition.Value{ut})
	}
	return &edition.Edition{
		Spec:   edition.Spec{Year: 2019, Site: edition.Site{Name: "São *Tomé* {x}", Longitude: -0.5}, Time: edition.Time{Clock: "Europe/Lisbon"}},
		Tables: []*edition.Table{days, events},
		Clock: edition.Clock{Offsets: []edition.Offset{
			{}, {From: edition.Instant(utc(3, 31, 1, 0, 0).N), Ahead: edition.Hour}, {From: edition.Instant(utc(10, 27, 1, 0, 0).N)},
		}},
	}
}

const toyHeader = "include: [pages/formats.yaml, pages/front.yaml]\nunpadded: true\norder: [toy]\nsections:\n  toy:\n    blocks:\n"

func toyBook(e *edition.Edition, paper, blocks string) (*page.Document, error) {
	files := fstest.MapFS{"toy.yaml": {Data: []byte(toyHeader + blocks)}}
	return Book(e, book.Settings{Template: book.Source{Name: "toy.yaml", Files: files}, Paper: paper})
}

func mustSetToy(t *testing.T, e *edition.Edition, blocks string) *page.Document {
	t.Helper()
	doc, err := toyBook(e, "a4", blocks)
	if err != nil {
		t.Fatal(err)
	}
	if err := doc.Inspect(); err != nil {
		t.Fatal(err)
	}
	return doc
}

// printedLines returns a page's text, a line for each baseline, with a bar where there is a gap.
func printedLines(p *page.Page) []string {
	runs := slices.Clone(p.Runs)
	slices.SortStableFunc(runs, func(a, b page.Run) int { return int(a.Y/4) - int(b.Y/4) })
	var lines []string
	var last page.Run
	for _, run := range runs {
		switch {
		case run.Y-last.Y > 4:
			lines = append(lines, "")
		case run.X-last.X > last.Size*(last.Face.Width(last.Text)+1):
			lines[len(lines)-1] += "|"
		}
		lines[len(lines)-1] += run.Text
		last = run
	}
	return lines
}

func wantLines(t *testing.T, p *page.Page, wanted ...string) {
	t.Helper()
	lines := printedLines(p)
	for _, want := range wanted {
		if !slices.Contains(lines, want) {
			t.Errorf("page %s lacks the line %q in %q", p.Label, want, lines)
		}
	}
}

const eventsByMonth = `
      - each:
          by: month
          blocks:
            - pages:
                - blocks:
                    - table:
                        from: days
                        columns:
                          - {cell: date, format: day}
                          - {from: events, cell: ut, otherwise: absent.none_today}
`

func TestEventsFallOnTheirRoundedLegalDays(t *testing.T) {
	doc := mustSetToy(t, toyEdition(), eventsByMonth)
	wantLines(t, doc.Pages[0], "1|0 00", "2|0 09", "23 57", "3|—", "31|—")
	wantLines(t, doc.Pages[1], "1|0 00")
	wantLines(t, doc.Pages[6], "1|—", "2|0 30", "Hora legal = TU; em itálico, TU+1h|7")
	wantLines(t, doc.Pages[11], "31|—")
	for _, cell := range doc.Pages[6].Cells {
		if italic := strings.Contains(doc.Pages[6].Runs[cell.First].Face.Name(), "Italic"); italic != (cell.Table.ID == "events") {
			t.Errorf("%v is italic: %v", cell.Address(), italic)
		}
	}
}

func TestAstronomicalDay(t *testing.T) {
	e := toyEdition()
	e.Clock = edition.Clock{DayStart: 12 * edition.Hour}
	wantLines(t, mustSetToy(t, e, eventsByMonth).Pages[0], "1|12 09", "2|11 57", "31|12 00")
	civil := strings.Replace(eventsByMonth, "cell: ut,", "cell: ut, civil_date: true,", 1)
	wantLines(t, mustSetToy(t, e, civil).Pages[0], "1|12 00", "2|12 09", "11 57")
}

func serials(doc *page.Document) (printed []int) {
	for _, p := range doc.Pages {
		for _, cell := range p.Cells {
			if cell.Address().Column == "serial" {
				printed = append(printed, cell.Row)
			}
		}
	}
	return printed
}

func TestLongTableLosesNoLineAndRepeatsItsHeads(t *testing.T) {
	for _, across := range []int{1, 3} {
		doc := mustSetToy(t, toyEdition(), fmt.Sprintf("      - table: {from: days, across: %d, columns: [{head: head.day, cell: serial}]}", across))
		if printed := serials(doc); len(printed) != 365 || !slices.IsSorted(printed) || len(doc.Pages) < 2 {
			t.Errorf("%d across: %d lines on %d pages", across, len(printed), len(doc.Pages))
		}
		for _, p := range doc.Pages {
			wantLines(t, p, strings.Repeat("Dia|", across)[:4*across-1])
		}
	}
}

func TestHighestRanksAreLeftOutUntilThePageFits(t *testing.T) {
	doc := mustSetToy(t, toyEdition(), "      - table: {from: days, rank: rank, across: 3, cluster: 0, columns: [{cell: serial}]}")
	printed := serials(doc)
	highest := 0
	for _, row := range printed {
		highest = max(highest, row%10)
	}
	if len(doc.Pages) != 1 || highest < 2 || len(printed) < 36*(highest+1) {
		t.Errorf("%d lines up to rank %d, on %d pages", len(printed), highest, len(doc.Pages))
	}
}

func TestOverflowFollowsTheRunAndKeepsSides(t *testing.T) {
	doc := mustSetToy(t, toyEdition(), `
      - pages:
          - {numeral: I, head: head.day, blocks: [table: {from: days, across: 3, columns: [cell: serial]}]}
          - {numeral: II, head: head.day, blocks: [text: {key: term.sun}]}
      - text: {key: term.moon}
`)
	if len(doc.Pages) != 5 || len(doc.Pages[3].Runs) != 0 || len(serials(doc)) != 365 {
		t.Fatalf("%d pages, %d lines", len(doc.Pages), len(serials(doc)))
	}
	wantLines(t, doc.Pages[1], "Sol")
	wantLines(t, doc.Pages[4], "Lua")
	if head := printedLines(doc.Pages[2])[0]; !strings.Contains(head, "continuação") {
		t.Errorf("the continuation's head is %q", head)
	}
}

func TestAUsersTextStaysText(t *testing.T) {
	doc := mustSetToy(t, toyEdition(), "      - text: {key: title.site}\n      - text: {key: site.coordinates}")
	wantLines(t, doc.Pages[0], "São *Tomé* {x}", "0°00′00″\u00a0N, 0°30′00″\u00a0O")
}

func TestContentsLeadToTheirPages(t *testing.T) {
	e := toyEdition()
	doc, err := Book(e, book.Settings{
		Sections: []string{"title", "contents", "preface", "errata"}, Preface: "Ao\nleitor.\n\nVale.",
		Errata: []book.Erratum{{Page: "12", Line: 3, Printed: "1 05", Correct: "1 06"}},
	})
	if err != nil {
		t.Fatal(err)
	}
	wantLines(t, doc.Pages[2], "Prefácio|v", "Errata|1")
	links := doc.Pages[2].Links
	wantLines(t, doc.Pages[links[0].Page], "Ao leitor.", "Vale.", "v")
	wantLines(t, doc.Pages[links[1].Page], "12|3|1 05|1 06", "1")
	if len(doc.Pages)%4 != 0 || doc.Bookmarks[1].Page != links[1].Page {
		t.Errorf("%d pages, bookmarks %v", len(doc.Pages), doc.Bookmarks)
	}
}

func TestTemplateFaultsHaveTheirPlace(t *testing.T) {
	wide := strings.Repeat("{cell: serial},", 40)
	for block, want := range map[string]string{
		"table: {from: dais, columns: [cell: date]}":                  "toy.yaml:7:23: the edition has no table \"dais\"\nhint: did you mean \"days\"?",
		"table: {from: days, columns: [cell: seriel]}":                "toy.yaml:7:45: the table days has no column \"seriel\"\nhint: did you mean \"serial\"?",
		"table: {from: days, columns: [{cell: serial, format: deg}]}": "toy.yaml:7:62: format \"deg\" does not suit a column of kind integer",
		"table: {from: days, columns: [{cell: date, format: dey}]}":   "has no words for \"date.dey\"",
		"table: {from: days, columns: [{head: head.day}]}":            "a column needs exactly one of",
		"table: {from: days, where: {when: 1}, columns: [cell: why]}": "has no column \"when\"",
		"table: {from: days, columns: [" + wide + "]}":                "toy.yaml:7:9: does not fit the page: the columns of the table days need",
		"tabel: {from: days}":                                         "did you mean \"table\"?",
		"text: {key: title.nome}":                                     "did you mean \"title.name\"?",
		"text: {key: date.day}":                                       "there is no {day} to cite here",
		"text: {key: term.sun, style: nota}":                          "did you mean \"note\"?",
		"text: {key: term.sun, from: days, where: {rank: 11}}":        "has no row to cite",
		"{text: {key: term.sun}, space: 1}":                           "exactly one kind",
		"figure: {kind: ornament, height: [9]}":                       "cannot be split",
		"figure: {kind: map, height: [1]}":                            "the kind of figure \"map\" is not known",
		"beside: [blocks: [pages: []]]":                               "pages cannot start within",
		"use: a\nparts:\n  a: [" + strings.Repeat("use: b,", 101) + "]\n  b: [" + strings.Repeat("space: 1,", 101) + "]": "limit of 10000 blocks",
		"use: loop\nparts:\n  loop: [use: loop]": "\"loop\" uses itself",
	} {
		if _, err := toyBook(toyEdition(), "a4", "      - "+block); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s:\n got %v\nwant %s", block, err, want)
		}
	}
}

// FuzzTemplate holds that no template makes layout panic, or print outside the page.
func FuzzTemplate(f *testing.F) {
	f.Add(eventsByMonth)
	f.Add("      - list: {from: events, items: term.sun, form: leaders, across: 2}")
	f.Add("      - table: {from: days, every: 9, groups: {by: rank, opens: [text: {key: term.sun}]}, columns: [{cell: why, wrap: true}]}")
	f.Add("      - beside: [{share: 2, blocks: [heading: {key: term.sun}]}, blocks: [figure: {kind: ornament, height: [0.1, 1]}]]")
	e := toyEdition()
	f.Fuzz(func(t *testing.T, blocks string) {
		if doc, err := toyBook(e, "a5", blocks); err == nil {
			if err := doc.Inspect(); err != nil {
				t.Error(err)
			}
		}
	})
}
