// Package asteroid holds the built-in asteroids: those of the main belt that can reach magnitude 10.
//
// Their orbits are those of JPL's Small-Body Database for 9 August 2022. The generator integrates them over the whole
// ephemeris and keeps their elements every 16 years, so that no year costs more than 8 years of integration.
package asteroid

import (
	"bytes"
	_ "embed" // the elements
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"sync"

	"almanac/internal/sky/orbit"
	"almanac/internal/unit"
)

// Epoch is that of JPL's elements, MJD 59800, and EpochYear its year.
const (
	Epoch     unit.TT = 8255.5
	EpochYear int     = 2022
)

// The elements are kept at Epoch + n × Interval, for n from First to Last.
const (
	Interval unit.TT = 16 * unit.DaysPerYear
	First    int     = -27
	Last     int     = 39
)

// Faintest is the magnitude to which the list is complete.
const Faintest = 10.0

// A Record is one asteroid, as it is stored: in little-endian order, with no padding.
type Record struct {
	Number          int32
	Letters         [16]byte // the name, and then zeros
	Absolute, Slope float64
	Elements        [Last - First + 1]orbit.Elements
}

//go:embed asteroids.bin
var data []byte

// All returns the asteroids, in the order of their numbers. Callers must not change them.
var All = sync.OnceValue(func() []Record {
	records := make([]Record, len(data)/binary.Size(Record{}))
	if err := binary.Read(bytes.NewReader(data), binary.LittleEndian, records); err != nil {
		panic(err) // the length has been measured
	}
	return records
})

// ID returns the name in small letters: "ceres".
func (r *Record) ID() string { return strings.ToLower(r.name()) }

// Name returns the number and the name: "(1) Ceres".
func (r *Record) Name() string { return fmt.Sprintf("(%d) %s", r.Number, r.name()) }

func (r *Record) name() string { return strings.TrimRight(string(r.Letters[:]), "\x00") }

// Near returns the asteroid with the stored elements that are nearest to a year.
func (r *Record) Near(year int) orbit.Body {
	n := min(max(int(math.Round(float64((orbit.MiddleOf(year)-Epoch)/Interval))), First), Last)
	return orbit.Body{Elements: r.Elements[n-First], Epoch: Epoch + unit.TT(n)*Interval, Dated: true, Absolute: r.Absolute, Slope: r.Slope}
}

// IDs returns the names of all, in small letters.
func IDs() (ids []string) {
	for i := range All() {
		ids = append(ids, All()[i].ID())
	}
	return ids
}
