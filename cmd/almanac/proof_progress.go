package main

import (
	"fmt"
	"io"
	"path/filepath"
	"sync"
	"time"
)

// sheetProgress shows how many of each file's sheets are read. On a terminal that is a bar. A log gets a line for
// the first sheet, then one every few seconds, and one at the end of each file that has several.
func sheetProgress(w io.Writer, now func() time.Time) func(name string, sheets int) (done func()) {
	const pause = 5 * time.Second
	var lock sync.Mutex
	var written time.Time
	return func(name string, sheets int) func() {
		if isTerminal(w) {
			bar := newProgressBar(w, filepath.Base(name), sheets)
			return func() { _ = bar.Add(1) } // a bar that cannot be drawn is no reason to stop
		}
		read := 0
		return func() {
			lock.Lock()
			defer lock.Unlock()
			if read++; now().Sub(written) >= pause || read == sheets && sheets > 1 {
				written = now()
				fmt.Fprintf(w, "%s %3d%% (%d/%d)\n", filepath.Base(name), 100*read/sheets, read, sheets)
			}
		}
	}
}
