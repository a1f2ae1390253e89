package proof

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"almanac/internal/diag"
)

// WriteText writes the report for a reader: a line for each fault, and then the sum.
func (r *Report) WriteText(w io.Writer) error {
	var text strings.Builder
	for _, f := range slices.Concat(r.Faults, r.Unreadable) {
		fmt.Fprintln(&text, f)
	}
	for _, offset := range r.Offsets {
		fmt.Fprintln(&text, offset)
	}
	for _, refusal := range r.Refused {
		fmt.Fprintln(&text, refusal)
	}
	if text.Len() > 0 {
		fmt.Fprintln(&text)
	}
	fmt.Fprintln(&text, r.summary())
	if len(r.Unseen) > 0 {
		fmt.Fprintf(&text, "Seen: %d of the book's %d pages.\n", len(r.Seen), len(r.Seen)+len(r.Unseen))
	}
	if len(r.Refused) > 0 {
		fmt.Fprintf(&text, "Not read: %s.\n", Count(len(r.Refused), "file"))
	}
	for _, what := range r.NotChecked {
		fmt.Fprintf(&text, "Not checked: %s.\n", what)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (r *Report) summary() string {
	checked := "Checked " + Count(r.Checked, "figure")
	if r.Pages > 0 {
		checked += " on " + Count(r.Pages, "page")
	}
	switch {
	case r.Clean() && (r.Partial || len(r.Refused) > 0):
		return checked + ", and found no fault in those; but some were not checked."
	case r.Clean():
		return checked + ": no faults."
	case len(r.Unreadable) == 0:
		return fmt.Sprintf("%s: %s.", checked, Count(len(r.Faults), "fault"))
	}
	return fmt.Sprintf("%s: %d wrong; %d more could not be read.", checked, len(r.Faults), len(r.Unreadable))
}

// Count writes a number of things: "1 page", "2 pages".
func Count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

func (f Fault) String() string {
	return joined(": ", f.File, f.place(), f.Kind.Words(), joined("; ", f.readings(), f.Note))
}

func (f Fault) place() string {
	var where []string
	if f.Page != "" {
		where = append(where, "page "+f.Page)
		if f.RunningHead != "" {
			where[0] += " (" + f.RunningHead + ")"
		}
	} else if f.Sheet > 0 {
		where = append(where, fmt.Sprint("sheet ", f.Sheet))
	}
	if f.Line > 0 {
		where = append(where, fmt.Sprint("line ", f.Line))
	}
	if f.RowLabel != "" && f.Head == "" { // the page has no head for it
		f.Column = ""
	}
	for _, part := range [][2]string{{"table", named(f.Title, f.Table)}, {"row", named(f.RowLabel, rowInWords(f.Row))}, {"column", named(f.Head, f.Column)}} {
		if part[1] != "" {
			where = append(where, part[0]+" "+part[1])
		}
	}
	return strings.Join(where, ", ")
}

// rowInWords writes the dates and instants of a row's key as a person would.
func rowInWords(key string) string {
	parts := strings.Fields(key)
	for i, part := range parts {
		if t, err := time.Parse(time.RFC3339, part); err == nil {
			parts[i] = t.Format("2 January 2006 15:04 UT")
		} else if t, err := time.Parse(time.DateOnly, part); err == nil {
			parts[i] = t.Format("2 January 2006")
		}
	}
	return strings.Join(parts, " ")
}

// named prefers the words on the page to the edition's ID.
func named(printed, id string) string {
	if printed == "" {
		return id
	}
	return `"` + printed + `"`
}

func (f Fault) readings() string {
	if f.Printed != "" && f.Printed == f.Correct { // the text is right, and its place is not
		return `"` + f.Printed + `"`
	}
	var readings []string
	if f.Printed != "" {
		readings = append(readings, `printed "`+f.Printed+`"`)
	}
	if f.Correct != "" {
		readings = append(readings, `should be "`+f.Correct+`"`)
	}
	return strings.Join(readings, ", ")
}

func (r Refusal) String() string {
	return joined(": ", diag.Place{File: r.File, Line: r.Line}.String(), "not read", joined("; ", strings.ReplaceAll(r.Cause, "\nhint: ", "; "), r.Hint))
}

func (o Offset) String() string {
	signed := func(x float64) string {
		if x < 0 {
			return Amount(x, o.Unit)
		}
		return "+" + Amount(x, o.Unit)
	}
	verdict := "it runs smoothly, and is no misprint"
	if o.FewRows {
		verdict = "an older theory may differ so, but these rows cannot show that it runs smoothly"
	}
	return joined(": ", o.File, fmt.Sprintf("table %s, column %s", o.Table, named(o.Head, o.Column)), "offset",
		fmt.Sprintf("%s from our computation (%s to %s); %s", signed(o.Mean), signed(o.Least), signed(o.Greatest), verdict))
}

// Amount writes a quantity to three digits. Many minutes of arc are written as degrees.
func Amount(x float64, unit string) string {
	if unit == "′" && math.Abs(x) >= 120 {
		x, unit = x/60, "°"
	}
	return Rounded(x, 3) + unit
}

// Rounded writes a number to so many significant digits, and never with an exponent.
func Rounded(x float64, digits int) string {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', digits, 64), 64)
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// joined joins the parts that are not empty.
func joined(separator string, parts ...string) string {
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
}
