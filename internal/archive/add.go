package archive

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/book"
	"almanac/internal/book/slug"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfproof"
)

const agent = "almanac " + book.Version

// A proofread book is one whose pages agree with what it carries.
type proofread struct {
	pdf      []byte
	carried  book.Files
	contents *book.Contents
	doc      *page.Document
}

// Add proofreads the book at path, and files it as the next printing of its edition.
// The configuration is that at configPath; with none, the default one is kept if it is the book's.
// The note says what sets this printing apart.
func (a Archive) Add(path, configPath, note string) (r Receipt, err error) {
	if note, err = parseNote(note); err != nil {
		return r, err
	}
	b, err := readBook(path)
	if err != nil {
		return r, err
	}
	payload, err := b.payload()
	if err != nil {
		return r, err
	}
	notes, err := addConfiguration(payload, b.contents, configPath)
	if err != nil {
		return r, err
	}
	e, settings := b.contents.Edition, b.contents.Settings
	info := bagit.Info{
		labelAgent:       agent,
		labelYear:        strconv.Itoa(e.Spec.Year),
		labelSite:        cmp.Or(e.Spec.Site.Name, slug.Site(e.Spec.Site)),
		labelLanguage:    cmp.Or(slug.Stem(settings.Language.Name), "own"),
		labelTemplate:    cmp.Or(slug.Stem(settings.Template.Name), "own"),
		labelPaper:       page.PaperName(b.doc.Width, b.doc.Height),
		labelPages:       strconv.Itoa(len(b.doc.Pages)),
		labelFingerprint: e.Fingerprint(),
		labelNote:        note,
	}
	maps.Copy(info, imprintOf(b.doc.Title, settings))
	series := strings.Join([]string{
		info[labelYear], slug.Site(e.Spec.Site), info[labelLanguage], info[labelTemplate], slug.Of(info[labelPaper]),
	}, "-")
	if r, err = a.store(series, info, payload, key{book: short(bagit.Hash(b.pdf))}); r.IsNew {
		r.Notes = append(r.Notes, notes...)
	}
	return r, err
}

func readBook(path string) (b proofread, err error) {
	if b.pdf, err = textfile.ReadBytes(path, bagit.LargestFile); err != nil {
		return b, err
	}
	file, err := pdfproof.Open(path, b.pdf)
	if err != nil {
		return b, err
	}
	if b.carried, err = file.Attachments(); err != nil {
		return b, err
	}
	place := diag.Place{File: path}
	if b.contents, err = book.Recover(b.carried); err != nil {
		return b, place.Errorf("%v", err).Hintf("archive the PDF that almanac build wrote, not a copy that another tool has rewritten")
	}
	var report *proof.Report
	b.doc, report, err = file.Proofread(b.contents)
	switch {
	case err != nil:
		return b, err
	case !report.Clean():
		faults := slices.Concat(report.Faults, report.Unreadable)
		return b, place.Errorf("the book has %s, and was not archived; the first is %s", proof.Count(len(faults), "fault"), faults[0]).
			Hintf("almanac proof %s lists them", path)
	case report.Pages < pagesWithText(b.doc): // an excerpt is no fault to a proofreader
		return b, place.Errorf("the file has %d of the book's %d pages, and was not archived", report.Pages, len(b.doc.Pages))
	}
	return b, nil
}

func pagesWithText(doc *page.Document) (count int) {
	for _, p := range doc.Pages {
		count += min(1, len(p.Runs))
	}
	return count
}
