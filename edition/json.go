package edition

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"strconv"
)

// format is the version of the JSON form. It rises when an older reader would misread a file.
const format = 1

// head is the JSON form up to its tables.
type head struct {
	Format      int     `json:"format"`
	Spec        Spec    `json:"spec"`
	Clock       Clock   `json:"clock"`
	PlaceClocks []Clock `json:"place_clocks,omitempty"`
}

// tableHead is a table's JSON form up to its rows.
type tableHead struct {
	ID      string   `json:"id"`
	Key     []string `json:"key,omitempty"`
	Columns []Column `json:"columns"`
}

// curveHead is a curve's JSON form up to its points.
type curveHead struct {
	Eclipse Instant `json:"eclipse"`
	Kind    string  `json:"kind"`
	Label   int64   `json:"label,omitempty"`
}

// MarshalJSON returns the edition's one canonical form, a row to a line. Called directly, it is
// several times faster than json.Marshal, which would also join the lines.
func (e *Edition) MarshalJSON() ([]byte, error) {
	w := jsonWriter{buf: make([]byte, 0, e.sizeGuess())}
	w.edition(e)
	return w.buf, w.err
}

func (w *jsonWriter) edition(e *Edition) {
	w.open(head{format, e.Spec, e.Clock, e.PlaceClocks}, "tables")
	for i, t := range e.Tables {
		w.line(i)
		w.open(tableHead{t.ID, t.Key, t.Columns}, "rows")
		for j, row := range t.Rows {
			w.line(j)
			w.row(t.Columns, row)
		}
		w.raw("]}")
	}
	w.raw(`],"curves":[`)
	for i, c := range e.Curves {
		w.line(i)
		w.open(curveHead{c.Eclipse, c.Kind, c.Label}, "points")
		for j, p := range c.Points {
			w.comma(j)
			w.point(p)
		}
		w.raw("]}")
	}
	w.raw("]}\n")
}

// Fingerprint returns the first 12 hexadecimal digits of the SHA-256 of MarshalJSON, or nothing if that fails.
func (e *Edition) Fingerprint() string {
	data, err := e.MarshalJSON()
	if err != nil {
		return ""
	}
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:6])
}

func (e *Edition) sizeGuess() int {
	const bytesPerValue = 12
	values := 0
	for _, t := range e.Tables {
		values += (len(t.Rows) + 4) * len(t.Columns)
	}
	for _, c := range e.Curves {
		values += 2 * len(c.Points)
	}
	return values * bytesPerValue
}

// A jsonWriter leaves the heads to encoding/json, and writes the bulk itself. It keeps its first fault.
type jsonWriter struct {
	buf []byte
	err error
}

func (w *jsonWriter) raw(text string) { w.buf = append(w.buf, text...) }

func (w *jsonWriter) comma(index int) {
	if index > 0 {
		w.raw(",")
	}
}

func (w *jsonWriter) line(index int) {
	w.comma(index)
	w.raw("\n")
}

func (w *jsonWriter) value(v any) {
	data, err := json.Marshal(v)
	if w.err == nil {
		w.err = err
	}
	w.buf = append(w.buf, data...)
}

// open writes an object, and leaves it open inside a last member that is a list.
func (w *jsonWriter) open(object any, list string) {
	w.value(object)
	w.buf = bytes.TrimSuffix(w.buf, []byte("}"))
	w.raw(`,"` + list + `":[`)
}

func (w *jsonWriter) row(columns []Column, row []Value) {
	w.raw("[")
	for i, v := range row {
		w.comma(i)
		switch {
		case v.Form == Absent:
			w.raw(`{"absent":`)
			w.text(v.S)
			w.raw("}")
		case v.Form == Literal:
			w.raw(`{"text":`)
			w.text(v.S)
			w.raw("}")
		case i < len(columns) && columns[i].isWords():
			w.text(v.S)
		default:
			w.buf = strconv.AppendInt(w.buf, v.N, 10)
		}
	}
	w.raw("]")
}

func (w *jsonWriter) point(p Point) {
	w.buf = strconv.AppendInt(append(w.buf, '['), int64(p[0]), 10)
	w.buf = strconv.AppendInt(append(w.buf, ','), int64(p[1]), 10)
	w.raw("]")
}

func (w *jsonWriter) text(s string) {
	if !isID(s) {
		w.value(s)
		return
	}
	w.raw(`"`)
	w.raw(s)
	w.raw(`"`)
}

func (c Column) isWords() bool { return c.Kind == KindTerm || c.Kind == KindText }

// isID reports whether s is a name in lower_snake case, which is safe in JSON, in CSV and as a file's name.
func isID(s string) bool {
	for i := range len(s) {
		if c := s[i]; c != '_' && (c < 'a' || c > 'z') && (c < '0' || c > '9') {
			return false
		}
	}
	return s != ""
}
