package compose

import (
	"path/filepath"
	"regexp"
	"strings"

	"almanac/internal/input/article"
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

// An ownTable is an editor's table, centred at the width that it needs.
type ownTable struct {
	*tableBox
	width float64
}

func (w writer) table(b *article.Block, m measure) item {
	table, caption, inTable := b.Table, b.Text, w
	if b.Kind == article.TableFile {
		text, ok := w.files.Tables[b.File]
		if !ok {
			return w.withoutFile(b, m)
		}
		var err error
		inTable.Place.File = filepath.Join(w.files.Folder, b.File)
		if table, err = article.ReadCSV(inTable.Place.File, text); err != nil {
			w.Fail(err)
			return item{box: blank(0)}
		}
		if len(caption) > 0 && table.Caption != "" && w.plain(caption) != table.Caption {
			caption = append(caption[:len(caption):len(caption)], article.Inline{Break: true}, article.Inline{Text: table.Caption, Line: b.Place.Line})
		} else if table.Caption != "" {
			caption = []article.Inline{{Text: table.Caption, Line: b.Place.Line}}
		}
	}
	const frame = 2*frameGap + canvas.ThickRule
	g := w.newGrid(&template.Table{}, m.whole)
	body := w.fitOwnColumns(g, table, inTable, m.width-frame)
	if len(caption) > 0 {
		title := measure{width: g.inside - 4*g.padding(), style: w.textStyle("plain", "centre")}
		title.style.Italic = true
		g.title = w.lines(caption, title, 0)
	}
	return item{box: ownTable{g.box(body), g.inside + frame}, before: 1.1 * w.Design.Prose, after: 1.1 * w.Design.Prose}
}

// fitOwnColumns sets the cells in the largest type at which they fit, in a frame no wider than the text if that will do.
func (w writer) fitOwnColumns(g *grid, table *article.Table, inTable writer, textWidth float64) (body []tableLine) {
	for ; ; g.size = max(w.Design.Small, g.size-2*sizeStep) {
		body = inTable.setOwnCells(g, table)
		needed, unwrapped := w.leastWidths(g), 0.0
		for _, c := range g.columns {
			unwrapped += max(c.w, c.ink+2*easyPadding*g.size)
		}
		if unwrapped > g.inside && g.size > w.Design.Small && !w.Failed() {
			continue
		}
		if needed > g.inside {
			w.TooSmall("the columns of the table need %.0f pt at the least size of type, and have %.0f pt", needed, g.inside)
		}
		if roomy := unwrapped + 2*g.size*float64(len(g.columns)); roomy < 0.6*textWidth {
			g.inside = max(roomy, 0.5*textWidth)
		} else if unwrapped <= textWidth {
			g.inside = textWidth
		}
		g.shareWidth(g.inside - needed)
		w.wrapCells(g, body)
		w.wrapHeads(g, g.heads, 0)
		return body
	}
}

func (w writer) setOwnCells(g *grid, table *article.Table) []tableLine {
	g.heads, g.columns = nil, nil
	body := make([]tableLine, max(1, len(table.Rows)))
	for i := range body {
		body[i].cells = make([][]entryLine, len(table.Heads))
	}
	for j, words := range table.Heads {
		h := &head{}
		for _, spans := range w.spans(words) {
			h.text = append(h.text, w.set(spans, w.Design.Small))
		}
		var entries []*entryLine
		for i, row := range table.Rows {
			for _, spans := range w.spans(row[j]) {
				body[i].cells[j] = append(body[i].cells[j], entryLine{Line: w.set(withTrueMinus(spans), g.size)})
			}
			for k := range body[i].cells[j] {
				entries = append(entries, &body[i].cells[j][k])
			}
		}
		h.columns = []*column{w.ownColumn(entries, table.Aligns[j], g.size)}
		if c := h.columns[0]; c.ink < 0.7*g.inside/float64(len(table.Heads)) {
			c.least = c.ink // so that a column of names does not wrap for the sake of one of notes
		}
		g.heads, g.columns = append(g.heads, h), append(g.columns, h.columns...)
	}
	return body
}

var ownAlignments = map[article.Align]canvas.Alignment{article.Centre: canvas.Centred, article.Right: canvas.FlushRight}

// ownColumn measures a column. If most of it is figures, it aligns them on their decimal mark.
func (w writer) ownColumn(entries []*entryLine, align article.Align, size float64) *column {
	c := &column{Column: &template.Column{}, align: ownAlignments[align]}
	var figures []*entryLine
	worded := 0
	for _, e := range entries {
		if figurePattern.MatchString(e.Text()) {
			figures = append(figures, e)
		} else if len([]rune(e.Text())) > 1 { // a dash or a sign stands for a missing figure
			worded++
		}
	}
	if len(figures) > worded && align != article.Left {
		alignDecimals(figures, w.Language.DecimalMark)
		c.align = canvas.Centred
	} else {
		c.Wrap = c.align == canvas.FlushLeft
	}
	for _, e := range entries {
		c.ink, c.least = max(c.ink, e.Width), max(c.least, min(e.Width, w.Setter.Narrowest(e.Line))+wrapHang*size)
	}
	if !c.Wrap {
		c.least = c.ink
	}
	return c
}

var (
	// A figure may have a sign before it, and after it a unit, an error or an exponent, but no long word.
	figurePattern = regexp.MustCompile(`^[-−+±<>≈~≤≥(€$\s]*[.,]?\d(?:\PL|\pL{1,3}(?:\PL|$))*$`)
	// The whole part of a figure, by its decimal mark. Its thousands are parted by the other mark, or by a space.
	wholePatterns = map[string]*regexp.Regexp{
		",": regexp.MustCompile(`^[^\d,]*\d*(?:[.'\p{Zs}]\d{3}\b)*`),
		".": regexp.MustCompile(`^[^\d.]*\d*(?:[,'\p{Zs}]\d{3}\b)*`),
	}
	// A mark that is not followed by just three digits, or that follows the other, cannot part thousands.
	decimalPattern = regexp.MustCompile(`^\D*(?:0([.,])|\d+,[\d,]*(\.)|\d+\.[\d.]*(,)|\d*([.,])(?:\d{1,2}|\d{4,})(?:\D|$))`)
)

func withTrueMinus(spans []typeset.Span) []typeset.Span {
	if len(spans) > 0 && strings.HasPrefix(spans[0].Text, "-") && figurePattern.MatchString(spans[0].Text) {
		spans[0].Text = "−" + spans[0].Text[1:]
	}
	return spans
}

// alignDecimals pads figures at the right, so that their whole parts end together when they are set flush right.
func alignDecimals(figures []*entryLine, mark string) {
	for _, e := range figures {
		if found := decimalPattern.FindStringSubmatch(e.Text()); found != nil {
			mark = strings.Join(found[1:], "")
			break
		}
	}
	if mark != "." {
		mark = ","
	}
	wholes, widestRest := make([]float64, len(figures)), 0.0
	for i, e := range figures {
		wholes[i] = widthOfWhole(e.Line, wholePatterns[mark])
		widestRest = max(widestRest, e.Width-wholes[i])
	}
	for i, e := range figures {
		e.Width, e.isFigure = wholes[i]+widestRest, true
	}
}

func widthOfWhole(line typeset.Line, whole *regexp.Regexp) float64 {
	left := len(whole.FindString(line.Text()))
	for _, p := range line.Pieces {
		if p.Rise != 0 {
			return p.X
		}
		if left <= len(p.Text) {
			return p.X + p.Face.Width(p.Text[:left])*p.Size
		}
		left -= len(p.Text)
	}
	return line.Width
}

// height keeps the lines from opening as far as those of a table that has a page to fill.
func (t ownTable) height() (natural, stretch float64) {
	const openLeading = 1.4
	natural = t.heightAt(tightLeading)
	return natural, t.heightAt(openLeading) - natural
}

func (t ownTable) draw(c *canvas.Canvas, r page.Rect) {
	r.X, r.W = r.X+(r.W-t.width)/2, t.width
	t.tableBox.draw(c, r)
}

func (t ownTable) shrink(float64) box { return t }

func (t ownTable) split(room float64, must bool) (head, rest box) {
	if head, rest = t.tableBox.split(room, must); head == nil {
		return nil, nil
	}
	return ownTable{head.(*tableBox), t.width}, ownTable{rest.(*tableBox), t.width}
}
