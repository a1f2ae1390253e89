package config

import (
	"archive/zip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"almanac/edition"
	"almanac/internal/calendar/clock"
)

func TestAnEditorsZoneDataTakesThePlaceOfOurs(t *testing.T) {
	ours, err := zip.OpenReader("../../calendar/clock/zoneinfo.zip")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = ours.Close() }()
	folder := t.TempDir()
	rome, err := fs.ReadFile(ours, "Europe/Rome")
	write := func(name string, data []byte) error { return os.WriteFile(filepath.Join(folder, name), data, 0o600) }
	if err := errors.Join(err, os.Mkdir(filepath.Join(folder, "Europe"), 0o700),
		write("Europe/New_Town", rome), write("Europe/Lisbon", rome), write("Europe/Paris", []byte("TZif")), write("+VERSION", []byte("2099a\n"))); err != nil {
		t.Fatal(err)
	}
	load := func(zone string) (*Config, error) {
		return parse(filepath.Join(folder, "config.yaml"), []byte(least+"time: {zones: ., clock: "+zone+"}"), Overrides{})
	}
	for _, zone := range []string{"Europe/Lisbon", "europe/new town"} {
		c, err := load(zone)
		if err != nil {
			t.Fatal(err)
		}
		if legal, _ := clock.Resolve(c.Spec); legal.Tabular != edition.Hour || clock.VersionIn(c.Spec.Time.Zones) != "2099a" {
			t.Errorf("%s is %d ms ahead, by release %s", zone, legal.Tabular, c.Spec.Time.Zones.Version)
		}
	}
	for zone, want := range map[string]string{"Europe/Rome": "has no zone", "Europe/Paris": "cannot be read", "Europe/Lisboa": "did you mean"} {
		if _, err := load(zone); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", zone, err)
		}
	}
}
