// Package marked writes proof sheets: pages with each fault ringed in red, and corrected in an added margin.
package marked

import (
	"cmp"
	"image"
	"io"
	"slices"
	"strings"

	"almanac/internal/output/pdf"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// The margin and what is written in it, in points.
const (
	margin    = 190
	padding   = 10
	noteSize  = 8
	leading   = 11
	ringWidth = 0.8
	lineWidth = 0.3
)

// A Page is a copy of one page of the book, with its faults.
type Page struct {
	// Copy is in the coordinates of the book's page. That of a scan is one Image.
	Copy   *page.Page
	Faults []proof.Fault
	// Expected, if set, draws the page as it should be, at Scale.
	Expected func() (image.Image, error)
}

// Write writes the pages with their faults marked, and then the whole report in words,
// for some faults, such as a missing page, have no page to stand on.
func Write(w io.Writer, book *page.Document, pages []Page, report *proof.Report) error {
	family, err := face.Load(nil)
	if err != nil {
		return err
	}
	doc := &page.Document{Title: book.Title, Language: book.Language, Year: book.Year, Width: book.Width + margin, Height: book.Height}
	options := pdf.Options{Marks: map[int]*page.Page{}}
	for _, p := range pages {
		faults := slices.SortedStableFunc(slices.Values(p.Faults), func(a, b proof.Fault) int { return cmp.Compare(a.Box.Y, b.Box.Y) })
		left, err := notes(family, book, p, faults)
		if err != nil {
			return err
		}
		// A page with more faults than its margin holds is repeated.
		for len(left) > 0 {
			count := 1
			for count < len(left) && heightOf(left[:count+1]) < doc.Height-2*leading {
				count++
			}
			copied := &page.Page{Label: p.Copy.Label, Images: slices.Clone(p.Copy.Images), Paths: p.Copy.Paths, Runs: p.Copy.Runs}
			options.Marks[len(doc.Pages)] = marks(book, copied, left[:count])
			doc.Pages, left = append(doc.Pages, copied), left[count:]
		}
	}
	var text strings.Builder
	if err := report.WriteText(&text); err != nil {
		return err
	}
	appendText(doc, family, text.String())
	return pdf.Write(w, doc, options)
}

func linesOn(doc *page.Document) int { return max(1, int(doc.Height/leading)-4) }

func heightOf(notes []note) (height float64) {
	for _, n := range notes {
		height += n.height
	}
	return height
}

// marks returns what is drawn over a copy in red, and adds to the copy the notes' cuttings.
func marks(book *page.Document, copied *page.Page, notes []note) *page.Page {
	out := &page.Page{}
	stroke := func(width float64, line page.Line) {
		out.Paths = append(out.Paths, page.Path{Lines: []page.Line{line}, Width: width})
	}
	stroke(lineWidth, page.Line{Points: []page.Point{{X: book.Width}, {X: book.Width, Y: book.Height}}})
	top := float64(leading)
	for i, n := range notes {
		top = min(max(top, n.box.Bottom()-leading), book.Height-leading-heightOf(notes[i:]))
		if n.box.W > 0 {
			stroke(ringWidth, ring(n.box.Inset(-1)))
			under := n.box.Bottom() + 1
			stroke(lineWidth, page.Line{Points: []page.Point{
				{X: n.box.X + n.box.W/2, Y: under}, {X: book.Width - 2*padding, Y: under}, {X: book.Width + padding/2, Y: top + leading - noteSize/3.0},
			}})
		}
		for _, run := range n.runs {
			run.Y += top
			out.Runs = append(out.Runs, run)
		}
		for _, cutting := range n.images {
			cutting.Box.Y += top
			copied.Images = append(copied.Images, cutting)
			stroke(lineWidth, cutting.Box.Outline())
		}
		top += n.height
	}
	return out
}

// ring returns r with its ends rounded.
func ring(r page.Rect) page.Line {
	const greatestBulge = 12 // points
	bulge := min(r.H/2, greatestBulge)
	left, right, top, bottom := r.X+bulge/2, r.Right()-bulge/2, r.Y, r.Bottom()
	return page.Line{Closed: true, Curved: true, Points: []page.Point{
		{X: right, Y: top},
		{X: right + bulge, Y: top}, {X: right + bulge, Y: bottom}, {X: right, Y: bottom},
		{X: right, Y: bottom}, {X: left, Y: bottom}, {X: left, Y: bottom},
		{X: left - bulge, Y: bottom}, {X: left - bulge, Y: top}, {X: left, Y: top},
	}}
}

func appendText(doc *page.Document, family face.Family, text string) {
	var lines [][]page.Run
	for line := range strings.Lines(text) {
		lines = append(lines, set(family, strings.TrimSpace(line), 2*leading, 0, doc.Width-4*leading)...)
	}
	for some := range slices.Chunk(lines, linesOn(doc)) {
		p := &page.Page{Label: "report"}
		for i, line := range some {
			for _, run := range line {
				run.Y = float64(i+3) * leading
				p.Runs = append(p.Runs, run)
			}
		}
		doc.Pages = append(doc.Pages, p)
	}
}

// set breaks text into lines of that width, between words where it can. It returns at least one, and all on the baseline y.
func set(family face.Family, text string, x, y, width float64) [][]page.Run {
	lines := make([][]page.Run, 1)
	var used float64
	for word := range strings.SplitAfterSeq(text, " ") {
		room := width - family.Regular.Width(word)*noteSize
		for i, r := range word {
			f, letter := Fallback(family, r)
			if used > width || i == 0 && used > max(0, room) {
				lines, used = append(lines, nil), 0
			}
			last := &lines[len(lines)-1]
			*last = append(*last, page.Run{X: x + used, Y: y, Text: letter, Face: f, Size: noteSize})
			used += f.Width(letter) * noteSize
		}
	}
	return lines
}

// Fallback returns a face of the family that has r, and r; or else a sign that it has none.
func Fallback(family face.Family, r rune) (*face.Face, string) {
	for _, f := range []*face.Face{family.Regular, family.Symbols} {
		if f.Has(r) {
			return f, string(r)
		}
	}
	return family.Symbols, "□"
}
