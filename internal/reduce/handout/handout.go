// Package handout sets a worksheet or a plotting sheet as a PDF, in the books' type.
package handout

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"almanac/internal/output/pdf"
	"almanac/internal/press/canvas"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/press/typeset"
)

// A Handout is all that is printed, in this order.
type Handout struct {
	Paper, Language string
	Title           string
	Chart           *Chart
	Tables          []Table
	Notes           []string
}

// A Table is rows of cells. A row of one cell is a heading, or a gap if it is empty.
type Table struct {
	Sides  string // l or r, for each column
	Rows   [][]string
	Headed bool // its first row names the columns
}

// A press pours a handout into pages.
type press struct {
	doc    *page.Document
	setter typeset.Setter
	area   page.Rect
	em, y  float64
	page   *page.Page
	fault  error
}

const leading = 1.32 // ems

// Write writes the PDF. It takes smaller type if that saves a page.
func (h Handout) Write(w io.Writer) error {
	best, err := h.set(1)
	for _, scale := range []float64{0.92, 0.84, 0.76} {
		if err == nil && len(best.Pages) > 1 {
			if doc, _ := h.set(scale); len(doc.Pages) < len(best.Pages) {
				best = doc
			}
		}
	}
	if err != nil {
		return err
	}
	return pdf.Write(w, best, pdf.Options{})
}

func (h Handout) set(scale float64) (*page.Document, error) {
	width, height, err := page.PaperSize(cmp.Or(h.Paper, "a4"))
	if err != nil {
		return nil, err
	}
	family, err := face.Load(nil)
	if err != nil {
		return nil, err
	}
	p := &press{
		doc:    &page.Document{Title: h.Title, Language: h.Language, Width: width, Height: height, Family: family},
		setter: typeset.Setter{Family: family}, area: page.Rect{W: width, H: height}.Inset(0.09 * width), em: scale * (4 + width/92),
	}
	p.turn()
	p.paragraph(h.Title, typeset.Style{Bold: true}, 1.5*p.em, canvas.Centred)
	p.y += p.em / 2
	if h.Chart != nil {
		p.chart(h.Chart)
	}
	for _, t := range h.Tables {
		p.table(t)
	}
	p.y += p.em
	for _, note := range h.Notes {
		p.paragraph(note, typeset.Style{Italic: true}, 0.95*p.em, canvas.FlushLeft)
	}
	for _, sheet := range p.doc.Pages {
		if p.page = sheet; len(p.doc.Pages) > 1 {
			p.put(p.line(sheet.Label, typeset.Style{}, p.em), canvas.Centred, width/2, p.area.Bottom()+2*p.em)
		}
	}
	return p.doc, p.fault
}

func (p *press) turn() {
	p.page, p.y = &page.Page{Label: strconv.Itoa(len(p.doc.Pages) + 1), Area: p.area}, p.area.Y
	p.doc.Pages = append(p.doc.Pages, p.page)
}

// advance goes down to the next baseline, on a new page if so much more would not fit below it.
func (p *press) advance(by, more float64) {
	if p.y+by+more > p.area.Bottom() {
		p.turn()
	}
	p.y += by
}

// line sets subscripts as small figures, which every face has.
func (p *press) line(text string, style typeset.Style, size float64) typeset.Line {
	var spans []typeset.Span
	for {
		i := strings.IndexAny(text, "₀₁₂₃")
		if i < 0 {
			break
		}
		digit := []rune(text[i:])[0]
		spans = append(spans, typeset.Span{Text: text[:i], Style: style}, typeset.Span{Text: string('0' + digit - '₀'), Style: typeset.Style{Script: typeset.Subscript}})
		text = text[i+len("₀"):]
	}
	line, err := p.setter.Line(append(spans, typeset.Span{Text: text, Style: style}), typeset.Type{Size: size})
	p.fault = cmp.Or(p.fault, err)
	return line
}

func (p *press) put(line typeset.Line, a canvas.Alignment, x, baseline float64) {
	(&canvas.Canvas{Page: p.page}).Aligned(line, a, x, 0, baseline)
}

func (p *press) draw(path page.Path, lines ...page.Line) {
	path.Lines = lines
	p.page.Paths = append(p.page.Paths, path)
}

func segment(a, b page.Point) page.Line { return page.Line{Points: []page.Point{a, b}} }

func (p *press) rule(width float64) {
	y := p.y + 0.35*p.em
	p.draw(page.Path{Width: width, Stroke: page.Black}, segment(page.Point{X: p.area.X, Y: y}, page.Point{X: p.area.Right(), Y: y}))
}

func (p *press) paragraph(text string, style typeset.Style, size float64, a canvas.Alignment) {
	for words := strings.Fields(text); len(words) > 0; {
		count := 1
		for count < len(words) && p.line(strings.Join(words[:count+1], " "), style, size).Width <= p.area.W {
			count++
		}
		p.advance(leading*size, 0)
		p.put(p.line(strings.Join(words[:count], " "), style, size), a, p.area.X+float64(a)*p.area.W, p.y)
		words = words[count:]
	}
}

// columns returns where each is aligned, and a size of type at which they fit. The widest takes any spare room.
func (p *press) columns(t Table) (edges []float64, size float64) {
	const gap = 1.1 // ems
	widths, total, widest := make([]float64, len(t.Sides)), gap*float64(len(t.Sides)-1), 0
	for _, cells := range t.Rows {
		for i := 0; i < len(cells) && len(cells) > 1; i++ {
			widths[i] = max(widths[i], p.line(cells[i], typeset.Style{}, 1).Width)
		}
	}
	for i, width := range widths {
		if total += width; width > widths[widest] {
			widest = i
		}
	}
	size = min(p.em, p.area.W/total)
	x, spare := p.area.X, p.area.W-total*size
	for i, width := range widths {
		if edges = append(edges, x); t.Sides[i] == 'r' {
			edges[i] += width * size
		}
		if x += (width + gap) * size; t.Headed {
			x += spare / float64(len(widths)-1)
		} else if i == min(widest, len(widths)-2) {
			x += spare
		}
	}
	return edges, size
}

func (p *press) table(t Table) {
	edges, size := p.columns(t)
	for n, cells := range t.Rows {
		switch {
		case len(cells) > 1:
			p.advance(leading*size, 0)
			p.row(t, cells, edges, size, n == 0 && t.Headed)
		case cells[0] != "":
			p.advance(1.9*p.em, 3*leading*size)
			p.put(p.line(cells[0], typeset.Style{Bold: true}, p.em), canvas.FlushLeft, p.area.X, p.y)
			p.rule(0.4)
			p.y += 0.2 * p.em
		}
	}
}

func (p *press) row(t Table, cells []string, edges []float64, size float64, isHead bool) {
	var end float64
	for i, cell := range cells {
		line, side := p.line(cell, typeset.Style{Italic: isHead}, size), canvas.FlushLeft
		if t.Sides[i] == 'r' {
			side = canvas.FlushRight
		}
		p.put(line, side, edges[i], p.y)
		// Dots lead the eye from a label to its figure.
		start := edges[i] - float64(side)*line.Width
		if !t.Headed && i == len(cells)-1 && start-end > 2*size {
			p.draw(page.Path{Width: 0.5, Stroke: 0.55, Dash: []float64{0.5, 3}}, segment(page.Point{X: end + size/2, Y: p.y}, page.Point{X: start - size/2, Y: p.y}))
		}
		end = start + line.Width
	}
	if isHead {
		p.rule(0.4)
		p.y += 0.2 * p.em
	}
}
