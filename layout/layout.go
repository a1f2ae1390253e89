// Package layout typesets an edition as a PDF. It does no astronomy.
package layout

import (
	"cmp"
	"io"
	"maps"
	"path"
	"slices"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/book/printing"
	"almanac/internal/diag"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/face"
	"almanac/internal/press/page"
	"almanac/internal/press/page/record"
	"almanac/internal/progress"
)

// Write typesets e and writes it to w as PDF/A-3b or PDF/X, carrying the edition, the settings and a record of the pages.
// The same edition and settings give the same bytes. Nothing is written unless all of it can be set.
func Write(w io.Writer, e *edition.Edition, settings Settings) error {
	settings, err := prepare(settings)
	if err != nil {
		return err
	}
	intent, err := printing.IntentOf(settings)
	if err != nil {
		return err
	}
	settings.Progress = progress.Report(settings.Progress).Part(0, 0.9)
	recorder := &record.Writer{Edition: e}
	writer := &pdf.Writer{Options: pdf.Options{
		CropMarks: settings.CropMarks, Bleed: settings.Bleed * page.Millimetre, Booklet: settings.Booklet, Warn: settings.Warn, Intent: intent,
	}}
	var sink compose.Sink
	if !settings.Booklet { // whose sheets are known only at the end
		sink = func(doc *page.Document, p *page.Page) error {
			return cmp.Or(writer.Take(doc, p), recorder.Take(doc, p))
		}
	}
	doc, err := compose.Stream(e, settings, sink)
	if err != nil {
		return err
	}
	files, err := book.Carry(doc.Edition, settings, doc.Sources)
	if err != nil {
		return err
	}
	pages := pdf.Attachment{
		Name: book.PagesFile, MediaType: "application/octet-stream", Make: func() ([][]byte, error) { return recorder.Write(doc) },
	}
	writer.Attachments = append([]pdf.Attachment{pages}, attachments(files)...)
	return writer.Write(w, doc)
}

func prepare(settings Settings) (Settings, error) {
	for _, asset := range settings.Assets() {
		if asset.Data == nil {
			return settings, diag.Place{File: asset.Name}.Errorf("the book cannot be printed without this file").
				Hintf("a book names its fonts, pictures and profile, and does not carry them")
		}
	}
	settings, err := settings.Canonical()
	if err == nil && settings.Font != nil {
		settings.Font.Metrics, err = face.Measure(settings.Font)
	}
	return settings, err
}

func attachments(files book.Files) []pdf.Attachment {
	var all []pdf.Attachment
	for _, name := range slices.Sorted(maps.Keys(files)) {
		mediaType := "application/yaml"
		if path.Ext(name) == ".json" {
			mediaType = "application/json"
		}
		all = append(all, pdf.Attachment{Name: name, MediaType: mediaType, Data: files[name]})
	}
	return all
}
