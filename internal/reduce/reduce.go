// Package reduce turns an observation into a time, a longitude or a latitude, and shows the working.
//
// A method reads named inputs, which are flags or the columns of a table, and fills in a worksheet.
// It finds its answer by a search on the sky itself, and then sets out the steps that lead to it by hand.
package reduce

import (
	"io"
	"maps"
	"slices"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/reduce/handout"
	"almanac/internal/sky/place"
)

// A Method is one kind of reduction.
type Method struct {
	Name, Short, Long, Example string
	Inputs                     []Input

	reduce func(*observation, *sheet) error
	// combine makes one report of the rows of a table; by default, their mean.
	combine func(*series) (Report, error)
}

// An Input is a flag of a method, and the column of the same name.
type Input struct {
	Name, Usage string
	// Words are all that it takes, if it is a choice.
	Words []string
	// Switch is set if its flag needs no value, and then says yes.
	Switch bool
}

// Methods returns every method.
func Methods() []Method {
	return []Method{
		sightMethod(), fixMethod(), latitudeMethod(),
		distanceMethod(), culminationMethod(), timingMethod(), altitudeMethod(),
		equalAltitudesMethod(), primeVerticalMethod(), azimuthMethod(), wallMethod(), meridianMethod(),
		deltaTMethod(), instrumentMethod(), errorsMethod(), interpolateMethod(),
	}
}

func (m Method) input(name string) Input {
	return m.Inputs[slices.IndexFunc(m.Inputs, func(i Input) bool { return i.Name == name })]
}

// A Report is the outcome of a reduction.
type Report interface {
	WriteJSON(io.Writer) error
	// Warnings are the reasons to distrust it.
	Warnings() []string

	heading() string
	tables() []handout.Table
}

// A Run is a method and what the command line gives it.
type Run struct {
	Method Method
	Flags  map[string]string
	// Config returns the user's configuration, or nil if there is none. Unless that is Named,
	// it is asked for only by an observation that has no site of its own.
	Config func() (*edition.Spec, error)
	Named  bool

	skies map[float64]*place.Sky // by Delta T
	sky   *place.Sky             // with Delta T as observed
}

// One reduces the observation that the flags give.
func (r *Run) One() (Report, error) {
	used := map[string]bool{}
	s, err := r.work(observation{Run: r, used: used})
	if err != nil {
		return nil, err
	}
	return s, r.refuseUnused(used)
}

// refuseUnused catches a flag that the user relies on and that has had no effect.
func (r *Run) refuseUnused(used map[string]bool) error {
	for _, name := range slices.Sorted(maps.Keys(r.Flags)) {
		if !used[name] {
			return diag.Errorf("--%s has no part in this reduction", name).
				Hintf("leave it out; almanac reduce %s --help says when it applies", r.Method.Name)
		}
	}
	return nil
}

// work reduces an observation, and then again with a small error in each input that the method doubts.
func (r *Run) work(o observation) (*sheet, error) {
	attempt := func(slip slip) (*sheet, error) {
		o, s := o, &sheet{method: r.Method.Name}
		o.slip = slip
		return s, r.Method.reduce(&o, s)
	}
	s, err := attempt(slip{})
	if err != nil {
		return nil, err
	}
	for _, doubt := range s.doubts {
		// At the edge of what can be, an error is possible in one direction only.
		for _, sign := range []float64{1, -1} {
			slip := slip{doubt.input, figure{sign * doubt.by.value, doubt.by.form}}
			if moved, err := attempt(slip); err == nil {
				s.effects = append(s.effects, effect{slip, moved.answer.less(s.answer.figure)})
				break
			}
		}
	}
	return s, nil
}
