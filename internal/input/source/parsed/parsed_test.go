package parsed

import (
	"io/fs"
	"slices"
	"testing"

	"gopkg.in/yaml.v3"

	"almanac/internal/input/yamlfile"
	"almanac/templates"
)

func same(a, b *yaml.Node) bool {
	return a.Kind == b.Kind && a.Style == b.Style && a.Tag == b.Tag && a.Value == b.Value && a.Line == b.Line && a.Column == b.Column &&
		slices.EqualFunc(a.Content, b.Content, same)
}

func TestEveryBuiltInFileIsHeldAsTheParserReadsIt(t *testing.T) {
	books, _ := fs.Glob(templates.FS, "*.yaml")
	parts, _ := fs.Glob(templates.FS, "*/*.yaml")
	for _, name := range slices.Concat(books, parts) {
		data, _ := templates.FS.ReadFile(name)
		root, err := yamlfile.Parse(name, data)
		if err != nil {
			t.Fatal(err)
		}
		if tree := Find(data); tree == nil || !same(tree, root.Node) {
			t.Errorf("%s has changed: run go generate ./internal/input/source/parsed", name)
		}
		if Find(append(data, '\n')) != nil {
			t.Errorf("an edited %s is taken for the built-in one", name)
		}
	}
}
