package ics

import (
	"flag"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/input/feasts"
)

// unfold reads content lines as RFC 5545, 3.1 says, and fails on any that break its rules.
func unfold(t rapid.TB, stream string) []string {
	t.Helper()
	body, ended := strings.CutSuffix(stream, "\r\n")
	if !ended {
		t.Fatalf("the last line has no end")
	}
	for line := range strings.SplitSeq(body, "\r\n") {
		if len(line) > 75 || !utf8.ValidString(line) || strings.ContainsFunc(line, func(r rune) bool { return r < ' ' || r == 0x7f }) {
			t.Fatalf("bad line %q", line)
		}
	}
	return strings.Split(strings.ReplaceAll(body, "\r\n ", ""), "\r\n")
}

var unescape = strings.NewReplacer(`\\`, `\`, `\;`, ";", `\,`, ",", `\n`, "\n")

// read returns each event's properties, without their parameters.
func read(t *testing.T, e *edition.Edition, settings book.Settings) (events []map[string]string) {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, e, settings); err != nil {
		t.Fatal(err)
	}
	for _, line := range unfold(t, out.String()) {
		if line == "BEGIN:VEVENT" {
			events = append(events, map[string]string{})
		} else if name, value, _ := strings.Cut(line, ":"); events != nil {
			name, _, _ = strings.Cut(name, ";")
			events[len(events)-1][name] = unescape.Replace(value)
		}
	}
	return events
}

func computed(t *testing.T, spec edition.Spec) *edition.Edition {
	t.Helper()
	e, err := compute.Edition(t.Context(), spec)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func coimbra(year int) edition.Spec {
	return edition.Spec{Year: year, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292}}
}

func find(events []map[string]string, summary, start string) map[string]string {
	for _, ev := range events {
		if ev["SUMMARY"] == summary && strings.HasPrefix(ev["DTSTART"], start) {
			return ev
		}
	}
	return nil
}

var italian = book.Settings{Language: book.Source{Name: "it.yaml"}}

func TestTheYearsEvents(t *testing.T) {
	spec := coimbra(2019)
	var err error
	if spec.Feasts, err = feasts.Load("", "portugal"); err != nil {
		t.Fatal(err)
	}
	e := computed(t, spec)
	pt, it := read(t, e, book.Settings{}), read(t, e, italian)
	// The times are the published ones, to ten minutes or better.
	for _, want := range []struct{ pt, it, start, end string }{
		{"Páscoa (feriado)", "Pasqua (festivo)", "20190421", "20190422"},
		{"Equinócio de março", "Equinozio di marzo", "20190320T2158", ""},
		{"Lua cheia", "Luna piena", "20190121T051", ""},
		{"Eclipse total da Lua", "Eclissi totale di Luna", "20190121T0236", "20190121T074"},
		{"Eclipse total do Sol", "Eclissi totale di Sole", "20190702T192", ""},
		{"Trânsito de Mercúrio pelo disco do Sol", "Transito di Mercurio sul disco del Sole", "20191111T123", "20191111T17"},
		{"Júpiter em oposição", "Giove in opposizione", "20190610T15", ""},
	} {
		a, b := find(pt, want.pt, want.start), find(it, want.it, want.start)
		if a == nil || b == nil || !strings.HasPrefix(a["DTEND"], want.end) || (want.end == "") != (a["DTEND"] == "") {
			t.Errorf("want %v, got %v and %v", want, a, b)
		}
	}

	// Another language, clock and Delta T must update the same events.
	deltaT := 75.0
	spec.Time = edition.Time{Clock: "Europe/Lisbon", DeltaT: &deltaT}
	uids := func(events []map[string]string) (all []string) {
		for _, ev := range events {
			all = append(all, ev["UID"])
		}
		slices.Sort(all)
		return all
	}
	if !slices.Equal(uids(pt), uids(read(t, computed(t, spec), italian))) {
		t.Error("the UIDs changed")
	}
	if unique := len(slices.Compact(uids(pt))); unique != len(pt) {
		t.Errorf("%d events have %d UIDs", len(pt), unique)
	}
}

// The Moon was new at 11:14 UT on 1 January 2014, in the last astronomical day of 2013.
func TestTheYearIsCivil(t *testing.T) {
	for year, want := range map[int]bool{2013: false, 2014: true} {
		spec := coimbra(year)
		spec.Time.Astronomical = true
		if got := find(read(t, computed(t, spec), book.Settings{}), "Lua nova", "20140101T111") != nil; got != want {
			t.Errorf("the calendar of %d has that new Moon: %t", year, got)
		}
	}
}

func TestAUsersTextStaysText(t *testing.T) {
	const name = "Festa; de *todos*, {year} \\n\r\nEND:VEVENT\r\nBEGIN:VEVENT"
	spec := coimbra(2027)
	spec.Feasts = []edition.Feast{{Name: name, Month: 7, Day: 4}}
	events := read(t, computed(t, spec), book.Settings{Title: name})
	if find(events, strings.ReplaceAll(name, "\r\n", "\n"), "20270704") == nil {
		t.Error("the feast's name did not come back")
	}
	if slices.ContainsFunc(events, func(ev map[string]string) bool { return ev["UID"] == "" }) {
		t.Error("the name made an event of its own")
	}
}

func TestAnyTextIsOneLineThatReadsBack(t *testing.T) {
	if err := flag.Set("rapid.seed", "5545"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		text := "<" + rapid.StringOfN(rapid.SampledFrom([]rune("an \\;,:\"\nã☾𝔸")), 0, 200, -1).Draw(t, "text") + ">"
		var l lines
		l.text("SUMMARY", text)
		l.text("COMMENT", "<"+string(rapid.SliceOf(rapid.Byte()).Draw(t, "bytes")))
		if got := unfold(t, l.String()); len(got) != 2 || unescape.Replace(got[0]) != "SUMMARY:"+text {
			t.Fatalf("got %q", got)
		}
	})
}
