package article

import (
	"fmt"
	"strings"
	"testing"
)

// sketch writes text with its styles as letters: i(talic), b(old), s(uperscript), n(ote), c(itation).
func sketch(text []Inline) string {
	var out strings.Builder
	for _, i := range text {
		switch {
		case i.Break:
			out.WriteString("/")
		case i.Note > 0:
			fmt.Fprintf(&out, "n(%d)", i.Note)
		case i.Citation != nil:
			fmt.Fprintf(&out, "c%v", *i.Citation)
		case i.Superscript:
			fmt.Fprintf(&out, "s(%s)", i.Text)
		case i.Bold:
			fmt.Fprintf(&out, "b(%s)", i.Text)
		case i.Italic:
			fmt.Fprintf(&out, "i(%s)", i.Text)
		default:
			out.WriteString(i.Text)
		}
	}
	return out.String()
}

var marks = map[string]string{
	"*a* **b**  \nc\\\nd":                      "i(a) b(b)/c/d",
	"\tIndented,  and\nwrapped":                "Indented, and wrapped",
	"km^2^ 10^-3^":                             "kms(2) 10s(−3)",
	`\*a\* &amp; \&amp; ` + "`*b* {{year}}`":   "*a* & &amp; *b* {{year}}",
	"[a](http://b.pt) [b.pt](http://b.pt/)":    "a (http://b.pt) b.pt",
	"a[^x] b[^y]\n\n[^y]: c\n[^x]: d":          "an(1) bn(2)dc",
	"{{a.b_c d=e\n f=“g h” as='h m' nth=2}} z": "c{a b_c map[d:e f:g h] 2 h m } z",
	`\{{a.b}}`: "{{a.b}}",
	"{year} {{x}} ~5 $ a|b x^2+y^2 T_{0} 1 < 2 *": "{year} {{x}} ~5 $ a|b x^2+y^2 T_{0} 1 < 2 *",
}

func TestMarks(t *testing.T) {
	for typed, want := range marks {
		d := readMarkdown("a.md", typed)
		if got := sketch(d.inlines()); got != want || d.Refusals != nil {
			t.Errorf("%q gives %q, want %q; refusals: %v", typed, got, want, d.Refusals)
		}
	}
}

var refusals = []struct{ typed, cause, kept string }{
	{"a <b>c</b>", "cannot print HTML: <b>", "a <b>c</b>"},
	{"<!-- a -->", "cannot print HTML", "<!-- a -->"},
	{"![a](https://b.pt/c.png)", "nothing is fetched", "![a](https://b.pt/c.png)"},
	{"![a](//b.pt/c.png)", "nothing is fetched", "//b.pt"},
	{"![a](my b.png)", "cannot be read", "my b.png"},
	{"![a](b.png){width=wide}", `width cannot be "wide"`, "{width=wide}"},
	{"# ![a](b.png)", "cannot stand in a heading", "b.png"},
	{"a[^b]", "has no text", "a[^b]"},
	{"[^b]: lonely", "nothing calls", "lonely"},
	{"{{sun.ut noon}}", "citation of sun.ut cannot be read", "{{sun.ut noon}}"},
	{strings.Repeat("> ", 30) + "a", "within each other", "a"},
	{strings.Repeat("[a](", 10_000), "longer than the limit", "[a]("},
}

func TestWhatIsRefusedHasItsLineAndIsKept(t *testing.T) {
	for _, c := range refusals {
		d := readMarkdown("a.md", "First.\n\n"+c.typed+"\n")
		if got := fmt.Sprint(d.Refusals); !strings.HasPrefix(got, "[a.md:3: ") || !strings.Contains(got, c.cause) {
			t.Errorf("%.40q: %s", c.typed, got)
		}
		if got := sketch(d.inlines()); !strings.Contains(got, c.kept) {
			t.Errorf("%.40q is kept as %.80q", c.typed, got)
		}
	}
	d := readMarkdown("a.md", "| a | b |\n|---|---|\n| c | d | e |\n")
	if got := fmt.Sprint(d.Refusals); !strings.HasPrefix(got, "[a.md:3: the row has more cells") {
		t.Error(got)
	}
}

func TestOtherYear(t *testing.T) {
	for text, want := range map[string]int{
		"Em 2027.": 2027, "De 1919 a 2027": 2027, "2027/2028": 0, "Em 2027 e {{year}}": 0, "1,2027 ou 20270 ou 2027,5": 0, "": 0,
	} {
		if got, _ := readMarkdown("a.md", text).OtherYear(2028); got != want {
			t.Errorf("%q: %d, want %d", text, got, want)
		}
	}
}

var spreadsheets = map[string]string{
	"a,b\n\"1,5\",*c*\n":           ": a|b 1,5|*c*",
	"One\nTwo\n\na;b\n1;2\n":       "One Two: a|b 1|2",
	"a;b\n1,5;2,5\n":               ": a|b 1,5|2,5",
	"a, x\tb\n1,5\t2\n":            ": a, x|b 1,5|2",
	"sep=;\na,b;c\n1,2;3\n":        ": a,b|c 1,2|3",
	"Title;;\n;;\na;b;\n1;2;\n;;":  "Title: a|b 1|2",
	"a\n1,5\n2,5\n":                ": a 1,5 2,5",
	";a\nx;1\ny;2\n":               ": |a x|1 y|2",
	"a;b\n\"c\nd\";12° 3' 4\"\n#;": ": a|b c/d|12° 3' 4\" #|",
}

func TestSpreadsheets(t *testing.T) {
	for text, want := range spreadsheets {
		table, err := ReadCSV("a.csv", text)
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		got := table.Caption + ":"
		for _, row := range append([][][]Inline{table.Heads}, table.Rows...) {
			var cells []string
			for _, cell := range row {
				cells = append(cells, sketch(cell))
			}
			got += " " + strings.Join(cells, "|")
		}
		if got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
	for _, text := range []string{"", "a;b\n", "a;b\n\"c;d\ne;f\n", "a\n" + strings.Repeat("1\n", mostRows+1)} {
		if _, err := ReadCSV("a.csv", text); err == nil {
			t.Errorf("%.40q is accepted", text)
		}
	}
}

func FuzzMarkdown(f *testing.F) {
	for typed := range marks {
		f.Add(typed)
	}
	for _, c := range refusals[:len(refusals)-1] {
		f.Add(c.typed)
	}
	f.Add("- a\n\n  | b |\n  |---|\n  | c |\n\n```\nd\n```\n")
	f.Fuzz(func(t *testing.T, text string) {
		d := readMarkdown("a.md", text)
		for _, inline := range d.inlines() {
			if inline.Note > len(d.Notes) {
				t.Errorf("note %d of %d", inline.Note, len(d.Notes))
			}
		}
		for b := range d.All() {
			checkSquare(t, b.Table)
		}
	})
}

func FuzzReadCSV(f *testing.F) {
	for text := range spreadsheets {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		table, _ := ReadCSV("a.csv", text)
		checkSquare(t, table)
	})
}

func checkSquare(t *testing.T, table *Table) {
	for i := 0; table != nil && i < len(table.Rows); i++ {
		if len(table.Rows[i]) != len(table.Heads) || len(table.Aligns) != len(table.Heads) {
			t.Errorf("%d cells and %d alignments under %d heads", len(table.Rows[i]), len(table.Aligns), len(table.Heads))
		}
	}
}
