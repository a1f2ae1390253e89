package typed

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/proof"
	"almanac/internal/unit"
)

// A sheet is a typed table whose columns have been recognised.
type sheet struct {
	file  *textfile.Table
	names Names
	shelf *shelf
	// ours is the volume of the configuration's year, and current that of the last row read.
	ours, current *volume
	position      map[string]int // of each recognised column, by ID
	measures      []measure
	// folded says that the file had 0h and 12h side by side.
	folded bool
	// latest is the last date of each subject, for a table that runs into the next year without saying so.
	latest map[string]time.Time
	// gaps are the lines before which many rows are left out.
	gaps []int
}

// A measure is a column of figures.
type measure struct {
	id, head string
	position int
	// line is where its figures stand, if the file has it as a row.
	line int
}

func isMeasure(c edition.Column) bool {
	return slices.Contains([]edition.Kind{edition.KindAngle, edition.KindDirection, edition.KindDuration, edition.KindNumber}, c.Kind)
}

func newSheet(typed *textfile.Table, shelf *shelf, ours *volume, report *proof.Report) (*sheet, error) {
	s := &sheet{names: shelf.ref.Names, shelf: shelf, ours: ours, current: ours, position: map[string]int{}, latest: map[string]time.Time{}}
	file, lineOf := transposed(typed, ours, s.names)
	s.file = stacked(file, ours, s.names)
	if file = s.file; ours.dated() {
		s.file = unfolded(file, ours.Table, s.names)
		s.folded = len(s.file.Rows) > len(file.Rows)
	}
	file = s.file
	measures := measuresOf(ours.Table)
	for i, id := range s.names.columnIDs(file.Keys, ours.Table) {
		head := file.Header.Cells[i]
		switch {
		case id != "" && s.has(id) && !ours.dated() && slices.Contains(measures, id): // as a difference after each column
			s.skipColumn(i, fmt.Sprintf("column %q, where it is repeated", head), report)
			continue
		case id != "" && s.has(id):
			return nil, file.Header.Place.Errorf("two columns stand for %s", id).Hintf("keep one, or name them for 0h and 12h")
		case slices.Contains(measures, id):
			s.measures = append(s.measures, measure{id, head, i, lineOf[i]})
		case id == "":
			s.skipColumn(i, fmt.Sprintf("column %q, which is none of the table %s", head, ours.ID), report)
		case !slices.Contains(timeColumns, id) && !slices.Contains(ours.Key, id):
			s.skipColumn(i, fmt.Sprintf("column %q, which holds no measure", head), report)
		}
		if id != "" {
			s.position[id] = i
		}
	}
	switch {
	case !slices.ContainsFunc(file.Rows, hasDigit):
		return nil, s.place().Errorf("the table has no rows").Hintf("type the rows below the header")
	case len(s.measures) == 0:
		return nil, file.Header.Place.Errorf("no column is one of the table %s", ours.ID).Hintf("its figures are: %s", strings.Join(measures, ", "))
	case !ours.dated():
	case !s.has("ut") && !s.has("date") && !s.has("day"):
		return nil, file.Header.Place.Errorf("the rows are not dated").Hintf("add a column ut, or date and hour, or month, day and hour")
	case !s.has("ut") && !s.has("date") && !s.has("month"):
		s.position["date"] = s.position["day"]
		delete(s.position, "day")
	}
	for _, id := range ours.Key {
		if dates := ours.dated() && ours.Index(id) == ours.argument; !s.has(id) && !dates && !s.signGives(id) {
			return nil, file.Header.Place.Errorf("the table %s needs a column %s", ours.ID, id).Hintf("its rows are told apart by %s", strings.Join(ours.Key, ", "))
		}
	}
	return s, nil
}

// skipColumn says that a column is passed over, unless it has neither a head nor a figure.
func (s *sheet) skipColumn(position int, why string, report *proof.Report) {
	figures := slices.ContainsFunc(s.file.Rows, func(row textfile.Row) bool { return strings.ContainsFunc(row.Cells[position], isDigit) })
	if figures || s.file.Header.Cells[position] != "" {
		report.Skip(why)
	}
	report.Partial = report.Partial || figures
}

func (s *sheet) place() diag.Place { return diag.Place{File: s.file.Header.Place.File} }

func (s *sheet) has(id string) bool {
	_, ok := s.position[id]
	return ok
}

// text returns a cell that names its row. Where it is empty or a ditto mark, the one above holds.
func (s *sheet) text(row int, id string) string {
	for ; s.has(id) && row >= 0; row-- {
		if text := s.file.Rows[row].Cells[s.position[id]]; strings.Trim(text, dittoMarks) != "" {
			if whole := strings.TrimSuffix(text, ".0"); strings.Trim(whole, "0123456789") == "" { // as some programs write one
				return whole
			}
			return text
		}
	}
	return ""
}

const dittoMarks = `»"”〃`

// label names a row by the file's own words.
func (s *sheet) label(row int) string {
	var words []string
	for _, id := range slices.Concat(s.ours.subjects, []string{"date", "day", "month", "year", "hour"}) {
		switch text := s.text(row, id); {
		case text == "":
		case id == "hour" && strings.Trim(text, "0123456789") == "":
			words = append(words, text+"h")
		case id == "month" && s.has("day") && strings.Trim(text, "0123456789") == "" && len(words) > 0:
			words[len(words)-1] += "/" + text
		default:
			words = append(words, text)
		}
	}
	if v := s.ours; v.argument >= 0 && (!v.dated() || s.has("ut") && !s.has("date") && !s.has("day")) {
		id := v.Columns[v.argument].ID
		if v.dated() {
			id = "ut"
		}
		words = append(words, s.text(row, id))
	}
	return strings.Join(words, " ")
}

// signGives reports whether a key is the side of the equator, which the argument's sign may give.
func (s *sheet) signGives(id string) bool {
	return id == "side" && !s.has(id) && !s.ours.dated() && s.ours.argument >= 0
}

// subject returns the term that a row has in one of the keys, or "".
func (s *sheet) subject(row int, id string) string {
	if !s.signGives(id) {
		return s.names.resolve(textfile.Key(s.text(row, id)), func(term string) bool { return s.ours.terms[term] })
	}
	if angle, _ := unit.ParseLatitude(s.text(row, s.ours.Columns[s.ours.argument].ID)); angle < 0 {
		return "south"
	}
	return "north"
}

// argument reads the figure by which an undated table is entered.
func (s *sheet) argument(row int) (int64, error) {
	c := s.ours.Columns[s.ours.argument]
	text := s.text(row, c.ID)
	switch c.Kind {
	case edition.KindInteger, edition.KindNumber:
		x, err := unit.ParseNumber(text)
		if c.Kind == edition.KindNumber {
			x *= edition.One
		}
		return int64(math.Round(x)), err
	case edition.KindDuration:
		d, err := unit.ParseDuration(text)
		return d.Milliseconds(), err
	}
	angle, err := unit.ParseAngle(text)
	if s.signGives("side") && slices.Contains(s.ours.subjects, "side") {
		angle, err = unit.ParseLatitude(text)
		angle = angle.Abs()
	}
	const finest = edition.ArcSecond / 100 // so that even steps stay even
	return int64(math.Round(angle.Degrees()*edition.Degree/finest)) * finest, err
}

// instant returns when a row holds, and the volume of that year. Dates and hours are those of its tables of positions.
func (s *sheet) instant(row int, subject string) (at int64, v *volume, err error) {
	t, absolute, err := s.reading(row, subject)
	if err != nil {
		return 0, nil, err
	}
	in := func(v *volume) int64 {
		if absolute {
			return t.UnixMilli()
		}
		return t.UnixMilli() + int64(v.clock.ZeroHour(0))
	}
	// A table's closing row needs no other volume.
	if v = s.current; !v.covers(in(v)) && len(v.interpolate(subject, in(v))) != 1 {
		if v, err = s.shelf.volume(edition.Instant(in(v) - int64(v.clock.ZeroHour(0))).Time().Year()); err != nil {
			return 0, nil, err
		}
	}
	s.current = v
	return in(v), v, nil
}

// reading returns a row's date and hour, and whether they are in UT rather than in the tables' clock.
func (s *sheet) reading(row int, subject string) (t time.Time, absolute bool, err error) {
	if s.has("ut") {
		t, err = s.file.ParseTime(s.file.Rows[row].Cells[s.position["ut"]])
		return t, true, err
	}
	latest, follows := s.latest[subject]
	year := s.ours.year
	if follows {
		year = latest.Year()
	}
	date, err := s.date(row, year)
	if err != nil {
		return t, false, err
	}
	if t, err = s.file.ParseTime(date); err == nil && follows && latest.Month() == time.December && t.Month() == time.January {
		date, _ = s.date(row, year+1) // which is the same, if it states its year
		t, err = s.file.ParseTime(date)
	}
	if err != nil {
		return t, false, err
	}
	s.latest[subject] = t
	if _, ahead := t.Zone(); ahead != 0 || strings.HasSuffix(date, "Z") {
		return t, true, nil
	}
	hour, err := unit.ParseDuration(cmp.Or(s.text(row, "hour"), "0"))
	return t.Add(hour), false, err
}

// date puts a row's date together, in that year unless it states its own.
func (s *sheet) date(row, year int) (string, error) {
	if stated, err := strconv.Atoi(s.text(row, "year")); err == nil {
		year = stated
	}
	if !s.has("date") {
		month := s.text(row, "month")
		return fmt.Sprintf("%s-%s-%s", cmp.Or(s.text(row, "year"), strconv.Itoa(year)), cmp.Or(s.names.month(month), month), s.text(row, "day")), nil
	}
	date := s.names.inEnglish(s.text(row, "date"), year)
	if day, err := strconv.Atoi(date); err == nil && day <= 31 {
		return "", diag.Errorf("day %s has no month", date).Hintf("add a column month; it may stay empty after its first row")
	}
	return date, nil
}

// hasDigit tells a row of figures from one of units, or of a month's name alone.
func hasDigit(row textfile.Row) bool {
	return slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.ContainsFunc(cell, isDigit) })
}
