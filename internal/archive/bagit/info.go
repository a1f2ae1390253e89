package bagit

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Info is the content of bag-info.txt, by label. A label that was read several times has a line for each value.
type Info map[string]string

// text keeps each value on its line, whatever it holds.
func (info Info) text() []byte {
	var text []byte
	for _, label := range slices.Sorted(maps.Keys(info)) {
		if value := strings.Join(strings.Fields(info[label]), " "); value != "" {
			text = fmt.Appendf(text, "%s: %s\n", label, value)
		}
	}
	return text
}

func parseInfo(text []byte) Info {
	info, last := Info{}, ""
	for _, line := range lines(text) {
		label, value, isLabelled := strings.Cut(line, ":")
		switch label = strings.TrimSpace(label); {
		case last != "" && (strings.HasPrefix(line, " ") || strings.HasPrefix(line, "\t")):
			info[last] = strings.TrimSpace(info[last] + " " + strings.TrimSpace(line))
		case isLabelled:
			info[label], last = strings.TrimSpace(info[label]+"\n"+strings.TrimSpace(value)), label
		}
	}
	return info
}

// lines splits a tag file, whose lines may end in any of the three ways.
func lines(text []byte) []string {
	return strings.Split(strings.ReplaceAll(string(withLineFeeds(text)), "\r", "\n"), "\n")
}

func withLineFeeds(text []byte) []byte { return bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")) }

// Relabel gives a label a value in the place of an old one, or besides its others if it has no such value.
// It seals the bag again, and leaves the rest of bag-info.txt as it is.
func (f Files) Relabel(label, old, value string) {
	before := f[InfoFile]
	all := slices.DeleteFunc(lines(before), func(line string) bool { return line == "" })
	i := slices.IndexFunc(all, func(line string) bool { return old != "" && parseInfo([]byte(line))[label] == old })
	if i < 0 {
		i, all = len(all), append(all, "")
	}
	all[i] = label + ": " + value
	f[InfoFile] = []byte(strings.Join(all, "\n") + "\n")
	for name, text := range f {
		if algorithm, isTag := manifestName(name); isTag && algorithms[algorithm] != nil {
			was, is := digest(algorithm, before), digest(algorithm, f[InfoFile])
			f[name] = []byte(strings.NewReplacer(was, is, strings.ToUpper(was), is).Replace(string(text)))
		}
	}
}
