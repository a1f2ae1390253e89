// Package parallel runs tasks on all cores, with a result that does not depend on which finishes first.
package parallel

import (
	"cmp"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// Do does n tasks side by side. Its error is that of the first to fail by number, not by time.
func Do(n int, task func(i int) error) error {
	faults := make([]error, n)
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range n {
		group.Go(func() error {
			faults[i] = task(i)
			return nil
		})
	}
	return cmp.Or(group.Wait(), cmp.Or(faults...))
}
