package main

import (
	"fmt"
	"image"
	"image/draw"
	"log"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

const dotsPerInch = 300

// A glyph is a character on the rasterised page.
type glyph struct {
	char   rune
	face   *face.Face
	size   float64
	box    image.Rectangle
	origin image.Point
}

// A figure is a cell that has digits.
type figure struct {
	cell   page.Cell
	glyphs []glyph
	digits []int // positions in glyphs
}

// A fault is a planted one, with the digits that its cell now shows.
type fault struct {
	cell         page.Cell
	kind, digits string
}

func (f fault) String() string {
	return fmt.Sprintf("%s, %q in line %d", f.kind, f.digits, f.cell.Line)
}

func dots(points float64) int { return int(math.Round(points * dotsPerInch / 72)) }

func figuresOf(p *page.Page) (figures []figure) {
	for _, cell := range p.Cells {
		f := figure{cell: cell}
		for _, run := range p.Runs[cell.First:cell.End] {
			for char, x := range run.Face.Place(run.Text, run.Size, run.Tracking, run.WordGap) {
				if unicode.IsDigit(char) {
					f.digits = append(f.digits, len(f.glyphs))
				}
				left, width := run.X+x, run.Face.Width(string(char))*run.Size
				box := image.Rect(dots(left), dots(run.Y-0.72*run.Size), dots(left+width), dots(run.Y+0.1*run.Size))
				f.glyphs = append(f.glyphs, glyph{char, run.Face, run.Size, box, image.Pt(dots(left), dots(run.Y))})
			}
		}
		if len(f.digits) > 0 && cell.Line > 0 {
			figures = append(figures, f)
		}
	}
	return figures
}

func onlyDigits(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return r
		}
		return -1
	}, text)
}

// A forger alters a picture with glyphs cut from a clean copy of it.
type forger struct {
	sheet, clean *image.Gray
	glyphs       []glyph
	random       *rand.Rand
}

// plant alters that many cells.
func plant(sheet *image.Gray, p *page.Page, count int, random *rand.Rand) (planted []fault) {
	f := forger{sheet: sheet, clean: &image.Gray{Pix: slices.Clone(sheet.Pix), Stride: sheet.Stride, Rect: sheet.Rect}, random: random}
	figures := figuresOf(p)
	for _, figure := range figures {
		f.glyphs = append(f.glyphs, figure.glyphs...)
	}
	kinds := []string{"digit", "digit", "digit", "digit", "swap", "sign", "dropped digit", "blank", "extra digit", "other type", "displaced"}
	count = min(count, len(figures)/10)
	for _, i := range random.Perm(len(figures)) {
		figure, kind := figures[i], kinds[random.IntN(len(kinds))]
		if len(planted) < count && f.alter(&figure, kind) {
			var text []rune
			for _, g := range figure.glyphs {
				text = append(text, g.char)
			}
			planted = append(planted, fault{figure.cell, kind, onlyDigits(string(text))})
		}
	}
	return planted
}

// alter makes one kind of fault in a figure, if it can.
func (f forger) alter(figure *figure, kind string) bool {
	k := f.random.IntN(len(figure.digits))
	digit := &figure.glyphs[figure.digits[k]]
	other := '0' + (digit.char-'0'+1+f.random.Int32N(9))%10
	switch kind {
	case "digit":
		return f.replace(digit, other)
	case "swap":
		next := &figure.glyphs[figure.digits[min(k+1, len(figure.digits)-1)]]
		was := digit.char
		return was != next.char && next.size == digit.size && next.face == digit.face && f.replace(digit, next.char) && f.replace(next, was)
	case "sign":
		sign := &figure.glyphs[0]
		return sign.char == '+' && f.replace(sign, '−') || sign.char == '−' && f.replace(sign, '+')
	case "dropped digit":
		f.erase(digit)
	case "blank":
		for i := range figure.glyphs {
			f.erase(&figure.glyphs[i])
		}
	case "extra digit":
		extra := figure.glyphs[0]
		step := image.Pt(extra.box.Dx(), 0)
		extra.box, extra.origin = extra.box.Sub(step), extra.origin.Sub(step)
		if figure.digits[0] != 0 || extra.box.Min.X < dots(figure.cell.Box.X+1) || !f.replace(&extra, other) {
			return false
		}
		figure.glyphs = slices.Insert(figure.glyphs, 0, extra)
	case "other type":
		f.reset(digit, other)
	case "displaced":
		return f.displace(figure)
	}
	return true
}

func (f forger) erase(g *glyph) {
	draw.Draw(f.sheet, g.box, image.White, image.Point{}, draw.Src)
	g.char = ' '
}

// replace pastes over a glyph another of its face and size, from elsewhere on the page.
func (f forger) replace(g *glyph, char rune) bool {
	i := slices.IndexFunc(f.glyphs, func(donor glyph) bool { return donor.char == char && donor.face == g.face && donor.size == g.size })
	if i < 0 {
		return false
	}
	draw.Draw(f.sheet, g.box, f.clean, g.box.Min.Sub(g.origin).Add(f.glyphs[i].origin), draw.Src)
	g.char = char
	return true
}

// reset sets another digit in a glyph's place, in a sans-serif type.
func (f forger) reset(g *glyph, char rune) {
	outlines, err := opentype.Parse(goregular.TTF)
	if err != nil {
		log.Fatal(err)
	}
	sans, err := opentype.NewFace(outlines, &opentype.FaceOptions{Size: 0.88 * g.size, DPI: dotsPerInch})
	if err != nil {
		log.Fatal(err)
	}
	f.erase(g)
	(&font.Drawer{Dst: f.sheet, Src: image.Black, Face: sans, Dot: fixed.P(g.origin.X, g.origin.Y)}).DrawString(string(char))
	g.char = char
}

// displace moves a figure two points to the left.
func (f forger) displace(figure *figure) bool {
	var box image.Rectangle
	for _, g := range figure.glyphs {
		box = box.Union(g.box)
	}
	box.Max.Y += dots(0.1 * figure.glyphs[0].size) // for the tail of a comma
	moved := box.Sub(image.Pt(dots(2), 0))
	if moved.Min.X < dots(figure.cell.Box.X+1) {
		return false
	}
	draw.Draw(f.sheet, box, image.White, image.Point{}, draw.Src)
	draw.Draw(f.sheet, moved, f.clean, box.Min, draw.Src)
	return true
}
