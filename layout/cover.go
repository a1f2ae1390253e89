package layout

import (
	"io"

	"almanac/edition"
	"almanac/internal/book/printing"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
)

// WriteCover writes the cover of the book that Write makes: its back, spine and front on one sheet, with a bleed.
// It is PDF/A-3b or PDF/X as the book is, and the same edition and settings give the same bytes.
func WriteCover(w io.Writer, e *edition.Edition, settings Settings) error {
	settings, err := prepare(settings)
	if err != nil {
		return err
	}
	intent, err := printing.IntentOf(settings)
	if err != nil {
		return err
	}
	doc, sheet, err := compose.Cover(e, settings)
	if err != nil {
		return err
	}
	return pdf.Write(w, doc, pdf.Options{
		CropMarks: settings.CropMarks, Bleed: sheet.Bleed, Folds: sheet.Folds(), Intent: intent, Warn: settings.Warn,
	})
}
