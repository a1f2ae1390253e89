package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

// collectSparingly has garbage collected only as a budget of memory fills, and raises the budget as a book outgrows it.
// Go's usual rule would collect a dozen times while the heap is small, and let a large one double.
var collectSparingly = sync.OnceFunc(func() {
	if os.Getenv("GOMEMLIMIT")+os.Getenv("GOGC") == "" {
		debug.SetGCPercent(-1)
		renewBudget(0)
	}
})

// renewBudget sets a budget no lower than the last, and will do so again after the next collection.
func renewBudget(last int64) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	next := max(last, budget(int64(live[0].Value.Uint64())))
	debug.SetMemoryLimit(next)
	runtime.AddCleanup(new(*byte), renewBudget, next)
}

// budget returns the bytes that the runtime may hold, when so many are in use.
func budget(live int64) int64 {
	const least, ampleRoom = 62 << 20, 110 << 20
	return max(least, live+min(live, max(ampleRoom, live/4)))
}
