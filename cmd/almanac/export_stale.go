package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/output/atomicfile"
)

// doubtStaleTables warns of the tables that an earlier export left in a folder where tables have just been written.
func doubtStaleTables(folder string, written []atomicfile.File, warn func(error)) {
	entries, _ := os.ReadDir(folder) // it has just been written to
	var stale []string
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		isNew := slices.ContainsFunc(written, func(file atomicfile.File) bool { return file.Path == path })
		if !isNew && entry.Type().IsRegular() && filepath.Ext(path) == ".csv" && atomicfile.KindOf(path) == atomicfile.Table {
			stale = append(stale, entry.Name())
		}
	}
	if stale != nil {
		warn(diag.Place{File: folder}.Errorf("an earlier export left tables that this edition does not have: %s", strings.Join(stale, ", ")).
			Hintf("delete them, or export into an empty folder"))
	}
}
