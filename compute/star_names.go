package compute

import (
	"slices"

	"almanac/edition"
	"almanac/internal/schema"
	"almanac/internal/sky/place"
)

// starNames lists the stars that the other tables mention, brightest first.
func starNames(tables []*edition.Table) *schema.Draft {
	mentioned := map[string]bool{}
	for _, t := range tables {
		noteTerms(t, mentioned)
	}
	c := schema.StarNames
	names := c.Draft()
	for _, star := range place.Stars() {
		if mentioned[star.ID] {
			names.Add(c.Star.Is(star.ID), c.Name.Is(star.Name), c.Designation.Is(star.Designation))
		}
	}
	return names
}

func mayNameStar(c *schema.Column) bool {
	return c.Terms == nil || slices.ContainsFunc(c.Terms, func(term string) bool { return place.StarNamed(term) != nil })
}

func noteTerms(t *edition.Table, terms map[string]bool) {
	for i, c := range t.Columns {
		if c.Kind != edition.KindTerm || !mayNameStar(schema.Find(t.ID).Columns[i]) {
			continue
		}
		for _, row := range t.Rows {
			if row[i].Form == edition.Plain {
				terms[row[i].S] = true
			}
		}
	}
}
