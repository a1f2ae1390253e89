package main

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"almanac/internal/reduce"
)

// TestReduceManual runs each command of the manual, and looks for the lines that it shows, in their order.
// The examples in the help must run too, without a warning.
func TestReduceManual(t *testing.T) {
	var manual string
	for _, name := range []string{"reduce.md", "sights.md"} {
		page, err := os.ReadFile("../../docs/" + name)
		if err != nil {
			t.Fatal(err)
		}
		manual += strings.ReplaceAll(string(page), "\r\n", "\n")
	}
	t.Chdir(t.TempDir())
	for _, file := range regexp.MustCompile("(?s)`(\\w+\\.csv)`:\n\n```csv\n(.*?)```").FindAllStringSubmatch(manual, -1) {
		if err := os.WriteFile(file[1], []byte(file[2]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	shown := map[string]bool{}
	for _, block := range regexp.MustCompile("(?s)```console\n\\$ (.*?)```").FindAllStringSubmatch(manual, -1) {
		lines := joinedLines(block[1])
		shown[strings.Fields(lines[0])[2]] = true
		rest := runExample(t, lines[0])
		for _, line := range lines[1:] {
			_, after, found := strings.Cut(rest, "\n"+squeezed(line)+"\n")
			if found {
				rest = "\n" + after
			} else if line != "" && line != "..." {
				t.Errorf("%s\ndoes not print %q", lines[0], line)
			}
		}
	}
	examples := newReduceCommand().Example
	for _, method := range reduce.Methods() {
		if examples += "\n" + method.Example; !shown[method.Name] {
			t.Errorf("the manual has no example of %s", method.Name)
		}
	}
	for _, line := range joinedLines(examples) {
		runExample(t, line)
	}
}

func joinedLines(text string) []string {
	return strings.Split(strings.ReplaceAll(text, "\\\n", ""), "\n")
}

func squeezed(line string) string { return strings.Join(strings.Fields(line), " ") }

// runExample returns the output of a command line, with each line squeezed and between two line feeds.
func runExample(t *testing.T, command string) string {
	t.Helper()
	var args []string
	for _, word := range regexp.MustCompile(`"([^"]*)"|'([^']*)'|(\S+)`).FindAllStringSubmatch(command, -1) {
		args = append(args, strings.Join(word[1:], ""))
	}
	var out, warnings strings.Builder
	root := newRootCommand()
	root.SetArgs(args[1:])
	root.SetOut(&out)
	root.SetErr(&warnings)
	if err := root.Execute(); err != nil || warnings.Len() > 0 {
		t.Errorf("%s: %v %s", command, err, &warnings)
	}
	text := "\n"
	for line := range strings.Lines(out.String()) {
		text += squeezed(line) + "\n"
	}
	return text
}
