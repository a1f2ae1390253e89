package marked

import (
	"bytes"
	"image"
	"image/draw"
	_ "image/jpeg" // a copy's picture
	"image/png"
	"strings"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// Scale is the pixels to the point at which the expected page is wanted.
const Scale = 4

// A cutting's greatest size, and the gap between the two, in points.
const (
	cuttingGap    = 8
	cuttingWidth  = (margin - 2*padding - cuttingGap) / 2
	cuttingHeight = 60
)

// A note is what the margin says of one fault. Its parts are placed as if it stood at the top of the page.
type note struct {
	box    page.Rect
	runs   []page.Run
	images []page.Image
	height float64
}

func (n *note) write(family face.Family, text string, x float64) {
	const mostLines = 4 // the report has the whole
	lines := set(family, text, x, 0, margin-2*padding)
	for _, line := range lines[:min(len(lines), mostLines)] {
		n.height += leading
		for _, run := range line {
			run.Y = n.height
			n.runs = append(n.runs, run)
		}
	}
}

// notes returns one for each of a page's faults: what it is, what stands there and what should, in words and in ink.
func notes(family face.Family, book *page.Document, p Page, faults []proof.Fault) ([]note, error) {
	found, expected, err := p.pictures()
	if err != nil {
		return nil, err
	}
	x := book.Width + padding
	var all []note
	for _, f := range faults {
		n := note{box: page.Rect(f.Box)}
		n.write(family, f.Kind.Words(), x)
		if f.Printed != "" && f.Printed != f.Correct {
			n.write(family, "printed: "+f.Printed, x)
		}
		if f.Correct != "" && f.Printed != f.Correct {
			n.write(family, "should be: "+f.Correct, x)
		} else if f.Note != "" {
			n.write(family, f.Note, x)
		}
		if found != nil && showsCorrection(book, f) {
			if err := n.addCuttings(family, book, found, expected); err != nil {
				return nil, err
			}
		}
		n.height += leading / 2.0
		all = append(all, n)
	}
	return all, nil
}

// showsCorrection reports whether the book's own page has what a fault's place should. It has not, if it was held to other figures.
func showsCorrection(book *page.Document, f proof.Fault) bool {
	unspaced := func(text string) string { return strings.Join(strings.Fields(text), "") }
	if f.Box.W == 0 || f.Index < 1 || f.Index > len(book.Pages) {
		return false
	}
	return f.Table == "" || strings.Contains(unspaced(proof.WordsIn(book.Pages[f.Index-1], page.Rect(f.Box).Inset(-1))), unspaced(f.Correct))
}

// pictures returns the page as it was found and as it should be, or neither.
func (p Page) pictures() (found, expected image.Image, err error) {
	if p.Expected == nil || len(p.Copy.Images) != 1 {
		return nil, nil, nil
	}
	if found, _, err = image.Decode(bytes.NewReader(p.Copy.Images[0].Data)); err != nil {
		return nil, nil, err
	}
	expected, err = p.Expected()
	return found, expected, err
}

// addCuttings shows the fault's place in both pictures, side by side.
func (n *note) addCuttings(family face.Family, book *page.Document, found, expected image.Image) error {
	const around, largest = 2, 1.6 // points; magnification
	area := n.box.Inset(-around)
	zoom := min(largest, cuttingWidth/area.W, cuttingHeight/area.H)
	top := n.height + padding/2.0
	for i, side := range []struct {
		caption string
		picture image.Image
	}{{"found", found}, {"expected", expected}} {
		data, err := cutting(side.picture, area, float64(side.picture.Bounds().Dx())/book.Width)
		if err != nil {
			return err
		}
		box := page.Rect{X: book.Width + padding + float64(i)*(cuttingWidth+cuttingGap), Y: top, W: zoom * area.W, H: zoom * area.H}
		n.images, n.height = append(n.images, page.Image{Box: box, Data: data}), box.Bottom()-2
		n.write(family, side.caption, box.X)
	}
	return nil
}

// cutting returns an area of a picture that has so many pixels to the point, as a PNG.
func cutting(picture image.Image, area page.Rect, scale float64) ([]byte, error) {
	cut := image.NewGray(image.Rect(0, 0, int(area.W*scale)+1, int(area.H*scale)+1))
	draw.Draw(cut, cut.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(cut, cut.Rect, picture, picture.Bounds().Min.Add(image.Pt(int(area.X*scale), int(area.Y*scale))), draw.Src)
	var data bytes.Buffer
	err := png.Encode(&data, cut)
	return data.Bytes(), err
}
