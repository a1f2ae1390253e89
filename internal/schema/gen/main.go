// Command gen writes the manual's column reference from the schema. It is run by go generate, in the schema's folder.
package main

import (
	"fmt"
	"log"
	"os"
	"slices"
	"strings"

	"almanac/internal/schema"
)

const page = "../../docs/columns.md"

const preamble = `<!-- Written by "go generate ./internal/schema". Change the declarations there, not this page. -->

# Every table and column

These are the names that a [template](templates.md) uses, and the files and columns that ` + "`almanac export`" + ` writes.
The columns of a table's key, which tell its rows apart, are in bold. A table with no key is a record, and has one row.
[Formats](formats.md#values) explains the kinds. The conventions and methods are with [the monthly tables](tables.md),
[the calendar](calendar.md), [the eclipses](eclipses.md) and [the auxiliary tables](auxiliary-tables.md).

A table **on request** is computed only if the template prints it, or if a Go program names it in ` + "`Spec.Tables`" + `.
`

func main() {
	if err := os.WriteFile(page, []byte(reference()), 0o644); err != nil {
		log.Fatal(err)
	}
}

func reference() string {
	var out strings.Builder
	out.WriteString(preamble)
	for _, t := range schema.Tables() {
		fmt.Fprintf(&out, "\n## %s\n\n%s", t.ID, t.Meaning)
		if t.OnRequest {
			out.WriteString(" **On request.**")
		}
		out.WriteString("\n\n| column | kind | meaning |\n|---|---|---|\n")
		for _, alike := range families(t.Columns) {
			fmt.Fprintf(&out, "| %s | %s | %s |\n", names(t, alike), kind(alike[0]), meaning(alike[0]))
		}
	}
	out.WriteString("\n## The curves of the maps\n\nThey are in [the JSON](formats.md#editionjson) alone.\n\n| kind | meaning |\n|---|---|\n")
	kinds := schema.CurveKinds()
	var ids []string
	for i, k := range kinds {
		if ids = append(ids, k.ID); i+1 == len(kinds) || kinds[i+1].Meaning != k.Meaning {
			fmt.Fprintf(&out, "| %s | %s |\n", code(ids), k.Meaning)
			ids = nil
		}
	}
	return out.String()
}

// families puts together the columns of a two-way table, which differ only in their headings.
func families(columns []*schema.Column) (all [][]*schema.Column) {
	for _, c := range columns {
		i := slices.IndexFunc(all, func(family []*schema.Column) bool { return c.Heading != "" && family[0].Meaning == c.Meaning })
		if i < 0 {
			i, all = len(all), append(all, nil)
		}
		all[i] = append(all[i], c)
	}
	return all
}

func names(t *schema.Table, family []*schema.Column) string {
	var ids []string
	for _, c := range family {
		ids = append(ids, c.ID)
	}
	if slices.Contains(t.Key, ids[0]) {
		return "**" + code(ids) + "**"
	}
	return code(ids)
}

func kind(c *schema.Column) string {
	if c.Unit == "" {
		return string(c.Kind)
	}
	return fmt.Sprintf("%s, %s", c.Kind, c.Unit)
}

func meaning(c *schema.Column) string {
	if c.Terms == nil {
		return c.Meaning
	}
	return fmt.Sprintf("%s One of %s.", c.Meaning, code(c.Terms))
}

func code(words []string) string { return "`" + strings.Join(words, "`, `") + "`" }
