package golden

import (
	"io/fs"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"gopkg.in/yaml.v3"

	"almanac/templates"
)

// A book's own section needs a golden in that book's folder. One that books share needs it in any.
func TestEverySectionHasAGolden(t *testing.T) {
	t.Parallel() // and so after the tests that -update lets write goldens
	sections := 0
	err := fs.WalkDir(templates.FS, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".yaml" {
			return err
		}
		data, err := templates.FS.ReadFile(name)
		if err != nil {
			return err
		}
		var template struct{ Sections map[string]yaml.Node }
		if err := yaml.Unmarshal(data, &template); err != nil {
			return err
		}
		folder := "*"
		if path.Dir(name) == "." {
			folder = strings.TrimSuffix(name, ".yaml")
		}
		for section := range template.Sections {
			sections++
			if found, _ := filepath.Glob(filepath.Join("testdata", folder, section+".*")); found == nil {
				t.Errorf("the section %q of %s has no golden: add a case to its book's test, and run that with -update", section, name)
			}
		}
		return nil
	})
	if err != nil || sections == 0 {
		t.Fatalf("found %d sections: %v", sections, err)
	}
}
