package schema

import "context"

// The kinds of curve on the map of a solar eclipse, as edition.Curve.Kind holds them.
const (
	CurveCentralLine       = "central_line"
	CurvePath              = "path"
	CurveLimit             = "limit"
	CurveMagnitude         = "magnitude"
	CurveOutline           = "outline"
	CurveContactOnHorizon  = "contact_on_horizon"
	CurveGreatestOnHorizon = "greatest_on_horizon"
)

// CurveHorizon starts the kind of each curve on the map of a lunar eclipse or a transit. A contact such as "u1" ends it.
const CurveHorizon = "horizon_"

// A CurveKind is the declaration of one kind of line on the maps.
type CurveKind struct {
	ID      string
	Meaning string
}

// CurveKinds returns every kind of curve.
func CurveKinds() []CurveKind {
	kinds := []CurveKind{
		{CurveCentralLine, "Where the shadow's axis meets the Earth."},
		{CurvePath, "A closed line around all that sees a total or annular eclipse."},
		{CurveLimit, "The northern or southern limit of the partial eclipse."},
		{CurveMagnitude, "Where the greatest phase has the magnitude of the label."},
		{CurveOutline, "The edge of the penumbra at the instant of the label."},
		{CurveContactOnHorizon, "Where the eclipse begins or ends at sunrise or sunset."},
		{CurveGreatestOnHorizon, "Where the eclipse is greatest at sunrise or sunset."},
	}
	for _, contact := range expand("@contacts") {
		kinds = append(kinds, CurveKind{CurveHorizon + contact,
			"Where the Moon, or in a transit the Sun, is on the horizon at that contact, whose instant is the label."})
	}
	return kinds
}

type withoutCurves struct{}

// WithoutCurves returns a context in which an edition is computed with its tables alone. Tracing the curves
// is a tenth of the work, and a run that writes only CSV or iCalendar has no use for them.
func WithoutCurves(ctx context.Context) context.Context {
	return context.WithValue(ctx, withoutCurves{}, true)
}

// WantsCurves reports whether a context has not come from WithoutCurves.
func WantsCurves(ctx context.Context) bool { return ctx.Value(withoutCurves{}) == nil }
