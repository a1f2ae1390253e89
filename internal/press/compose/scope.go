package compose

import (
	"cmp"
	"slices"
	"sync"

	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/parallel"
	"almanac/internal/press/canvas"
	"almanac/internal/press/face"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/template"
	"almanac/internal/press/typeset"
)

// A job is what all parts of one book share. Only its doubts and the signs that it has seen change while they are set.
type job struct {
	pen.Press
	purpose
	template                *template.Template
	plan                    *template.Plan
	encoded                 []byte // the edition's JSON, unless its fingerprint was given
	paperWidth, paperHeight float64
	chapters                map[*template.Section]chapter // the sections that are articles
	doubts                  doubts
	blank                   *page.Document // the book, without its title and pages
	seen                    seenSigns
}

// doubts are the warnings of blocks, which are set side by side.
type doubts struct {
	sync.Mutex
	all []*diag.Error
}

func (d *doubts) add(warning *diag.Error) {
	d.Lock()
	defer d.Unlock()
	if !slices.ContainsFunc(d.all, func(other *diag.Error) bool { return *other == *warning }) {
		d.all = append(d.all, warning)
	}
}

// A scope is a query's scope, with the means to set what it finds.
type scope struct {
	query.Scope
	*job
	store *store
	// Design is the book's, or within a dense block its own.
	Design canvas.Design
	dense  bool
	// squeeze takes the figures of tables from their usual size (0) to the least (1).
	squeeze float64
	// crowding takes the lines of tables from their usual least leading (0) to the dense one (1).
	crowding float64
	// reduction is the share by which the type of a fitted page is smaller than usual.
	reduction float64
	// printed are the signs of the book, once they are known, and inKey says that lists keep to them.
	printed signs
	inKey   bool
	// runningHead is that of an article, whose title is no phrase.
	runningHead []typeset.Span
}

// newScope loads what the settings name, and returns the scope of the whole book.
func newScope(e *edition.Edition, settings book.Settings, p purpose) (scope, error) {
	j := &job{Press: pen.Press{Settings: &settings}, purpose: p, seen: seenSigns{all: signs{}}}
	var family face.Family
	if err := parallel.Each(
		func() (err error) {
			if j.fingerprint == "" {
				j.encoded, err = e.MarshalJSON()
				j.fingerprint = book.Fingerprint(j.encoded)
			}
			return err
		},
		func() (err error) {
			if j.template, err = template.Load(settings); err != nil {
				return err
			}
			if family, err = face.Load(settings.Font); err == nil {
				j.plan, err = j.template.Plan(e, Choices())
			}
			return err
		},
	); err != nil {
		return scope{}, err
	}
	width, height, err := page.PaperSize(cmp.Or(settings.Paper, j.template.Paper, "a4"))
	if err != nil {
		return scope{}, err
	}
	j.Design, j.paperWidth, j.paperHeight = canvas.NewDesign(width, height), width, height
	if p.galley {
		j.Design.Width, j.Design.Height = galleyWidths*width, galleyHeights*height
	}
	j.Setter = &typeset.Setter{Family: family, Syllables: j.template.Language.Syllables}
	whole := query.New(e, j.template.Language, j.template.Formats, query.SettingsTables(e.Spec.Site, settings, cmp.Or(p.program, book.Version), j.fingerprint)...)
	whole.Place = j.template.Place
	return scope{Scope: whole, job: j, store: newStore(), Design: j.Design}, nil
}

// in returns s within a narrower query.
func (s scope) in(narrower query.Scope) scope {
	s.Scope = narrower
	return s
}

// fork returns s with a fault of its own, for work that runs beside other work.
func (s scope) fork() scope { return s.in(s.Fork()) }

// set measures spans as one line.
func (s scope) set(spans []typeset.Span, size float64) typeset.Line {
	return s.setIn(spans, typeset.Type{Size: size})
}

func (s scope) setIn(spans []typeset.Span, t typeset.Type) typeset.Line {
	line, err := s.Setter.Line(spans, t)
	s.Fail(err)
	return line
}

// wrap breaks a line to a shape.
func (s scope) wrap(line typeset.Line, shape typeset.Shape) []typeset.Line {
	lines, err := s.Setter.Break(line, shape)
	if err != nil {
		s.TooSmall("%v", err)
	}
	return lines
}
