// Package compare finds what differs between two editions and between the books that print them.
package compare

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"maps"
	"slices"

	"almanac/edition"
	"almanac/internal/book"
)

// A Report lists the differences from one edition, A, to another, B. Values are written as in the exported tables.
type Report struct {
	Settings []Setting `json:"settings"`
	// Rows are the events and other rows that only one of the two has.
	Rows    []Row    `json:"rows"`
	Cells   []Cell   `json:"cells"`
	Columns []Column `json:"columns"`
}

// A Setting is anything outside the cells that differs. What one side lacks is empty there.
type Setting struct {
	Key string `json:"key"`
	A   string `json:"a"`
	B   string `json:"b"`
}

// A Row is one that has no counterpart.
type Row struct {
	Table  string `json:"table"`
	Row    string `json:"row"`
	OnlyIn string `json:"only_in"` // "a" or "b"
}

// A Cell is one whose value differs. Its address is that in A.
type Cell struct {
	edition.Address
	A string `json:"a"`
	B string `json:"b"`
}

// A Column sums up its changed cells.
type Column struct {
	Table   string `json:"table"`
	Column  string `json:"column"`
	Changed int    `json:"changed"`
	// Largest is the change B less A of the greatest size, in Unit, and Row is where. Words and absences have none.
	Largest float64 `json:"largest,omitempty"`
	Unit    string  `json:"unit,omitempty"`
	Row     string  `json:"row,omitempty"`
}

// Same reports whether nothing differs.
func (r *Report) Same() bool { return len(r.Settings)+len(r.Rows)+len(r.Cells) == 0 }

// Books compares what two books were made from.
func Books(a, b *book.Contents) (*Report, error) {
	r := &Report{Settings: []Setting{}, Rows: []Row{}, Cells: []Cell{}, Columns: []Column{}}
	settingsA, err := settingsOf(a)
	if err != nil {
		return nil, err
	}
	settingsB, err := settingsOf(b)
	if err != nil {
		return nil, err
	}
	either := maps.Clone(settingsA)
	maps.Copy(either, settingsB)
	for _, key := range slices.Sorted(maps.Keys(either)) {
		if settingsA[key] != settingsB[key] {
			r.Settings = append(r.Settings, Setting{key, settingsA[key], settingsB[key]})
		}
	}
	r.tables(a.Edition, b.Edition)
	return r, nil
}

// settingsOf flattens all but the cells into keys and values. What is too long to read stands as its hash.
func settingsOf(c *book.Contents) (map[string]string, error) {
	flat := map[string]string{"program": c.Program}
	spec := c.Edition.Spec
	flat["feasts"] = digest(len(spec.Feasts), "rules", spec.Feasts)
	flat["curves"] = digest(len(c.Edition.Curves), "lines on maps", c.Edition.Curves)
	flat["clock"] = digest(len(c.Edition.Clock.Offsets), "offsets", c.Edition.Clock)
	for path, data := range c.Sources {
		flat[path] = digest(len(data), "bytes", data)
	}
	spec.Feasts = nil
	for _, part := range []any{spec, c.Settings} {
		data, err := json.Marshal(part)
		if err != nil {
			return nil, err
		}
		decoder := json.NewDecoder(bytes.NewReader(data))
		decoder.UseNumber()
		var members map[string]any
		if err := decoder.Decode(&members); err != nil {
			return nil, err
		}
		for key, member := range members {
			flatten(flat, key, member)
		}
	}
	return flat, nil
}

func flatten(flat map[string]string, key string, value any) {
	switch v := value.(type) {
	case map[string]any:
		for name, member := range v {
			flatten(flat, key+"."+name, member)
		}
	case []any:
		for i, item := range v {
			flatten(flat, fmt.Sprint(key, ".", i), item)
		}
	default:
		flat[key] = fmt.Sprint(v)
	}
}

func digest(count int, things string, value any) string {
	if count == 0 {
		return ""
	}
	sum := sha256.Sum256(fmt.Append(nil, value))
	return fmt.Sprintf("%d %s (%x)", count, things, sum[:4])
}
