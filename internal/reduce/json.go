package reduce

import (
	"encoding/json"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"almanac/edition"
	"almanac/internal/input/textfile"
	"almanac/internal/unit"
)

// formatVersion changes when an older program could misread a report.
const formatVersion = 1

// An object is a JSON object that keeps its keys in order.
type object []member

type member struct {
	key   string
	value any
}

func (o object) MarshalJSON() ([]byte, error) {
	members := make([]string, len(o))
	for i, m := range o {
		value, err := json.Marshal(m.value)
		if err != nil {
			return nil, err
		}
		members[i] = strconv.Quote(m.key) + ":" + string(value)
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

// exported returns a figure as JSON has it: degrees, seconds, or ISO 8601.
func (f figure) exported() any {
	switch f.form {
	case formUniversal:
		return edition.Instant(unit.UT1(f.value).UnixMilli()).String()
	case formLocal:
		return unit.UT1(f.value).Time().Format("2006-01-02T15:04:05.000")
	case formSeconds:
		return math.Round(f.value*1e3)/1e3 + 0 // adding 0 takes the sign from a zero
	default:
		return math.Round(f.value*1e8)/1e8 + 0
	}
}

func heading(method string, answer result) object {
	return object{{"reduce_format", formatVersion}, {"method", method}, {"answer", answer.key}}
}

func (o object) with(results []result) object {
	for _, r := range results {
		o = append(o, member{r.key, r.exported()})
	}
	return o
}

// members returns what is said of an observation, alone or in a series.
func (s *sheet) members() object {
	var effects, steps = []object{}, []object{}
	for _, e := range s.effects {
		effects = append(effects, object{{"input", textfile.Key(e.input)}, {"error", e.by.exported()}, {"change", e.change.exported()}})
	}
	for _, part := range s.sections {
		for _, line := range part.steps {
			steps = append(steps, object{{"section", part.title}, {"symbol", line.symbol}, {"label", line.label}, {"text", printed(line.figure)}})
		}
	}
	return slices.Concat(object{}.with(s.results), s.more, object{{"sensitivity", effects}, {"warnings", append([]string{}, s.warnings...)}, {"worksheet", steps}})
}

func (s *sheet) WriteJSON(w io.Writer) error {
	return append(heading(s.method, s.answer), s.members()...).write(w)
}

func (all *series) WriteJSON(w io.Writer) error {
	var observations []object
	for _, e := range all.entries {
		observations = append(observations, append(object{{"line", e.place.Line}, {"residual", e.residual.exported()}, {"outlier", e.outlier}}, e.members()...))
	}
	outliers := append([]int{}, all.outliers()...)
	return append(heading(all.method, all.answer).with(all.results), object{
		{"used", len(all.entries) - len(outliers)}, {"outliers", outliers},
		{"warnings", append([]string{}, all.warnings...)}, {"observations", observations},
	}...).write(w)
}

func (o object) write(w io.Writer) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(o)
}
