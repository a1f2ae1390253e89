// Package compute does the almanac's astronomy: a Spec goes in, and an Edition comes out.
package compute

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"almanac/edition"
	"almanac/internal/parallel"
	"almanac/internal/progress"
	"almanac/internal/schema"
)

// Edition computes the almanac that spec describes, and checks its figures. The same spec always gives
// the same edition. A fault of the spec is an *edition.SpecError.
func Edition(ctx context.Context, spec edition.Spec) (*edition.Edition, error) {
	y, err := newYear(spec)
	if err != nil {
		return nil, err
	}
	y.withoutCurves = !schema.WantsCurves(ctx)
	e, err := y.edition(ctx, y.wantedChapters())
	if err != nil {
		return nil, err
	}
	if err := check(e); err != nil {
		return nil, err
	}
	return e, nil
}

// A part is what one chapter adds to the edition, or adds for one place.
type part struct {
	tables []*schema.Draft
	curves []edition.Curve
}

// partOf returns a part that has only tables.
func partOf(tables ...*schema.Draft) part { return part{tables: tables} }

// edition binds chapters into an edition.
func (y *year) edition(ctx context.Context, chapters []chapter) (*edition.Edition, error) {
	parts, err := run(ctx, y.jobs(chapters))
	if err != nil {
		return nil, err
	}
	e := &edition.Edition{Spec: y.spec, Clock: y.clock, PlaceClocks: y.placeClocks}
	for _, p := range parts {
		if err := y.bind(e, p); err != nil {
			return nil, err
		}
	}
	if err := y.digest(e, chapters); err != nil {
		return nil, err
	}
	if err := y.bind(e, partOf(starNames(e.Tables))); err != nil {
		return nil, err
	}
	slices.SortFunc(e.Tables, func(a, b *edition.Table) int { return cmp.Compare(a.ID, b.ID) })
	return e, nil
}

// digest adds to an edition the chapters that are made from its tables.
func (y *year) digest(e *edition.Edition, chapters []chapter) error {
	for _, c := range chapters {
		if c.digest == nil {
			continue
		}
		p, err := c.digest(y, e)
		if err = cmp.Or(err, y.bind(e, p)); err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
	}
	return nil
}

// bind adds to an edition what is wanted of a part. Rows of a table that it already has go after those.
func (y *year) bind(e *edition.Edition, p part) error {
	for _, draft := range p.tables {
		if !y.wants(draft.Declared()) {
			continue
		}
		t, err := draft.Finish()
		if err != nil {
			return err
		}
		if begun := e.Table(t.ID); begun != nil {
			begun.Rows = append(begun.Rows, t.Rows...)
		} else {
			e.Tables = append(e.Tables, t)
		}
	}
	e.Curves = append(e.Curves, p.curves...)
	return nil
}

// A job computes one part.
type job struct {
	name    string
	compute func() (part, error)
}

func (y *year) jobs(chapters []chapter) (jobs []job) {
	for _, c := range chapters {
		if c.digest != nil {
			continue
		}
		if c.once != nil {
			jobs = append(jobs, job{c.name, func() (part, error) { return c.once(y) }})
			continue
		}
		// The tables are there, with no rows, even if there are no places.
		for _, t := range c.fills {
			jobs = append(jobs, job{c.name, func() (part, error) { return partOf(t.Draft()), nil }})
		}
		for _, p := range y.places {
			jobs = append(jobs, job{c.name + ", at " + p.name(), func() (part, error) { return c.atPlace(y, p) }})
		}
	}
	return jobs
}

// run does the jobs side by side. Neither the parts nor the error depend on which finishes first.
func run(ctx context.Context, jobs []job) ([]part, error) {
	parts, faults := make([]part, len(jobs)), make([]error, len(jobs))
	finished := progress.From(ctx).Steps(len(jobs))
	stopped := parallel.Do(len(jobs), func(i int) error {
		if err := ctx.Err(); err != nil {
			return err
		}
		defer finished()
		if parts[i], faults[i] = jobs[i].compute(); faults[i] != nil {
			faults[i] = fmt.Errorf("%s: %w", jobs[i].name, faults[i])
		}
		return nil
	})
	return parts, cmp.Or(stopped, ctx.Err(), errors.Join(faults...))
}
