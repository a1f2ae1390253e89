package archive

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/input/textfile"
)

// asideFolder takes what is removed from a bag's place. Nothing is deleted there unless a sound bag has the same bytes.
const asideFolder = ".set-aside"

// restore returns an intact bag for a claim, from the first of its copies that the others can complete, or else nil.
func restore(c claim, copies ...bagit.Source) bagit.Files {
	for _, model := range copies {
		files := bagit.Restore(model, copies...)
		names := slices.Sorted(maps.Keys(files))
		for i, name := range names {
			names[i] = strings.TrimPrefix(name, dataFolder+"/")
		}
		if files != nil && short(bagit.Hash(files.Payload(mainFile(c.kind, names)))) == c.mainHash() {
			relabel(files, c)
			return files
		}
	}
	return nil
}

// relabel gives a bag another ID, and records the one that it had.
func relabel(files bagit.Files, c claim) {
	info := files.Info()
	former := idIn(info)
	if former == c.id {
		return
	}
	files.Relabel(labelID, former, c.id)
	files.Relabel(labelFormerID, former, former)
	if of, _ := splitAnnex(c.id); c.kind != "" {
		label := kinds[c.kind].label
		files.Relabel(label, info[label], of)
	}
}

// setAside moves a folder out of the way, and returns its new name.
func (a Archive) setAside(name string) (aside string, err error) {
	if err := os.MkdirAll(a.path(asideFolder), 0o777); err != nil {
		return "", err
	}
	for number := 1; ; number++ {
		aside = filepath.Join(asideFolder, fmt.Sprint(name, "_", number))
		if _, err := os.Lstat(a.path(aside)); err != nil {
			return aside, os.Rename(a.path(name), a.path(aside))
		}
	}
}

// replace writes a bag in the place of another, which it sets aside. If it cannot, the other stays.
func (a Archive) replace(name string, files bagit.Files) (aside string, err error) {
	if aside, err = a.setAside(name); err != nil {
		return "", err
	}
	if err := files.Write(a.path(name)); err != nil {
		return "", errors.Join(err, os.Rename(a.path(aside), a.path(name)))
	}
	return aside, nil
}

// prune deletes from a folder that was set aside whatever a sound bag also has. It tells where the rest is, if any.
func (a Archive) prune(aside string, sound bagit.Files) (remark string) {
	kept := map[string]bool{}
	for _, data := range sound {
		kept[bagit.Hash(data)] = true
	}
	var folders []string
	_ = filepath.WalkDir(a.path(aside), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case entry.IsDir():
			folders = append(folders, path)
		case entry.Type().IsRegular():
			if info, err := entry.Info(); err == nil && info.Size() <= bagit.LargestFile {
				if data, err := os.ReadFile(path); err == nil && kept[bagit.Hash(data)] || textfile.IsLitter(entry.Name()) {
					_ = os.Remove(path)
				}
			}
		}
		return nil //nolint:nilerr // what cannot be pruned stays
	})
	for _, folder := range slices.Backward(append([]string{a.path(asideFolder)}, folders...)) {
		_ = os.Remove(folder) // only if it is empty
	}
	if _, err := os.Lstat(a.path(aside)); err != nil {
		return ""
	}
	return "; what was taken out is in " + a.path(aside)
}

// summary tells a bag's problems in one line.
func summary(problems []bagit.Problem) string {
	const most = 3
	var told []string
	for _, p := range problems[:min(most, len(problems))] {
		told = append(told, p.String())
	}
	if len(problems) > most {
		told = append(told, fmt.Sprintf("and %d more", len(problems)-most))
	}
	return strings.Join(told, ", ")
}
