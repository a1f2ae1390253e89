package page

import (
	"fmt"
	"maps"
	"slices"
)

// PaperNames returns the sizes of paper that have a name.
func PaperNames() []string { return slices.Sorted(maps.Keys(namedPapers)) }

// PaperName is the inverse of PaperSize, to a hundredth of a millimetre.
func PaperName(width, height float64) string {
	size := fmt.Sprintf("%.5gx%.5gmm", width/Millimetre, height/Millimetre)
	for name, named := range namedPapers {
		if named == size {
			return name
		}
	}
	return size
}
