package worked_test

import (
	"context"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/worked"
)

// A reader has the printed book and a pencil. Figures come to it as text.
type reader struct {
	*testing.T
	scope       query.Scope
	tables      map[edition.Address]string // what the pages before the explanation print
	explanation string
	values      map[string]query.Cell // of the example in hand
}

func newReader(t *testing.T, spec edition.Spec, settings book.Settings) *reader {
	e, err := compute.Edition(context.Background(), spec)
	if err != nil {
		t.Fatal(err)
	}
	set := func(sections ...string) []*page.Page {
		settings.Sections = sections
		doc, err := compose.Book(e, settings)
		if err == nil {
			err = doc.Inspect()
		}
		if err != nil {
			t.Fatal(err)
		}
		return doc.Pages
	}
	r := &reader{T: t, tables: map[edition.Address]string{}}
	for _, p := range set("months", "stars", "star_transits", "auxiliary_tables", "sundials", "tides", "comet") {
		for _, cell := range p.Cells {
			if cell.Format != nil {
				r.tables[cell.Address()] = textOfRuns(p.Runs[cell.First:cell.End])
			}
		}
	}
	for _, p := range set("explanation") {
		r.explanation += strings.Join(strings.Fields(textOfRuns(p.Runs)), "")
	}
	loaded, err := template.Load(settings)
	if err != nil {
		t.Fatal(err)
	}
	r.scope = query.New(e, loaded.Language, loaded.Formats)
	return r
}

func textOfRuns(runs []page.Run) (text string) {
	for _, run := range runs {
		text += run.Text
	}
	return text
}

func (r *reader) open(example string) { r.values = worked.Examples[example].Work(r.scope) }

// A figure is a printed value in degrees, hours or plain units, with what its last digit is worth.
type figure struct{ value, step float64 }

var (
	figureField = regexp.MustCompile(`(\d+)(?:,(\d+))?([°′″hms]?)`)
	markWorth   = map[string]float64{"": 1, "°": 1, "′": 1.0 / 60, "″": 1.0 / 3600, "h": 1, "m": 1.0 / 60, "s": 1.0 / 3600}
)

// cited reads a value as the explanation prints it. One that is taken from a table must have the same digits there.
func (r *reader) cited(name string) (f figure) {
	r.Helper()
	value, ok := r.values[name]
	if !ok {
		r.Fatalf("the example has no value %q", name)
	}
	text := ""
	for _, span := range r.scope.Cite(value, "") {
		text += span.Text
	}
	if !strings.Contains(r.explanation, strings.Join(strings.Fields(text), "")) {
		r.Errorf("%s = %s is not printed in the explanation", name, text)
	}
	if value.Addressed() {
		there := r.tables[page.Cell{Table: value.Row.Table.Table, Row: value.Row.Index, Column: value.Column}.Address()]
		if bare := strings.NewReplacer("°", "", "′", "", "″", "", "h", "", "m", "", "s", "", " ", "", "\u2009", "", "+", ""); bare.Replace(there) != bare.Replace(text) {
			r.Errorf("%s is cited as %s, but its table prints %q", name, text, there)
		}
	}
	for _, field := range figureField.FindAllStringSubmatch(text, -1) {
		n, _ := strconv.ParseFloat(field[1]+"."+field[2], 64)
		f = figure{f.value + n*markWorth[field[3]], markWorth[field[3]] * math.Pow10(-len(field[2]))}
	}
	if strings.HasPrefix(text, "−") {
		f.value = -f.value
	}
	return f
}

func (r *reader) get(name string) float64 { r.Helper(); return r.cited(name).value }

// gets checks that the pencil's result rounds to the printed one, and goes on with that.
func (r *reader) gets(name string, pencil float64) float64 {
	r.Helper()
	return r.getsModulo(name, pencil, math.Inf(1))
}

func (r *reader) getsModulo(name string, pencil, turn float64) float64 {
	r.Helper()
	printed := r.cited(name)
	if miss := math.Remainder(printed.value-pencil, turn); !(math.Abs(miss) <= 0.5001*printed.step) {
		r.Errorf("%s is printed as %.8f, but the pencil gives %.8f", name, printed.value, pencil)
	}
	return printed.value
}

// looksUp returns what the table of sidereal and mean time prints for a count, in hours.
func (r *reader) looksUp(column string, count int) (hours float64) {
	if count > 30 && count%10 != 0 {
		return r.looksUp(column, count/10*10) + r.looksUp(column, count%10)
	}
	for field := range strings.FieldsSeq(r.tables[edition.Address{Table: "sidereal_and_mean", Row: strconv.Itoa(count), Column: column}]) {
		n, _ := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
		hours = 60*hours + n/3600
	}
	return hours
}

// agrees holds a result to one that was found in another way.
func (r *reader) agrees(what string, got, want, turn, tolerance float64) {
	r.Helper()
	if miss := math.Remainder(got-want, turn); !(math.Abs(miss) <= tolerance) {
		r.Errorf("%s is %.7f, but should be within %.2g of %.7f", what, got, tolerance, want)
	}
}
