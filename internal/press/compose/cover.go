package compose

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"sync"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/article"
	"almanac/internal/press/canvas"
	"almanac/internal/press/cover"
	"almanac/internal/press/page"
)

// Cover lays out the cover of a book. It sets the book too, for its length and its title, and keeps no other page of it.
func Cover(e *edition.Edition, settings book.Settings) (*page.Document, cover.Sheet, error) {
	var openings sync.Map // the text of each page that may prove to be the first
	s, err := newScope(e, settings, purpose{sink: func(_ *page.Document, p *page.Page) error {
		if p.Label == "i" || p.Label == "1" {
			openings.Store(p, slices.Clone(p.Runs))
		}
		return nil
	}})
	if err != nil {
		return nil, cover.Sheet{}, err
	}
	inside, err := s.book()
	if err != nil {
		return nil, cover.Sheet{}, err
	}
	if runs, taken := openings.Load(inside.Pages[0]); taken {
		inside.Pages[0].Runs = runs.([]page.Run)
	}
	sheet := cover.NewSheet(inside.Width, inside.Height, len(inside.Pages), settings)
	p := &page.Page{Label: "1", Area: sheet.Trimmed()}
	c := canvas.New(p)
	words := cover.Words{Title: s.titleLines(inside.Pages[0])}
	if book.Blurb(settings).Text != "" {
		words.DrawBlurb = func() { s.blurb(c, sheet.Blurb()) }
	}
	cover.Draw(s.Pen(s.Scope, c, p.Area, nil), c, sheet, words)
	doc := &page.Document{
		Title: inside.Title, Author: inside.Author, Language: inside.Language, Year: inside.Year, Colour: inside.Colour,
		Width: p.Area.W, Height: p.Area.H, Family: s.Setter.Family, Pages: []*page.Page{p},
	}
	return doc, sheet, cmp.Or(s.Err(), c.Finish())
}

// titleLines returns what the first page sets in the style "title", so that the cover of any template agrees with its book.
func (s scope) titleLines(first *page.Page) (lines []string) {
	style, baseline := s.textStyle("title", ""), 0.0
	for _, run := range first.Runs {
		if run.Size != style.Size {
			continue
		}
		if run.Y != baseline {
			lines, baseline = append(lines, ""), run.Y
		}
		lines[len(lines)-1] += run.Text
	}
	if lines == nil {
		return []string{strings.ToUpper(cmp.Or(s.Settings.Title, strings.ReplaceAll(s.Plain("title.name"), "\n", " ")))}
	}
	return lines
}

// blurb sets the editor's text for the back, a little above the middle of its room.
func (s scope) blurb(c *canvas.Canvas, room page.Rect) {
	w := writer{s, newManuscript(book.Blurb(*s.Settings))}
	if s.Fail(w.onlyWords()); s.Failed() {
		return
	}
	m := w.measure(room.W)
	m.style.Size *= 1.1 // bare paper in a dark ground looks smaller than ink
	items := w.flow(w.Blocks, m)
	height, _ := items.height()
	if height > room.H {
		s.Fail(diag.Place{File: w.files.Name}.Errorf("the text is too long for the back of the cover").
			Hintf("shorten it by %.0f lines", math.Ceil((height-room.H)/(m.style.leading*m.style.Size))))
	}
	items.draw(c, page.Rect{X: room.X, Y: room.Y + 0.35*(room.H-height), W: room.W, H: height})
}

// onlyWords returns the first thing in a manuscript that a cover cannot have.
func (m *manuscript) onlyWords() error {
	if len(m.Refusals) > 0 {
		return m.Refusals[0]
	}
	for b := range m.All() {
		hasNote := slices.ContainsFunc(b.Text, func(inline article.Inline) bool { return inline.Note > 0 })
		if hasNote || !slices.Contains([]article.Kind{article.Paragraph, article.Heading, article.List, article.Quotation}, b.Kind) {
			return b.Place.Errorf("the back of the cover cannot have a picture, a table, a rule or a footnote").
				Hintf("keep to paragraphs, headings, lists and quotations")
		}
	}
	return nil
}
