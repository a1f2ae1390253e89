package elements

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
)

// A scalar is a number or a string, as it is written. Anything else is empty.
type scalar string

func (s *scalar) UnmarshalJSON(data []byte) error {
	switch data[0] {
	case '"':
		return json.Unmarshal(data, (*string)(s))
	case 'n', '[', '{':
	default:
		*s = scalar(data)
	}
	return nil
}

// A jplAnswer is what any of JPL's services returns.
type jplAnswer struct {
	// From a query of the Small-Body Database.
	Fields []string
	Data   [][]scalar
	// From a look-up of one body there.
	Object struct{ Fullname string }
	Orbit  struct {
		Epoch    scalar
		Elements []struct{ Name, Value scalar }
	}
	Physical []struct{ Name, Value scalar } `json:"phys_par"`
	// From Horizons.
	Result string
}

// json reads an answer from JPL, or the MPC's list of objects, or one object of that list.
func (f *file) json(text string) error {
	if strings.HasPrefix(strings.TrimSpace(text), "[") {
		var objects []map[string]scalar
		if err := f.decode(text, &objects); err != nil {
			return err
		}
		return f.objects(objects...)
	}
	var answer jplAnswer
	switch err := f.decode(text, &answer); {
	case err != nil:
		return err
	case answer.Result != "":
		return f.horizons(answer.Result)
	case answer.Fields != nil:
		return f.rows(answer.Fields, answer.Data)
	case answer.Orbit.Elements != nil:
		given := fields{"full_name": answer.Object.Fullname, "epoch": string(answer.Orbit.Epoch)}
		for _, field := range append(answer.Orbit.Elements, answer.Physical...) {
			given.set(string(field.Name), string(field.Value))
		}
		return f.add(0, given)
	}
	var object map[string]scalar
	if err := f.decode(text, &object); err != nil {
		return err
	}
	return f.objects(object)
}

func (f *file) decode(text string, into any) error {
	err := json.Unmarshal([]byte(text), into)
	if fault, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := strings.Count(text[:min(int(fault.Offset), len(text))], "\n") + 1
		return f.at(line).Errorf("the JSON is damaged: %v", fault).Hintf("download the file again")
	}
	if err != nil {
		return f.at(0).Errorf("the JSON is neither the MPC's nor JPL's").Hintf(forms)
	}
	return nil
}

func (f *file) objects(objects ...map[string]scalar) error {
	for _, object := range objects {
		given := fields{}
		for _, name := range slices.Sorted(maps.Keys(object)) {
			given.set(name, string(object[name]))
		}
		if err := f.add(0, given); err != nil {
			return err
		}
	}
	return nil
}

func (f *file) rows(names []string, rows [][]scalar) error {
	for n, row := range rows {
		if len(row) != len(names) {
			return f.at(0).Errorf("row %d of the data has %d values for %d fields", n+1, len(row), len(names))
		}
		given := fields{}
		for i, name := range names {
			given.set(name, string(row[i]))
		}
		if err := f.add(0, given); err != nil {
			return err
		}
	}
	return nil
}
