// Package place says where the Sun, Moon, planets and stars appear, from the Earth's centre or from a site.
//
// A place is a vector in kilometres on the true equator and equinox of date: its direction is the
// apparent one, and its length the geometric distance. Outside the ephemeris, which runs from 1579 to
// 25 January 2650, every result is NaN; searches and tables turn that into an error.
package place

import (
	"sync"

	"almanac/internal/sky/chebyshev"
	"almanac/internal/sky/deltat"
	"almanac/internal/sky/ephem"
	"almanac/internal/sky/equinox"
	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

// Searches ask for the same few bodies hundreds of thousands of times, so their places are fitted with
// polynomials, a segment at a time, as they are needed. The segments lie on a fixed grid, so that a
// place never depends on what was asked before.
const (
	segmentDays  = 8
	segmentTerms = 15
	// roughness is the most that a fit's last terms may weigh against its first.
	roughness = float64(0.0005 * unit.ArcSecond)
)

// A Sky gives places and times at any date. It costs little to make, grows by about 400 kB for each year that
// is used, and is safe for concurrent use.
type Sky struct {
	deltaT   *float64
	fitter   chebyshev.Fitter
	nutation *chebyshev.Table
	// The ephemeris's long series are slow to sum, and every place needs these two.
	earth, sun *chebyshev.Table
	places     [Earth]*chebyshev.Table
	// Every target is fitted at the same instants. This maps each to its *viewpoint.
	nodes sync.Map
}

// NewSky returns a sky in which TT − UT1 is deltaT seconds, or, if that is nil, as observed and forecast.
func NewSky(deltaT *float64) *Sky {
	s := &Sky{deltaT: deltaT, fitter: chebyshev.NewFitter(segmentTerms)}
	s.nutation = s.table(nil, func(t unit.TT) space.Vector {
		n := equinox.NutationAt(t)
		return space.Vector{X: n.Longitude.Radians(), Y: n.Obliquity.Radians(), Z: n.RightAscension.Radians()}
	})
	s.earth, s.sun = s.table(nil, Earth.Barycentric), s.table(nil, Sun.Barycentric)
	for body := range Earth {
		s.places[body] = s.tabulate(body)
	}
	return s
}

// Fitted returns the same target with its places fitted, as a Body's always are. That pays when a
// place is wanted more than twice a day. The result serves this Sky alone.
func (s *Sky) Fitted(target Target) Target { return &fitted{target, s.tabulate(target)} }

type fitted struct {
	Target
	places *chebyshev.Table
}

func (s *Sky) tabulate(target Target) *chebyshev.Table {
	return s.table(isRough, func(t unit.TT) space.Vector { return s.node(t).observe(target) })
}

func (s *Sky) node(t unit.TT) *viewpoint {
	known, ok := s.nodes.Load(t)
	if !ok {
		known, _ = s.nodes.LoadOrStore(t, new(s.viewpoint(t)))
	}
	return known.(*viewpoint)
}

// table fits a function. A segment whose fit is rejected has a nil series.
func (s *Sky) table(rejected func(chebyshev.Series) bool, f func(unit.TT) space.Vector) *chebyshev.Table {
	return chebyshev.NewTable(ephem.Begins, ephem.Ends, segmentDays, func(segment int) chebyshev.Series {
		start := ephem.Begins + unit.TT(segment*segmentDays)
		series := s.fitter.Fit(func(x float64) space.Vector { return f(start + unit.TT(x+1)*segmentDays/2) })
		if rejected != nil && rejected(series) {
			return nil
		}
		return series
	})
}

// isRough reports whether a fit has not converged. Close behind the Sun, the bending of light changes
// too sharply for a polynomial.
func isRough(series chebyshev.Series) bool {
	return series[segmentTerms-1].Length()+series[segmentTerms-2].Length() > roughness*series[0].Length()
}

// DeltaT returns TT − UT1 in seconds.
func (s *Sky) DeltaT(t unit.UT1) float64 {
	if s.deltaT != nil {
		return *s.deltaT
	}
	return deltat.Seconds(t)
}

// TT returns the instant t in Terrestrial Time.
func (s *Sky) TT(t unit.UT1) unit.TT { return unit.TT(float64(t) + s.DeltaT(t)/unit.SecondsPerDay) }

// UT1 undoes TT.
func (s *Sky) UT1(t unit.TT) unit.UT1 {
	ut := unit.UT1(t)
	for range 2 {
		ut = unit.UT1(float64(t) - s.DeltaT(ut)/unit.SecondsPerDay)
	}
	return ut
}

// Apparent returns the geocentric place of a target, with light time, the Sun's deflection and aberration.
func (s *Sky) Apparent(target Target, t unit.TT) space.Vector {
	var series chebyshev.Series
	var x float64
	switch known := target.(type) {
	case Body:
		series, x = s.places[known].Find(t)
	case *fitted:
		series, x = known.places.Find(t)
		target = known.Target
	}
	if series != nil {
		return series.At(x)
	}
	from := s.viewpoint(t)
	return from.observe(target)
}

// Nutation returns the nutation at t.
func (s *Sky) Nutation(t unit.TT) equinox.Nutation {
	n := s.nutation.At(t)
	return equinox.Nutation{Longitude: unit.Angle(n.X), Obliquity: unit.Angle(n.Y), RightAscension: unit.Angle(n.Z)}
}

// OfDate returns the axes of the true equator and equinox of date in the ICRS.
func (s *Sky) OfDate(t unit.TT) space.Axes { return equinox.Equator(t, s.Nutation(t)) }

// Sidereal returns Greenwich sidereal time, from 0 to 2π: apparent for the true equinox, mean for the mean.
func (s *Sky) Sidereal(t unit.UT1, e Equinox) unit.Angle { return s.sidereal(t, s.TT(t), e) }

func (s *Sky) sidereal(t unit.UT1, tt unit.TT, e Equinox) unit.Angle {
	mean := equinox.MeanSidereal(t, tt)
	if e == MeanEquinox {
		return mean
	}
	return (mean + s.Nutation(tt).RightAscension).Positive()
}
