package archive

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"almanac/internal/archive/bagit"
	"almanac/internal/book"
	"almanac/internal/book/release"
)

// The files of an edition's bag, besides those that its book carries.
const (
	bookFile            = "book.pdf"
	printedFile         = "printed.csv"
	readMeFile          = "README.txt"
	versionsFile        = "versions.txt"
	tablesFolder        = "csv/"
	configurationFolder = "configuration/"
)

//go:embed readme.txt
var readMe []byte

// carriedAsNamed are the attachments that keep their names in a bag. Templates and language files get back their folders.
func carriedAsNamed() []string {
	return []string{book.EditionFile, book.SettingsFile, book.MetricsFile, book.PagesFile}
}

// payload returns all of a bag that comes from the book itself.
func (b proofread) payload() (bagit.Payload, error) {
	printed, err := printedCSV(b.doc)
	if err != nil {
		return nil, err
	}
	payload := bagit.Payload{
		bookFile:     b.pdf,
		printedFile:  printed,
		readMeFile:   readMe,
		versionsFile: fmt.Appendf(nil, "The book was made by almanac %s, and archived by:\n%s", b.contents.Program, release.Describe()),
	}
	for _, name := range carriedAsNamed() {
		if data, ok := b.carried[name]; ok {
			payload[name] = data
		}
	}
	maps.Copy(payload, b.contents.Sources)
	e := b.contents.Edition
	for _, table := range e.Tables {
		var text bytes.Buffer
		if err := e.WriteCSV(&text, table); err != nil {
			return nil, err
		}
		payload[tablesFolder+table.ID+".csv"] = text.Bytes()
	}
	return payload, nil
}

// contentsOf returns what a bag's book was made from, with its font and logo.
func contentsOf(bag *bagit.Bag) (*book.Contents, error) {
	carried := book.Files{}
	var err error
	for _, name := range carriedAsNamed() {
		if (name == book.MetricsFile || name == book.PagesFile) && bag.Hash(name) == "" {
			continue
		}
		if carried[name], err = bag.Read(name); err != nil {
			return nil, err
		}
	}
	var settings struct{ Sources map[string]string }
	_ = json.Unmarshal(carried[book.SettingsFile], &settings) // Recover explains a fault
	for path, name := range settings.Sources {
		if data, err := bag.Read(path); err == nil { // Recover names the first that is lacking
			carried[name] = data
		}
	}
	contents, err := book.Recover(carried)
	if err != nil {
		return nil, err
	}
	names := bag.Names()
	for _, asset := range book.Assets(contents.Settings) {
		i := slices.IndexFunc(names, func(name string) bool { return bag.Hash(name) == asset.SHA256 })
		if i < 0 {
			return nil, fmt.Errorf("the bag lacks %s", asset.Name)
		}
		if asset.Data, err = bag.Read(names[i]); err != nil {
			return nil, err
		}
	}
	return contents, nil
}

// open returns the bag of the edition that a user names, and what its book was made from.
func (a Archive) open(name string) (*bagit.Bag, *book.Contents, error) {
	id, bag, err := a.usable(name)
	if err != nil {
		return nil, nil, err
	}
	contents, err := contentsOf(bag)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", id, err)
	}
	return bag, contents, nil
}
