package proofread

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page/record"
)

// earlierBooks writes a small book as another release might: under its own name, with its lines further apart, and
// with a wrong ΔT in its edition and on its pages alike. One file records its pages, one does not, and one tries.
func earlierBooks(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	must(0, os.WriteFile("config.yaml", []byte("year: 2027\nsite: {latitude: 40, longitude: -8}\nsections: [imprint, year]\n"), 0o600))
	c := must(loadConfig())
	e, settings := must(compute.Edition(t.Context(), c.Spec)), must(book.Canonical(c.Settings))
	for _, table := range e.Tables {
		if column := table.Index("delta_t"); column >= 0 {
			table.Rows[0][column].N += 1000
		}
	}
	doc := must(compose.Again(&book.Contents{Edition: e, Settings: settings, Program: "0.9.7"}))
	for _, p := range doc.Pages {
		for i := range p.Runs {
			p.Runs[i].Y = p.Runs[i].Y*1.01 - 2
		}
		p.Paths = nil
	}
	files := must(book.Carry(e, settings, doc.Sources))
	files[book.SettingsFile] = bytes.Replace(files[book.SettingsFile], []byte(`"`+book.Version+`"`), []byte(`"0.9.7"`), 1)
	pages := bytes.Join(must((&record.Writer{Edition: e}).Write(doc)), nil)
	for path, recorded := range map[string][]byte{"recorded.pdf": pages, "unrecorded.pdf": nil, "damaged.pdf": pages[:len(pages)/2]} {
		files[book.PagesFile] = recorded
		var options pdf.Options
		for name, data := range files {
			if data != nil {
				options.Attachments = append(options.Attachments, pdf.Attachment{Name: name, MediaType: "text/plain", Data: data})
			}
		}
		var out bytes.Buffer
		must(0, pdf.Write(&out, doc, options))
		must(0, os.WriteFile(path, out.Bytes(), 0o600))
	}
}

func TestABookOfAnotherReleaseIsHeldToItsOwnSetting(t *testing.T) {
	earlierBooks(t)
	for path, retraced := range map[string]bool{"recorded.pdf": false, "unrecorded.pdf": true} {
		var r Run
		must(0, r.check(t.Context(), path))
		if !r.Report.Clean() || r.Report.Checked == 0 || strings.Contains(fmt.Sprint(r.Report.NotChecked), "set otherwise") != retraced {
			t.Errorf("%s gives %+v", path, r.Report)
		}
	}
	if err := new(Run).check(t.Context(), "damaged.pdf"); err == nil || !strings.Contains(err.Error(), "pages.bin cannot be used") {
		t.Errorf("damaged.pdf gives %v", err)
	}
	named := Run{Named: true, Config: loadConfig}
	for i, path := range []string{"recorded.pdf", "unrecorded.pdf", "damaged.pdf"} {
		must(0, named.check(t.Context(), path))
		if faults := named.Report.Faults; len(faults) != i+1 || faults[i].Column != "delta_t" {
			t.Fatalf("held to the configuration, %s gives %v", path, faults)
		}
	}
}
