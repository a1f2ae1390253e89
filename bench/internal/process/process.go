//go:build linux

// Package process runs a command for a benchmark, and tells what it cost.
package process

import (
	"bytes"
	"fmt"
	"os/exec"
	"syscall"
	"time"
)

// A Cost is in seconds, of the clock and of all the cores together, and in resident megabytes.
type Cost struct{ Wall, Processor, Peak float64 }

func (c Cost) String() string {
	return fmt.Sprintf("%5.1f s, %5.1f s of processor, %4.0f MB", c.Wall, c.Processor, c.Peak)
}

// Run runs a command. If that fails, the error has the end of its output, but for what the caller has sent elsewhere.
func Run(command *exec.Cmd) (Cost, error) {
	const mostShown = 2000 // bytes
	var output bytes.Buffer
	if command.Stderr = &output; command.Stdout == nil {
		command.Stdout = &output
	}
	start := time.Now()
	if err := command.Run(); err != nil {
		return Cost{}, fmt.Errorf("%v: %w\n%s", command, err, output.Bytes()[max(0, output.Len()-mostShown):])
	}
	state := command.ProcessState
	return Cost{
		Wall: time.Since(start).Seconds(), Processor: (state.UserTime() + state.SystemTime()).Seconds(),
		Peak: float64(state.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6,
	}, nil
}
