package proof

import (
	"slices"
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
)

func TestTheHeadOfAGroupOfRowsIsInNoColumn(t *testing.T) {
	e, err := compute.Edition(t.Context(), edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40.2, Longitude: -8.4}})
	if err != nil {
		t.Fatal(err)
	}
	doc, err := compose.Book(e, book.Settings{})
	if err != nil {
		t.Fatal(err)
	}
	for index, p := range doc.Pages {
		sign := slices.IndexFunc(p.Cells, func(c page.Cell) bool { return p.Runs[c.First].Text == "♀" })
		figure := slices.IndexFunc(p.Cells, func(c page.Cell) bool { return c.Table.ID == "planets" && c.Address().Column == "declination" })
		if sign < 0 || figure < 0 {
			continue
		}
		r := Report{Faults: []Fault{OnPage(doc, index, Wrong).InCell(p.Cells[sign]), OnPage(doc, index, Wrong).InCell(p.Cells[figure])}}
		if r.Label(doc); r.Faults[0].RowLabel != "♀ Vénus" || r.Faults[0].Head != "" || r.Faults[1].Head != "Declinação" {
			t.Errorf("got %v", r.Faults)
		}
		return
	}
	t.Error("no page has the planets")
}
