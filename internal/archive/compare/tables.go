package compare

import (
	"math"

	"almanac/edition"
)

func (r *Report) tables(a, b *edition.Edition) {
	for _, t := range a.Tables {
		other := b.Table(t.ID)
		if other == nil {
			other = &edition.Table{ID: t.ID, Key: t.Key, Columns: t.Columns}
		}
		r.table(t, other)
	}
	for _, t := range b.Tables {
		if a.Table(t.ID) == nil {
			r.table(&edition.Table{ID: t.ID, Key: t.Key, Columns: t.Columns}, t)
		}
	}
}

func (r *Report) table(a, b *edition.Table) {
	partners := pairRows(a, b)
	paired := make([]bool, len(b.Rows))
	for i, j := range partners {
		if j < 0 {
			r.Rows = append(r.Rows, Row{a.ID, a.RowKey(i), "a"})
		} else {
			paired[j] = true
		}
	}
	for j := range b.Rows {
		if !paired[j] {
			r.Rows = append(r.Rows, Row{b.ID, b.RowKey(j), "b"})
		}
	}
	for _, c := range a.Columns {
		if j := b.Index(c.ID); j < 0 {
			r.Settings = append(r.Settings, Setting{Key: "column " + a.ID + "." + c.ID, A: string(c.Kind)})
		} else if kind := b.Columns[j].Kind; kind != c.Kind {
			r.Settings = append(r.Settings, Setting{"column " + a.ID + "." + c.ID, string(c.Kind), string(kind)})
		} else {
			r.column(a, b, c, partners)
		}
	}
	for _, c := range b.Columns {
		if a.Index(c.ID) < 0 {
			r.Settings = append(r.Settings, Setting{Key: "column " + b.ID + "." + c.ID, B: string(c.Kind)})
		}
	}
}

func (r *Report) column(a, b *edition.Table, c edition.Column, partners []int) {
	sum := Column{Table: a.ID, Column: c.ID}
	inA, inB := a.Index(c.ID), b.Index(c.ID)
	for i, j := range partners {
		if j < 0 || a.Rows[i][inA] == b.Rows[j][inB] {
			continue
		}
		from, to, row := a.Rows[i][inA], b.Rows[j][inB], a.RowKey(i)
		r.Cells = append(r.Cells, Cell{edition.Address{Table: a.ID, Row: row, Column: c.ID}, text(c, from), text(c, to)})
		sum.Changed++
		if size, unit := change(c, from, to); math.Abs(size) > math.Abs(sum.Largest) {
			sum.Largest, sum.Unit, sum.Row = size, unit, row
		}
	}
	if sum.Changed > 0 {
		r.Columns = append(r.Columns, sum)
	}
}

// text shows a number's every decimal, and an absence's reason, either of which may be all that differs.
func text(c edition.Column, v edition.Value) string {
	if v.Form == edition.Absent {
		return "(" + v.S + ")"
	}
	c.Decimals = 9
	return c.Text(v)
}

// change returns to less from; it is 0 where either is not a quantity.
func change(c edition.Column, from, to edition.Value) (size float64, unit string) {
	if from.Form != edition.Plain || to.Form != edition.Plain {
		return 0, ""
	}
	difference := float64(to.N - from.N)
	switch c.Kind {
	case edition.KindDirection:
		return math.Remainder(difference, edition.Turn) / edition.ArcSecond, "arcsec"
	case edition.KindAngle:
		return difference / edition.ArcSecond, "arcsec"
	case edition.KindInstant, edition.KindDuration:
		return difference / edition.Second, "s"
	case edition.KindDate:
		return difference, "days"
	case edition.KindNumber:
		return difference / edition.One, c.Unit
	default:
		return difference, ""
	}
}
