package compose

import (
	"almanac/internal/diag"
	"almanac/internal/input/article"
	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
)

// tallestPicture is the share of a page that a picture of no given width may take.
const tallestPicture = 0.55

// A pictureBox is a picture over its caption.
type pictureBox struct {
	image   page.Image // at its size
	caption *lines
	gap     float64
	least   float64 // its height, if it has a page to itself
}

func (w writer) picture(b *article.Block, m measure) item {
	p := w.files.Pictures[b.File]
	if p == nil || p.Width <= 0 || p.Height <= 0 {
		return w.withoutFile(b, m)
	}
	room, em := w.Design.Body(0).H, w.Design.Prose
	box := &pictureBox{image: page.Image{File: b.File, Data: p.Data}, caption: &lines{}}
	if len(b.Text) > 0 {
		box.caption, box.gap = w.caption(b.Text, m), 0.55*em
	}
	captionHeight, _ := box.caption.height()
	width, tallest := m.width, room-box.gap-captionHeight
	if tallest < room/4 {
		w.TooSmall("the caption leaves no room for its picture")
	}
	switch {
	case b.Width.Page && !w.galley:
		width, box.least = m.whole, room
	case b.Width.Share > 0:
		width *= b.Width.Share
	case b.Width.Millimetres > 0:
		width = min(m.whole, b.Width.Millimetres*page.Millimetre)
	default:
		tallest = min(tallest, tallestPicture*room)
	}
	scale := min(width/float64(p.Width), tallest/float64(p.Height))
	box.image.Box = page.Rect{W: scale * float64(p.Width), H: scale * float64(p.Height)}
	return item{box: box, before: 1.2 * em, after: 1.2 * em, floats: m.depth == 0}
}

// caption is centred if it is short, and else a paragraph.
func (w writer) caption(text []article.Inline, m measure) *lines {
	const mostCentred = 3
	m = m.inset(2*w.Design.Prose, 2*w.Design.Prose)
	m.style = w.textStyle("plain", "centre")
	m.style.Size = (w.Design.Small + w.Design.Figure) / 2
	if centred := w.lines(text, m, 0); len(centred.lines) <= mostCentred {
		return centred
	}
	m.style.align, m.style.justified = canvas.FlushLeft, true
	return w.lines(text, m, 0)
}

// withoutFile stands in for a picture or a table that is not among the article's files.
func (w writer) withoutFile(b *article.Block, m measure) item {
	if !w.lenient {
		w.Fail(diag.Errorf("the article does not come with the file %s", b.File))
	}
	m.style.justified = false
	return item{box: w.lines([]article.Inline{{Text: b.Typed, Line: b.Place.Line}}, m, 0)}
}

func (p *pictureBox) ink() float64 {
	caption, _ := p.caption.height()
	return p.image.Box.H + p.gap + caption
}

func (p *pictureBox) height() (natural, stretch float64) { return max(p.least, p.ink()), 0 }

func (p *pictureBox) draw(c *canvas.Canvas, r page.Rect) {
	const above = 0.45 // of the spare height: the eye finds the centre above the middle
	image := p.image
	image.Box.X, image.Box.Y = r.X+(r.W-image.Box.W)/2, r.Y+above*(r.H-p.ink())
	c.Images = append(c.Images, image)
	r.Y = image.Box.Bottom() + p.gap
	p.caption.draw(c, r)
}
