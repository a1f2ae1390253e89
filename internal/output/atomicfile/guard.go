package atomicfile

import (
	"os"
	"path/filepath"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// Check refuses at once the paths that WriteAll would refuse whatever was written there. Empty paths are passed over.
func Check(paths ...string) error {
	named, bags := map[string]bool{}, map[string]string{}
	for _, path := range paths {
		if path == "" {
			continue
		}
		place, full := diag.Place{File: path}, resolved(path)
		info, err := os.Stat(path)
		if err != nil { // it may lead through a folder that is yet to be made
			info, err = os.Stat(full)
		}
		bag, known := bags[filepath.Dir(full)]
		if !known {
			bag = bagAround(full)
			bags[filepath.Dir(full)] = bag
		}
		switch {
		case err == nil && !info.Mode().IsRegular(): // a device or a pipe loses nothing
		case named[full]:
			return place.Errorf("this file is named twice, and would be overwritten").Hintf("give each output a name of its own")
		case err == nil && textfile.IsInput(info):
			return place.Errorf("this file is one of the command's inputs, and would be overwritten").Hintf("give the output another name")
		case bag != "":
			return place.Errorf("this is inside the archived edition %s, which is never changed", filepath.Base(bag)).
				Hintf("write outside the archive's bags")
		}
		named[full] = true
	}
	return nil
}

// resolved returns the full path, through every link, of a file that need not exist.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		if here, err := os.Getwd(); err == nil && !filepath.IsAbs(target) {
			return filepath.Join(resolved(here), target)
		}
		return target
	}
	folder, name := filepath.Split(path) // unlike Dir, it leaves a ".." after a link for the system to follow
	for len(folder) > 1 && os.IsPathSeparator(folder[len(folder)-1]) {
		folder = folder[:len(folder)-1]
	}
	if folder == "" {
		folder = "."
	}
	if folder == path {
		return path
	}
	return filepath.Join(resolved(folder), name)
}

// bagAround returns the BagIt bag in which a full path lies, or "". Either tag file tells one, since a bag may be damaged.
func bagAround(path string) string {
	for folder := filepath.Dir(path); folder != path; path, folder = folder, filepath.Dir(folder) {
		for _, tagFile := range []string{"bagit.txt", "bag-info.txt"} {
			if _, err := os.Lstat(filepath.Join(folder, tagFile)); err == nil {
				return folder
			}
		}
	}
	return ""
}
