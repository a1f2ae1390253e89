package archive

import (
	"cmp"
	"io"
	"net/url"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"

	"almanac/internal/archive/bagit"
)

// A card is an Entry with the addresses of its files.
type card struct {
	Entry
	Book, Info, Tables string
	Annexes            []link
}

type link struct{ Name, Address string }

// WriteCatalogue writes a web page that is to lie in that folder. The latest year comes first.
func (a Archive) WriteCatalogue(w io.Writer, folder string, entries []Entry) error {
	root, err := relative(folder, string(a))
	if err != nil {
		return err
	}
	var years [][]card
	for _, e := range slices.SortedStableFunc(slices.Values(entries), func(a, b Entry) int { return cmp.Compare(b.Year, a.Year) }) {
		if len(years) == 0 || years[len(years)-1][0].Year != e.Year {
			years = append(years, nil)
		}
		years[len(years)-1] = append(years[len(years)-1], a.card(root, e))
	}
	_, err = io.WriteString(w, string(cataloguePage(years)))
	return err
}

func relative(from, to string) (string, error) {
	from, fromErr := filepath.Abs(from)
	to, toErr := filepath.Abs(to)
	between, err := filepath.Rel(from, to)
	return filepath.ToSlash(between), cmp.Or(fromErr, toErr, err)
}

func (a Archive) card(root string, e Entry) card {
	address := func(steps ...string) string { return (&url.URL{Path: path.Join(root, path.Join(steps...))}).String() }
	home, _, _ := a.home(e.ID) // the Entry tells its problem
	c := card{Entry: e, Book: address(home, dataFolder, bookFile), Info: address(home, bagit.InfoFile), Tables: address(home, dataFolder, printedFile)}
	for _, id := range slices.Concat(e.Errata, e.Covers, e.PrinterFiles) {
		home, _, _ := a.home(id)
		files, _ := os.ReadDir(a.path(path.Join(home, dataFolder)))
		var names []string
		for _, file := range files {
			names = append(names, file.Name())
		}
		_, kind := splitAnnex(id)
		name := kinds[kind].name
		if _, number := splitID(id); number > 1 {
			name += " " + strconv.Itoa(number)
		}
		c.Annexes = append(c.Annexes, link{name, address(home, dataFolder, mainFile(kind, names))})
	}
	return c
}
