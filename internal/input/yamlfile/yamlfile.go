// Package yamlfile decodes a user's YAML file strictly, and reports each fault with its place and a hint.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// Limits of a file, far above real use. Depth and values are counted with the aliases written out.
const (
	Largest    = 256 << 10 // bytes
	deepest    = 40
	mostValues = 100_000
)

// Decode fills into from data, in any encoding that textfile reads. Messages call the file name.
//
// Fields are named by their yaml tags, and ",inline", yaml.Node and yaml.Unmarshaler work as in
// package yaml. Beyond that: a key may be in any letter case; a string takes a value's text as it was
// typed; a slice also takes a lone item; a diag.Place tagged `yaml:"-"` gets the place of its
// mapping; and a Node or an Unmarshaler keeps the file's name for its own messages.
func Decode(name string, data []byte, into any) error {
	root, err := Parse(name, data)
	if err != nil {
		return err
	}
	return root.Decode(into)
}

// Parse is the first half of Decode. It returns the file's content, with its aliases written out.
func Parse(name string, data []byte) (Node, error) {
	if len(data) > Largest {
		return Node{}, textfile.TooLarge(name, Largest)
	}
	text, err := textfile.Decode(name, data)
	if err != nil {
		return Node{}, err
	}
	root, err := onlyDocument(name, text)
	if err != nil || root.Node == nil {
		return root, err
	}
	budget := mostValues
	return root, root.expand(0, &budget)
}

// onlyDocument returns the file's one document, or no node if it is empty.
func onlyDocument(name, text string) (Node, error) {
	root := Node{File: name}
	decoder := yaml.NewDecoder(strings.NewReader(mendSpaces(mendTabs(unfence(text)))))
	for {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			return root, nil
		case err != nil:
			return root, syntaxError(name, text, err)
		}
		next := Node{document.Content[0], name}
		if next.isNull() {
			continue
		}
		if root.Node != nil {
			return root, next.Place().Errorf("a second document starts here").Hintf("remove the line of three dashes above it")
		}
		root = next
	}
}

// syntaxError adds to the parser's message a guess at the slip behind it.
func syntaxError(name, text string, err error) error {
	place := diag.Place{File: name}
	cause := strings.TrimPrefix(err.Error(), "yaml: ")
	if _, err := fmt.Sscanf(cause, "line %d:", &place.Line); err == nil {
		_, cause, _ = strings.Cut(cause, ": ")
	}
	if line, title := titleOf(text); title != "" {
		return diag.Place{File: name, Line: line}.Errorf("%.60q is not a key with a value", title).
			Hintf("start a title with #, or put a colon after a key")
	}
	// The parser often names the line on which the enclosing block starts, so look on from there.
	for i, line := range strings.Split(text, "\n") {
		if slip, hint := slipIn(line); slip != "" && i+2 >= place.Line {
			return diag.Place{File: name, Line: i + 1}.Errorf("%s", slip).Hintf("%s", hint)
		}
	}
	place.Line = max(place.Line, 1)
	return place.Errorf("this is not valid YAML: %s", cause).
		Hintf(`check the indentation near this line, and put quotes round a text that holds ": " or starts with a sign`)
}

// titleOf returns the first line of content, and its number, if it is bare words.
func titleOf(text string) (number int, title string) {
	for line := range strings.Lines(text) {
		number++
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			if first, _ := utf8.DecodeRuneInString(line); unicode.IsLetter(first) && !strings.Contains(line, ":") {
				return number, line
			}
			break
		}
	}
	return 0, ""
}

func slipIn(line string) (slip, hint string) {
	content := strings.TrimLeft(line, " \t")
	if content == "" || content[0] == '#' {
		return "", ""
	}
	if strings.Contains(line[:len(line)-len(content)], "\t") {
		return "the line is indented with a tab", "indent with spaces"
	}
	key, value, found := strings.Cut(content, ":")
	if !found || key != textfile.Key(key) || value == "" {
		return "", ""
	}
	if value[0] != ' ' && value[0] != '\t' {
		return "a space is missing after the colon", fmt.Sprintf("write %.60q", key+": "+value)
	}
	value, _, _ = strings.Cut(strings.TrimSpace(value), " #")
	if strings.HasPrefix(value, `"`) && strings.Count(value, `"`)-strings.Count(value, `\"`) > 2 {
		return "a double quote stands inside double quotes", "leave the outer quotes out"
	}
	return "", ""
}
