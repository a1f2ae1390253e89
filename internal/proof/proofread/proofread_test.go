package proofread

import (
	"bytes"
	"errors"
	"io"
	"os"
	"runtime"
	"strings"
	"testing"

	"almanac/compute"
	"almanac/internal/book"
	"almanac/internal/input/config"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/proof/pdfproof"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func loadConfig() (*config.Config, error) { return config.Load("config.yaml", config.Overrides{}) }

// misprint writes a small book in which the Julian period's year is wrong, and whose attachments are right.
// Beside it, bare.pdf has none of them, and partial.pdf lacks the language's.
func misprint(t *testing.T, language string) {
	t.Helper()
	t.Chdir(t.TempDir())
	must(0, os.WriteFile("config.yaml", []byte("year: 2027\nsite: {latitude: 40, longitude: -8}\nsections: [year]\nlanguage: "+language), 0o600))
	c := must(loadConfig())
	e, settings := must(compute.Edition(t.Context(), c.Spec)), c.Settings
	doc := must(compose.Book(e, settings))
	for _, p := range doc.Pages {
		for i := range p.Runs {
			p.Runs[i].Text = strings.Replace(p.Runs[i].Text, "6740", "6470", 1)
		}
	}
	for path, dropped := range map[string]string{"book.pdf": "nothing", "bare.pdf": "", "partial.pdf": "language"} {
		var options pdf.Options
		for name, data := range must(book.Carry(e, settings, doc.Sources)) {
			if !strings.HasPrefix(name, dropped) {
				options.Attachments = append(options.Attachments, pdf.Attachment{Name: name, MediaType: "text/plain", Data: data})
			}
		}
		var out bytes.Buffer
		must(0, errors.Join(pdf.Write(&out, doc, options), os.WriteFile(path, out.Bytes(), 0o600)))
	}
}

// firstPage returns the text of a PDF's first page, without its spaces.
func firstPage(write func(io.Writer) error) string {
	var out bytes.Buffer
	must(0, write(&out))
	var text strings.Builder
	for _, g := range must(must(pdfproof.Open("out.pdf", out.Bytes())).Sheet(0)).Glyphs {
		text.WriteRune(g.Rune)
	}
	return text.String()
}

func TestErrataAreInTheBooksLanguageAndTheMarkedPageIsCorrected(t *testing.T) {
	for language, heads := range map[string]string{"pt": "Pág.LinhaErrosEmendas", "it": "Pag.RigaErroriCorrezioni"} {
		misprint(t, language)
		r := &Run{Marking: true}
		must(0, r.check(t.Context(), "book.pdf"))
		if got := firstPage(r.WriteErrata); !strings.Contains(got, heads) || !strings.HasSuffix(got, "64706740") {
			t.Errorf("the errata in %s are %q", language, got)
		}
		if got := firstPage(r.WriteMarked); !strings.Contains(got, "swappeddigitsprinted:6470shouldbe:6740foundexpected") {
			t.Errorf("the marked page in %s is %q", language, got)
		}
	}
}

func TestWhatAPDFIsHeldTo(t *testing.T) {
	misprint(t, "it")
	said := ""
	r := Run{Config: loadConfig, Warn: func(message string) { said = message }}
	if must(0, r.check(t.Context(), "bare.pdf")); len(r.Report.Faults) != 1 || !strings.Contains(said, "held to the configuration") {
		t.Errorf("beside config.yaml, bare.pdf gives %v and %q", r.Report.Faults, said)
	}

	must(0, os.Rename("config.yaml", "other.yaml"))
	other := func() (*config.Config, error) { return config.Load("other.yaml", config.Overrides{}) }
	for _, c := range []struct {
		run         Run
		files, says string
	}{
		{Run{}, "bare.pdf", "with -c"},
		{Run{}, "partial.pdf", "with -c"},
		{Run{}, "book.pdf bare.pdf partial.pdf", "Checked"},
		{Run{Named: true, Config: other}, "partial.pdf", "Checked"},
		{Run{Overridden: true, Config: other}, "bare.pdf", "Checked"},
		{Run{Overridden: true}, "book.pdf", "is held to the edition that it carries"},
	} {
		var said strings.Builder
		c.run.Warn = func(message string) { said.WriteString(message) }
		for path := range strings.FieldsSeq(c.files) {
			before := len(c.run.Report.Faults)
			if err := c.run.check(t.Context(), path); err != nil {
				said.WriteString(err.Error())
			} else if faults := c.run.Report.Faults[before:]; len(faults) == 1 && faults[0].File == path {
				said.WriteString("Checked")
			} else {
				t.Errorf("%s has the faults %v", path, faults)
			}
		}
		if got := said.String(); !strings.Contains(got, c.says) || c.says == "Checked" && strings.Contains(got, "hint") {
			t.Errorf("%s: got %q, want %q", c.files, got, c.says)
		}
	}
}

func TestALargeFileIsRefusedUnread(t *testing.T) {
	t.Chdir(t.TempDir())
	for path, size := range map[string]int64{"moon.csv": 100 << 20, "book.pdf": largestFile + 1} {
		must(0, errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, size)))
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		err := new(Run).check(t.Context(), path)
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.Contains(err.Error(), "larger than the limit") || taken > 1<<20 {
			t.Errorf("%s: got %v after %d bytes", path, err, taken)
		}
	}
}
