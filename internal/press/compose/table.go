package compose

import (
	"cmp"
	"slices"

	"almanac/edition"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
)

// A tableLine is a line of cells, or a band of blocks that spans the columns.
type tableLine struct {
	rows    []query.Row
	group   int
	rank    int64
	cells   [][]entryLine // for each column, one under another
	depth   int           // of the tallest cell, in lines of type
	band    stack
	opening *tableLine // the band that opens its group, if there is one
}

const usualCluster = 5

// tableBlock sets a table. On a crowded page, one in several parts takes one more if it has the width.
func (s scope) tableBlock(spec *template.Table, width float64) stack {
	if s.crowding > 0 && spec.Across > 1 {
		wider, trial := *spec, s.fork()
		wider.Across++
		if items := trial.table(&wider, width); !trial.Failed() && heightOf(items) < heightOf(s.table(spec, width)) {
			spec = &wider
		}
	}
	return s.table(spec, width)
}

func (s scope) table(spec *template.Table, width float64) stack {
	if s.Fail(spec.Shape()); s.Failed() {
		return nil
	}
	s = s.citingOwn(spec.Columns)
	if spec.Closing {
		s.Scope = s.Closing()
	}
	body := s.tableLines(spec)
	if s.Failed() || len(body) == 0 && spec.Otherwise == "" {
		return nil
	}
	g := s.newGrid(spec, width)
	if len(body) == 0 {
		note := s.paragraphBox(s.Phrase(spec.Otherwise), s.textStyle("note", "centre"), g.inside-2*g.padding(), 0)
		g.parts, body = 1, []tableLine{{band: stack{{box: note}}}}
	} else {
		s.fitColumns(g, spec, body)
		body = s.withBands(body, spec.Groups, g.partWidth()-2*g.padding())
	}
	if s.Failed() {
		return nil
	}
	return stack{{box: g.box(body), give: 0.6 * s.Design.Prose}}.spaced(0.7 * s.Design.Prose)
}

// tableLines picks the rows of each line.
func (s scope) tableLines(spec *template.Table) []tableLine {
	groups := [][]query.Row{s.Rows(spec.Selection)}
	if spec.Groups != nil {
		groups = s.Gather(groups[0], spec.Groups.By)
	}
	every, count := max(1, spec.Every), 0
	perLine := make([][][]query.Row, len(groups))
	for group, rows := range groups {
		if spec.Per != nil {
			perLine[group] = s.Gather(rows, spec.Per...)
		} else {
			perLine[group] = slices.AppendSeq(make([][]query.Row, 0, len(rows)), slices.Chunk(rows, 1))
		}
		count += (len(perLine[group]) + every - 1) / every
	}
	body := s.store.lines.take(count)[:0]
	for group, lines := range perLine {
		for i := 0; i < len(lines); i += every {
			line := tableLine{rows: lines[i], group: group}
			if spec.Rank != "" {
				line.rank = s.Cell(line.rows[0], spec.Rank).Value().N
			}
			body = append(body, line)
		}
	}
	// Lines that no page could hold need not be set at all.
	most := int(s.Design.Body(0).H/s.Design.Small) * max(1, spec.Across)
	return bestRanks(body, func(kept []tableLine) bool { return len(kept) <= most })
}

// bestRanks leaves out the highest ranks until the rest will do. Rank 0 always stays.
func bestRanks(body []tableLine, willDo func([]tableLine) bool) []tableLine {
	for cloned := false; len(body) > 0 && !willDo(body); {
		highest := slices.MaxFunc(body, func(a, b tableLine) int { return cmp.Compare(a.rank, b.rank) }).rank
		if highest <= 0 {
			break
		}
		if !cloned {
			body, cloned = slices.Clone(body), true
		}
		body = slices.DeleteFunc(body, func(line tableLine) bool { return line.rank == highest })
	}
	return body
}

// withBands puts each group's opening and closing blocks round its lines.
func (s scope) withBands(body []tableLine, spec *template.Groups, width float64) []tableLine {
	if spec == nil || len(body) == 0 {
		return body
	}
	all := s.store.lines.take(len(body) + 2*(1+body[len(body)-1].group))[:0]
	band := func(line tableLine, blocks []template.Block) {
		if items := s.in(s.Narrowed(line.rows[0], spec.By)).inner(blocks, width); len(items) > 0 {
			all = append(all, tableLine{group: line.group, band: items})
		}
	}
	var opening *tableLine
	for i, line := range body {
		if before := len(all); i == 0 || body[i-1].group != line.group {
			opening = nil
			if band(line, spec.Opens); len(all) > before {
				opening = new(all[before])
			}
		}
		line.opening = opening
		all = append(all, line)
		if i == len(body)-1 || body[i+1].group != line.group {
			band(line, spec.Closes)
		}
	}
	return all
}

// date returns the line's date, if its table has that column.
func (line *tableLine) date() (edition.Date, bool) {
	if line.band != nil {
		return 0, false
	}
	date := line.rows[0].Value("date")
	return edition.Date(date.N), date.Form != edition.Absent
}
