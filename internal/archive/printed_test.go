package archive

import (
	"testing"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/press/compose"
)

// Other paper breaks other lines, has room for other rows, and letters the maps otherwise.
func TestAnotherSettingChangesNoCell(t *testing.T) {
	t.Parallel()
	e := must(compute.Edition(t.Context(), edition.Spec{Year: 2027, Site: edition.Site{Latitude: 40, Longitude: -8}}))
	stored := must(printedCSV(must(compose.Book(e, book.Settings{Paper: "a5"}))))
	changed, total, err := changedCells(stored, must(compose.Galley(&book.Contents{Edition: e})))
	if err != nil || len(changed) > 0 || total < 40_000 {
		t.Errorf("%d of %d cells changed (%v): %v", len(changed), total, err, changed[:min(3, len(changed))])
	}
}
