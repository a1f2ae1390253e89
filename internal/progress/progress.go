// Package progress lets long work say how far it has come.
package progress

import (
	"context"
	"sync/atomic"
)

// A Report is told what share of the work is done, from 0 to 1, perhaps by several goroutines at once. It may be nil.
type Report func(share float64)

// Part returns the report of a stage that takes the whole from one share to another.
func (r Report) Part(from, to float64) Report {
	return func(share float64) { r.Tell(from + share*(to-from)) }
}

// Tell reports a share.
func (r Report) Tell(share float64) {
	if r != nil {
		r(share)
	}
}

// Steps returns a function to call as each of so many steps ends.
func (r Report) Steps(steps int) func() {
	var done atomic.Int64
	return func() { r.Tell(float64(done.Add(1)) / float64(steps)) }
}

type key struct{}

// With returns a context that carries a report.
func With(ctx context.Context, r Report) context.Context { return context.WithValue(ctx, key{}, r) }

// From returns the context's report, or nil.
func From(ctx context.Context) Report {
	r, _ := ctx.Value(key{}).(Report)
	return r
}
