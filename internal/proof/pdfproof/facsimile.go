package pdfproof

import (
	"bytes"
	"image/jpeg"
	"slices"

	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/marked"
	"almanac/internal/proof/render"
)

// Facsimiles returns a picture of each page that has one of those faults, upright and at its own size,
// as the latest check found it.
func (f *File) Facsimiles(doc *page.Document, faults []proof.Fault) ([]marked.Page, error) {
	const quality = 80
	defer f.Rendered.Close()
	c := &checker{Book: &Book{Doc: doc}, file: f}
	var pages []marked.Page
	for _, s := range f.slots {
		own := slices.DeleteFunc(slices.Clone(faults), func(fault proof.Fault) bool { return fault.Sheet != s.sheet || fault.Index != s.page+1 })
		if len(own) == 0 || !s.placed() {
			continue
		}
		picture, err := c.draw(s.sheet, s.frame, closely, render.Manner{Glyphs: true})
		if err != nil {
			return nil, err
		}
		var data bytes.Buffer
		if err := jpeg.Encode(&data, picture, &jpeg.Options{Quality: quality}); err != nil {
			return nil, err
		}
		whole := page.Image{Box: rectOf(c.paper()), Data: data.Bytes()}
		pages = append(pages, marked.Page{Copy: &page.Page{Label: doc.Pages[s.page].Label, Images: []page.Image{whole}}, Faults: own})
	}
	return pages, nil
}
