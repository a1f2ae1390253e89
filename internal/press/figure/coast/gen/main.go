// Gen makes the package's data from the npm package world-atlas 2.0.2, unpacked in a folder:
//
//	go run ./internal/press/figure/coast/gen package internal/press/figure/coast
package main

import (
	"encoding/binary"
	"errors"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"almanac/internal/press/figure/coast"
	"almanac/internal/unit"
)

// A scale says how much of a source is kept.
type scale struct {
	// tolerance is about a third of a point on the page.
	tolerance unit.Angle
	// smallestIsland is the least length of an island that is kept: Madeira has 0.5°, and Corvo 0.06°.
	smallestIsland unit.Angle
	// longestSegment keeps a straight line on the page close to the shore in any projection.
	longestSegment unit.Angle
	step           float64
}

var (
	hemisphere = scale{0.09 * unit.Degree, 0.3 * unit.Degree, 2 * unit.Degree, coast.Step}
	region     = scale{0.015 * unit.Degree, 0.03 * unit.Degree, 0.5 * unit.Degree, coast.FineStep}
)

// A point is a longitude and a latitude, in degrees.
type point [2]float64

func (p point) vector() r3.Vec {
	sinLon, cosLon := unit.Degrees(p[0]).SinCos()
	sinLat, cosLat := unit.Degrees(p[1]).SinCos()
	return r3.Vec{X: cosLat * cosLon, Y: cosLat * sinLon, Z: sinLat}
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: gen ATLAS-FOLDER TARGET-FOLDER")
	}
	if err := generate(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func generate(source, target string) error {
	land, landErr := readTopology(filepath.Join(source, "land-50m.json"))
	countries, err := readTopology(filepath.Join(source, "countries-10m.json"))
	if err = errors.Join(landErr, err); err != nil {
		return err
	}
	var frontiers [][]point
	for _, line := range countries.frontiers() {
		frontiers = append(frontiers, region.simplifyLine(line))
	}
	return errors.Join(
		hemisphere.write(filepath.Join(target, "coast.bin"), hemisphere.shores(land)),
		region.write(filepath.Join(target, "fine.bin"), region.shores(countries)),
		region.write(filepath.Join(target, "frontiers.bin"), frontiers))
}

func (s scale) shores(world topology) (rings [][]point) {
	for _, land := range world.Objects["land"].Geometries {
		for _, arcs := range slices.Concat(land.polygons...) {
			if ring := s.simplifyRing(world.line(arcs...)); ring != nil {
				rings = append(rings, ring)
			}
		}
	}
	return rings
}

func (s scale) write(path string, lines [][]point) error {
	if len(lines) == 0 {
		return fmt.Errorf("the source has nothing for %s", path)
	}
	data := s.encode(lines)
	log.Printf("%s: %d lines, %d points, %d bytes", path, len(lines), len(slices.Concat(lines...)), len(data))
	return os.WriteFile(path, data, 0o644)
}

// simplifyRing takes a ring that ends where it began, and returns it without the repeat, or nil if it is too small.
func (s scale) simplifyRing(ring []point) []point {
	far, length := farthest(ring)
	if length < s.smallestIsland.Radians() {
		return nil
	}
	// An island needs a finer line than a continent, to keep any shape at all.
	limit := min(s.tolerance.Radians(), length/12)
	simple := append(s.simplify(ring[:far+1], limit), s.simplify(ring[far:], limit)...)
	if len(simple) < 3 {
		return nil
	}
	return simple
}

// simplifyLine also parts the long segments of a frontier that is ruled along a meridian or a parallel.
func (s scale) simplifyLine(line []point) []point {
	parted := []point{line[0]}
	for _, to := range append(s.simplify(line, s.tolerance.Radians()), line[len(line)-1])[1:] {
		from := parted[len(parted)-1]
		east, north := math.Remainder(to[0]-from[0], 360), to[1]-from[1]
		parts := math.Ceil(r3.Norm(r3.Sub(to.vector(), from.vector())) / s.longestSegment.Radians())
		for i := 1.0; i < parts; i++ {
			parted = append(parted, point{from[0] + east*i/parts, from[1] + north*i/parts})
		}
		parted = append(parted, to)
	}
	return parted
}

// simplify is the method of Douglas and Peucker (1973). It leaves out the line's last point.
func (s scale) simplify(line []point, limit float64) []point {
	far, distance := farthest(line)
	span := r3.Norm(r3.Sub(line[0].vector(), line[len(line)-1].vector()))
	if len(line) <= 2 || distance <= limit && span <= s.longestSegment.Radians() {
		return []point{line[0]}
	}
	if distance <= limit {
		far = len(line) / 2
	}
	return append(s.simplify(line[:far+1], limit), s.simplify(line[far:], limit)...)
}

// farthest finds the point that strays most from the chord between a line's ends.
func farthest(line []point) (index int, distance float64) {
	start := line[0].vector()
	chord := r3.Sub(line[len(line)-1].vector(), start)
	for i, p := range line {
		offset := r3.Sub(p.vector(), start)
		if length := r3.Norm2(chord); length > 0 {
			offset = r3.Sub(offset, r3.Scale(max(0, min(1, r3.Dot(offset, chord)/length)), chord))
		}
		if d := r3.Norm(offset); d > distance {
			index, distance = i, d
		}
	}
	return index, distance
}

func (s scale) encode(rings [][]point) (data []byte) {
	var last [2]int64
	for _, ring := range rings {
		data = binary.AppendVarint(data, int64(len(ring)))
		for _, p := range ring {
			for i, degrees := range p {
				steps := int64(math.Round(degrees * (1e6 / s.step)))
				data = binary.AppendVarint(data, steps-last[i])
				last[i] = steps
			}
		}
	}
	return data
}
