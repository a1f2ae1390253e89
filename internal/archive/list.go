package archive

import (
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/archive/bagit"
)

// An Entry describes one printing, as its bag describes itself.
type Entry struct {
	ID       string `json:"id"`
	Year     int    `json:"year"`
	Site     string `json:"site"`
	Language string `json:"language"`
	Template string `json:"template"`
	Paper    string `json:"paper"`
	// Printing is the ID's number.
	Printing    int    `json:"printing"`
	Pages       int    `json:"pages"`
	Fingerprint string `json:"fingerprint"`
	// Errata, Covers and PrinterFiles are the IDs of the annexes filed beside it.
	Errata       []string `json:"errata"`
	Covers       []string `json:"covers"`
	PrinterFiles []string `json:"printer_files"`

	Title     string `json:"title"`
	Publisher string `json:"publisher"`
	ISBN      string `json:"isbn"`
	ISSN      string `json:"issn"`
	Rights    string `json:"rights"`
	// Edition and ImprintPrinting are what the book's imprint says, if anything.
	Edition         string `json:"edition"`
	ImprintPrinting int    `json:"imprint_printing,omitempty"`
	// Copy is "reading", "press" or "booklet".
	Copy      string   `json:"copy"`
	Note      string   `json:"note"`
	FormerIDs []string `json:"former_ids"`
	// Problem says why the description is missing or cannot be trusted.
	Problem string `json:"problem,omitempty"`
}

// List describes every printing, in order of ID. It verifies nothing.
func (a Archive) List() ([]Entry, error) {
	ids, err := a.IDs()
	if err != nil {
		return nil, err
	}
	r, err := a.register()
	if err != nil {
		return nil, err
	}
	annexes, left := map[string][]string{}, map[key][]string{}
	for _, id := range ids {
		annexes[seriesOf(id)] = append(annexes[seriesOf(id)], id)
	}
	for _, c := range r.claims() {
		if r.has(c, moved) {
			left[c.key] = append(left[c.key], c.id)
		}
	}
	entries := []Entry{}
	for _, id := range ids {
		if _, kind := splitAnnex(id); kinds[kind].label != "" {
			continue
		}
		claims := r.standing(id)
		isDisputed := len(claims) > 1
		if isDisputed { // one copy was copied over another, and only the bag can say which book stayed
			held := short(a.inspect(id).bag.Hash(bookFile))
			claims = slices.DeleteFunc(claims, func(c claim) bool { return c.book != held })
		}
		beside := func(kind Kind) []string {
			return slices.DeleteFunc(append([]string{}, annexes[id+"."+string(kind)]...), func(annex string) bool {
				own := r.standing(annex)
				return isDisputed && len(claims) == 1 && len(own) == 1 && own[0].book != claims[0].book
			})
		}
		entry := a.describe(id)
		entry.Errata, entry.Covers, entry.PrinterFiles = beside(Errata), beside(Cover), beside(Printer)
		if len(claims) == 1 {
			entry.FormerIDs = append(entry.FormerIDs, left[claims[0].key]...)
		}
		slices.SortFunc(entry.FormerIDs, compareIDs)
		entry.FormerIDs = slices.DeleteFunc(slices.Compact(entry.FormerIDs), func(former string) bool { return former == id })
		entries = append(entries, entry)
	}
	return entries, nil
}

// home returns the folder of the bag itself, from the archive's, with its labels.
func (a Archive) home(id string) (folder string, info bagit.Info, err error) {
	if info, err = bagit.ReadInfo(a.path(id)); err == nil && info[labelFormat] == "" {
		if inner, err := bagit.ReadInfo(a.path(path.Join(id, dataFolder))); err == nil {
			return path.Join(id, dataFolder), inner, nil
		}
	}
	return id, info, err
}

func (a Archive) describe(id string) Entry {
	folder, info, err := a.home(id)
	if err == nil && info[labelCopy] == "" {
		maps.Copy(info, imprintInPayload(a.path(folder)))
	}
	text := func(label string) string { return plain(strings.ReplaceAll(info[label], "\n", "; ")) }
	entry := Entry{
		ID: id, Site: text(labelSite), Language: text(labelLanguage), Template: text(labelTemplate),
		Paper: text(labelPaper), Fingerprint: text(labelFingerprint),
		Title: text(labelTitle), Publisher: text(labelPublisher), ISBN: text(labelISBN), ISSN: text(labelISSN), Rights: text(labelRights),
		Edition: text(labelEdition), Copy: text(labelCopy), Note: text(labelNote),
		FormerIDs: append([]string{}, strings.Fields(info[labelFormerID])...),
	}
	_, entry.Printing = splitID(id)
	entry.Year, _ = strconv.Atoi(info[labelYear]) // what is damaged shows as 0, and verify says more
	entry.Pages, _ = strconv.Atoi(info[labelPages])
	entry.ImprintPrinting, _ = strconv.Atoi(info[labelPrinting])
	if entry.Problem = faultOfInfo(id, info); err != nil {
		entry.Problem = err.Error()
	}
	return entry
}
