package page

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/diag"
)

// The limits of a side of the paper, in millimetres.
const (
	shortestSide = 50
	longestSide  = 1000
)

var namedPapers = map[string]string{"a4": "210x297mm", "a5": "148x210mm", "b5": "176x250mm", "letter": "215.9x279.4mm"}

// PaperSize returns the width and height of a4, a5, b5, letter or a size such as 170x240mm.
func PaperSize(paper string) (width, height float64, err error) {
	if size, ok := namedPapers[paper]; ok {
		paper = size
	}
	sides, inMillimetres := strings.CutSuffix(paper, "mm")
	across, down, _ := strings.Cut(sides, "x")
	width, widthErr := strconv.ParseFloat(across, 64)
	height, heightErr := strconv.ParseFloat(down, 64)
	if !inMillimetres || widthErr != nil || heightErr != nil {
		return 0, 0, diag.Errorf("%q is not a size of paper", paper).Hintf("choose a4, a5, b5 or letter, or give a size such as 170x240mm")
	}
	if inRange := min(width, height) >= shortestSide && max(width, height) <= longestSide; !inRange {
		return 0, 0, diag.Errorf("paper of %s has a side outside %d to %d mm", paper, shortestSide, longestSide)
	}
	return width * Millimetre, height * Millimetre, nil
}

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
