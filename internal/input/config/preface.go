package config

import (
	"path/filepath"
	"slices"
	"strings"

	"almanac/internal/diag"
)

// otherDocuments are the endings of files that hold more than plain text.
var otherDocuments = strings.Fields(".doc .docx .odt .rtf .pages .pdf .html .htm .tex .wps .wpd .gdoc .indd .epub")

// preface reads a key that takes a text or the path of one. A single line is a path if it names a file, or ends as one's name does.
func (r *reader) preface(text string) (string, error) {
	extension, exists := strings.ToLower(filepath.Ext(text)), isFile(locate(r.folder, text))
	switch {
	case strings.Contains(text, "\n") || strings.Contains(text, "://"):
		return text, nil
	case slices.Contains(otherDocuments, extension) && (exists || !strings.Contains(text, " ")):
		return "", diag.Errorf("%s is not a file of plain text", text).Hintf("save it as plain text, in a file that ends in .txt, and name that")
	case extension != ".txt" && extension != ".md" && !exists:
		return text, nil
	}
	path, text, err := r.inputText(text, largestPreface)
	if strings.HasPrefix(text, `{\rtf`) { // as TextEdit saves it, whatever its name
		return "", diag.Errorf("%s holds rich text", path).Hintf("save it as plain text")
	}
	return strings.TrimSpace(text), err
}
