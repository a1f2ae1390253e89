package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"

	"almanac/internal/progress"
)

// newProgressBar counts steps. In a log it writes a line for each, where on a terminal it redraws itself.
func newProgressBar(w io.Writer, label string, steps int) *progressbar.ProgressBar {
	if !isTerminal(w) {
		w = lineWriter{w}
	}
	return progressbar.NewOptions(steps,
		progressbar.OptionSetWriter(w),
		progressbar.OptionSetDescription(label),
		progressbar.OptionShowCount(),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionOnCompletion(func() { fmt.Fprintln(w) }),
	)
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := f.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// A lineWriter puts each drawing of a bar on its own line, and drops the blanks that would erase it.
type lineWriter struct{ io.Writer }

func (w lineWriter) Write(drawing []byte) (n int, err error) {
	if line := strings.TrimSpace(string(drawing)); line != "" {
		_, err = fmt.Fprintln(w.Writer, line)
	}
	return len(drawing), err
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
