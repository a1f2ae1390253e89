package archive

import (
	"cmp"
	"encoding/json"
	"html"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"almanac/internal/archive/bagit"
	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// imprintOf returns the labels that tell one printing, and one kind of copy, from another.
func imprintOf(title string, s book.Settings) bagit.Info {
	imprint := cmp.Or(s.Imprint, new(book.Imprint))
	info := bagit.Info{
		labelTitle: title, labelPublisher: s.Publisher, labelCopy: "reading",
		labelISBN: imprint.ISBN, labelISSN: imprint.ISSN, labelRights: imprint.Copyright, labelEdition: imprint.Edition,
	}
	switch {
	case s.Booklet:
		info[labelCopy] = "booklet"
	case s.CropMarks || s.Bleed > 0 || s.PDFX != nil:
		info[labelCopy] = "press"
	}
	if imprint.Printing > 0 {
		info[labelPrinting] = strconv.Itoa(imprint.Printing)
	}
	return info
}

// imprintInPayload is imprintOf for a bag of release 1.0.0, which has no such labels. What cannot be read stays blank.
func imprintInPayload(folder string) bagit.Info {
	read := func(name string) []byte {
		path := filepath.Join(folder, dataFolder, name)
		if info, err := os.Lstat(path); err != nil || !info.Mode().IsRegular() {
			return nil
		}
		data, _ := textfile.ReadBytes(path, bagit.LargestFile)
		return data
	}
	var stored struct{ Settings book.Settings }
	if json.Unmarshal(read(book.SettingsFile), &stored) != nil {
		return nil
	}
	title := stored.Settings.Title
	if title == "" { // the language gave it, and the PDF's metadata has it
		if found := regexp.MustCompile(`(?s)<dc:title>.{0,200}?<rdf:li[^>]*>([^<]*)`).FindSubmatch(read(bookFile)); found != nil {
			title = html.UnescapeString(string(found[1]))
		}
	}
	return imprintOf(title, stored.Settings)
}

func parseNote(text string) (string, error) {
	const longest = 1000 // characters
	if text = plain(text); len([]rune(text)) > longest {
		return "", diag.Errorf("the note is longer than the limit of %d characters", longest).Hintf("a longer text can be filed with archive errata")
	}
	return text, nil
}

// plain puts a text on one line, with nothing in it that a terminal would obey.
func plain(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "\uFFFD"), func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}
