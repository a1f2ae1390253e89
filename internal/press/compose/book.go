// Package compose lays an edition out as pages, by a template and in a language. It does no astronomy.
//
// Blocks (one file a kind) turn a scope's rows and phrases into boxes; boxes are poured into pages;
// and each page is drawn once its folio is known.
package compose

import (
	"cmp"
	"errors"
	"maps"
	"slices"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/parallel"
	"almanac/internal/press/canvas"
	"almanac/internal/press/locale"
	"almanac/internal/press/page"
	"almanac/internal/press/template"
	"almanac/internal/progress"
)

// Book lays out an edition. Sections that need what the edition lacks are left out, with a warning.
func Book(e *edition.Edition, settings book.Settings) (*page.Document, error) {
	return setBook(e, settings, purpose{})
}

// A Sink takes finished pages, several at once and in no order, and must keep no part of them.
// Its document has no pages yet.
type Sink func(*page.Document, *page.Page) error

// Stream is Book for a writer, which needs far less memory. Each page that has neither pictures nor links within the book
// goes to the sink, and stays in the document without its text and paths. The sink may get pages that are later set again.
func Stream(e *edition.Edition, settings book.Settings, sink Sink) (*page.Document, error) {
	return setBook(e, settings, purpose{sink: sink})
}

func setBook(e *edition.Edition, settings book.Settings, p purpose) (*page.Document, error) {
	s, err := newScope(e, settings, p)
	if err != nil {
		return nil, err
	}
	return s.book()
}

// book sets the whole book, and then gives its warnings.
func (s scope) book() (*page.Document, error) {
	plan, settings := s.plan, s.Settings
	sections, err := s.withArticles(plan)
	if err != nil {
		return nil, err
	}
	s.blank = &page.Document{
		Author: settings.Publisher, Language: s.Language.Tag, DecimalMark: s.Language.DecimalMark, Year: s.Edition.Spec.Year,
		Width: s.paperWidth, Height: s.paperHeight, Family: s.Setter.Family, Sources: s.template.Sources, Edition: s.encoded, Colour: settings.Colour,
	}
	doc, err := s.document(sections)
	if err != nil {
		return nil, placed(err, plan.Doubts)
	}
	if borrowed, warning := s.Language.Borrowed(); borrowed != nil {
		doc.Sources["language/"+locale.LoanFile] = borrowed
		if warning != nil {
			plan.Doubts = append(plan.Doubts, warning)
		}
	}
	if settings.Warn != nil {
		for _, warning := range slices.Concat(plan.Doubts, plan.Omissions, s.doubts.all) {
			settings.Warn(warning)
		}
	}
	return doc, nil
}

// Choices returns the styles, forms of list and sides that a template can name.
func Choices() template.Choices {
	return template.Choices{
		Styles:    slices.Sorted(maps.Keys(textStyles(canvas.Design{}))),
		ListForms: slices.Sorted(maps.Keys(listForms)),
		Sides:     slices.Sorted(maps.Keys(sides)),
	}
}

// placed returns the doubt that foresaw a fault, if there is one, since it has the very line.
func placed(err error, doubts []*diag.Error) error {
	if fault, ok := errors.AsType[*diag.Error](err); ok {
		for _, doubt := range doubts {
			if doubt.Cause == fault.Cause && doubt.Place.File == fault.Place.File {
				return doubt
			}
		}
	}
	return err
}

// document sets those sections, and draws their pages.
func (s scope) document(sections []*template.Section) (*page.Document, error) {
	// The contents are set last, when the other sections have their entries.
	bySection := make([][]*leaf, len(sections))
	for _, contents := range []bool{false, true} {
		if err := s.setSections(sections, bySection, contents); err != nil {
			return nil, err
		}
	}
	leaves := s.collate(sections, bySection)
	if len(leaves) == 0 {
		return nil, diag.Errorf("the chosen sections have nothing to print")
	}
	doc := new(*s.blank)
	doc.Title, doc.Pages = s.bookTitle(), make([]*page.Page, len(leaves))
	for _, e := range entriesOf(leaves) {
		doc.Bookmarks = append(doc.Bookmarks, page.Bookmark{Title: e.title, Level: e.level, Page: e.target.index})
	}
	err := cmp.Or(s.Err(), s.finishPages(doc, leaves, false))
	if err != nil {
		return nil, err
	}
	var settled bool
	if s.printed, settled, err = s.settleKeys(sections, bySection); err != nil {
		return nil, err
	} else if !settled {
		return s.document(sections)
	}
	return doc, s.finishPages(doc, leaves, true)
}

// finishPages puts in the book the pages of its keys, or else all the others.
func (s scope) finishPages(doc *page.Document, leaves []*leaf, keys bool) error {
	return parallel.Do(len(leaves), func(i int) (err error) {
		if l := leaves[i]; (l.section != nil && l.section.Key) == keys {
			l.draw(s)
			doc.Pages[i], err = l.page, l.fault
		}
		return err
	})
}

func (s scope) bookTitle() string {
	if s.Settings.Title != "" {
		return s.Plain("book.own_title")
	}
	return s.Plain("book.title")
}

// setSections fills in the leaves of the sections that are the contents, or else of all the others.
func (s scope) setSections(sections []*template.Section, bySection [][]*leaf, contents bool) error {
	entries := entriesOf(slices.Concat(bySection...))
	runs := make([][]*pageRun, len(sections))
	faults := make([]error, len(sections))
	_ = parallel.Do(len(sections), func(turn int) error {
		i, own := len(sections)-1-turn, s.fork() // the last are the longest prose, and should not be left to one core
		if runs[i] = []*pageRun{{section: sections[i], skipped: true}}; sections[i].Contents == contents {
			runs[i] = own.runs(sections[i], entries)
		}
		faults[i] = own.Err()
		return nil
	})
	if err := cmp.Or(faults...); err != nil {
		return err
	}
	b := &binder{scope: s, runs: slices.Concat(runs...)}
	all := slices.DeleteFunc(slices.Clone(b.runs), func(run *pageRun) bool { return run.skipped })
	finished := progress.Report(s.Settings.Progress).Steps(len(all))
	if err := parallel.Do(len(all), func(i int) error {
		defer finished()
		if err := all[i].set(); err != nil {
			return err
		}
		return b.finish(all[i])
	}); err != nil {
		return err
	}
	for _, run := range all {
		i := slices.Index(sections, run.section)
		bySection[i] = append(bySection[i], run.leaves...)
	}
	return nil
}

func entriesOf(leaves []*leaf) []*entry {
	var entries []*entry
	for _, l := range leaves {
		entries = append(entries, l.entries...)
	}
	return entries
}
