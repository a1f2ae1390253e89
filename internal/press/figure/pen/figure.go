package pen

import (
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/schema"
)

// A Figure is a kind of drawing. What it declares lets a template be checked before anything is drawn.
type Figure struct {
	Draw func(*Pen)
	// Reads are the tables that it draws from.
	Reads []*schema.Table
	// Within names the column that an enclosing "each" must bind, if it is of one eclipse or one body.
	Within string
	// Options are the keys of a template's "with", and the values that each takes; nil takes any.
	Options map[string][]string
}

// Placed returns the fault of a figure that stands where its column is not bound.
func (f Figure) Placed(bound bool) error {
	if f.Within == "" || bound {
		return nil
	}
	return diag.Errorf("this figure is of one %s", f.Within).Hintf(`put it inside an "each" with "by: %s"`, f.Within)
}

// Takes returns the fault of a value that one of the figure's options does not take.
func (f Figure) Takes(option, value string) error {
	values := f.Options[option]
	if values == nil || value == "" || slices.Contains(values, strings.ToLower(value)) {
		return nil
	}
	return diag.Errorf("the %s %q is not known", option, value).Suggest(value, values)
}
