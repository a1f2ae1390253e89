package main

import (
	"io"
	"slices"
	"sync"

	"almanac/edition"
	"almanac/internal/progress"
	"almanac/internal/schema"
)

// manyPlaces is the number of places, each with its own pages, from which a book takes long enough to show its progress.
const manyPlaces = 20

func isLarge(spec edition.Spec) bool {
	return len(spec.Places) >= manyPlaces && slices.Contains(spec.Tables, schema.PlaceRisings.ID)
}

// newShareBar returns a report that moves a bar in tenths, and never back.
func newShareBar(w io.Writer, label string) progress.Report {
	const steps = 10
	bar, shown := newProgressBar(w, label, steps), 0
	var drawing sync.Mutex
	return func(share float64) {
		drawing.Lock()
		defer drawing.Unlock()
		if step := int(share * steps); step > shown {
			shown = step
			_ = bar.Set(step) // a bar that cannot be drawn is no reason to stop
		}
	}
}
