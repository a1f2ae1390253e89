package pdfread

import (
	"math"
	"slices"
)

func (p *painter) doText(operator string, args operands, n []float64) (err error) {
	switch operator {
	case "BT":
		p.text, p.line = identity, identity
	case "Tc":
		p.tracking = n[0]
	case "Tw":
		p.wordGap = n[0]
	case "Tz":
		p.stretch = n[0] / 100
	case "TL":
		p.leading = n[0]
	case "Ts":
		p.rise = n[0]
	case "Tr":
		p.mode = int(n[0])
	case "Tf":
		p.size = n[0]
		p.font, err = p.fontNamed(args.name(0))
	case "Tm":
		p.text, p.line = matrix(n), matrix(n)
	case "TD":
		p.leading = -n[1]
		p.moveLine(n[0], n[1])
	case "Td":
		p.moveLine(n[0], n[1])
	case "T*":
		p.moveLine(0, -p.leading)
	case `"`:
		p.wordGap, p.tracking, args = n[0], n[1], args[len(args)-1:]
		fallthrough
	case "'":
		p.moveLine(0, -p.leading)
		fallthrough
	case "Tj", "TJ":
		p.show(args)
	}
	return err
}

func (p *painter) fontNamed(name string) (f *font, err error) {
	if f = p.fonts[name]; f == nil {
		f, err = p.file.font(p.resource("Font", name))
		p.fonts[name] = f
	}
	return f, err
}

func (p *painter) moveLine(x, y float64) {
	p.line = shift(x, y).then(p.line)
	p.text = p.line
}

// show notes the glyphs of a string. Those of a font that cannot be read are left to the renderer.
func (p *painter) show(args operands) {
	const unpainted = 3 // the mode of the text that is recognised in a scan
	if p.sheet.HasText = p.sheet.HasText || p.mode%4 != unpainted; p.font == nil {
		return
	}
	placed := p.text.then(p.transform)
	like := glyphOf(matrix{p.size * p.stretch, 0, 0, p.size, 0, 0}.then(placed))
	before := len(p.sheet.Glyphs)
	var x float64
	for _, arg := range args {
		x -= arg.number / 1000 * p.size * p.stretch
		for code := range slices.Chunk(arg.text, p.font.codeSize) {
			if arg.kind != stringToken || len(p.sheet.Glyphs) > mostGlyphs {
				break
			}
			like.Character, like.Origin = p.font.character(code), placed.point(x, p.rise)
			if !like.blank && p.mode%4 != unpainted {
				p.sheet.Glyphs = append(p.sheet.Glyphs, like)
			}
			x += (like.Advance*p.size + p.tracking) * p.stretch
			if string(code) == " " {
				x += p.wordGap * p.stretch
			}
		}
	}
	p.text = shift(x, 0).then(p.text)
	p.glyphsByTurn[like.Turn] += len(p.sheet.Glyphs) - before
	p.sheet.lettered += len(p.sheet.Glyphs) - before
}

// glyphOf returns the size and turn of the glyphs whose em is mapped so.
func glyphOf(em matrix) Glyph {
	const slant = 0.02 // the most by which an upright glyph may lean
	g := Glyph{Width: math.Hypot(em[0], em[1]), Turn: int(math.Round(math.Atan2(em[1], em[0])/(math.Pi/2))) & 3}
	along, up := Point{em[0], em[1]}.Turned(-g.Turn), Point{em[2], em[3]}.Turned(-g.Turn)
	if math.Abs(along.Y) < slant*along.X && math.Abs(up.X) < -slant*up.Y {
		g.Height = -up.Y
	}
	return g
}
