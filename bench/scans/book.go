package main

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"os/exec"

	"golang.org/x/image/font/gofont/goregular"

	"almanac/compute"
	"almanac/internal/book"
	"almanac/internal/input/config"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/proof/render"
	"almanac/internal/proof/scan"
	"almanac/internal/proof/tesseract"
)

// An edition is an example, with some changes.
type edition struct {
	path string
	config.Overrides
}

// editions has each template in each language.
var editions = []edition{
	{"config.yaml", config.Overrides{Year: 2027}},
	{"examples/firenze.yaml", config.Overrides{}},
	{"examples/anuario-rio.yaml", config.Overrides{}},
	{"examples/nautical.yaml", config.Overrides{}},
	{"config.yaml", config.Overrides{Year: 2031, Language: "it", Paper: "a5"}},
	{"examples/editor/config.yaml", config.Overrides{}},
	{"examples/annuario-roma.yaml", config.Overrides{Year: 2030}},
	{"examples/nautical.yaml", config.Overrides{Year: 2028, Language: "it"}},
	{"examples/coimbra-1848.yaml", config.Overrides{Language: "pt-BR"}},
	{"examples/firenze.yaml", config.Overrides{Year: 1999, Language: "pt-BR", Paper: "b5"}},
	{"examples/yearbook.yaml", config.Overrides{}},
	{"examples/nautical.yaml", config.Overrides{Year: 2040, Language: "pt-BR", Paper: "letter"}},
}

// A printed book, with its reader.
type printed struct {
	doc      *page.Document
	pictures *render.Book
	reader   *scan.Reader
	// otherType is a sans-serif face that the book does not use.
	otherType *face.Face
}

func (e edition) print() (*printed, error) {
	ocr, err := tesseract.Find()
	if err != nil {
		return nil, err
	}
	sans, err := face.Load(&book.Font{Regular: &book.Asset{Name: "Go", Data: goregular.TTF}})
	if err != nil {
		return nil, err
	}
	c, err := config.Load(e.path, e.Overrides)
	if err != nil {
		return nil, err
	}
	computed, err := compute.Edition(context.Background(), c.Spec)
	if err != nil {
		return nil, err
	}
	doc, err := compose.Book(computed, c.Settings)
	if err != nil {
		return nil, err
	}
	drawings := scan.Drawings{Book: render.NewBook(doc), Known: func(int) bool { return true }}
	return &printed{doc, drawings.Book, scan.NewReader(doc, drawings, ocr), sans.Regular}, nil
}

// rasterise returns the picture of p, as the page of that index, with that share of the print on its back showing through.
func (b *printed) rasterise(p *page.Page, index int, showThrough float64) (*image.Gray, error) {
	const backDots = dotsPerInch / 4 // the paper blurs it
	sheet, err := b.draw(p, dotsPerInch)
	if err != nil || showThrough == 0 || index^1 >= len(b.doc.Pages) {
		return sheet, err
	}
	back, err := b.draw(b.doc.Pages[index^1], backDots)
	if err != nil {
		return nil, err
	}
	for y := range min(sheet.Rect.Dy(), (back.Rect.Dy()-1)*dotsPerInch/backDots) {
		row := sheet.Pix[y*sheet.Stride:][:sheet.Rect.Dx()]
		for x := range min(len(row), (back.Rect.Dx()-1)*dotsPerInch/backDots) {
			ink := 1 - sample(back, float64(x)*backDots/dotsPerInch, float64(y)*backDots/dotsPerInch)/255
			row[len(row)-1-x] = uint8(float64(row[len(row)-1-x]) * (1 - showThrough*ink))
		}
	}
	return sheet, nil
}

func (b *printed) draw(p *page.Page, dots int) (*image.Gray, error) {
	doc := *b.doc
	doc.Bookmarks, doc.Pages = nil, []*page.Page{{Area: p.Area, Images: p.Images, Paths: p.Paths, Runs: p.Runs}}
	var file bytes.Buffer
	if err := pdf.Write(&file, &doc, pdf.Options{}); err != nil {
		return nil, err
	}
	command := exec.Command("pdftoppm", "-gray", "-r", fmt.Sprint(dots), "-")
	command.Stdin = &file
	graymap, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("pdftoppm: %w", err)
	}
	var w, h int
	if _, err := fmt.Sscanf(string(graymap[:20]), "P5\n%d %d", &w, &h); err != nil {
		return nil, fmt.Errorf("pdftoppm: %w", err)
	}
	return &image.Gray{Pix: graymap[len(graymap)-w*h:], Stride: w, Rect: image.Rect(0, 0, w, h)}, nil
}
