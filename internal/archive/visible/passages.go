package visible

import (
	"fmt"
	"slices"
	"strings"

	"github.com/rogpeppe/go-internal/diff"
)

// passages quotes each place where two texts differ, as it was and as it is, with a few words on either side.
func passages(before, after []string) (changes []string) {
	if slices.Equal(before, after) {
		return nil
	}
	aWordALine := func(words []string) []byte { return []byte(strings.Join(append(slices.Clip(words), ""), "\n")) }
	hunks := strings.Split(string(diff.Diff("", aWordALine(before), "", aWordALine(after))), "\n@@ ")
	for _, hunk := range hunks[1:] {
		var was, is []string
		for _, line := range strings.Split(hunk, "\n")[1:] {
			if line != "" && line[0] != '+' {
				was = append(was, line[1:])
			}
			if line != "" && line[0] != '-' {
				is = append(is, line[1:])
			}
		}
		if unbroken(strings.Join(was, "")) != unbroken(strings.Join(is, "")) {
			changes = append(changes, fmt.Sprintf("%s -> %s", brief(was), brief(is)))
		}
	}
	return changes
}

// brief quotes words, or the two ends of many.
func brief(words []string) string {
	const atEachEnd = 12
	if len(words) > 2*atEachEnd+1 {
		words = slices.Concat(words[:atEachEnd], []string{"…"}, words[len(words)-atEachEnd:])
	}
	return "“" + strings.Join(words, " ") + "”"
}
