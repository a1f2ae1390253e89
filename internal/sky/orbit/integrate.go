package orbit

import (
	"cmp"
	"math"
	"slices"

	"almanac/internal/sky/space"
	"almanac/internal/unit"
)

const (
	// tolerance is the error allowed in a step, as a share of the distance from the Sun.
	tolerance = 2e-11
	// longestStep, in days, cannot stride over a meeting with a planet.
	longestStep = 20
	// shortestStep, in days, is needed only inside a planet.
	shortestStep = 1e-6
	// mostSteps bounds the cost. They take about a second.
	mostSteps = 200_000
)

// A Path is an orbit among the planets, over a span of time.
type Path struct{ nodes []node } // in order of time

type node struct {
	t unit.TT
	state
	acceleration space.Vector
}

// Integrate follows a body from the epoch at which it has the elements e, and keeps its path from one instant to another.
// It fails if the way leaves the ephemeris, strikes a planet or takes too many steps.
func Integrate(e Elements, epoch, from, to unit.TT) (path *Path, ok bool) {
	start := node{t: epoch, state: e.state(epoch)}
	start.acceleration = acceleration(epoch, start.state)
	// The body is first brought to the nearest instant of the span.
	start, ok = start.follow(min(max(epoch, from), to), func(node) {})
	if !ok {
		return nil, false
	}
	path = &Path{[]node{start}}
	keep := func(n node) { path.nodes = append(path.nodes, n) }
	_, reachedFrom := start.follow(from, keep)
	slices.Reverse(path.nodes)
	_, reachedTo := start.follow(to, keep)
	return path, reachedFrom && reachedTo
}

// follow steps to an instant, forwards or backwards, and visits the end of each step.
func (n node) follow(to unit.TT, visit func(node)) (last node, ok bool) {
	days := 0.1
	for range mostSteps {
		left := float64(to - n.t)
		if left == 0 {
			return n, true
		}
		end := to
		if math.Abs(left) > days {
			end = n.t + unit.TT(math.Copysign(days, left))
		}
		next, miss := n.step(end)
		if miss <= tolerance {
			n = next
			visit(n)
		}
		days = min(days*min(max(0.9*math.Pow(tolerance/miss, 0.2), 0.2), 4), longestStep)
		if !(days > shortestStep) { // or NaN, outside the ephemeris
			break
		}
	}
	return n, false
}

// The Runge-Kutta pair of orders 5 and 4 of Dormand and Prince (1980). Its last stage is the next step's first.
var (
	stageTimes   = [7]float64{0, 1.0 / 5, 3.0 / 10, 4.0 / 5, 8.0 / 9, 1, 1}
	stageWeights = [7][6]float64{
		{},
		{1.0 / 5},
		{3.0 / 40, 9.0 / 40},
		{44.0 / 45, -56.0 / 15, 32.0 / 9},
		{19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
		{9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
		{35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
	}
	errorWeights = [7]float64{71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40}
)

// step returns the node at end, and an estimate of its relative error.
func (n node) step(end unit.TT) (next node, miss float64) {
	days := float64(end - n.t)
	stages := [7]node{n}
	advance := func(s state, weights []float64) state {
		for k, w := range weights {
			s = state{s.position.Add(stages[k].velocity.Scale(w * days)), s.velocity.Add(stages[k].acceleration.Scale(w * days))}
		}
		return s
	}
	for i := 1; i < len(stages); i++ {
		t, s := end-unit.TT((1-stageTimes[i])*days), advance(n.state, stageWeights[i][:i])
		stages[i] = node{t, s, acceleration(t, s)}
	}
	off := advance(state{}, errorWeights[:])
	return stages[6], max(off.position.Length()/n.position.Length(), off.velocity.Length()/n.velocity.Length())
}

// Position returns the body's place from the Sun's centre, in au, on the equator and equinox of J2000.0.
// Outside the span it is NaN.
func (p *Path) Position(t unit.TT) space.Vector { return p.state(t).position }

// Osculating returns the conic that the body follows at t, with the perihelion that is nearest.
func (p *Path) Osculating(t unit.TT) Elements { return p.state(t).elements(t) }

// state interpolates by the quintic that has the place, velocity and acceleration of the nodes on either side.
func (p *Path) state(t unit.TT) state {
	i, found := slices.BinarySearchFunc(p.nodes, t, func(n node, t unit.TT) int { return cmp.Compare(n.t, t) })
	if found {
		return p.nodes[i].state
	}
	if i == 0 || i == len(p.nodes) {
		nowhere := space.Vector{}.Scale(math.NaN())
		return state{nowhere, nowhere}
	}
	a, b := p.nodes[i-1], p.nodes[i]
	days := float64(b.t - a.t)
	x := float64(t-a.t) / days
	y := 1 - x
	mix := func(chord, va, vb, aa, ab float64) space.Vector {
		return b.position.Sub(a.position).Scale(chord).Add(a.velocity.Scale(va * days)).Add(b.velocity.Scale(vb * days)).
			Add(a.acceleration.Scale(aa * days * days / 2)).Add(b.acceleration.Scale(ab * days * days / 2))
	}
	return state{
		a.position.Add(mix(x*x*x*(1+3*y+6*y*y), x*y*y*y*(1+3*x), -y*x*x*x*(1+3*y), x*x*y*y*y, x*x*x*y*y)),
		mix(30*x*x*y*y, y*y*(1+5*x)*(1-3*x), x*x*(1+5*y)*(1-3*y), x*y*y*(2-5*x), -x*x*y*(2-5*y)).Scale(1 / days),
	}
}
