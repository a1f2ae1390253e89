// Package coast holds the world's coastlines at two scales, and its frontiers.
//
// Source: Natural Earth 4.1.0 (public domain), by way of the TopoJSON of world-atlas 2.0.2. For a hemisphere, the land
// at 1:50 million is simplified to within 0.1°, and the smallest islands left out. For a region, the countries at
// 1:10 million are simplified to within 0.015°.
package coast

import (
	_ "embed"
	"encoding/binary"
	"slices"
	"sync"

	"almanac/edition"
	"almanac/internal/unit"
)

// The grids on which lines are stored, in the units of edition.Point.
const (
	Step     = 10_000 // 0.01°
	FineStep = 4_000
)

// Each file is a run of signed varints: for each line its length, then each point's longitude and
// latitude less those of the point before, in steps.
var (
	//go:embed coast.bin
	coasts []byte
	//go:embed fine.bin
	fineCoasts []byte
	//go:embed frontiers.bin
	frontiers []byte

	decodedCoasts     = sync.OnceValue(func() [][]edition.Point { return decode(coasts, Step) })
	decodedFineCoasts = sync.OnceValue(func() [][]edition.Point { return decode(fineCoasts, FineStep) })
	decodedFrontiers  = sync.OnceValue(func() [][]edition.Point { return decode(frontiers, FineStep) })
)

// Rings returns the shores of every land mass and of the Caspian Sea, each with the land on its right.
// They are not cut at the date line or the pole. Callers share them, and must not change them.
func Rings() [][]edition.Point { return decodedCoasts() }

// Around returns the finer rings, and the frontiers on land, less most of those that lie wholly beyond an arc from a place.
func Around(centre edition.Point, arc unit.Angle) (rings, borders [][]edition.Point) {
	const degree = 1e6
	latitude := unit.Degrees(float64(centre[1]) / degree)
	tall, wide := int32(arc.Degrees()*degree), int32(180*degree)
	if arc+latitude.Abs() < unit.Turn/4 {
		wide = int32(unit.Asin(arc.Sin()/latitude.Cos()).Degrees() * degree)
	}
	near := func(p edition.Point) bool {
		east := max(p[0]-centre[0], centre[0]-p[0])
		return max(p[1]-centre[1], centre[1]-p[1]) <= tall && min(east, 360*degree-east) <= wide
	}
	far := func(line []edition.Point) bool {
		const continent = 500 // points: such a shore may surround the place without coming near it
		return len(line) < continent && !slices.ContainsFunc(line, near)
	}
	return slices.DeleteFunc(slices.Clone(decodedFineCoasts()), far), slices.DeleteFunc(slices.Clone(decodedFrontiers()), far)
}

func decode(data []byte, step int32) (lines [][]edition.Point) {
	next := func() int32 {
		value, size := binary.Varint(data)
		data = data[size:]
		return int32(value)
	}
	var at edition.Point
	for len(data) > 0 {
		line := make([]edition.Point, next())
		for i := range line {
			at[0] += step * next()
			at[1] += step * next()
			line[i] = at
		}
		lines = append(lines, line)
	}
	return lines
}
