// Package render draws the pages of any PDF, and the pages that a book should have, as grey pictures.
//
// The renderer is PDFium, which runs as WebAssembly with no access to files and a cap on its memory.
// Nothing is compiled or started until a picture is asked for.
package render

import (
	"errors"
	"fmt"
	"image"
	"math"
	"sync"
	"time"

	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/requests"

	"almanac/internal/diag"
)

// A View maps a sheet to a picture: (x, y) goes to (v₀x + v₂y + v₄, v₁x + v₃y + v₅). The sheet is measured as a
// viewer shows it, in points from its top left corner.
type View [6]float64

// Whole is the view of a sheet as it lies.
var Whole = View{1, 0, 0, 1, 0, 0}

// Times returns v enlarged.
func (v View) Times(scale float64) View { return v.stretched(scale, scale) }

func (v View) stretched(across, down float64) View {
	return View{v[0] * across, v[1] * down, v[2] * across, v[3] * down, v[4] * across, v[5] * down}
}

// A Manner says what a sheet holds, so that it is drawn in the quickest way that suits it.
type Manner struct {
	// Glyphs has them placed to a third of a pixel. Otherwise they are shifted to even out their spacing.
	Glyphs bool
	// Fineness is how many pixels of the sheet's finest picture go to one that is drawn, along a side; or 0.
	Fineness float64
	// Plain is set if the sheet is nothing but one picture, whole or in strips from the top, and the view shows just that.
	Plain bool
}

// A PDF is a file to be drawn. It is safe for concurrent use, and each sheet being drawn takes memory of its own.
type PDF struct {
	place  diag.Place
	data   []byte
	sheets int

	lock sync.Mutex
	idle []*viewer
}

// New returns a PDF of so many sheets. The name is for messages. Close frees what drawing it takes.
func New(name string, data []byte, sheets int) *PDF {
	return &PDF{place: diag.Place{File: name}, data: data, sheets: sheets}
}

// Sheets counts the PDF's pages.
func (p *PDF) Sheets() int { return p.sheets }

// Close frees the renderer's memory. The PDF can still be drawn afterwards.
func (p *PDF) Close() {
	p.lock.Lock()
	defer p.lock.Unlock()
	for _, v := range p.idle {
		v.close()
	}
	p.idle = nil
}

// Draw returns a view of a sheet, counted from 0, in a picture of that size. Annotations are left out.
func (p *PDF) Draw(sheet int, view View, size image.Point, manner Manner) (*image.Gray, error) {
	picture, err := use(p, func(v *viewer) (*image.Gray, error) { return v.draw(sheet, view, size, manner) })
	if err != nil {
		return nil, p.place.Errorf("page %d cannot be drawn: %s", sheet+1, cause(err))
	}
	return picture, nil
}

// Picture returns a whole sheet at 300 dots an inch, or as near as its size allows. A sheet far larger or smaller
// than paper, as some scanners make them, is drawn at the size of A3 or A5.
func (p *PDF) Picture(sheet int) (image.Image, error) {
	const dots, fewestPixels, mostPixels = 300.0 / 72, 4.3e6, 18e6
	picture, err := use(p, func(v *viewer) (*image.Gray, error) {
		paper, err := v.FPDF_GetPageSizeByIndex(&requests.FPDF_GetPageSizeByIndex{Document: v.document, Index: sheet})
		if err != nil {
			return nil, err
		}
		area := max(1, paper.Width) * max(1, paper.Height)
		scale := min(max(dots, math.Sqrt(fewestPixels/area)), math.Sqrt(mostPixels/area))
		return v.draw(sheet, Whole.Times(scale), Size(paper.Width, paper.Height, scale), Manner{})
	})
	if err != nil {
		return nil, p.place.Errorf("page %d cannot be drawn: %s", sheet+1, cause(err))
	}
	return picture, nil
}

// Size returns the pixels of a picture of so many points, at that many pixels to the point.
func Size(width, height, scale float64) image.Point {
	return image.Pt(max(1, int(math.Round(width*scale))), max(1, int(math.Round(height*scale))))
}

// Rewrite returns a PDF as a viewer would save it: with a sound index of its objects, and without an owner's password.
func Rewrite(name string, data []byte) ([]byte, error) {
	p := New(name, data, 1)
	defer p.Close()
	saved, err := use(p, func(v *viewer) ([]byte, error) {
		saved, err := v.FPDF_SaveAsCopy(&requests.FPDF_SaveAsCopy{Document: v.document, Flags: requests.SaveFlagRemoveSecurity})
		if err != nil {
			return nil, err
		}
		return *saved.FileBytes, nil
	})
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword), errors.Is(err, pdfiumerrors.ErrSecurity):
		return nil, p.place.Errorf("the PDF is encrypted, and opens only with a password").
			Hintf("remove it first: qpdf --password=PASSWORD --decrypt IN.pdf OUT.pdf")
	case err != nil:
		return nil, p.place.Errorf("the PDF cannot be read: %s", cause(err)).Hintf("copy or download it again")
	}
	return saved, nil
}

// use lends a viewer to a task. One that fails or overruns is not used again, nor one that holds much of the file.
func use[T any](p *PDF, task func(*viewer) (T, error)) (none T, err error) {
	const patience, mostKept = time.Minute, 32 << 20
	v, err := p.viewer()
	if err != nil {
		return none, err
	}
	var result T
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = task(v)
		done <- err
	}()
	select {
	case err = <-done:
	case <-time.After(patience):
		return none, fmt.Errorf("it takes more than %.0f seconds", patience.Seconds())
	}
	if err != nil || v.drawn*(len(p.data)/p.sheets) > mostKept {
		v.close()
		return result, err
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	p.idle = append(p.idle, v)
	return result, nil
}

func (p *PDF) viewer() (*viewer, error) {
	p.lock.Lock()
	if last := len(p.idle) - 1; last >= 0 {
		defer p.lock.Unlock()
		v := p.idle[last]
		p.idle = p.idle[:last]
		return v, nil
	}
	p.lock.Unlock()
	return newViewer(p.data)
}
