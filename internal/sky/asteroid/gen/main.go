// Gen makes asteroids.bin from JPL's Small-Body Database, as Debian's kstars-data 3.6.2 carries it:
//
//	go run ./internal/sky/asteroid/gen /usr/share/kstars/asteroids.dat internal/sky/asteroid/asteroids.bin
package main

import (
	"encoding/binary"
	"fmt"
	"log"
	"os"

	"almanac/internal/input/elements"
	"almanac/internal/sky/asteroid"
	"almanac/internal/sky/orbit"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: gen asteroids.dat asteroids.bin")
	}
	if err := generate(os.Args[1], os.Args[2]); err != nil {
		log.Fatal(err)
	}
}

func generate(source, target string) error {
	data, err := os.ReadFile(source)
	if err != nil {
		return err
	}
	entries, err := elements.Parse(source, data)
	if err != nil {
		return err
	}
	var records []asteroid.Record
	for _, entry := range entries {
		if entry.Fault != nil {
			continue
		}
		if body := orbit.BodyOf(entry.SmallBody, false); isBright(body) {
			r, err := record(entry.Name, body)
			if err != nil {
				return fmt.Errorf("%s: %w", entry.Name, err)
			}
			records = append(records, r)
		}
	}
	packed, err := binary.Append(nil, binary.LittleEndian, records)
	if err != nil {
		return err
	}
	log.Printf("%d asteroids, %d bytes", len(records), len(packed))
	return os.WriteFile(target, packed, 0o644)
}

// isBright judges by an opposition at perihelion. It leaves out those that come near the Earth, whose orbits
// cannot be followed for centuries.
func isBright(b orbit.Body) bool {
	return b.Distance > orbit.NearEarth && b.Magnitude(space.Vector{X: b.Distance}, space.Vector{X: b.Distance - 1}) <= asteroid.Faintest
}

func record(fullName string, b orbit.Body) (asteroid.Record, error) {
	r := asteroid.Record{Absolute: b.Absolute, Slope: b.Slope}
	var name string
	if _, err := fmt.Sscanf(fullName, "(%d) %s", &r.Number, &name); err != nil || b.Epoch != asteroid.Epoch {
		return r, fmt.Errorf("it has no number and name, or another epoch: %v", b.Epoch)
	}
	copy(r.Letters[:], name)
	at := func(n int) unit.TT { return asteroid.Epoch + unit.TT(n)*asteroid.Interval }
	path, ok := orbit.Integrate(b.Elements, b.Epoch, at(asteroid.First), at(asteroid.Last))
	if !ok {
		return r, fmt.Errorf("its orbit cannot be followed from %v", b.Epoch)
	}
	for i := range r.Elements {
		r.Elements[i] = path.Osculating(at(asteroid.First + i))
	}
	return r, nil
}
