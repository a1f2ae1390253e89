package yamlfile

import "strings"

// What follows mends slips that YAML forbids but that have only one meaning. No line changes its number.

// unfence drops the backquotes that come round a file copied from a manual.
func unfence(text string) string {
	const fence = "```"
	if !strings.HasPrefix(text, fence) {
		return text
	}
	_, inner, _ := strings.Cut(text, "\n")
	return "\n" + strings.TrimSuffix(strings.TrimRight(inner, " \n"), fence)
}

// mendTabs takes a file that is indented with tabs alone. Beside spaces, a tab's width would be a guess.
func mendTabs(text string) string {
	if !strings.Contains(text, "\n\t") || strings.Contains(text, "\n ") {
		return text
	}
	var mended strings.Builder
	for line := range strings.Lines(text) {
		rest := strings.TrimLeft(line, "\t")
		mended.WriteString(strings.Repeat("  ", len(line)-len(rest)) + rest)
	}
	return mended.String()
}

// mendSpaces replaces the no-break spaces that come with text copied from a page, where YAML needs plain ones.
func mendSpaces(text string) string {
	const noBreak = "\u00a0"
	if !strings.Contains(text, noBreak) {
		return text
	}
	var mended strings.Builder
	for line := range strings.Lines(text) {
		rest := strings.TrimLeft(line, " -"+noBreak)
		mended.WriteString(strings.ReplaceAll(line[:len(line)-len(rest)], noBreak, " "))
		if key, value, ok := strings.Cut(rest, ":"+noBreak); ok && !strings.ContainsAny(key, ` "'`) {
			rest = key + ": " + value
		}
		mended.WriteString(rest)
	}
	return mended.String()
}
