package clock

import (
	"io"
	"io/fs"
	"regexp"
	"strings"
	"time"

	"almanac/edition"
)

// ReleaseOf returns the IANA release of a compiled database, and the file that tells it; or nothing.
func ReleaseOf(database fs.FS) (release, file string) {
	const toldWithin = 100 // bytes
	for _, file := range []string{"tzdata.zi", "+VERSION", "version"} {
		if found := regexp.MustCompile(`^(?:# version )?(\d{4}[a-z]+)`).FindSubmatch(head(database, file, toldWithin)); found != nil {
			return string(found[1]), file
		}
	}
	return "", ""
}

// Extract returns a zone's file in a compiled database, and its name as spelt there; or nothing.
func Extract(database fs.FS, zone string) (name string, rules []byte) {
	const largest = 64 << 10 // bytes; London's file has 4 kB
	name = "."
	for part := range strings.SplitSeq(strings.ReplaceAll(strings.TrimSpace(zone), " ", "_"), "/") {
		entries, _ := fs.ReadDir(database, name) // what cannot be listed has no zone
		folder := name
		for _, entry := range entries {
			if strings.EqualFold(entry.Name(), part) {
				name = strings.TrimPrefix(folder+"/"+entry.Name(), "./")
			}
		}
		if name == folder {
			return "", nil
		}
	}
	return name, head(database, name, largest)
}

func head(files fs.FS, name string, size int64) []byte {
	f, err := files.Open(name)
	if err != nil {
		return nil
	}
	defer func() { _ = f.Close() }()
	data, _ := io.ReadAll(io.LimitReader(f, size)) // the caller finds that it is not what was wanted
	return data
}

// VersionIn returns the release of the database from which an edition takes its zones.
func VersionIn(own *edition.Zones) string {
	if own != nil {
		return own.Version
	}
	return Version
}

// ownZone is loadZone for an edition that brings its zones with it.
func ownZone(name string, own *edition.Zones) (*time.Location, error) {
	for spelt, rules := range own.Rules {
		if !strings.EqualFold(spelt, strings.ReplaceAll(name, " ", "_")) {
			continue
		}
		zone, err := time.LoadLocationFromTZData(spelt, rules)
		if err != nil {
			return nil, &edition.SpecError{Key: "time.zones", Cause: "the file of the zone " + quoted(spelt) + " cannot be read",
				Hint: "it must be compiled by zic, as those in /usr/share/zoneinfo are"}
		}
		return zone, nil
	}
	if _, err := loadZone(name, nil); err != nil {
		return nil, err
	}
	return nil, &edition.SpecError{Key: "time.zones", Cause: "the zone data has no zone " + quoted(name),
		Hint: "name the folder that holds Africa, America, Europe and the rest"}
}
