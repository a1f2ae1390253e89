package layout_test

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"io"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"almanac/compute"
	"almanac/edition"
	"almanac/fonts"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof/pdfproof"
	"almanac/layout"
)

var coimbra = sync.OnceValues(func() (*edition.Edition, error) {
	return compute.Edition(context.Background(), edition.Spec{
		Year: 2027, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292}, Time: edition.Time{Clock: "Europe/Lisbon"},
	})
})

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func written(e *edition.Edition, settings layout.Settings) []byte {
	var out bytes.Buffer
	must(0, layout.Write(&out, e, settings))
	return out.Bytes()
}

func TestSameBytesOnOtherCoresAndFromTheAttachments(t *testing.T) {
	e := must(coimbra())
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	first := written(e, layout.Settings{})
	runtime.GOMAXPROCS(8)
	if !bytes.Equal(first, written(e, layout.Settings{Language: layout.Source{Name: "pt.yaml"}})) {
		t.Error("a second run gave other bytes")
	}
	carried := must(must(pdfproof.Open("book.pdf", first)).Contents())
	if !bytes.Equal(first, written(carried.Edition, carried.Settings)) {
		t.Error("the book's attachments gave other bytes")
	}
}

func TestFontAndLogoAreNamedButNotCarried(t *testing.T) {
	var logo bytes.Buffer
	must(0, png.Encode(&logo, image.NewGray(image.Rect(0, 0, 30, 20))))
	_, italic, _, _ := fonts.STIXTwo()
	data := written(must(coimbra()), layout.Settings{
		Template: layout.Source{Name: "firenze.yaml"},
		Logo:     &layout.Logo{Asset: layout.Asset{Name: "logo.png", Data: logo.Bytes()}},
		Font:     &layout.Font{Regular: &layout.Asset{Name: "slanted.otf", Data: italic}},
	})
	file := must(pdfproof.Open("book.pdf", data))
	carried := must(file.Contents())
	if _, report, err := file.Proofread(carried); err != nil || !report.Clean() {
		t.Errorf("the book alone does not pass its proof: %v, %+v", err, report)
	}
	var out bytes.Buffer
	err := layout.Write(&out, carried.Edition, carried.Settings)
	if err == nil || !strings.HasPrefix(err.Error(), "logo.png: the book cannot be printed without this file") || out.Len() > 0 {
		t.Errorf("without its files the book gives %d bytes and %v", out.Len(), err)
	}
}

func TestALogoCutShortIsNamed(t *testing.T) {
	var logo, out bytes.Buffer
	must(0, png.Encode(&logo, image.NewGray(image.Rect(0, 0, 30, 20))))
	err := layout.Write(&out, must(coimbra()), layout.Settings{
		Template: layout.Source{Name: "firenze.yaml"},
		Logo:     &layout.Logo{Asset: layout.Asset{Name: "logo.png", Data: logo.Bytes()[:logo.Len()-20]}},
	})
	if err == nil || !strings.Contains(err.Error(), "logo.png: the picture cannot be read") || out.Len() > 0 {
		t.Errorf("the book gives %d bytes and %v", out.Len(), err)
	}
}

// BenchmarkWholeBook goes from the Spec to the PDF. It also reports the share of each stage in the time, and the
// memory that the process has taken from the system, which never falls.
func BenchmarkWholeBook(b *testing.B) {
	spec := must(coimbra()).Spec
	stages := map[string]time.Duration{}
	timed := func(stage string, work func()) {
		start := time.Now()
		work()
		stages[stage] += time.Since(start)
	}
	for b.Loop() {
		var e *edition.Edition
		var doc *page.Document
		timed("compute", func() { e = must(compute.Edition(b.Context(), spec)) })
		must(0, layout.Write(io.Discard, e, layout.Settings{}))
		b.StopTimer()
		timed("compose", func() { doc = must(compose.Book(e, layout.Settings{})) })
		timed("pdf", func() { must(0, pdf.Write(io.Discard, doc, pdf.Options{})) })
		b.StartTimer()
	}
	for stage, spent := range stages {
		b.ReportMetric(spent.Seconds()/b.Elapsed().Seconds(), stage+"/whole")
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys)/1e6, "MB")
}
