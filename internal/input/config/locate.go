package config

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// atHand returns the current folder's configurations: DefaultPath first, and then that name as people and Notepad save it.
func atHand() (paths []string) {
	if _, err := os.Lstat(DefaultPath); !errors.Is(err, fs.ErrNotExist) {
		paths = append(paths, DefaultPath)
	}
	return append(paths, namesHere(func(name string) bool {
		name = strings.TrimSuffix(strings.ToLower(name), ".txt")
		return name == DefaultPath || name == "config.yml"
	}, paths...)...)
}

// AtHand reports whether the current folder has a configuration.
func AtHand() bool { return len(atHand()) > 0 }

// namesHere returns the files of the current folder that are wanted, other than those already taken.
func namesHere(wanted func(name string) bool, taken ...string) (names []string) {
	entries, _ := os.ReadDir(".") // a folder that cannot be listed offers none
	for _, entry := range entries {
		isTaken := func(path string) bool { return path == entry.Name() || textfile.SameFile(path, entry.Name()) }
		if !entry.IsDir() && wanted(entry.Name()) && !slices.ContainsFunc(taken, isTaken) {
			names = append(names, entry.Name())
		}
	}
	return names
}

// announceBuiltIn says that no file was read, and names those that may have been meant.
func announceBuiltIn(c *Config) error {
	const mostNamed = 5
	warning := diag.Errorf("there is no %s here, so the built-in edition is used: %s, %d", DefaultPath, c.Spec.Site.Name, c.Spec.Year)
	others := namesHere(func(name string) bool {
		name = strings.ToLower(name)
		return slices.Contains([]string{".yaml", ".yml", ".conf"}, filepath.Ext(strings.TrimSuffix(name, ".txt"))) ||
			strings.HasPrefix(name, "config") && !strings.HasSuffix(name, ".schema.json")
	})
	if others == nil {
		return warning.Hintf("almanac init writes a configuration to start from")
	}
	return warning.Hintf("to read %s, name it with -c", strings.Join(others[:min(len(others), mostNamed)], " or "))
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
