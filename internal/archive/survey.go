package archive

import (
	"errors"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/parallel"
)

// A survey is one copy of an archive, with some or all of its bags verified.
type survey struct {
	*register
	names    []string            // of all its bags
	holdings map[string]*holding // by name
}

// survey verifies the bags that are wanted. An archive that is not there yet has none.
func (a Archive) survey(wanted func(r *register, name string) bool) (*survey, error) {
	s, err := a.outline(wanted)
	if err == nil {
		eachHolding(s, func(name string, h *holding) { *h = a.inspect(name) })
	}
	return s, err
}

// surveyBoth verifies all of two copies, whose bags are mostly the same.
func surveyBoth(a, b Archive) (first, second *survey, err error) {
	if first, err = a.outline(everything); err != nil {
		return nil, nil, err
	}
	if second, err = b.outline(everything); err != nil {
		return nil, nil, err
	}
	eachHolding(first, func(name string, h *holding) {
		if twin := second.holdings[name]; twin == nil {
			*h = a.inspect(name)
		} else {
			ours, theirs := bagit.OpenTwins(a.path(name), b.path(name))
			*h, *twin = a.hold(name, ours), b.hold(name, theirs)
		}
	})
	eachHolding(second, func(name string, h *holding) {
		if h.bag == nil {
			*h = b.inspect(name)
		}
	})
	return first, second, nil
}

// outline returns a survey whose holdings are still blank.
func (a Archive) outline(wanted func(r *register, name string) bool) (*survey, error) {
	r, err := a.register()
	if err != nil {
		return nil, err
	}
	s := &survey{register: r, holdings: map[string]*holding{}}
	if s.names, err = a.IDs(); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	for _, name := range s.names {
		if wanted(r, name) {
			s.holdings[name] = new(holding)
		}
	}
	return s, nil
}

func everything(*register, string) bool { return true }

// eachHolding visits them side by side.
func eachHolding(s *survey, visit func(name string, h *holding)) {
	names := slices.Collect(maps.Keys(s.holdings))
	_ = parallel.Do(len(names), func(i int) error { // no visit fails
		visit(names[i], s.holdings[names[i]])
		return nil
	})
}

// inOrder returns the holdings, with each book before its annexes.
func (s *survey) inOrder() []*holding {
	var books, annexes []*holding
	for _, name := range s.names {
		switch h := s.holdings[name]; {
		case h == nil:
		case strings.Contains(h.id, "."):
			annexes = append(annexes, h)
		default:
			books = append(books, h)
		}
	}
	return append(books, annexes...)
}

// adopt registers the bags that are not yet: those of release 1.0.0, and any that came by copying.
func (s *survey) adopt() error {
	for _, h := range s.inOrder() {
		if h.known() {
			if err := s.enter(h.claim, filed); err != nil {
				return err
			}
		}
	}
	return nil
}

// lastNumbers returns the highest number that any of the copies has ever given in each series.
func lastNumbers(copies ...*survey) map[string]int {
	last := map[string]int{}
	for _, s := range copies {
		for _, id := range slices.Concat(s.names, slices.Collect(maps.Keys(s.byID))) {
			of, _ := splitAnnex(id)
			for _, used := range []string{id, of} {
				series, number := splitID(used)
				last[series] = max(last[series], number)
			}
		}
	}
	return last
}
