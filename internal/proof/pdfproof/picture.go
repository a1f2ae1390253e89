package pdfproof

import (
	"slices"

	pictures "almanac/internal/input/picture"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfread"
)

const (
	picturesUnchecked = "what the pictures show; that is checked in a copy that is named after its original PDF"
	anotherPicture    = "the picture is not the book's"
	noPicture         = "the picture is not there"
)

// knowsPictures reports whether it is known what the pictures on a page show. A book of release 1.0.0 does not say.
func (b *Book) knowsPictures(index int) bool {
	return b.Pictures.HasOriginal(index) || !slices.ContainsFunc(b.Doc.Pages[index].Images, func(picture page.Image) bool { return picture.Data == nil })
}

// pictureFaults compares the page's photographs and other pictures broadly, since a print shop resamples them.
func (c *checker) pictureFaults(m *impression) (faults []proof.Fault) {
	known := c.knowsPictures(m.model.index)
	for _, picture := range m.model.Images {
		fault := proof.Fault{Box: proof.Box(picture.Box)}
		switch inside := picture.Box.Inset(1); {
		case known && m.sight.SamePicture(inside, c.Doc.Colour && !isGrey(picture)):
		case m.sight.ShowsNothing(inside) && (known || !m.sheet.hasPictureIn(m.frame.toSheet(boxOf(inside)))):
			fault.Kind, fault.Note = proof.MissingInk, noPicture
		case known:
			fault.Kind, fault.Note = proof.Wrong, anotherPicture
		default:
			m.sheet.report.Skip(picturesUnchecked)
		}
		if m.sight.Forget(picture.Box.Inset(-1)); fault.Kind != "" {
			faults = append(faults, fault)
		}
	}
	return faults
}

// hasPictureIn reports whether a picture is painted there before the text, though it may be all of one tone.
func (s *sheet) hasPictureIn(b pdfread.Box) bool {
	return slices.ContainsFunc(s.Marks, func(m pdfread.Mark) bool { return m.IsPicture && pdfread.Around(m.Lines...).Distance(b.Centre()) == 0 })
}

func isGrey(picture page.Image) bool {
	header, err := pictures.Inspect(picture.File, picture.Data)
	return err == nil && header.IsGrey()
}
