package main

import (
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var isLicence = regexp.MustCompile(`(?i)licen[cs]e|^copying|^patents|^notice$|^ofl\.txt$`).MatchString

// licences returns those of Go itself, of every module in the program, and of the fonts and data that our packages embed.
func (tool goTool) licences() ([]file, error) {
	const folders = `{{with .Module}}{{if .Main}}{{$.ImportPath}} {{$.Dir}}{{else}}{{.Path}} {{.Dir}}{{end}}{{else}}go {{.Root}}{{end}}`
	listing, err := tool.run("list", "-deps", "-f", folders, "./cmd/almanac")
	if err != nil {
		return nil, err
	}
	owners := map[string]string{}
	for line := range strings.Lines(listing) {
		owner, folder, _ := strings.Cut(strings.TrimSpace(line), " ")
		owners[owner] = folder
	}
	if owners["go"], err = tool.run("env", "GOROOT"); err != nil {
		return nil, err
	}
	var all []file
	for _, owner := range slices.Sorted(maps.Keys(owners)) {
		found, err := licencesIn(owners[owner])
		if err != nil {
			return nil, err
		}
		if len(found) == 0 && !strings.HasPrefix(owner, "almanac") {
			return nil, fmt.Errorf("%s has no licence in %s", owner, owners[owner])
		}
		for _, f := range found {
			f.path = path.Join("licences", owner, strings.TrimPrefix(f.path, filepath.ToSlash(owners[owner])))
			all = append(all, f)
		}
	}
	return all, nil
}

func licencesIn(folder string) ([]file, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	var paths []string
	for _, entry := range entries {
		if isLicence(entry.Name()) && filepath.Ext(entry.Name()) != ".go" {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return read(paths...)
}
