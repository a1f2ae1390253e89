package compute

import (
	"almanac/internal/schema"
	"almanac/internal/unit"
)

const (
	// Beyond polarLatitude a body's altitude hardly changes in a day, so it tells nothing of the hour.
	polarLatitude = 85 * unit.Degree
	// Within equatorialLatitude every ascensional difference is under 0.01 minutes.
	equatorialLatitude = 15 * unit.ArcSecond
)

// auxiliary computes the auxiliary tables. One that has no meaning at the site has no rows, and omitted_tables says why.
func (y *year) auxiliary() (part, error) {
	latitude := y.observer.Latitude
	differences, primeVertical := ascensionalDifferences(latitude), y.primeVertical()
	ofAltitudes := []*schema.Draft{differences, semidiurnalArcs(latitude), risingCorrections(latitude),
		hourAnglesAtEight(latitude), y.correspondingAltitudes(), primeVertical}

	c := schema.OmittedTables
	omitted := c.Draft()
	for i, t := range ofAltitudes {
		var reason string
		switch {
		case latitude.Abs() > polarLatitude:
			reason = "at_pole"
		case t.Len() == 0, t == differences && latitude.Abs() < equatorialLatitude:
			reason = "at_equator"
		default:
			continue
		}
		omitted.Add(c.Omitted.Is(t.Declared().ID), c.Reason.Is(reason))
		ofAltitudes[i] = t.Declared().Draft()
	}
	constants, precession := y.precession()
	return partOf(append(ofAltitudes, omitted, interpolationCoefficients(), interpolationFactors(), timeAndArc(), siderealAndMean(),
		meanRefraction(), pressureFactors(y.spec.Site.Height), temperatureFactors(), moonParallax(),
		earthFigure(), siteFigure(latitude), constants, precession, parabolicComet())...), nil
}
