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

// Around returns the finer rings, and the frontiers on land, for a map that reaches so far from a place. It leaves out
// most of the lines that lie wholly beyond that, and most of the points with which the others wander off.
func Around(centre edition.Point, arc unit.Angle) (rings, borders [][]edition.Point) {
	latitude := unit.Degrees(float64(centre[1]) / degree)
	v := view{centre: centre, tall: int32(arc.Degrees() * degree), wide: 180 * degree}
	if arc+latitude.Abs() < unit.Turn/4 {
		v.wide = int32(unit.Asin(arc.Sin()/latitude.Cos()).Degrees() * degree)
	}
	return v.of(decodedFineCoasts()), v.of(decodedFrontiers())
}

const degree = 1e6 // in the units of edition.Point

// A view is the bounds of a map, in latitude and longitude to either side of its centre.
type view struct {
	centre     edition.Point
	tall, wide int32
}

func apart(a, b edition.Point) (east, north int32) {
	east = max(a[0]-b[0], b[0]-a[0])
	return min(east, 360*degree-east), max(a[1]-b[1], b[1]-a[1])
}

// beyond returns how far a point is outside the view.
func (v view) beyond(p edition.Point) int32 {
	east, north := apart(p, v.centre)
	return max(east-v.wide, north-v.tall)
}

func (v view) of(lines [][]edition.Point) (kept [][]edition.Point) {
	const continent = 500 // points: such a shore may surround the place without coming near it
	for _, line := range lines {
		if len(line) >= continent {
			kept = append(kept, v.thinned(line))
		} else if slices.ContainsFunc(line, func(p edition.Point) bool { return v.beyond(p) <= 0 }) {
			kept = append(kept, line)
		}
	}
	return kept
}

// thinned takes longer strides the farther a line is from the view, and from the antipode, about which it must wind as before.
func (v view) thinned(line []edition.Point) []edition.Point {
	const longestStride = 2 * degree
	kept := line[:1:1]
	for i := 1; i < len(line); i++ {
		p := line[i]
		east, _ := apart(p, v.centre)
		fromAntipode := max(180*degree-east, p[1]+v.centre[1], -p[1]-v.centre[1])
		if east, north := apart(p, kept[len(kept)-1]); i == len(line)-1 || max(east, north) > min(longestStride, v.beyond(p)/4, fromAntipode/4) {
			kept = append(kept, p)
		}
	}
	return kept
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
