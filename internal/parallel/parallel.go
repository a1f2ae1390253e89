// Package parallel runs tasks on all cores, with a result that does not depend on which finishes first.
package parallel

import (
	"cmp"
	"runtime"
	"sync"
	"sync/atomic"
)

// Do does n tasks side by side, starting them in order. Its error is that of the first to fail by number, not by time.
func Do(n int, task func(i int) error) error {
	faults := make([]error, n)
	var started atomic.Int64
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) { // a goroutine for each task would grow its stack anew
		workers.Go(func() {
			for i := int(started.Add(1)) - 1; i < n; i = int(started.Add(1)) - 1 {
				faults[i] = task(i)
			}
		})
	}
	workers.Wait()
	return cmp.Or(faults...)
}

// Each is Do for tasks of different kinds.
func Each(tasks ...func() error) error {
	return Do(len(tasks), func(i int) error { return tasks[i]() })
}
