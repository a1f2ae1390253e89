package edition

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
)

// Limits on reading. A yearbook of 200 places has some 5 million values.
const (
	largestJSON  = 128 << 20 // bytes
	mostValues   = 10_000_000
	mostDecimals = 9
)

type storedEdition struct {
	head
	Tables []*storedTable `json:"tables"`
	Curves []*storedCurve `json:"curves"`
}

type storedTable struct {
	tableHead
	Rows json.RawMessage `json:"rows"`
}

type storedCurve struct {
	curveHead
	Points []Point `json:"points"`
}

// UnmarshalJSON reads what MarshalJSON wrote. It refuses a newer format, an unknown member, and
// any table whose cells do not fit its columns.
func (e *Edition) UnmarshalJSON(data []byte) error {
	if len(data) > largestJSON || bytes.Count(data, []byte(",")) > mostValues {
		return fmt.Errorf("the edition is too large: the limits are %d MB and %d values", largestJSON>>20, mostValues)
	}
	var stored storedEdition
	err := decodeStrictly(data, &stored)
	if stored.Format > format {
		return fmt.Errorf("the edition is in format %d, and this program reads only up to format %d\nhint: use a newer almanac",
			stored.Format, format)
	}
	if err == nil {
		err = stored.restore(e)
	}
	if err != nil {
		return fmt.Errorf("not a valid edition: %w", err)
	}
	return nil
}

func decodeStrictly(data []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return err
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return errors.New("more follows its end")
	}
	return nil
}

func (s *storedEdition) restore(into *Edition) error {
	if s.Format < 1 {
		return errors.New("it names no format")
	}
	if err := errors.Join(s.Spec.Validate(), s.Clock.validate(s.Spec.Year), s.validatePlaceClocks()); err != nil {
		return err
	}
	if slices.Contains(s.Tables, nil) || slices.Contains(s.Curves, nil) {
		return errors.New("a table or a curve is null")
	}
	e := Edition{Spec: s.Spec, Clock: s.Clock, PlaceClocks: s.PlaceClocks}
	seen := map[string]bool{}
	for _, stored := range s.Tables {
		if !isID(stored.ID) || seen[stored.ID] {
			return fmt.Errorf("the table ID %.40q is malformed or repeated", stored.ID)
		}
		seen[stored.ID] = true
		t, err := stored.restore()
		if err != nil {
			return fmt.Errorf("table %s: %w", stored.ID, err)
		}
		e.Tables = append(e.Tables, t)
	}
	for _, c := range s.Curves {
		e.Curves = append(e.Curves, Curve{c.Eclipse, c.Kind, c.Label, c.Points})
	}
	*into = e
	return nil
}

func (h head) validatePlaceClocks() error {
	wanted := 0
	if slices.ContainsFunc(h.Spec.Places, func(place Site) bool { return place.Clock != "" }) {
		wanted = len(h.Spec.Places)
	}
	if len(h.PlaceClocks) != wanted {
		return fmt.Errorf("it has %d clocks of places, where its places need %d", len(h.PlaceClocks), wanted)
	}
	for i, c := range h.PlaceClocks {
		if err := c.validate(h.Spec.Year); err != nil {
			return fmt.Errorf("place %d: %w", i+1, err)
		}
	}
	return nil
}

func (c Clock) validate(year int) error {
	near := func(t Instant, year int) bool {
		newYear := Instant(NewDate(year, 1, 1) * Day)
		return newYear-2*Day < t && t < newYear+2*Day
	}
	withinDay := func(ahead int64) bool { return -Day < ahead && ahead < Day }
	sound := near(c.Begins, year) && near(c.Ends, year+1) && withinDay(c.Tabular) && (c.DayStart == 0 || c.DayStart == 12*Hour)
	for i, offset := range c.Offsets {
		sound = sound && withinDay(offset.Ahead) && (i == 0 || c.Offsets[i-1].From < offset.From)
	}
	if !sound {
		return fmt.Errorf("its clock is not one of the year %d", year)
	}
	return nil
}

func (s *storedTable) restore() (*Table, error) {
	t := &Table{ID: s.ID, Key: s.Key, Columns: s.Columns}
	if err := t.validateColumns(); err != nil {
		return nil, err
	}
	if err := t.readRows(s.Rows); err != nil {
		return nil, err
	}
	if len(t.Key) == 0 && len(t.Rows) > 1 {
		return nil, fmt.Errorf("it has no key, but %d rows", len(t.Rows))
	}
	s.Rows = nil
	return t, nil
}

func (t *Table) validateColumns() error {
	kinds := []Kind{KindAngle, KindDirection, KindInstant, KindDate, KindDuration, KindNumber, KindInteger, KindTerm, KindText}
	seen := map[string]bool{}
	for _, c := range t.Columns {
		if !isID(c.ID) || seen[c.ID] || !slices.Contains(kinds, c.Kind) || c.Decimals < 0 || c.Decimals > mostDecimals {
			return fmt.Errorf("the column %.40q of kind %.40q is malformed or repeated", c.ID, c.Kind)
		}
		seen[c.ID] = true
	}
	for _, id := range t.Key {
		if !seen[id] {
			return fmt.Errorf("its key %.40q is not a column", id)
		}
	}
	return nil
}
