package clock

import (
	"archive/zip"
	_ "embed"
	"io"
	"path"
	"strings"
	"sync"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
)

//go:generate go run ./gen /usr/share/zoneinfo

// The system's zone files differ from one machine to the next, so they are read only if the configuration names them.
//
//go:embed zoneinfo.zip
var zoneData string

var zoneFiles = sync.OnceValues(func() (*zip.Reader, error) {
	return zip.NewReader(strings.NewReader(zoneData), int64(len(zoneData)))
})

// loadZone finds an IANA zone, in any letter case and with spaces for underscores.
func loadZone(name string, own *edition.Zones) (*time.Location, error) {
	if own != nil {
		return ownZone(name, own)
	}
	archive, err := zoneFiles()
	if err != nil {
		return nil, err
	}
	wanted := strings.ReplaceAll(name, " ", "_")
	for _, file := range archive.File {
		if strings.EqualFold(file.Name, wanted) {
			return readZone(file)
		}
	}
	return nil, unknownZone(name, archive)
}

// zonesRead holds a *time.Location for each *zip.File that has been read, since most of a book's places share one.
var zonesRead sync.Map

func readZone(file *zip.File) (*time.Location, error) {
	if zone, known := zonesRead.Load(file); known {
		return zone.(*time.Location), nil
	}
	r, err := file.Open()
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	zone, err := time.LoadLocationFromTZData(file.Name, data)
	if err == nil {
		zonesRead.Store(file, zone)
	}
	return zone, err
}

// unknownZone suggests the zone whose city is nearest in spelling.
func unknownZone(name string, archive *zip.Reader) error {
	fault := &edition.SpecError{
		Key:   "time.clock",
		Cause: "unknown clock " + quoted(name),
		Hint:  "write an IANA zone such as Europe/Lisbon, or ut, local-mean, or an offset such as +01:00",
	}
	cities := []string{Universal, LocalMean}
	zoneOf := map[string]string{Universal: Universal, LocalMean: LocalMean}
	for _, file := range archive.File {
		if city := path.Base(file.Name); zoneOf[city] == "" {
			cities = append(cities, city)
			zoneOf[city] = file.Name
		}
	}
	if city, ok := diag.Nearest(path.Base(name), cities); ok {
		fault.Hint = "did you mean " + quoted(zoneOf[city]) + "?"
	}
	return fault
}

// zoneOffsets lists a zone's offsets between two instants.
func zoneOffsets(zone *time.Location, from, to edition.Instant) []edition.Offset {
	var offsets []edition.Offset
	for t := from.Time().In(zone); t.Before(to.Time()); {
		_, seconds := t.Zone()
		if ahead := int64(seconds) * edition.Second; len(offsets) == 0 || offsets[len(offsets)-1].Ahead != ahead {
			offsets = append(offsets, edition.Offset{From: edition.Instant(t.UnixMilli()), Ahead: ahead})
		}
		_, end := t.ZoneBounds()
		switch {
		case end.IsZero():
			return offsets
		case end.After(t):
			t = end
		default: // On the last day of a leap year, Go's recurring rules give an end that is already past.
			t = t.Add(time.Hour)
		}
	}
	return offsets
}
