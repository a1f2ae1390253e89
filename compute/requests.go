package compute

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/schema"
)

// validateRequests refuses a name in Spec.Tables that is no table's.
func validateRequests(ids []string) error {
	for i, id := range ids {
		if schema.Find(id) != nil {
			continue
		}
		fault := diag.Errorf("unknown table %.60q", id).Suggest(id, schema.IDs())
		onRequest := "the tables on request are " + strings.Join(schema.OnRequest(schema.IDs()), ", ")
		return &edition.SpecError{Key: fmt.Sprint("tables.", i), Cause: fault.Cause, Hint: cmp.Or(fault.Hint, onRequest)}
	}
	return nil
}

// wants reports whether a table belongs in the edition.
func (y *year) wants(t *schema.Table) bool {
	return !t.OnRequest || slices.Contains(y.spec.Tables, t.ID)
}

// wantedChapters returns those that fill a table which belongs in the edition.
func (y *year) wantedChapters() []chapter {
	return slices.DeleteFunc(slices.Clone(chapters), func(c chapter) bool { return !slices.ContainsFunc(c.fills, y.wants) })
}
