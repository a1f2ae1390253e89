package template

import (
	"maps"
	"slices"

	"almanac/internal/diag"
)

// Before returns how many of a plan's sections stand before what follows the section of that name; with no name, all.
// If that section is not printed, it is the place that it would have had.
func (t *Template) Before(after string, plan *Plan) (int, error) {
	if after != "" && t.sections[after] == nil {
		return 0, diag.Errorf("the template has no section %q for the article to follow", after).Suggest(after, slices.Sorted(maps.Keys(t.sections)))
	}
	names, err := t.chosen()
	if !slices.Contains(names, after) {
		names = t.order
	}
	last := slices.Index(names, after)
	if last < 0 {
		return len(plan.Sections), err
	}
	for _, name := range slices.Backward(names[:last+1]) {
		if i := slices.Index(plan.Sections, t.sections[name]); i >= 0 {
			return i + 1, err
		}
	}
	return 0, err
}
