package reduce

import (
	"fmt"

	"almanac/internal/unit"
)

// A sheet is the working of one observation.
type sheet struct {
	method, title string
	sections      []section
	// answer is what the method is for: the result that errors move, and that a series averages.
	answer   result
	results  []result // with the answer among them
	doubts   []slip
	effects  []effect
	warnings []string
	more     object // further members of its JSON

	// A row of a file of sights has its shot and the accuracy expected of it, and their fix has its plot.
	shot     *shot
	accuracy unit.Angle
	plot     *plot
	// A timing at a known site has its equation.
	condition condition
}

type section struct {
	title string
	steps []step
}

// A step is a line of the working. Later lines call it by its symbol, if it has one.
type step struct {
	symbol, label string
	figure
}

// A result is a figure under its key in JSON.
type result struct {
	key, label string
	figure
}

// A slip is a small error in an input.
type slip struct {
	input string
	by    figure
}

// An effect is how far a slip moves the answer.
type effect struct {
	slip
	change figure
}

func (s *sheet) begin(title string) { s.sections = append(s.sections, section{title: title}) }

func (s *sheet) step(symbol, label string, f figure) {
	last := &s.sections[len(s.sections)-1]
	last.steps = append(last.steps, step{symbol, label, f})
}

// correction is a step that is left out where it is nothing.
func (s *sheet) correction(label string, f figure) {
	if f.value != 0 {
		s.step("", label, f)
	}
}

func (s *sheet) give(key, label string, f figure) {
	s.results = append(s.results, result{key, label, f})
}

// conclude gives the answer.
func (s *sheet) conclude(key, label string, f figure) {
	s.answer = result{key, label, f}
	s.results = append(s.results, s.answer)
}

// doubt asks for the effect of an error in an input. The first is the observation itself, by its least reading.
func (s *sheet) doubt(input string, by figure) { s.doubts = append(s.doubts, slip{input, by}) }

func (s *sheet) warnf(format string, args ...any) {
	s.warnings = append(s.warnings, fmt.Sprintf(format, args...))
}

func (s *sheet) result(key string) (result, bool) {
	for _, r := range s.results {
		if r.key == key {
			return r, true
		}
	}
	return result{}, false
}

func (s *sheet) Warnings() []string { return s.warnings }
