// Package archive keeps books in a folder of BagIt bags, one for each printing, whose contents never change.
package archive

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/diag"
)

// format is the version of a bag's layout. It rises when an older reader would misread a bag.
const format = 1

// dataFolder holds a bag's payload. Once a library has bagged a bag's folder again, it holds our whole bag.
const dataFolder = "data"

// The labels of bag-info.txt.
const (
	labelID          = "External-Identifier"
	labelAgent       = "Bag-Software-Agent"
	labelFormat      = "Almanac-Format"
	labelYear        = "Almanac-Year"
	labelSite        = "Almanac-Site"
	labelLanguage    = "Almanac-Language"
	labelTemplate    = "Almanac-Template"
	labelPaper       = "Almanac-Paper"
	labelPages       = "Almanac-Pages"
	labelFingerprint = "Almanac-Fingerprint"
	labelFormerID    = "Almanac-Former-Identifier"
	labelBookHash    = "Almanac-Book-SHA256"
	labelPrinting    = "Almanac-Printing"
	labelEdition     = "Almanac-Edition"
	labelCopy        = "Almanac-Copy"
	labelISBN        = "ISBN"
	labelISSN        = "ISSN"
	labelTitle       = "Title"
	labelRights      = "Rights"
	labelPublisher   = "Source-Organization"
	labelNote        = "Internal-Sender-Description"
)

// An Archive is the path of its folder.
type Archive string

func (a Archive) path(id string) string { return filepath.Join(string(a), id) }

// IDs returns the names of the bags, those of annexes included, in order.
// Whatever is hidden, or is neither named nor made like a bag, is no part of the archive.
func (a Archive) IDs() ([]string, error) {
	entries, err := os.ReadDir(string(a))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("there is no archive at %s: %w\nhint: name its folder with --archive, or start one with almanac archive add", a, fs.ErrNotExist)
	}
	var ids []string
	for _, entry := range entries {
		if name := entry.Name(); !strings.HasPrefix(name, ".") && (isID(name) || a.declaresBag(name)) {
			ids = append(ids, name)
		}
	}
	slices.SortFunc(ids, compareIDs)
	return ids, err
}

func (a Archive) declaresBag(name string) bool {
	_, err := os.Lstat(filepath.Join(a.path(name), bagit.DeclarationFile))
	return err == nil
}

// find returns the bag that a user means, by its ID or by its path. No other name reaches the file system.
func (a Archive) find(name string) (id string, err error) {
	ids, err := a.IDs()
	if err != nil {
		return "", err
	}
	for _, id := range ids {
		if clean := filepath.Clean(name); clean == id || clean == a.path(id) {
			return id, nil
		}
	}
	fault := diag.Errorf("there is no edition %.80q in %s", name, a).Hintf("almanac archive list shows their IDs")
	if r, err := a.register(); err == nil && r.byID[name] != nil {
		for _, c := range r.claims() {
			if c.key == r.byID[name][0].key && slices.Contains(ids, c.id) && !r.has(c, moved) {
				return "", fault.Hintf("it is now %s", c.id)
			}
		}
		return "", fault.Hintf("its bag has gone: sync with another copy, or add its PDF again")
	}
	if nearest, ok := diag.Nearest(name, ids); ok {
		return "", fault.Hintf("did you mean %s?", nearest)
	}
	return "", fault
}

// findEver is find for a bag that may have gone.
func (a Archive) findEver(name string) (string, error) {
	if r, err := a.register(); err == nil && len(r.standing(name)) > 0 {
		return name, nil
	}
	return a.find(name)
}
