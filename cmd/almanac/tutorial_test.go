package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// TestTheTutorial does what the manual's tutorial says, block by block: it saves its files, makes its changes and
// runs its commands.
func TestTheTutorial(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	saveFile(t, filepath.Join(folder, "coroa.jpg"), loadFile(t, "../../examples/editor/coroa.jpg"))
	var said string
	for _, block := range regexp.MustCompile("(?s)```(\\w+) ?(\\S*)\n(.*?)```").FindAllStringSubmatch(loadFile(t, "../../docs/tutorial.md"), -1) {
		switch kind, argument, text := block[1], block[2], block[3]; kind {
		case "sh":
			for line := range strings.Lines(text) {
				command := exec.Command("almanac", strings.Fields(line)[1:]...)
				command.Dir = folder
				out, err := command.CombinedOutput()
				if (err != nil) != (argument == "fails") || bytes.Contains(out, []byte("warning:")) && err == nil {
					t.Fatalf("%s%v\n%s", line, err, out)
				}
				said += string(out)
			}
		case "diff":
			path := filepath.Join(folder, argument)
			saveFile(t, path, changed(t, loadFile(t, path), text))
		default:
			saveFile(t, filepath.Join(folder, argument), text)
		}
	}
	for _, want := range []string{"no faults", "identical to the stored PDF", "2027-coimbra-pt-firenze-a5-2", "eclipse.md:3: the table eclipses has no row", "3 bags"} {
		if !strings.Contains(said, want) {
			t.Errorf("no command said %q:\n%s", want, said)
		}
	}
}

// changed takes out the lines that start as those marked "-" do. It puts those marked "+" in their place,
// or after a line with no mark, or else at the end.
func changed(t *testing.T, text, diff string) string {
	t.Helper()
	at := len(text)
	for line := range strings.Lines(diff) {
		if line[0] == '+' {
			text, at = text[:at]+line[1:]+text[at:], at+len(line)-1
			continue
		}
		found := regexp.MustCompile(`(?m)^` + regexp.QuoteMeta(strings.TrimRight(line[1:], "\n")) + `.*\n`).FindStringIndex(text)
		if found == nil {
			t.Fatalf("the file has no line %q", line[1:])
		}
		if at = found[1]; line[0] == '-' {
			text, at = text[:found[0]]+text[found[1]:], found[0]
		}
	}
	return text
}

func loadFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func saveFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
}
