package layout

import (
	"almanac/internal/press/template"
)

// Tables returns the tables on request that a book with those settings prints. Name them in edition.Spec.Tables,
// or else the sections that need them are left out.
func Tables(settings Settings) ([]string, error) {
	t, err := template.Load(settings)
	if err != nil {
		return nil, err
	}
	return t.Reads().OnRequest(), nil
}
