// Gen writes trees.bin from the built-in templates and language files.
package main

import (
	"io/fs"
	"log"
	"os"

	"almanac/internal/input/source/parsed"
	"almanac/internal/input/yamlfile"
	"almanac/templates"
)

func main() {
	var packed []byte
	err := fs.WalkDir(templates.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := templates.FS.ReadFile(name)
		if err != nil {
			return err
		}
		root, err := yamlfile.Parse(name, data)
		if err == nil {
			packed = parsed.Append(packed, data, root.Node)
		}
		return err
	})
	if err == nil {
		err = os.WriteFile("trees.bin", packed, 0o644)
	}
	if err != nil {
		log.Fatal(err)
	}
}
