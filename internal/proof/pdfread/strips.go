package pdfread

import (
	"math"
	"slices"
)

// strips are pictures of one fineness that lie each below the last, and so make one.
type strips struct {
	Box
	count  int
	across int     // pixels
	pitch  float64 // points from row to row
}

// stack adds a picture to the strips, if it follows them and would be painted upright on the paper, just as it is stored.
func (p *painter) stack(picture value) {
	const overhang, seam = 0.5, 0.02 // points
	m, paper, all := p.transform, p.sheet.Paper.Grow(overhang), &p.strips
	box, across, rows := Around(m.rectangle(0, 0, 1, 1)), picture.key("Width").integer(), picture.key("Height").number()
	if m[0] <= 0 || m[1] != 0 || m[2] != 0 || m[3] >= 0 || paper.Union(box) != paper ||
		!first(picture, "Mask", "SMask", "SMaskInData", "ImageMask", "OC", "Alternates").isNull() {
		return
	}
	if all.count == 0 {
		*all = strips{box, 1, across, box.Size().Y / rows}
		return
	}
	off := max(math.Abs(box.Min.X-all.Min.X), math.Abs(box.Max.X-all.Max.X), math.Abs(box.Min.Y-all.Max.Y), math.Abs(box.Size().Y-rows*all.pitch))
	if isThin := 2*box.Size().Y < box.Size().X; isThin && off < seam && across == all.across { // unlike a page among others
		all.Box, all.count = all.Union(box), all.count+1
	}
}

// joinStrips notes them as one picture, once the sheet is painted.
func (p *painter) joinStrips() {
	all := p.strips
	if all.count > 1 {
		p.sheet.Pictures = slices.DeleteFunc(p.sheet.Pictures, func(b Box) bool { return all.Union(b) == all.Box })
		p.noteLarge(&p.sheet.Pictures, all.Box)
	}
	if all.count == p.deeds {
		p.sheet.Plain = all.Box
	}
}
