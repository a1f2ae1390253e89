package atlas

import (
	_ "embed" // the catalogue
	"strconv"
	"sync"

	"almanac/internal/unit"
)

// An Object is a cluster, a nebula or a galaxy.
type Object struct {
	Number      int    // Messier's, from 1 to 110; 0 for a showpiece
	Designation string // "NGC 1952"; empty for M24 and M45
	// Kind is open_cluster, globular_cluster, nebula, planetary_nebula, supernova_remnant, galaxy, star_cloud,
	// double_star or asterism.
	Kind      string
	Magnitude float64    // visual, of the whole
	Size      unit.Angle // its greatest diameter; 0 for M40 and M73, which are a few stars
	Place
}

// Messier returns the 110 objects in order. Callers must not change them.
func Messier() []Object { return messier() }

// Showpieces returns the finest objects that Messier left out. Callers must not change them.
func Showpieces() []Object { return showpieces() }

// Label returns what a chart calls the object: "M31", or else its designation.
func (o Object) Label() string {
	if o.Number == 0 {
		return o.Designation
	}
	return "M" + strconv.Itoa(o.Number)
}

var (
	//go:embed messier.tsv
	messierFile string
	//go:embed showpieces.tsv
	showpieceFile string

	messier    = sync.OnceValue(func() []Object { return objects(messierFile) })
	showpieces = sync.OnceValue(func() []Object { return objects(showpieceFile) })
)

func objects(file string) (all []Object) {
	for f := range records(file) {
		size := unit.Angle(number(f[4])) * unit.ArcMinute
		all = append(all, Object{int(number(f[0])), f[1], f[2], number(f[3]), size, places(f[5], unit.Degree, unit.Degree)[0]})
	}
	return all
}
