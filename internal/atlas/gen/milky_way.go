package main

import (
	"fmt"
	"math"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// A chart of the whole sky has about two points to the degree, so finer detail than this would not print.
const (
	blur      = 0.55 * unit.Degree
	tolerance = 0.09 * unit.Degree
	leastRing = 7 * unit.Degree // round its edge
	steps     = 4               // the source's fifth is a few specks
)

func milkyWay() []byte {
	file := []byte("# Made by gen. Step of brightness, ring (°)\n")
	for step, f := range features[any, [][][]point]("mw.json")[:steps] {
		for _, ring := range f.Geometry.Coordinates[0] {
			points, length := smoothed(ring)
			if length < leastRing {
				continue
			}
			file = fmt.Appendf(file, "%d\t", step)
			half := len(points) / 2
			for _, v := range append(simplified(points[:half+1]), simplified(append(points[half:], points[0]))...) {
				file = fmt.Appendf(file, "%.2f %.2f ", v.Longitude().Degrees(), v.Latitude().Degrees())
			}
			file[len(file)-1] = '\n'
		}
	}
	return file
}

// smoothed blurs a ring along its length, which it also returns.
func smoothed(ring []point) (points []space.Vector, length unit.Angle) {
	ring = ring[1:] // the first is also the last
	along := make([]unit.Angle, len(ring))
	for i, p := range ring {
		along[i] = length
		length += p.direction().Separation(ring[(i+1)%len(ring)].direction())
	}
	for i := range ring {
		var sum space.Vector
		for j, p := range ring {
			apart := (along[i] - along[j]).Abs()
			if x := float64(min(apart, length-apart) / blur); x < 3 {
				sum = sum.Add(p.direction().Scale(math.Exp(-x * x / 2)))
			}
		}
		points = append(points, sum.Unit())
	}
	return points, length
}

// simplified keeps the points that a line needs, but for its last (Douglas and Peucker, 1973). It leaves no long
// side, since a projection bends it.
func simplified(line []space.Vector) []space.Vector {
	first, last := line[0], line[len(line)-1]
	pole, farthest, most := first.Cross(last).Unit(), len(line)/2, tolerance.Radians()
	for i, v := range line {
		if off := math.Abs(v.Dot(pole)); off > most {
			farthest, most = i, off
		}
	}
	if len(line) < 3 || most == tolerance.Radians() && first.Separation(last) < 3*unit.Degree {
		return []space.Vector{first}
	}
	return append(simplified(line[:farthest+1]), simplified(line[farthest:])...)
}
