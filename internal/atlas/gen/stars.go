package main

import (
	"cmp"
	"fmt"
	"log"
	"math"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/sky/place"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// sameStar is the distance within which two entries are one star, or a pair that no chart could part.
const sameStar = 30 * unit.ArcSecond

// faintestNamed is the magnitude down to which a star's letter is kept.
const faintestNamed = 6.5

type star struct {
	hipparcos int
	magnitude float64
	at        space.Vector
	known     *place.Star // nil if it is not in the almanac's catalogue
}

// readStars returns the stars, brightest first, without close companions.
func readStars() (stars []star) {
	listed := features[struct{ Mag float64 }, point]("stars.8.json")
	slices.SortStableFunc(listed, func(a, b feature[struct{ Mag float64 }, point]) int {
		return cmp.Compare(a.Properties.Mag, b.Properties.Mag)
	})
	near := math.Pow(sameStar.Radians(), 2)
	for _, f := range listed {
		at := f.Geometry.Coordinates.direction()
		if !slices.ContainsFunc(stars, func(s star) bool { return 2-2*s.at.Dot(at) < near }) {
			stars = append(stars, star{hipparcos: int(f.ID.(float64)), magnitude: f.Properties.Mag, at: at})
		}
	}
	for _, known := range place.Stars() {
		if s := &stars[nearest(stars, known.Barycentric(0).Unit(), sameStar)]; s.known == nil {
			s.known = known
		}
	}
	return stars
}

// nearest returns the number of the brightest star that is so near a direction.
func nearest(stars []star, to space.Vector, within unit.Angle) int {
	least := within.Cos()
	i := slices.IndexFunc(stars, func(s star) bool { return s.at.Dot(to) > least })
	if i < 0 {
		log.Fatalf("no star is at %.4f° %.4f°", to.Longitude().Degrees(), to.Latitude().Degrees())
	}
	return i
}

// packStars writes the records that atlas.StarAt reads.
func packStars(stars []star) (file []byte) {
	for _, s := range stars {
		for _, angle := range []unit.Angle{s.at.Longitude(), s.at.Latitude() + unit.Turn/4} {
			n := int(math.Round(float64(angle / unit.Turn * (1 << 24))))
			file = append(file, byte(n>>16), byte(n>>8), byte(n))
		}
		var motion space.Vector
		if s.known != nil {
			motion = s.known.Barycentric(unit.DaysPerCentury).Unit().Sub(s.known.Barycentric(0).Unit())
		}
		east := space.Direction(s.at.Longitude()+unit.Turn/4, 0)
		steps := func(along space.Vector) byte {
			return byte(int8(math.Round(unit.Angle(motion.Dot(along)).ArcSeconds() / 4)))
		}
		file = append(file, byte(math.Round(s.magnitude*20)+40), steps(east), steps(s.at.Cross(east)))
	}
	return file
}

func starNames(stars []star) []byte {
	var designations map[int]struct{ Bayer, Flam string }
	read("starnames.json", &designations)
	file := []byte("# Made by gen. The star's number, its letter, its term, its proper name\n")
	for i, s := range stars {
		d := designations[s.hipparcos]
		letter, term, proper := d.Flam, "", ""
		if strings.ContainsAny(d.Bayer, "αβγδεζηθικλμνξοπρστυφχψω") {
			letter = d.Bayer
			for i, raised := range []rune("¹²³⁴⁵⁶⁷⁸⁹") {
				letter = strings.ReplaceAll(letter, strconv.Itoa(i+1), string(raised))
			}
		}
		if s.known != nil && s.known.Name != s.known.Designation {
			term, proper = s.known.ID, s.known.Name
		}
		if letter+proper != "" && s.magnitude <= faintestNamed {
			file = fmt.Appendf(file, "%d\t%s\t%s\t%s\n", i, letter, term, proper)
		}
	}
	return file
}
