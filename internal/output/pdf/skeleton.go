package pdf

import (
	"bytes"
	"fmt"

	"codeberg.org/go-pdf/fpdf"
)

// Where fpdf puts things: the resources, then each page followed by its content, and at the end
// the information dictionary and the catalogue.
const resourcesObject = 2

func pageObject(sheet int) int { return 3 + 2*sheet }

// buildSkeleton has fpdf write the sheets, still empty, with their links and bookmarks.
func (j *job) buildSkeleton() (*file, error) {
	margin := j.paper.margin
	f := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: j.paper.width + 2*margin, Ht: j.paper.height + 2*margin}})
	f.SetCatalogSort(true)
	f.SetCompression(false)
	sheetOf := make([]int, len(j.doc.Pages)) // counted from 1, as fpdf does
	for i, s := range j.sheets {
		f.AddPage()
		for _, index := range s {
			sheetOf[index] = i + 1
		}
	}
	if err := j.addLinks(f, sheetOf); err != nil {
		return nil, err
	}
	if err := j.addBookmarks(f, sheetOf); err != nil {
		return nil, err
	}
	f.SetPage(len(j.sheets))
	var out bytes.Buffer
	if err := f.Output(&out); err != nil {
		return nil, fmt.Errorf("writing the PDF: %w", err)
	}
	return split(out.Bytes())
}

func (j *job) addLinks(f *fpdf.Fpdf, sheetOf []int) error {
	if j.options.Intent != nil {
		return nil // PDF/X allows no annotation within the bleed
	}
	for i, s := range j.sheets {
		f.SetPage(i + 1)
		for slot, index := range s {
			left := j.paper.margin + float64(slot)*j.doc.Width
			for _, link := range j.doc.Pages[index].Links {
				if link.Page < 0 || link.Page >= len(sheetOf) {
					return fmt.Errorf("a link on page %s leads out of the book", j.doc.Pages[index].Label)
				}
				target := f.AddLink()
				f.SetLink(target, 0, sheetOf[link.Page])
				f.Link(left+link.Box.X, j.paper.margin+link.Box.Y, link.Box.W, link.Box.H, target)
			}
			for _, link := range j.doc.Pages[index].WebLinks {
				f.LinkString(left+link.Box.X, j.paper.margin+link.Box.Y, link.Box.W, link.Box.H, link.Address)
			}
		}
	}
	return nil
}

func (j *job) addBookmarks(f *fpdf.Fpdf, sheetOf []int) error {
	level := -1
	for _, bookmark := range j.doc.Bookmarks {
		if bookmark.Page < 0 || bookmark.Page >= len(sheetOf) {
			return fmt.Errorf("the bookmark %q leads out of the book", bookmark.Title)
		}
		level = min(bookmark.Level, level+1) // an outline cannot skip a level
		f.SetPage(sheetOf[bookmark.Page])
		f.Bookmark(string(wide(bookmark.Title)), level, 0)
	}
	return nil
}
