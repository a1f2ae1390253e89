package template

import (
	"errors"
	"maps"
	"regexp"
	"slices"
	"strings"

	"almanac/edition"
	"almanac/internal/diag"
)

// strictFormat is the first version of templates and language files in which every wrong name is an error.
// Release 1.0.0 found only those that a year's book came upon, so in earlier files the others are warnings.
const strictFormat = 2

// Choices are the words that the typesetter takes for a template's keys.
type Choices struct{ Styles, ListForms, Sides []string }

// A Plan is what a template prints of one edition.
type Plan struct {
	Sections []*Section
	// Doubts are the template's mistakes that stop nothing by themselves.
	Doubts []*diag.Error
	// Omissions name the sections that are left out, since the edition lacks what they need.
	Omissions []*diag.Error
}

// Plan checks the whole template, whatever this edition prints of it, and chooses the sections.
func (t *Template) Plan(e *edition.Edition, choices Choices) (*Plan, error) {
	names, err := t.chosen()
	if err != nil {
		return nil, err
	}
	c, plan := newChecker(t, e, choices), &Plan{}
	for _, name := range names {
		if lacks := c.section(t.sections[name]); len(lacks) > 0 {
			plan.Omissions = append(plan.Omissions, diag.Errorf("the section %q is left out, since this edition has no %s", name, listed(lacks)))
		} else {
			plan.Sections = append(plan.Sections, t.sections[name])
		}
	}
	c.remainder(names)
	plan.Doubts = c.doubts
	return plan, errors.Join(c.errors...)
}

// mostFaults is as many as a person mends at one sitting.
const mostFaults = 20

func listed(lacks []string) string {
	const most = 3
	if len(lacks) > most {
		lacks = append(lacks[:most:most], "more")
	}
	return strings.Join(lacks, ", ")
}

// A checker walks a template without printing it. It notes each wrong name, and each table that is read.
type checker struct {
	*Template
	*catalogue
	choices Choices

	errors  []error
	doubts  []*diag.Error
	noted   map[diag.Error]bool
	read    map[string]bool // tables
	used    map[string]bool // parts
	steps   int             // blocks seen
	visited map[visit]bool  // in the section in hand
	lacks   []string        // what the section in hand needs, and the edition has not
}

func newChecker(t *Template, e *edition.Edition, choices Choices) *checker {
	return &checker{
		Template: t, catalogue: newCatalogue(e), choices: choices,
		noted: map[diag.Error]bool{}, read: map[string]bool{}, used: map[string]bool{}, visited: map[visit]bool{},
	}
}

// A standpoint is what can be known of a block's scope before there are any rows.
type standpoint struct {
	place diag.Place
	row   string   // the table of the current row, if there is one
	bound []string // the columns that "each" has bound
	// open means that any name may be citable: within a worked example, or a part that nothing uses.
	open bool
	// guarded means that a "when" keeps the block from this edition, so that it needs nothing.
	guarded bool
	within  []string // the parts and phrases that it stands in
}

func (at standpoint) on(table string) standpoint {
	at.row = table
	return at
}

func (at standpoint) binding(column string) standpoint {
	at.bound = append(slices.Clip(at.bound), column)
	return at
}

// entering returns the standpoint within a part or a phrase, unless that is already within itself.
func (at standpoint) entering(name string) (standpoint, bool) {
	looped := slices.Contains(at.within, name)
	at.within = append(slices.Clip(at.within), name)
	return at, !looped
}

// section checks a section, and returns what it needs that the edition lacks.
func (c *checker) section(s *Section) (lacks []string) {
	c.lacks, c.visited = nil, map[visit]bool{}
	at := standpoint{place: s.Place}
	c.clock(at, s.Clock)
	c.choice(at, "the side", s.Opens, c.choices.Sides)
	for _, id := range s.Needs {
		c.table(at, id)
	}
	c.blocks(at, s.Blocks)
	// A section with nothing to print has no title either.
	at.guarded = !slices.ContainsFunc(s.Blocks, func(b Block) bool { return !c.barred(&b) })
	c.phrase(at, s.Title)
	return c.lacks
}

// remainder checks the user's own sections and parts that the book does not print.
func (c *checker) remainder(chosen []string) {
	for _, name := range slices.Sorted(maps.Keys(c.sections)) {
		if s := c.sections[name]; s != nil && !slices.Contains(chosen, name) && c.own[s.Place.File] {
			c.section(s)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.Parts)) {
		if part := c.Parts[name]; !c.used[name] && len(part) > 0 && c.own[part[0].Place.File] {
			c.blocks(standpoint{open: true, within: []string{name}}, part)
		}
	}
}

// fault notes a mistake of the template, on the line that has the word, if one is named.
func (c *checker) fault(at standpoint, word string, err error) {
	c.note(at, word, err, c.format >= strictFormat)
}

// wordingFault notes a mistake that may be the language's as well as the template's.
func (c *checker) wordingFault(at standpoint, word string, err error) {
	c.note(at, word, err, c.format >= strictFormat && c.Language.Format >= strictFormat)
}

func (c *checker) note(at standpoint, word string, err error, isError bool) {
	if err == nil || len(c.noted) >= mostFaults {
		return
	}
	fault, ok := errors.AsType[*diag.Error](err)
	if !ok {
		fault = diag.Errorf("%v", err)
	}
	fault.Place = c.locate(at.place, word)
	switch {
	case c.noted[*fault]:
	case isError:
		c.errors = append(c.errors, fault)
	default:
		c.doubts = append(c.doubts, fault)
	}
	c.noted[*fault] = true
}

// locate returns where a word first stands in a template's file, from the start of its block on.
func (t *Template) locate(block diag.Place, word string) diag.Place {
	pattern, err := regexp.Compile(`^[^#]*?(?:^|[\s,\[{"'])(` + regexp.QuoteMeta(word) + `)(?:$|[\s,\]}"':])`)
	if word == "" || block.Line < 1 || err != nil {
		return block
	}
	lines := strings.Split(string(t.texts[block.File]), "\n")
	for i := block.Line - 1; i < len(lines); i++ {
		if found := pattern.FindStringSubmatchIndex(lines[i]); found != nil {
			return diag.Place{File: block.File, Line: i + 1, Column: len([]rune(lines[i][:found[2]])) + 1}
		}
	}
	return block
}
