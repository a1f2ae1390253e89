package main

import (
	"io"
	"os"
	"runtime/debug"
	"slices"
	"sync"

	"almanac/edition"
	"almanac/internal/input/config"
	"almanac/internal/progress"
	"almanac/internal/schema"
)

// manyPlaces is the number of places, each with its own pages, from which a book takes long enough to show its progress.
const manyPlaces = 20

func isLarge(spec edition.Spec) bool {
	return len(spec.Places) >= manyPlaces && slices.Contains(spec.Tables, schema.PlaceRisings.ID)
}

// spareMemory gives a long book a budget of memory, and has garbage collected only as that fills. Nearly all of
// such a book stays in use until it is written, so early collections find little, and twice its size is too much.
func spareMemory(books int, spec edition.Spec, inputs []config.Input) {
	const perBook, perPlace, hourlyPages = 150 << 20, 1850 << 10, 90 << 20 // bytes
	var beyond int64
	if slices.Contains(spec.Tables, schema.PlaceRisings.ID) {
		beyond += perPlace * int64(1+len(spec.Places))
	}
	if slices.Contains(spec.Tables, schema.Nautical.ID) {
		beyond += hourlyPages
	}
	if beyond > 0 && os.Getenv("GOMEMLIMIT")+os.Getenv("GOGC") == "" {
		for _, input := range inputs {
			beyond += 2 * int64(len(input.Data)) // photographs, as read and as prepared
		}
		debug.SetGCPercent(-1)
		debug.SetMemoryLimit(int64(books) * (perBook + beyond))
	}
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
