// Gen writes the atlas's files from the data folder of d3-celestial 0.7.35. Proper names and motions are those of
// the almanac's own catalogue, so a star that is not in it stands still.
//
//	go run ./internal/atlas/gen d3-celestial/data internal/atlas
package main

import (
	"encoding/json"
	"log"
	"os"
	"path/filepath"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 {
		log.Fatal("usage: gen DATA-FOLDER ATLAS-FOLDER")
	}
	stars := readStars()
	write("stars.bin", packStars(stars))
	write("names.tsv", starNames(stars))
	write("constellations.tsv", constellations(stars))
	write("messier.tsv", messier())
	write("showpieces.tsv", showpieces())
	write("milky_way.tsv", milkyWay())
}

// A point is a right ascension, from −180°, and a declination, in degrees.
type point [2]float64

func (p point) direction() space.Vector {
	return space.Direction(unit.Degrees(p[0]), unit.Degrees(p[1]))
}

func (p point) rightAscension() float64 { return unit.Degrees(p[0]).Positive().Degrees() }

// A feature is an entry of a GeoJSON file.
type feature[Properties, Coordinates any] struct {
	ID         any
	Properties Properties
	Geometry   struct{ Coordinates Coordinates }
}

func features[Properties, Coordinates any](name string) []feature[Properties, Coordinates] {
	var file struct {
		Features []feature[Properties, Coordinates]
	}
	read(name, &file)
	return file.Features
}

func read(name string, into any) {
	data, err := os.ReadFile(filepath.Join(os.Args[1], name))
	if err == nil {
		err = json.Unmarshal(data, into)
	}
	if err != nil {
		log.Fatalf("%s: %v", name, err)
	}
}

func write(name string, data []byte) {
	if err := os.WriteFile(filepath.Join(os.Args[2], name), data, 0o644); err != nil {
		log.Fatal(err)
	}
}
