package archive

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"golang.org/x/image/font/gofont/goregular"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/archive/bagit"
	"almanac/internal/book"
	"almanac/internal/input/config"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/layout"
)

const small = "year: 2027\nsite: {name: Coimbra, latitude: 40.2, longitude: -8.4}\nsections: [title, year]\n"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func save(tb testing.TB, files map[string][]byte) {
	tb.Helper()
	for name, data := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, data, 0o600)); err != nil {
			tb.Fatal(err)
		}
	}
}

var smallEdition = sync.OnceValue(func() *edition.Edition {
	return must(compute.Edition(context.Background(), must(config.Load("work/book.yaml", config.Overrides{})).Spec))
})

// build makes book.pdf in a new current folder, from the small configuration and more settings.
func build(t *testing.T, more string, files map[string][]byte) book.Settings {
	t.Helper()
	t.Chdir(t.TempDir())
	save(t, files)
	save(t, map[string][]byte{"work/book.yaml": []byte(small + more)})
	settings := must(config.Load("work/book.yaml", config.Overrides{})).Settings
	var out bytes.Buffer
	if err := layout.Write(&out, smallEdition(), settings); err != nil {
		t.Fatal(err)
	}
	save(t, map[string][]byte{"book.pdf": out.Bytes()})
	return settings
}

func TestAPublishersOwnFilesAreKept(t *testing.T) {
	var logo bytes.Buffer
	if err := png.Encode(&logo, image.NewGray(image.Rect(0, 0, 30, 20))); err != nil {
		t.Fatal(err)
	}
	build(t, "logo: ../Logo 50%.png\nfont: fonts/go.ttf\ntemplate: Meu Livro.yaml\npaper: 170x240mm\npress: {crop_marks: true, bleed: 3, booklet: true}",
		map[string][]byte{"Logo 50%.png": logo.Bytes(), "work/fonts/go.ttf": goregular.TTF, "work/Meu Livro.yaml": []byte("include: [coimbra.yaml]")})
	if _, err := Archive("a").Add("book.pdf", "", ""); err == nil || !strings.Contains(err.Error(), "with -c") {
		t.Errorf("without its configuration: %v", err)
	}
	receipt := must(Archive("a").Add("book.pdf", "work/book.yaml", ""))
	if receipt.ID != "2027-coimbra-pt-meu-livro-170x240mm-1" {
		t.Errorf("the ID is %s", receipt.ID)
	}
	save(t, map[string][]byte{"work/fonts/go.ttf": []byte("another font")})
	if _, err := Archive("b").Add("book.pdf", "work/book.yaml", ""); err == nil || !strings.Contains(err.Error(), "font.regular.sha256") {
		t.Errorf("with another font: %v", err)
	}
	if err := os.RemoveAll("work"); err != nil {
		t.Fatal(err)
	}
	if !must(Archive("a").Reprint(receipt.ID, config.Overrides{})).Identical {
		t.Error("the bag alone does not give the book again")
	}
}

func TestABookWithAFaultIsRefused(t *testing.T) {
	settings := build(t, "", nil)
	doc := must(compose.Book(smallEdition(), settings))
	var options pdf.Options
	for name, data := range must(book.Carry(smallEdition(), settings, doc.Sources)) {
		options.Attachments = append(options.Attachments, pdf.Attachment{Name: name, MediaType: "text/plain", Data: data})
	}
	for _, p := range doc.Pages {
		for i := range p.Runs {
			p.Runs[i].Text = strings.Replace(p.Runs[i].Text, "6740", "6470", 1) // the year of the Julian period
		}
	}
	var misprinted, excerpt bytes.Buffer
	wholeErr := pdf.Write(&misprinted, doc, options)
	doc.Pages, doc.Bookmarks = doc.Pages[:1], nil
	if err := errors.Join(wholeErr, pdf.Write(&excerpt, doc, options)); err != nil {
		t.Fatal(err)
	}
	for want, data := range map[string][]byte{`printed "6470"`: misprinted.Bytes(), "has 1 of the book's": excerpt.Bytes()} {
		save(t, map[string][]byte{"book.pdf": data})
		if _, err := Archive("a").Add("book.pdf", "", ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := os.Stat("a"); err == nil {
		t.Error("something was filed")
	}
}

func payloadOf(bag *bagit.Bag) bagit.Payload {
	payload := bagit.Payload{}
	for _, name := range bag.Names() {
		payload[name] = must(bag.Read(name))
	}
	return payload
}

// refile copies a bag into another archive, changed and sealed again, as another release might have written it.
func refile(t *testing.T, from Archive, id string, change func(bagit.Info, bagit.Payload)) Archive {
	t.Helper()
	bag := from.inspect(id).bag
	if !bag.Intact() {
		t.Fatal(bag.Problems)
	}
	payload := payloadOf(bag)
	delete(bag.Info, "Payload-Oxum")
	change(bag.Info, payload)
	to := Archive(t.TempDir())
	if err := must(bagit.New(bag.Info, payload)).Write(to.path(id)); err != nil {
		t.Fatal(err)
	}
	return to
}

func TestBagsOfOtherReleases(t *testing.T) {
	build(t, "", nil)
	id := must(Archive("a").Add("book.pdf", "", "")).ID

	older := refile(t, "a", id, func(_ bagit.Info, p bagit.Payload) { p[bookFile] = []byte("other bytes") })
	if r := must(older.Reprint(id, config.Overrides{})); r.Identical || r.Cells < 20 || r.Changed != nil {
		t.Errorf("with the same cells: %d compared, and %v changed", r.Cells, r.Changed)
	}
	older = refile(t, older, id, func(_ bagit.Info, p bagit.Payload) {
		p[printedFile] = bytes.Replace(p[printedFile], []byte("[6740]"), []byte("[6741]"), 1)
	})
	if got := fmt.Sprint(must(older.Reprint(id, config.Overrides{})).Changed); got != "[{{calendar  julian_period} [6741] [6740]}]" {
		t.Errorf("with one cell changed: %s", got)
	}

	older = refile(t, "a", id, func(_ bagit.Info, p bagit.Payload) {
		p[bookFile], p["language/pt/calendar.yaml"] = []byte("other bytes"), []byte("words: {}")
	})
	if r := must(older.Reprint(id, config.Overrides{})); !strings.Contains(fmt.Sprint(r.Outdated), "has no words") || r.Cells < 20 || r.Changed != nil {
		t.Errorf("with a language file that lacks words: %v; %d compared, and %v changed", r.Outdated, r.Cells, r.Changed)
	}

	newer := refile(t, "a", id, func(info bagit.Info, _ bagit.Payload) { info[labelFormat] = "2" })
	_, err := newer.Reprint(id, config.Overrides{})
	for _, said := range []any{err, must(newer.Verify("")), must(newer.List())} {
		if !strings.Contains(fmt.Sprint(said), "in format 2, and this program reads up to format 1") {
			t.Errorf("a newer bag gave %v", said)
		}
	}
}
