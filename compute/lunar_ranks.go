package compute

import (
	"math"
	"slices"

	"almanac/edition"
)

// More distances qualify than a page holds, so each is ranked, and layout drops the highest ranks.
// A month's lines are admitted a few at a time, best first, each next to those of its run that are
// already in; so, wherever layout stops, the runs are unbroken.
const (
	// shortestRun, in days, is what a run starts with: a lone line is hardly worth its heading.
	shortestRun = 3

	// These costs add to a body's baseCost.
	slowCost    = 12.0 // of a distance that does not change at all
	crowdCost   = 1.5  // for each line that the page already has for the date
	openingCost = 1.0  // of a new run, shared among its first lines
)

// A distanceLine is one date of one body: its row at 0h, that at 12h, or both.
type distanceLine []*lunarDistance

// A distanceRun is a body's lines on consecutive dates of one page. Those in [first, end) are admitted.
type distanceRun struct {
	lines      []distanceLine
	first, end int
}

// A stretch is the lines [first, end) of a run.
type stretch struct {
	run        *distanceRun
	first, end int
}

// A distanceMonth is the state of the ranking of a month's two pages.
type distanceMonth struct {
	runs       []*distanceRun
	first      edition.Date
	west, east [31]int // the lines that each page has for each day from the first
	covered    map[tick]bool
}

// crowd returns the count of lines that a row's page has for its date.
func (m *distanceMonth) crowd(row *lunarDistance) *int {
	if row.east {
		return &m.east[row.date-m.first]
	}
	return &m.west[row.date-m.first]
}

// rankDistances ranks the rows of a year, which are in order of time.
func rankDistances(rows []*lunarDistance) {
	for len(rows) > 0 {
		month := rows[0].date.Time().Month()
		n := slices.IndexFunc(rows, func(r *lunarDistance) bool { return r.date.Time().Month() != month })
		if n < 0 {
			n = len(rows)
		}
		m := distanceMonth{runs: runsOf(rows[:n]), first: rows[0].date, covered: map[tick]bool{}}
		m.cover(rows[:n])
		m.fill(true)
		m.fill(false)
		rows = rows[n:]
	}
}

func runsOf(rows []*lunarDistance) []*distanceRun {
	var runs []*distanceRun
	latest := map[*distanceBody]*distanceRun{}
	for _, row := range rows {
		run := latest[row.body]
		var last *lunarDistance
		if run != nil {
			last = run.lines[len(run.lines)-1][0]
		}
		switch {
		case last == nil || last.east != row.east || row.date > last.date+1:
			latest[row.body] = &distanceRun{lines: []distanceLine{{row}}}
			runs = append(runs, latest[row.body])
		case row.date == last.date:
			run.lines[len(run.lines)-1] = distanceLine{last, row}
		default:
			run.lines = append(run.lines, distanceLine{row})
		}
	}
	return runs
}

// cover gives rank 0 to the Sun's distances, and then to the best for each half day that still has none.
func (m *distanceMonth) cover(rows []*lunarDistance) {
	for _, run := range m.runs {
		if run.lines[0][0].body.baseCost == 0 {
			m.admit(stretch{run, 0, len(run.lines)}, 0)
		}
	}
	for _, row := range rows {
		if m.covered[row.tick] {
			continue
		}
		var options []stretch
		for _, run := range m.runs {
			i := int(row.date - run.lines[0][0].date)
			if i >= 0 && i < len(run.lines) && slices.ContainsFunc(run.lines[i], func(r *lunarDistance) bool { return r.tick == row.tick }) {
				options = append(options, run.reaching(i))
			}
		}
		m.admit(m.cheapest(options), 0)
	}
}

// fill ranks the rest of one page's lines from 1.
func (m *distanceMonth) fill(east bool) {
	var options []stretch
	for rank := 1; ; rank++ {
		options = options[:0]
		for _, run := range m.runs {
			if run.lines[0][0].east == east {
				options = run.appendNext(options)
			}
		}
		if len(options) == 0 {
			return
		}
		m.admit(m.cheapest(options), rank)
	}
}

// reaching returns the least that must be admitted for the run to include line i.
func (r *distanceRun) reaching(i int) stretch {
	switch {
	case r.first == r.end:
		end := min(i+shortestRun, len(r.lines))
		return stretch{r, max(end-shortestRun, 0), end}
	case i < r.first:
		return stretch{r, i, r.first}
	default:
		return stretch{r, r.end, i + 1}
	}
}

// appendNext adds to options each way in which the run can open or grow.
func (r *distanceRun) appendNext(options []stretch) []stretch {
	for i := range r.lines {
		if r.first == r.end || i == r.first-1 || i == r.end {
			options = append(options, r.reaching(i))
		}
	}
	return options
}

func (m *distanceMonth) cheapest(options []stretch) stretch {
	var best stretch
	least := math.Inf(1)
	for _, s := range options {
		if cost := m.cost(s); cost < least {
			best, least = s, cost
		}
	}
	return best
}

// cost is the mean over a stretch's lines.
func (m *distanceMonth) cost(s stretch) float64 {
	var sum float64
	if s.run.first == s.run.end {
		sum = openingCost * shortestRun
	}
	for _, line := range s.run.lines[s.first:s.end] {
		row := line[0]
		sum += row.body.baseCost + slowCost*(1-row.pace) + crowdCost*float64(*m.crowd(row))
	}
	return sum / float64(s.end-s.first)
}

func (m *distanceMonth) admit(s stretch, rank int) {
	run := s.run
	if run.first == run.end {
		run.first, run.end = s.first, s.end
	}
	run.first, run.end = min(run.first, s.first), max(run.end, s.end)
	for _, line := range run.lines[s.first:s.end] {
		*m.crowd(line[0])++
		for _, row := range line {
			row.rank, m.covered[row.tick] = rank, true
		}
	}
}
