package main

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"time"

	"almanac/internal/input/config"
	"almanac/internal/input/textfile"
)

// glance is the time between two looks at the files. Looking, unlike the system's notices, also works on a shared drive.
const glance = 200 * time.Millisecond

// A stamp tells one saving of a file from another. That of a missing file is zero.
type stamp struct{ modified, size int64 }

// stamps returns those of every file that the run has read or tried to read.
func stamps() map[string]stamp {
	all := map[string]stamp{}
	for _, path := range textfile.Inputs() {
		all[path] = stamp{}
		if info, err := os.Stat(path); err == nil {
			all[path] = stamp{info.ModTime().UnixNano(), info.Size()}
		}
	}
	return all
}

// watch builds, and builds again whenever an input is saved, until the context ends. A failure is only reported.
func watch(ctx context.Context, messages io.Writer, configuration string, build func() error) {
	if configuration == "" {
		textfile.NoteInputs(config.DefaultPath) // it may be yet to come
	}
	for ctx.Err() == nil {
		began, before := time.Now(), stamps()
		report(messages, build())
		built := stamps()
		for path, now := range built {
			if known, ok := before[path]; ok {
				built[path] = known
			} else if now.modified > began.UnixNano() && now.modified <= time.Now().UnixNano() {
				built[path] = stamp{} // it may have been saved since the build read it
			}
		}
		fmt.Fprintln(messages, time.Now().Format(time.TimeOnly), "watching for changes; Ctrl-C stops")
		awaitSave(ctx, built)
	}
}

// awaitSave returns once the files differ from those that were built, and have stopped changing.
func awaitSave(ctx context.Context, built map[string]stamp) {
	ticker := time.NewTicker(glance)
	defer ticker.Stop()
	for last := built; ; {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		now := stamps()
		if maps.Equal(now, last) && !maps.Equal(now, built) {
			return
		}
		last = now
	}
}
