package pdfproof

import (
	"cmp"
	"regexp"

	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/proof"
	"almanac/internal/proof/former"
)

// An account is what a file's pages may be meant to be, and how its glyphs then fare. With no report, none is such a page.
type account struct {
	book   *Book
	report *proof.Report
	// asToday is set if the pages are set by this release, and not retraced.
	asToday bool
}

// unrecorded works out the pages of a book that has no record of them, from the glyphs alone. Unless the book carries
// its words, they are those of the release that its imprint names, or else of the one that explains it best.
func (f *File) unrecorded(contents *book.Contents) (*Book, error) {
	if contents.Sources != nil {
		a, err := f.setAgain(contents)
		return a.book, err
	}
	release, fingerprint := f.imprint()
	release = cmp.Or(contents.Program, release)
	asPrinted := *contents
	asPrinted.Fingerprint = fingerprint // that release wrote the same data in other bytes
	old, lacking := former.Contents(asPrinted)
	if release == former.Release && lacking == nil {
		a, err := f.setAgain(old)
		return a.book, err
	}
	a, err := f.setAgain(contents)
	if release != book.Version && lacking == nil && (a.report == nil || misprints(a.report) > 0) {
		if other, _ := f.setAgain(old); other.report != nil && !explainsAsWell(a.report, other.report) {
			return other.book, nil
		}
	}
	if err == nil && a.asToday {
		// This release drew it if it says so, or if every letter of a built-in book is where this release puts it.
		// So it is taken to have done if there are no letters to go by.
		exact := a.report != nil && a.report.Pages == len(a.book.Doc.Pages) && misprints(a.report) == 0 && contents.Settings.Template.Files == nil
		a.book.recorded = release == book.Version || release == "" && (exact || a.report == nil)
	}
	return a.book, err
}

var imprintWords = regexp.MustCompile(`Almanac(\d+\.\d+\.\d+)\..{0,100}?:([0-9a-f]{12})`)

// imprint returns the release and the code of the data that the book prints, if it does.
func (f *File) imprint() (release, fingerprint string) {
	for i := range f.Sheets() {
		sheet, err := f.Sheet(i)
		if err != nil || sheet.IsOutlined() { // the check will report the error
			break
		}
		text := make([]rune, len(sheet.Glyphs))
		for k, g := range sheet.Glyphs {
			text[k] = g.Rune
		}
		if found := imprintWords.FindStringSubmatch(string(text)); found != nil {
			return found[1], found[2]
		}
	}
	return "", ""
}

// setAgain returns the pages as this release sets them, if they are the file's; or else those retraced from it.
func (f *File) setAgain(contents *book.Contents) (account, error) {
	today := account{asToday: true}
	doc, err := compose.Again(contents)
	if err == nil {
		if err := f.lendOutlines(doc); err != nil {
			return account{}, err
		}
		today.book = NewBook(doc, false)
		if today.report, err = f.check(today.book, false); err == nil && today.report.Clean() {
			return today, nil
		}
	}
	galley, err := compose.Galley(contents)
	if err != nil {
		return account{}, err
	}
	retraced, err := f.retraced(galley, doc)
	if err != nil {
		return account{}, err
	}
	report, err := f.check(retraced, false)
	switch {
	case today.report != nil && explainsAsWell(today.report, report): // as when the sheets hold more than two pages
		return today, nil
	case today.book != nil && err != nil && len(f.Fonts()) == 0: // the text is outlined
		return today, nil
	case today.report == nil && report != nil && report.SuggestsAnotherBook():
		return account{}, f.notThisBook()
	}
	return account{book: retraced, report: report}, err
}

// explainsAsWell reports whether a report has as many pages as another, and no more faults. Either may be nil.
func explainsAsWell(r, other *proof.Report) bool {
	return other == nil || r != nil && r.Pages >= other.Pages && misprints(r) <= misprints(other)
}

// misprints leaves out the pages that are only turned, scaled or cut, which a retraced book would take as they stand.
func misprints(r *proof.Report) int {
	count := len(r.Unreadable)
	for _, fault := range r.Faults {
		if fault.Kind != proof.PageTurned && fault.Kind != proof.PageScaled && fault.Kind != proof.PageCut {
			count++
		}
	}
	return count
}
