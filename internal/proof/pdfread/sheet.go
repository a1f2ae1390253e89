package pdfread

import (
	"bytes"
	"fmt"
	"math"
	"slices"
)

// A Sheet is what one page of the PDF paints. Whether a thing can be seen is for a renderer to say.
// It is measured as a viewer shows it, from its top left corner.
type Sheet struct {
	Glyphs []Glyph // in the order of painting, without spaces
	// Marks are those painted before any glyph, as a book's drawings are. Only the first few thousand are kept, and none
	// of a sheet that has nothing but paths.
	Marks []Mark
	Paper Box
	Trim  Box // the finished page, or else the paper
	// Pictures are the places of the large pictures, and Frames those of the large rectangles that clip:
	// an imposed page is mostly one or the other.
	Pictures, Frames []Box
	// Density is the most pixels to the point in any of its pictures, or infinity if that is not known.
	Density float64
	// Plain is the place of its one picture, which may be stored in strips, if that is upright and whole, and the sheet has
	// nothing else that could alter or cover it.
	Plain Box
	// HasText is set if it shows any text, even in a font that cannot be read.
	HasText bool
	// Annotations counts comments, highlights and stamps, but not links.
	Annotations int
	// Turn is the commonest among its glyphs.
	Turn int
	// lettered counts the glyphs painted after the last large picture.
	lettered int
	// points counts those of its paths.
	points int
}

// A Glyph is one character on a sheet.
type Glyph struct {
	*Character
	Origin Point
	// Width and Height are the sides of its em. One that is aslant or mirrored has a Height of 0.
	Width, Height float64
	// Turn counts the right angles by which it is turned clockwise, from 0 to 3.
	Turn int
}

// A Mark is a path or a picture.
type Mark struct {
	Lines [][]Point
	// Width is the pen's, or 0 if the lines are filled.
	Width float64
	// Clip is the outline that clips it most closely, if any does.
	Clip [][]Point
	// Pale is set if black text can be read against it.
	Pale      bool
	IsPicture bool
}

// IsScan reports whether s is a picture of a page, with or without an unseen layer of recognised text.
func (s *Sheet) IsScan() bool {
	const leastShare, mostStamped = 0.3, 100 // a scanner may stamp a line of its own
	area := 0.0
	for _, picture := range s.Pictures {
		area += picture.Area()
	}
	return area > leastShare*s.Paper.Area() && s.lettered <= mostStamped
}

// IsOutlined reports whether s has no glyphs, and paths enough for many lines of text.
func (s *Sheet) IsOutlined() bool {
	const fewestPoints = 10_000
	return len(s.Glyphs) == 0 && s.points > fewestPoints
}

// Sheet reads a page of the PDF, counted from 0.
func (f *File) Sheet(index int) (*Sheet, error) {
	if index <= f.latest {
		f.startPass()
	}
	f.latest = index
	p := &painter{file: f, state: state{penWidth: 1, stretch: 1}}
	p.sheet.Glyphs = make([]Glyph, 0, f.latestGlyphs+f.latestGlyphs/8)
	err := f.guard(func() error {
		if err := p.paint(f.sheets[index]); err != nil {
			return fmt.Errorf("page %d: %w", index+1, err)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	p.joinStrips()
	sheet := p.sheet
	f.latestGlyphs, sheet.points = len(sheet.Glyphs), p.points
	sheet.Turn = slices.Index(p.glyphsByTurn[:], slices.Max(p.glyphsByTurn[:]))
	return &sheet, nil
}

// view returns the map from a page's own space to the sheet, and the paper there.
func view(page value) (matrix, Box) {
	sin, cos := math.Sincos(float64(integer(inherited(page, "Rotate"), 0)/90) * math.Pi / 2)
	sin, cos = math.Round(sin), math.Round(cos)
	m := matrix{1, 0, 0, -1, 0, 0}.then(matrix{cos, sin, -sin, cos, 0, 0})
	paper := Around(m.rectangle(0, 0, 612, 792)) // what viewers take for a page that does not say
	if media := Around(m.rectangle(numbers(inherited(page, "MediaBox"))...)); media.Area() > 0 {
		paper = media
	}
	if crop := Around(m.rectangle(numbers(inherited(page, "CropBox"))...)).Within(paper); crop.Area() > 0 {
		paper = crop
	}
	return m.then(shift(-paper.Min.X, -paper.Min.Y)), Box{Max: paper.Size()}
}

func (p *painter) paint(page value) error {
	p.transform, p.sheet.Paper = view(page)
	p.sheet.Trim = p.sheet.Paper
	if trim := Around(p.transform.rectangle(numbers(page.key("TrimBox"))...)).Within(p.sheet.Paper); trim.Area() > 0 {
		p.sheet.Trim = trim
	}
	for _, annotation := range list(page.key("Annots")) {
		if kind := annotation.key("Subtype").name(); kind != "Popup" && kind != "Link" {
			p.sheet.Annotations++
		}
	}
	var content []byte
	for i, stream := range list(page.key("Contents")) {
		part, err := p.file.content(stream)
		if err != nil {
			return err
		}
		if i == 0 {
			content = slices.Clip(part)
		} else if content = append(append(content, '\n'), part...); len(content) > largestStream {
			return fmt.Errorf("its content is more than %d MB", largestStream>>20)
		}
	}
	p.onlyPaths = !slices.ContainsFunc([]string{"BT", "Do", "BI"}, func(operator string) bool { return bytes.Contains(content, []byte(operator)) })
	return p.run(content, inherited(page, "Resources"))
}
