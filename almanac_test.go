package almanac

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestTheManualsLinksLeadSomewhere(t *testing.T) {
	pages, err := filepath.Glob("docs/*.md")
	if err != nil || len(pages) == 0 {
		t.Fatal("no manual: ", err)
	}
	link := regexp.MustCompile(`(?:\]\(|src=")([^)"#:]*)(?:#([^)]+))?[)"]`)
	fenced := regexp.MustCompile("(?ms)^```.*?^```") // what a user types
	for _, page := range append(pages, "README.md", "CHANGELOG.md", "NOTICE.md") {
		for _, found := range link.FindAllStringSubmatch(fenced.ReplaceAllString(read(t, page), ""), -1) {
			target := page
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(page), found[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", page, err)
			} else if found[2] != "" && !strings.Contains(asAnchors.Replace(strings.ToLower(read(t, target))), "#-"+found[2]+"\n") {
				t.Errorf("%s: %s has no heading %s", page, target, found[2])
			}
		}
	}
}

var asAnchors = strings.NewReplacer(" ", "-", "'", "", ",", "", "`", "", ".", "", ":", "", "/", "", "\r", "")

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
