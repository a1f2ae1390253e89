package scan

import (
	"bytes"
	"context"
	"image"
	"image/jpeg"
	"slices"

	"almanac/internal/press/page"
	"almanac/internal/proof"
)

// checkPage returns the faults of one page. It tells the report only what was checked, and what was not.
func (r *Reader) checkPage(ctx context.Context, s *sheet, c candidate, report *proof.Report) (placed []proof.Fault, err error) {
	p := r.doc.Pages[c.index]
	drawn, err := r.drawn(c.index, drawingScale)
	if err != nil {
		return nil, err
	}
	if drawn != nil && len(p.Paths) > 0 { // a map has more to lay it by than its lettering, unless it is erased
		r.register(s, func(float64) *plane { return drawn }, c.mapping, finePasses[1:])
	}
	seen := r.whole(s, c.mapping, readingScale)
	coarse, noise := seen.halved(), seen.levelPaper(p.Area)
	whole := page.Rect{W: r.doc.Width, H: r.doc.Height}
	var patches inkPatches
	if drawn != nil { // before the reading erases the rules
		light := s.lightOn(c.mapping, whole, tintStep)
		patches.missing = findGaps(seen, drawn, p, noise, s.thinnest/c.mapping.resolution())
		patches.added = findTints(light, p.Area, func() *plane { return r.dueTints(c.index, light.bounds().Max) })
	}
	reading := newReading(seen, noise, drawn, p, r.alphabets)
	reading.findStrays(p.Area)
	shown := func(box page.Rect) bool { return s.shows(c.mapping, box) }
	faults, err := r.settle(ctx, reading, shown)
	if err != nil {
		return nil, err
	}
	if reading.temper(faults); reading.mostlyUnreadable(faults) {
		return []proof.Fault{{Kind: proof.Unreadable, Box: proof.Box(p.Area), Note: "much of the page is too pale, blurred or hidden to read; scan it again"}}, nil
	}
	for _, it := range reading.items {
		fault, faulty := faults[it]
		if it.checked && it.hasDigits() && fault.Kind != proof.Unreadable {
			report.Checked++
		}
		if fault.Box = proof.Box(it.box); it.cell != nil {
			fault = fault.InCell(*it.cell)
		}
		if faulty {
			placed = append(placed, fault)
		}
	}
	if drawn == nil {
		report.Skip("the rules, drawings and pictures of the scans; to have them checked, name the book's original PDF first")
		return placed, nil
	}
	if reading.overdrawn {
		report.Skip("in the scans, the spelling of what is lettered over a drawing; it was only seen to be there")
	}
	if slices.ContainsFunc(p.Images, func(picture page.Image) bool { return picture.Data == nil }) && !r.drawings.HasOriginal(c.index) {
		report.Skip("what the pictures in the scans show; to have that checked, name the book's original PDF first")
	}
	inked := reading.compareInk(coarse, s.lightOn(c.mapping, whole, shadeStep), drawn, p, faults, shown, patches, s.palest)
	return slices.Concat(placed, inked, s.comparePictures(c.mapping, drawn, p)), nil
}

func (r *Reader) keep(s *sheet, c candidate, placed []proof.Fault) error {
	if r.Keep == nil || len(placed) == 0 {
		return nil
	}
	const keptScale, keptQuality = 3, 80
	var data bytes.Buffer
	if err := jpeg.Encode(&data, r.whole(s, c.mapping, keptScale).picture(1), &jpeg.Options{Quality: keptQuality}); err != nil {
		return err
	}
	r.Keep(&page.Page{Label: r.doc.Pages[c.index].Label, Images: []page.Image{{Box: page.Rect{W: r.doc.Width, H: r.doc.Height}, Data: data.Bytes()}}}, placed)
	return nil
}

// whole returns the page as the picture shows it, at that many pixels to the point.
func (r *Reader) whole(s *sheet, m *mapping, scale float64) *plane {
	return s.view(m, image.Rect(0, 0, int(r.doc.Width*scale), int(r.doc.Height*scale)), scale)
}
