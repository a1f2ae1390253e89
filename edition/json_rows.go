package edition

import (
	"bytes"
	"encoding/json"
	"fmt"
	"iter"
	"strconv"
)

// readRows reads sound JSON, in a fraction of the time and memory that reflection takes over millions of cells.
func (t *Table) readRows(data []byte) error {
	if len(data) == 0 || string(data) == "null" {
		return nil
	}
	if data[0] != '[' {
		return fmt.Errorf("its rows cannot be %.40s", data)
	}
	words := map[string]Value{}
	for stored := range elements(data) {
		row, count := make([]Value, len(t.Columns)), 0
		for cell := range elements(stored) {
			if count++; count > len(row) {
				continue
			}
			v, isNumber, err := readValue(cell, words)
			if err != nil {
				return err
			}
			if c := t.Columns[count-1]; v.Form != Absent && isNumber == c.isWords() {
				return fmt.Errorf("row %d: %s is not of the kind %s", len(t.Rows)+1, c.ID, c.Kind)
			}
			row[count-1] = v
		}
		if count != len(row) {
			return fmt.Errorf("row %d has %d cells for %d columns", len(t.Rows)+1, count, len(row))
		}
		t.Rows = append(t.Rows, row)
	}
	return nil
}

// elements yields those of a sound JSON array. Any other value has none.
func elements(array []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for i, start, depth := 1, 1, 0; i < len(array) && array[0] == '['; i++ {
			switch c := array[i]; {
			case c == '"':
				for i++; array[i] != '"'; i++ {
					if array[i] == '\\' {
						i++
					}
				}
			case c == '[' || c == '{':
				depth++
			case depth > 0 && (c == ']' || c == '}'):
				depth--
			case depth == 0 && (c == ',' || c == ']'):
				if element := bytes.TrimSpace(array[start:i]); len(element) > 0 && !yield(element) {
					return
				}
				start = i + 1
			}
		}
	}
}

// readValue reads a cell. It remembers those that are words, since few differ.
func readValue(data []byte, words map[string]Value) (v Value, isNumber bool, err error) {
	if data[0] != '"' && data[0] != '{' {
		if v.N, err = strconv.ParseInt(string(data), 10, 64); err != nil {
			return v, true, fmt.Errorf("a cell cannot be %.40s", data)
		}
		return v, true, nil
	}
	v, known := words[string(data)]
	if !known {
		v, err = readWords(data)
		words[string(data)] = v
	}
	return v, false, err
}

func readWords(data []byte) (Value, error) {
	var plain string
	if json.Unmarshal(data, &plain) == nil {
		return Value{S: plain}, nil
	}
	var forms map[string]string
	if err := json.Unmarshal(data, &forms); err == nil && len(forms) == 1 {
		if reason, ok := forms["absent"]; ok {
			return Value{S: reason, Form: Absent}, nil
		}
		if text, ok := forms["text"]; ok {
			return Value{S: text, Form: Literal}, nil
		}
	}
	return Value{}, fmt.Errorf("a cell cannot be %.40s", data)
}
