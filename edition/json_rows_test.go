package edition

import (
	"encoding/json"
	"reflect"
	"testing"
)

// FuzzRows holds the reader of rows to encoding/json, which alone finds the cells here.
func FuzzRows(f *testing.F) {
	for _, seed := range []string{
		`[[1,"a"],[-2,{"text":"],[\"\\"}],[{"absent":"stays_up"},{"absent":""}]]`, " [ [ 0 ,\n\"\\u00e9\" ] ] ",
		`null`, `[]`, `[[]]`, `[null]`, `[[1,"a",2]]`, `[[1.5,"a"]]`, `[["a",1]]`, `[[[1],{"text":{}}]]`, `{"a":[1,"b"]}`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var sound json.RawMessage
		if json.Unmarshal(data, &sound) != nil {
			return
		}
		table := Table{Columns: []Column{{ID: "n", Kind: KindInteger}, {ID: "name", Kind: KindTerm}}}
		err := table.readRows(sound)
		if want, valid := rowsByReflection(sound, table.Columns); valid != (err == nil) || valid && !reflect.DeepEqual(table.Rows, want) {
			t.Errorf("%s gave %v (%v), want %v, valid: %v", sound, table.Rows, err, want, valid)
		}
	})
}

func rowsByReflection(data []byte, columns []Column) (rows [][]Value, valid bool) {
	var stored [][]json.RawMessage
	if json.Unmarshal(data, &stored) != nil {
		return nil, false
	}
	for _, cells := range stored {
		if len(cells) != len(columns) {
			return nil, false
		}
		row := make([]Value, len(cells))
		for i, cell := range cells {
			v, isNumber, err := readValue(cell, map[string]Value{})
			if err != nil || v.Form != Absent && isNumber == columns[i].isWords() {
				return nil, false
			}
			row[i] = v
		}
		rows = append(rows, row)
	}
	return rows, true
}
