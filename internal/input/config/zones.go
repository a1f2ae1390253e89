package config

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"almanac/edition"
	"almanac/internal/calendar/clock"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// zones takes the zones that the file's clocks name from the editor's own database, if there is one.
func (r *reader) zones(f *file) *edition.Zones {
	return read(r, f.Time.Zones, func(name string) (*edition.Zones, error) {
		database, keep, err := r.zoneDatabase(name)
		if err != nil {
			return nil, err
		}
		clocks := []string{f.Time.Clock.text}
		for _, place := range f.Places {
			clocks = append(clocks, place.Clock.text)
		}
		own, sum := &edition.Zones{Rules: map[string][]byte{}}, sha256.New()
		for _, text := range clocks {
			if zone, rules := clock.Extract(database, text); len(rules) > 0 && own.Rules[zone] == nil {
				own.Rules[zone] = rules
				sum.Write(rules)
				keep(zone, rules)
			}
		}
		var file string
		if own.Version, file = clock.ReleaseOf(database); own.Version == "" {
			own.Version = fmt.Sprintf("%s (%x)", filepath.Base(locate(".", name)), sum.Sum(nil)[:4])
			return own, nil
		}
		keep(file, []byte("# version "+own.Version+"\n"))
		if own.Version < clock.Version {
			r.config.Warnings = append(r.config.Warnings, f.Time.Zones.place.
				Errorf("this zone data is release %s, and the program has the later %s", own.Version, clock.Version).
				Hintf("leave zones out, unless the older rules are wanted"))
		}
		return own, nil
	})
}

// zoneDatabase opens a folder or a zip file. Of a folder, only what is given to keep counts among the Inputs.
func (r *reader) zoneDatabase(name string) (database fs.FS, keep func(file string, data []byte), err error) {
	folder := locate(r.folder, name)
	if info, err := os.Stat(folder); err == nil && info.IsDir() {
		return os.DirFS(folder), func(file string, data []byte) {
			textfile.NoteInputs(filepath.Join(folder, file))
			r.config.Inputs = append(r.config.Inputs, Input{Name: path.Join(name, file), Data: data})
		}, nil
	}
	_, data, err := r.input(name, largestAsset)
	if err != nil {
		return nil, nil, err
	}
	if database, err = zip.NewReader(bytes.NewReader(data), int64(len(data))); err != nil {
		return nil, nil, diag.Errorf("%s is neither a folder of zones nor a zip file of one", folder).
			Hintf("name compiled zone data, such as /usr/share/zoneinfo")
	}
	return database, func(string, []byte) {}, nil
}
