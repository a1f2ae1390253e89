package main

import (
	"encoding/json"
	"fmt"
	"os"
	"slices"
)

// A topology is the part of TopoJSON that the land and the countries use.
type topology struct {
	Transform struct{ Scale, Translate point }
	Arcs      [][]point
	Objects   map[string]struct{ Geometries []geometry }
}

// A geometry is a polygon or several. Each is a list of rings, the outer one first, and a ring is a list of arcs.
type geometry struct{ polygons [][][]int }

func (g *geometry) UnmarshalJSON(text []byte) error {
	var several struct{ Arcs [][][]int }
	if json.Unmarshal(text, &several) == nil {
		g.polygons = several.Arcs
		return nil
	}
	var one struct{ Arcs [][]int }
	err := json.Unmarshal(text, &one)
	g.polygons = [][][]int{one.Arcs}
	return err
}

func readTopology(path string) (world topology, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return world, err
	}
	if err := json.Unmarshal(text, &world); err != nil {
		return world, fmt.Errorf("%s: %w", path, err)
	}
	return world, nil
}

// line joins arcs; a negative index is the complement of an arc to be taken backwards.
func (t topology) line(arcs ...int) (line []point) {
	for _, index := range arcs {
		var arc []point
		var sum point
		for _, delta := range t.Arcs[max(index, ^index)] {
			var p point
			for i := range p {
				sum[i] += delta[i]
				p[i] = sum[i]*t.Transform.Scale[i] + t.Transform.Translate[i]
			}
			arc = append(arc, p)
		}
		if index < 0 {
			slices.Reverse(arc)
		}
		line = append(line, arc...)
	}
	return line
}

// frontiers returns the arcs that two countries share.
func (t topology) frontiers() (lines [][]point) {
	owners := make([]int, len(t.Arcs))
	for i, country := range t.Objects["countries"].Geometries {
		for _, arc := range slices.Concat(slices.Concat(country.polygons...)...) {
			arc = max(arc, ^arc)
			if owners[arc] != 0 && owners[arc] != i+1 {
				lines = append(lines, t.line(arc))
			}
			owners[arc] = i + 1
		}
	}
	return lines
}
