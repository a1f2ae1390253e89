package elements

import (
	"regexp"
	"strings"

	"almanac/internal/input/textfile"
)

var (
	horizonsName  = regexp.MustCompile(`(?m)JPL/HORIZONS\s+(.+?)\s+\d{4}-\w{3}-\d\d|Target body name:\s*(.+?)\s*(?:\{|$)`)
	horizonsField = regexp.MustCompile(`([A-Za-z][\w-]*) ?=\s*([^\s=]+)`)
)

// horizons reads the heading of each answer from Horizons. An answer with an ephemeris states its elements twice.
func (f *file) horizons(text string) error {
	var given fields
	var name, last string
	var begins, number int
	finish := func() error {
		if given == nil || given["full_name"] == last && last != "" {
			return nil
		}
		last = given["full_name"]
		return f.add(begins, given)
	}
	reading := false
	for line := range strings.Lines(text) {
		number++
		if strings.Contains(line, "HORIZONS") || strings.Contains(line, "Target body") {
			if m := horizonsName.FindStringSubmatch(line); m != nil {
				name, reading = m[1]+m[2], false
			}
		}
		if strings.Contains(line, "EPOCH=") {
			if err := finish(); err != nil {
				return err
			}
			if name == "" {
				return f.at(number).Errorf("the elements have no name").Hintf("keep the line above them that starts with JPL/HORIZONS or Target body name")
			}
			given, begins, reading = fields{"full_name": name}, number, true
		}
		if reading = reading && !strings.Contains(line, "$$SOE"); reading {
			for _, m := range horizonsField.FindAllStringSubmatch(line, -1) {
				given.set(m[1], m[2])
			}
		}
	}
	return finish()
}

// table reads the CSV of the Small-Body Database.
func (f *file) table(data []byte) error {
	t, err := textfile.ParseTable(f.name, data, []string{"full_name", "e", "i", "om", "w"})
	if err != nil {
		return err
	}
	for _, row := range t.Rows {
		given := fields{}
		for i, key := range t.Keys {
			given.set(key, row.Cells[i])
		}
		if err := f.add(row.Place.Line, given); err != nil {
			return err
		}
	}
	return nil
}
