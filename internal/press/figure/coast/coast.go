// Package coast holds the world's coastlines at two scales, and its frontiers.
//
// Source: Natural Earth 4.1.0 (public domain), by way of the TopoJSON of world-atlas 2.0.2. For a hemisphere, the land
// at 1:50 million is simplified to within 0.1°, and the smallest islands left out. For a region, the countries at
// 1:10 million are simplified to within 0.015°.
package coast

import (
	_ "embed"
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

	decodedCoasts = sync.OnceValue(func() (rings [][]edition.Point) {
		for r := (&reader{data: coasts, step: Step}); r.more(); {
			rings = append(rings, r.fill(make([]edition.Point, r.number())))
		}
		return rings
	})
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
	return v.of(fineCoasts), v.of(frontiers)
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

// of reads a fine file afresh for each view, which keeps too little of it to be worth holding it all.
func (v view) of(file []byte) (kept [][]edition.Point) {
	const continent = 500 // points: such a shore may surround the place without coming near it
	var room [continent]edition.Point
	for r := (&reader{data: file, step: FineStep}); r.more(); {
		if length := r.number(); length >= continent {
			kept = append(kept, v.thinned(r, length))
		} else if line := r.fill(room[:length]); slices.ContainsFunc(line, func(p edition.Point) bool { return v.beyond(p) <= 0 }) {
			kept = append(kept, slices.Clone(line))
		}
	}
	return kept
}

// thinned takes longer strides the farther a line is from the view, and from the antipode, about which it must wind as before.
func (v view) thinned(r *reader, length int32) []edition.Point {
	const longestStride = 2 * degree
	kept := []edition.Point{r.point()}
	for i := int32(1); i < length; i++ {
		p := r.point()
		east, _ := apart(p, v.centre)
		fromAntipode := max(180*degree-east, p[1]+v.centre[1], -p[1]-v.centre[1])
		if east, north := apart(p, kept[len(kept)-1]); i == length-1 || max(east, north) > min(longestStride, v.beyond(p)/4, fromAntipode/4) {
			kept = append(kept, p)
		}
	}
	return kept
}

// A reader goes through one of the files.
type reader struct {
	data        []byte
	read        int // bytes
	step        int32
	east, north int32 // of the latest point
}

func (r *reader) more() bool { return r.read < len(r.data) }

// number does as binary.Varint, but is short enough to be inlined.
func (r *reader) number() int32 {
	var zigzag int32
	for shift := 0; ; shift += 7 {
		b := r.data[r.read]
		r.read++
		if zigzag |= int32(b&0x7f) << (shift & 31); b < 0x80 {
			return zigzag>>1 ^ -(zigzag & 1)
		}
	}
}

func (r *reader) point() edition.Point {
	r.east += r.step * r.number()
	r.north += r.step * r.number()
	return edition.Point{r.east, r.north}
}

func (r *reader) fill(line []edition.Point) []edition.Point {
	for i := range line {
		line[i] = r.point()
	}
	return line
}
