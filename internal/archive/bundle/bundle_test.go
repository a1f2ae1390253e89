package bundle

import (
	"io/fs"
	"slices"
	"testing"

	"gopkg.in/yaml.v3"
)

// Whatever two files are named, the bag keeps both.
func FuzzNames(f *testing.F) {
	f.Add("Sol 50%.png", "Sol 50?.png")
	f.Add("sol?.png", "sol.png")
	f.Add("desktop.ini", "__MACOSX/a.md")
	f.Fuzz(func(t *testing.T, first, second string) {
		if slices.ContainsFunc([]string{first, second}, func(name string) bool { return !fs.ValidPath(name) || name == "." || name != clean(name) }) {
			return
		}
		b, group := &bundle{files: Files{}}, Files{first: []byte(first), second: []byte(second)}
		if !b.fits(Files{portable(first): nil, portable(second): nil}) {
			t.Fatalf("a bag cannot hold %q or %q", portable(first), portable(second))
		}
		if head := b.place(first, group); string(b.files[head]) != first || len(b.files) != len(group) {
			t.Errorf("%q is placed as %q, among %q", first, head, b.files)
		}
	})
}

// An edited configuration reads back with its edits.
func FuzzDocument(f *testing.F) {
	f.Add("# mine\nYear: 2026\nlogo: &a ../a.png\ncover: {picture: *a}\nfeasts: roman, ../a.png\n")
	f.Add("")
	f.Fuzz(func(t *testing.T, text string) {
		d, err := parse([]byte(text))
		if err != nil || d.root.Kind != yaml.MappingNode {
			return // Gather is given only what has loaded as a configuration
		}
		d.replace("../a.png", "outside/1/a.png")
		d.set("year", "2027")
		edited, err := d.text()
		if err != nil {
			return
		}
		if again, err := parse(edited); err != nil || again.get("year") != "2027" {
			t.Errorf("%q reads back wrongly: %v", edited, err)
		}
	})
}
