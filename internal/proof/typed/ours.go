package typed

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// mostYears bounds the editions that one file may call for, since each must be computed.
const mostYears = 60

// A volume is our own table for one year.
type volume struct {
	*edition.Table
	year  int
	clock edition.Clock
	// argument is the key along which the figures run smoothly: a time, an angle or a count. It is -1 if there is none.
	argument int
	// subjects are the other keys, which tell the table's series apart.
	subjects []string
	nodes    map[string][]node // for each subject, in order
	terms    map[string]bool   // that name the subjects
}

// A node is one of our rows. Its argument is in the units of edition.Value.N, but that a date is its 0h.
type node struct {
	at  int64
	row int
}

// A share is one of our rows, with its weight in an interpolation.
type share struct {
	values []edition.Value
	weight float64
}

// A shelf holds the volumes that a file has called for.
type shelf struct {
	ref     Reference
	volumes map[int]*volume
	// byDay says that events are wanted by their day and time, as a book prints them.
	byDay bool
}

func (s *shelf) volume(year int) (*volume, error) {
	if v := s.volumes[year]; v != nil {
		return v, nil
	}
	if len(s.volumes) > mostYears {
		return nil, diag.Errorf("the table runs over more than the limit of %d years", mostYears).Hintf("part it into several files")
	}
	// The rows of a planet are too far apart to interpolate in.
	const planets, dailyPlanets = "planets", "daily_planets"
	var requested []string
	if s.ref.Names.resolve(textfile.Key(s.ref.Table), func(id string) bool { return id == planets }) != "" {
		requested = []string{dailyPlanets}
	}
	e, err := s.ref.Edition(year, requested...)
	if err != nil {
		return nil, err
	}
	table, err := tableOf(e, s.ref)
	if err != nil {
		return nil, err
	}
	if daily := e.Table(dailyPlanets); daily != nil && table.ID == planets {
		table = &edition.Table{ID: planets, Key: daily.Key, Columns: daily.Columns, Rows: daily.Rows}
	}
	v := newVolume(table, year, e.Clock)
	if s.byDay {
		v = v.byDay()
	}
	s.volumes[year] = v
	return v, nil
}

func tableOf(e *edition.Edition, ref Reference) (*edition.Table, error) {
	id := cmp.Or(ref.Names.resolve(textfile.Key(ref.Table), func(id string) bool { return e.Table(id) != nil }), ref.Table)
	var ids []string
	for _, table := range e.Tables {
		if len(table.Key) > 0 && len(measuresOf(table)) > 0 {
			if table.ID == id {
				return table, nil
			}
			ids = append(ids, table.ID)
		}
	}
	return nil, diag.Errorf("the edition has no table of figures named %q", id).Suggest(id, ids)
}

// measuresOf lists the columns of figures, but for those by which the table is entered.
func measuresOf(table *edition.Table) (ids []string) {
	for _, c := range table.Columns {
		if isMeasure(c) && !slices.Contains(table.Key, c.ID) {
			ids = append(ids, c.ID)
		}
	}
	return ids
}

// The table of the Moon's passages, and the column that its instants become in byDay.
const (
	passages = "moon_transits"
	passage  = "meridian_passage"
)

// byDay gives the Moon's passages as a book does: by the day, with the time that its clock shows.
func (v *volume) byDay() *volume {
	table, clock := v.Table, v.clock
	byDay := &edition.Table{ID: table.ID, Key: []string{"date"}, Columns: append(slices.Clone(table.Columns),
		edition.Column{ID: "date", Kind: edition.KindDate}, edition.Column{ID: passage, Kind: edition.KindDuration})}
	for _, values := range table.Rows {
		t := values[table.Index("ut")].N
		shown := t + clock.Ahead(edition.Instant(t)) - clock.DayStart
		day := int64(math.Floor(float64(shown) / edition.Day))
		byDay.Rows = append(byDay.Rows, append(slices.Clone(values), edition.Value{N: day}, edition.Value{N: shown - day*edition.Day}))
	}
	return newVolume(byDay, v.year, clock)
}

func newVolume(table *edition.Table, year int, clock edition.Clock) *volume {
	v := &volume{Table: table, year: year, clock: clock, argument: argumentOf(table), nodes: map[string][]node{}, terms: map[string]bool{}}
	v.subjects = slices.DeleteFunc(slices.Clone(table.Key), func(id string) bool { return table.Index(id) == v.argument })
	for i, values := range table.Rows {
		subject := ""
		for _, id := range v.subjects {
			term := textfile.Key(table.Columns[table.Index(id)].Text(values[table.Index(id)]))
			subject += " " + term
			v.terms[term] = true
		}
		n := node{row: i}
		if v.argument >= 0 {
			if n.at = values[v.argument].N; table.Columns[v.argument].Kind == edition.KindDate {
				n.at = int64(clock.ZeroHour(edition.Date(n.at)))
			}
		}
		v.nodes[subject] = append(v.nodes[subject], n)
	}
	for _, list := range v.nodes {
		slices.SortFunc(list, func(a, b node) int { return cmp.Compare(a.at, b.at) })
	}
	return v
}

// argumentOf returns the position of the key that dates the table's rows, or else of its last key that is a figure, or -1.
func argumentOf(table *edition.Table) (argument int) {
	argument = -1
	for _, id := range table.Key {
		switch c := table.Columns[table.Index(id)]; {
		case id == "ut" || id == "date":
			return table.Index(id)
		case isMeasure(c) || c.Kind == edition.KindInteger:
			argument = table.Index(id)
		}
	}
	return argument
}

func (v *volume) dated() bool {
	return v.argument >= 0 && slices.Contains([]string{"ut", "date"}, v.Columns[v.argument].ID)
}

// covers reports whether an instant lies in the volume's year.
func (v *volume) covers(t int64) bool {
	return edition.Instant(t-int64(v.clock.ZeroHour(0))).Time().Year() == v.year
}

// key names the row of a subject at an argument, as edition.Table.RowKey would.
func (v *volume) key(subject string, at int64) string {
	nodes := v.nodes[subject]
	switch {
	case len(nodes) > 0 && math.Abs(float64(nodes[nearestNode(nodes, at)].at-at)) <= sameArgument:
		return v.RowKey(nodes[nearestNode(nodes, at)].row)
	case v.dated():
		return edition.Instant(at).String() + subject
	}
	return strings.TrimSpace(subject + " " + v.Columns[v.argument].Text(edition.Value{N: at}))
}

func nearestNode(nodes []node, at int64) int {
	i, _ := slices.BinarySearchFunc(nodes, at, func(n node, at int64) int { return cmp.Compare(n.at, at) })
	if i == len(nodes) || i > 0 && at-nodes[i-1].at < nodes[i].at-at {
		return i - 1
	}
	return i
}

// sameArgument is by how much rounding may part two arguments that are the same. A count is never rounded.
const sameArgument = 2

// interpolate returns Lagrange's weights for our rows about an argument, or nil if they cannot give its values.
func (v *volume) interpolate(subject string, at int64) []share {
	nodes := v.nodes[subject]
	if len(nodes) == 0 {
		return nil
	}
	nearest := nearestNode(nodes, at)
	away := math.Abs(float64(at - nodes[nearest].at))
	counted := v.argument >= 0 && v.Columns[v.argument].Kind == edition.KindInteger
	if away == 0 || away <= sameArgument && !counted {
		return []share{{v.Rows[nodes[nearest].row], 1}}
	}
	var around []node
	switch {
	case v.Index(passage) >= 0:
	case v.dated():
		around = evenRun(nodes, nearest, at)
	case nodes[0].at < at && at < nodes[len(nodes)-1].at:
		const rows = 6
		first := max(0, min(nearest-rows/2, len(nodes)-rows))
		around = nodes[first:min(len(nodes), first+rows)]
	}
	var shares []share
	for _, n := range around {
		weight := 1.0
		for _, other := range around {
			if other != n {
				weight *= float64(at-other.at) / float64(n.at-other.at)
			}
		}
		shares = append(shares, share{v.Rows[n.row], weight})
	}
	return shares
}

// evenRun returns the rows at even steps of time about the nearest to t, or nil if they cannot give its values.
// Tables at steps of more than a day serve only within an hour of a row.
func evenRun(nodes []node, nearest int, t int64) []node {
	const most, fewest = 8, 4
	step := int64(math.MaxInt64)
	for i := max(1, nearest); i < min(len(nodes), nearest+2); i++ {
		step = min(step, nodes[i].at-nodes[i-1].at)
	}
	first, last := nearest, nearest
	for range most {
		if first > 0 && nodes[first].at-nodes[first-1].at == step && last-first+1 < most {
			first--
		}
		if last+1 < len(nodes) && nodes[last+1].at-nodes[last].at == step && last-first+1 < most {
			last++
		}
	}
	within := step <= edition.Day && nodes[first].at < t && t < nodes[last].at
	if last-first+1 < fewest || !within && math.Abs(float64(t-nodes[nearest].at)) > edition.Hour {
		return nil
	}
	return nodes[first : last+1]
}
