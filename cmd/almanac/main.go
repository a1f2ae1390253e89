// Almanac typesets a year's astronomical ephemeris as a PDF, and proofreads, archives and exports it.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"almanac/internal/diag"
	"almanac/internal/output/atomicfile"
)

// Exit statuses.
const (
	statusFound       = 1
	statusFailed      = 2
	statusInterrupted = 130 // as shells report Ctrl-C
)

// errFound ends a command that has done its work and reported faults or differences.
var errFound = errors.New("something was found")

func main() {
	go stopOnInterrupt(interrupts())
	os.Exit(report(os.Stderr, newRootCommand().ExecuteContext(context.Background())))
}

func interrupts() <-chan os.Signal {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	return signals
}

// stopOnInterrupt does not wait for the work to notice, since only unfinished files need clearing away.
func stopOnInterrupt(signals <-chan os.Signal) {
	<-signals
	atomicfile.Abandon()
	fmt.Fprintln(os.Stderr, "\nalmanac: interrupted")
	os.Exit(statusInterrupted)
}

// report prints what went wrong, and returns the exit status.
func report(w io.Writer, err error) int {
	switch {
	case err == nil:
		return 0
	case errors.Is(err, errFound):
		return statusFound
	}
	// A message that starts with its file and line is one that editors can jump to.
	if fault, ok := errors.AsType[*diag.Error](err); !ok || fault.Place.File == "" {
		fmt.Fprint(w, "almanac: ")
	}
	fmt.Fprintln(w, err)
	return statusFailed
}
