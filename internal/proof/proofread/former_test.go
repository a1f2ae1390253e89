package proofread

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"almanac/internal/input/config"
)

func TestABookOfTheFirstReleaseWithoutItsAttachmentsKeepsItsOwnWords(t *testing.T) {
	const releases = "../../../cmd/almanac/testdata/releases/"
	bare := filepath.Join(t.TempDir(), "bare.pdf")
	must(0, os.WriteFile(bare, bytes.Replace(must(os.ReadFile(releases+"1.0.0/coimbra.pdf")), []byte("/EmbeddedFiles"), []byte("/NothingAtAll0"), 1), 0o600))
	r := Run{Named: true, Config: func() (*config.Config, error) {
		return config.Load(releases+"input/coimbra-2027.yaml", config.Overrides{})
	}}
	if must(0, r.check(t.Context(), bare)); !r.Report.Clean() || r.Report.Pages != 20 || r.Report.Checked < 700 {
		t.Errorf("got %+v", r.Report)
	}
}
