package template

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/locale"
	"almanac/internal/press/query"
	"almanac/internal/schema"
)

// table checks the name of a table that is read, and reports whether there is such a table.
func (c *checker) table(at standpoint, id string) bool {
	if !c.knows(id) {
		c.fault(at, id, diag.Errorf("the edition has no table %q", id).Suggest(id, c.tableIDs()))
		return false
	}
	c.read[id] = true
	c.need(at, c.holds(id), "table "+id)
	return true
}

func (c *checker) need(at standpoint, held bool, what string) {
	if !held && !at.guarded && !slices.Contains(c.lacks, what) {
		c.lacks = append(c.lacks, what)
	}
}

// column checks the name of a column, and returns the column, or nil. An unknown table has been noted before.
func (c *checker) column(at standpoint, table, id string) *schema.Column {
	column, err := c.needColumn(at, table, id)
	c.fault(at, id, err)
	return column
}

func (c *checker) needColumn(at standpoint, table, id string) (*schema.Column, error) {
	column := c.find(table, id)
	if column == nil && c.knows(table) {
		return nil, diag.Errorf("the table %s has no column %q", table, id).Suggest(id, c.columnIDs(table))
	}
	c.read[table+"."+id] = true
	c.need(at, !c.holds(table) || c.holds(table, id), "column "+table+"."+id)
	return column, nil
}

// keyColumn checks a column on which rows are gathered or joined: there, an instant "ut" can give the "date".
func (c *checker) keyColumn(at standpoint, table, id string) {
	if id != "date" || c.find(table, "ut") == nil {
		c.column(at, table, id)
	}
}

func (c *checker) selection(at standpoint, of query.Selection) {
	if !c.table(at, of.From) {
		return
	}
	for _, tests := range []map[string]query.OneOf{of.Where, of.Except} {
		if len(tests) == 0 { // as in most columns, and sorting nothing is not free
			continue
		}
		for _, id := range slices.Sorted(maps.Keys(tests)) {
			if column := c.column(at, of.From, id); column != nil {
				for _, value := range tests[id] {
					c.value(at, of.From, column, value)
				}
			}
		}
	}
}

// anyColumn are the words by which a selection can ask about any column.
var anyColumn = []string{
	"present", "absent", string(edition.NotApplicable), string(edition.NoneToday), string(edition.StaysUp),
	string(edition.StaysDown), string(edition.NoSuchDay),
}

// value checks that a column can hold what a selection asks for.
func (c *checker) value(at standpoint, table string, column *schema.Column, value string) {
	if slices.Contains(anyColumn, value) || slices.Contains(column.Terms, value) {
		return
	}
	never := diag.Errorf("the column %s.%s never holds %q", table, column.ID, value)
	switch {
	case column.Terms != nil:
		c.fault(at, value, never.Suggest(value, slices.Concat(column.Terms, anyColumn[:2])))
	case column.Kind == edition.KindInteger:
		if _, err := strconv.Atoi(value); err != nil {
			c.fault(at, value, never.Hintf("give a whole number, present or absent"))
		}
	case column.Kind == edition.KindTerm && c.own[at.place.File] && !slices.Contains(c.terms(), value):
		// Any star may stand in such a column, so a slip can only be suspected.
		if nearest, ok := diag.Nearest(value, c.terms()); ok {
			c.note(at, value, diag.Errorf("no row of %s has the %s %q", table, column.ID, value).Hintf("did you mean %q?", nearest), false)
		}
	}
}

// cellFormat checks that a format suits a column.
func (c *checker) cellFormat(at standpoint, column *schema.Column, name string) {
	if figures, err := query.FigureFormat(c.Formats, name, column.Kind); err != nil {
		c.fault(at, name, err)
	} else if figures == nil {
		c.wordingFault(at, name, c.wordsFormat(at, column.Kind, name))
	}
}

// wordsFormat returns the fault of a format that calls for phrases that the language has not.
func (c *checker) wordsFormat(at standpoint, kind edition.Kind, name string) error {
	resolved := query.ResolveFormat(c.Formats, name, kind)
	switch {
	case (kind == edition.KindDate || kind == edition.KindInstant) && c.Language.Phrase("date."+resolved) == nil:
		return c.Language.Missing("date."+resolved, at.place)
	case kind == edition.KindTerm && name != "" && resolved != query.WithClock && !c.Language.HasGroup(resolved):
		return diag.Errorf("the language has no group of phrases %q", resolved).Suggest(resolved, c.Language.Groups())
	}
	return nil
}

// phrase checks that the language has those phrases, and all that they cite. An empty key names none.
func (c *checker) phrase(at standpoint, keys ...string) {
	for _, key := range keys {
		if key == "" {
			continue
		}
		phrase := c.Language.Phrase(key)
		if phrase == nil {
			c.wordingFault(at, key, c.Language.Missing(key, at.place))
			continue
		}
		inner, ok := at.entering("@" + key)
		if inner.place = phrase.Place; !ok {
			c.wordingFault(inner, "", diag.Errorf("%q uses itself", key))
			continue
		}
		if visit := inner.visit(key); len(phrase.Citations) > 0 && !c.visited[visit] {
			c.visited[visit] = true
			for _, citation := range phrase.Citations {
				c.wordingFault(inner, "", c.citation(inner, citation))
				c.wordingFault(inner, "", c.Language.CheckForm(citation.Form))
			}
		}
	}
}

// A visit is a phrase as seen from one standpoint. A second one would find nothing new.
type visit struct {
	key, row, bound string
	open, guarded   bool
}

func (at standpoint) visit(key string) visit {
	return visit{key, at.row, strings.Join(at.bound, " "), at.open, at.guarded}
}

func (c *checker) citation(at standpoint, citation locale.Citation) error {
	switch {
	case citation.Key != "":
		c.phrase(at, citation.Key)
		return nil
	case citation.Table == "":
		return c.bareName(at, citation.Name, citation.Format)
	case !c.knows(citation.Table):
		return diag.Errorf("the edition has no table %q", citation.Table).Suggest(citation.Table, c.tableIDs())
	}
	c.table(at, citation.Table)
	return c.citedCell(at, citation.Table, citation.Name, citation.Format)
}

func (c *checker) citedCell(at standpoint, table, id, format string) error {
	column, err := c.needColumn(at, table, id)
	if column == nil {
		return err
	}
	if figures, err := query.FigureFormat(c.Formats, format, column.Kind); figures != nil || err != nil {
		return err
	}
	return c.wordsFormat(at, column.Kind, format)
}

// bareName returns the fault of a name that is cited without its table.
func (c *checker) bareName(at standpoint, name, format string) error {
	switch {
	case at.open || at.row != "" && !c.knows(at.row):
		return nil
	case c.find(at.row, name) != nil:
		return c.citedCell(at, at.row, name, format)
	case slices.Contains(at.bound, name) || slices.Contains(query.Everywhere, name):
		return nil
	}
	return query.NotCitable(name, slices.Concat(c.columnIDs(at.row), at.bound))
}
