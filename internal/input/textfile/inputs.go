package textfile

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// inputs holds the full path of every file that the run reads, so that no output takes the place of one.
var inputs = struct {
	sync.Mutex
	paths map[string]bool
}{paths: map[string]bool{}}

// NoteInputs records files that the run will read later, or reads by other means than ReadBytes.
func NoteInputs(paths ...string) {
	inputs.Lock()
	defer inputs.Unlock()
	for _, path := range paths {
		if full, err := filepath.Abs(path); err == nil && path != "" {
			inputs.paths[full] = true
		}
	}
}

// Inputs returns the full paths of the files that the run has read or tried to read, in order.
func Inputs() []string {
	inputs.Lock()
	defer inputs.Unlock()
	return slices.Sorted(maps.Keys(inputs.paths))
}

// IsInput reports whether the run has read that file, by whatever name or link.
func IsInput(file os.FileInfo) bool {
	return slices.ContainsFunc(Inputs(), func(path string) bool {
		input, err := os.Stat(path)
		return err == nil && os.SameFile(input, file)
	})
}

// SameFile reports whether two paths lead to one file, which must exist.
func SameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return os.SameFile(first, second) // false if either is missing
}
