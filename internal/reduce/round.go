package reduce

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"

	"almanac/internal/unit"
)

// A round is the sights of one fix, in order of time. A position is always that of the last.
type round []shot

// track returns where the ship was at each sight.
func (r round) track(last position) []position {
	track := make([]position, len(r))
	track[len(r)-1] = last
	for i := len(r) - 2; i >= 0; i-- {
		track[i] = r[i].way.sail(track[i+1], r[i].ut-r[i+1].ut)
	}
	return track
}

func (r round) work(last position) []working {
	workings := make([]working, len(r))
	for i, p := range r.track(last) {
		workings[i] = r[i].from(p)
	}
	return workings
}

// A line of position is the miles by which the ship must go towards a body, and what a mile north or east takes from them.
type line struct{ intercept, north, east float64 }

// lines takes the slopes by trial, since a run is not the same shape from every position.
func (r round) lines(last position) []line {
	const step = 0.01 // miles
	here, north, east := r.work(last), r.work(last.moved(step, 0)), r.work(last.moved(0, step))
	lines := make([]line, len(r))
	for i, w := range here {
		lines[i] = line{w.intercept(), (w.intercept() - north[i].intercept()) / step, (w.intercept() - east[i].intercept()) / step}
	}
	return lines
}

// A solution is the position that makes least the sum of the squared intercepts, but for those left out.
type solution struct {
	position
	lines      []line
	out        []int
	settled    bool
	squares    float64
	nn, ne, ee float64 // the normal matrix
}

func (f solution) freedom() int { return len(f.lines) - len(f.out) - 2 }

// scatter is that of one sight, in miles; two sights show none.
func (f solution) scatter() float64 { return math.Sqrt(f.squares / float64(max(1, f.freedom()))) }

// solve is Gauss and Newton's method.
func (r round) solve(from position, out []int) (f solution) {
	const longest, settled = 300, 1e-4 // miles in a step
	for range 60 {
		f = solution{position: from, lines: r.lines(from), out: out}
		var pullNorth, pullEast float64
		for i, l := range f.lines {
			if !slices.Contains(out, i) {
				f.nn, f.ne, f.ee = f.nn+l.north*l.north, f.ne+l.north*l.east, f.ee+l.east*l.east
				pullNorth, pullEast, f.squares = pullNorth+l.north*l.intercept, pullEast+l.east*l.intercept, f.squares+l.intercept*l.intercept
			}
		}
		determinant := max(f.nn*f.ee-f.ne*f.ne, 1e-9)
		north, east := (f.ee*pullNorth-f.ne*pullEast)/determinant, (f.nn*pullEast-f.ne*pullNorth)/determinant
		length := math.Hypot(north, east)
		if f.settled = length < settled; f.settled {
			break
		}
		from = from.moved(north*min(1, longest/length), east*min(1, longest/length))
	}
	return f
}

// cut returns the widest angle, up to 90°, at which two of the lines cross.
func (f solution) cut() unit.Angle {
	var bearings []unit.Angle // doubled, since a line has two ends
	for i, l := range f.lines {
		if !slices.Contains(f.out, i) {
			bearings = append(bearings, 2*unit.Atan2(l.east, l.north))
		}
	}
	var least, most unit.Angle
	for _, b := range bearings {
		least, most = min(least, (b-bearings[0]).Signed()), max(most, (b-bearings[0]).Signed())
	}
	return min((most-least)/2, unit.Turn/4)
}

// Lines that cross at less than leastCut fix nothing, and at less than goodCut, poorly.
const leastCut, goodCut = 5 * unit.Degree, 30 * unit.Degree

// withoutOne returns the solutions that leave out one more sight, the best first.
func (r round) withoutOne(f solution, guess position) (trials []solution) {
	const mostSuspects = 12
	var suspects []int
	for i := range r {
		if !slices.Contains(f.out, i) {
			suspects = append(suspects, i)
		}
	}
	slices.SortStableFunc(suspects, func(a, b int) int { return cmp.Compare(math.Abs(f.lines[b].intercept), math.Abs(f.lines[a].intercept)) })
	for _, i := range suspects[:min(len(suspects), mostSuspects, 1+2000/len(r))] {
		if trial := r.solve(guess, append(slices.Clone(f.out), i)); trial.cut() >= leastCut {
			trials = append(trials, trial)
		}
	}
	slices.SortStableFunc(trials, func(a, b solution) int { return cmp.Compare(a.squares, b.squares) })
	return trials
}

// spoils reports whether the one sight that f has and rest lacks is bad: if it is too far out for the accuracy
// that is expected of a sight, or by Grubbs's test beside the others. None is bad that is within that accuracy.
func (f solution) spoils(rest solution, accuracy float64) bool {
	gain, count := f.squares-rest.squares, float64(f.freedom()+2)
	if gain <= accuracy*accuracy {
		return false
	}
	sigma := max(accuracy, rest.scatter())
	return gain > 2*math.Log(count/falseAlarms)*sigma*sigma ||
		count*mathext.RegIncBeta(float64(rest.freedom())/2, 0.5, rest.squares/f.squares) < falseAlarms
}

// solveRejecting sets aside up to a third of the sights, the worst first, so that two bad ones cannot hide each other.
// Where either of two may be the bad one, both are kept, and returned as rivals.
func (r round) solveRejecting(guess position, accuracy float64) (best solution, rivals []int) {
	const mostBad = 20
	best = r.solve(guess, nil)
	for f := best; f.freedom() >= 2 && len(f.out) < min(len(r)/3, mostBad); {
		trials := r.withoutOne(f, guess)
		if len(trials) == 0 {
			break
		}
		if rest, last := trials[0], len(f.out); f.spoils(rest, accuracy) {
			// A rival leaves less than this many variances more unexplained.
			const alike = 4
			if sigma := max(accuracy/4, rest.scatter()); len(trials) > 1 && trials[1].squares-rest.squares < alike*sigma*sigma {
				return best, []int{rest.out[last], trials[1].out[last]}
			}
			best = rest
		}
		f = trials[0]
	}
	return best, nil
}

// An ellipse holds the ship 95 times in 100. Its half axes are in miles.
type ellipse struct {
	major, minor float64
	bearing      unit.Angle // of the major axis, from 0° to 180°
}

// ellipse takes the standard error of one sight.
func (f solution) ellipse(sigma float64) ellipse {
	scale := sigma * math.Sqrt(-2*math.Log(1-0.95))
	mean, swing := (f.nn+f.ee)/2, math.Hypot((f.nn-f.ee)/2, f.ne)
	return ellipse{scale / math.Sqrt(mean-swing), scale / math.Sqrt(mean+swing), unit.Atan2(-2*f.ne, f.ee-f.nn).Positive() / 2}
}
