package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// kinds gives the term for the source's type, or for an object to which it gives none.
var kinds = map[string]string{
	"oc": "open_cluster", "gc": "globular_cluster", "sfr": "nebula", "rn": "nebula", "pn": "planetary_nebula",
	"snr": "supernova_remnant", "s": "galaxy", "e": "galaxy", "i": "galaxy", "en": "nebula",
	"M24": "star_cloud", "M40": "double_star", "M73": "asterism",
}

const objectHeading = "# Made by gen. Messier's number, designation, kind, magnitude, size (′), place (°)\n"

type object struct {
	Name, Desig, Type, Dim string
	Mag                    json.Number
}

func (o object) line(number, designation string, at point) string {
	size, _, _ := strings.Cut(o.Dim, "x")
	return fmt.Sprintf("%s\t%s\t%s\t%s\t%s\t%.3f %.3f\n", number, designation, cmp.Or(kinds[o.Name], kinds[o.Type]),
		o.Mag, cmp.Or(size, "0"), at.rightAscension(), at[1])
}

func messier() []byte {
	file := objectHeading
	for _, f := range features[object, point]("messier.json") {
		file += f.Properties.line(f.Properties.Name[1:], f.Properties.Desig, f.Geometry.Coordinates)
	}
	return []byte(file)
}

// unlisted are the finest objects that Messier left out, most of them too far south for Paris.
var unlisted = []string{"NGC 104", "NGC 869", "NGC 2516", "NGC 3372", "NGC 3532", "NGC 5139", "NGC 6231", "IC 2391", "IC 2602"}

func showpieces() []byte {
	file := objectHeading
	for _, f := range features[object, point]("dsos.bright.json") {
		if id := f.ID.(string); slices.Contains(unlisted, id) {
			file += f.Properties.line("0", id, f.Geometry.Coordinates)
		}
	}
	return []byte(file)
}
