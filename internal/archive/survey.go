package archive

import (
	"errors"
	"io/fs"
	"maps"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"almanac/internal/archive/bagit"
)

// unknownBook stands in the key of an errata sheet of release 1.0.0 whose book had gone before it was registered.
var unknownBook = strings.Repeat("0", hashDigits)

// A holding is a bag in one copy of an archive.
type holding struct {
	name string // of its folder, from the archive's
	bag  *bagit.Bag
	// claim has no key if the bag is not ours to touch, or is too damaged to tell what it kept.
	claim
	// fault is what is wrong with a bag that may be valid: its format, or its folder's name.
	fault   string
	foreign bool
}

func (h *holding) known() bool  { return h != nil && h.key != key{} }
func (h *holding) intact() bool { return h.fault == "" && h.bag.Intact() }

func (h *holding) problems() []bagit.Problem {
	if h.fault == "" {
		return h.bag.Problems
	}
	return append([]bagit.Problem{{Path: bagit.InfoFile, Cause: h.fault}}, h.bag.Problems...)
}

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

func eachHolding(s *survey, visit func(name string, h *holding)) {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for name, h := range s.holdings {
		group.Go(func() error {
			visit(name, h)
			return nil
		})
	}
	_ = group.Wait() // no visit fails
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

// identify gives each holding its key. Where a bag cannot speak for itself, the other copies may know it.
func identify(copies ...*survey) {
	for range copies { // what is learnt of a later copy may tell of an earlier one
		for i, s := range copies {
			ownFirst := slices.Concat(copies[i:], copies[:i])
			for _, h := range s.inOrder() {
				if !h.known() && !h.foreign && isID(h.id) {
					h.key = keyOf(h, ownFirst)
				}
			}
		}
	}
}

// claimsOn returns what the copies know an ID to have been given to: first what they hold under it.
func claimsOn(id string, copies ...*survey) (claims []claim) {
	for _, s := range copies {
		if h := s.holdings[id]; h.known() && h.id == id {
			claims = append(claims, h.claim)
		}
		claims = slices.Concat(claims, s.standing(id), s.byID[id])
	}
	return claims
}

func keyOf(h *holding, copies []*survey) key {
	of, kind := splitAnnex(h.id)

	actual := short(h.bag.Hash(mainFile(kind, h.bag.Names())))
	hash := actual
	if !h.bag.Usable() {
		hashes, trusted := h.bag.Listed()
		listed := short(hashes[mainFile(kind, slices.Sorted(maps.Keys(hashes)))])
		claims := claimsOn(h.id, copies...)
		isClaimed := func(hash string) bool {
			return slices.ContainsFunc(claims, func(c claim) bool { return c.mainHash() == hash })
		}
		switch own := copies[0].standing(h.id); {
		case isClaimed(actual):
		case listed != "" && (trusted || listed == actual || isClaimed(listed)):
			hash = listed
		case len(own) == 1:
			return own[0].key
		case actual == "" && len(claims) > 0: // there is no other book here to mistake for it
			return claims[0].key
		default:
			return key{}
		}
	}
	if hash == "" {
		return key{}
	}
	if kind == "" {
		return key{book: hash}
	}
	labelled := short(h.bag.Info[labelBookHash])
	if labelled != "" && h.bag.Intact() {
		return key{kind, labelled, hash}
	}
	// A sheet of release 1.0.0 names its book only by the ID, and a damaged one cannot be believed.
	var books []string
	for _, s := range copies {
		for _, c := range s.byID[h.id] {
			if c.file == hash {
				books = append(books, c.book)
			}
		}
		for _, c := range claimsOn(of, s) {
			books = append(books, c.book)
		}
	}
	if slices.Contains(books, labelled) {
		return key{kind, labelled, hash}
	}
	return key{kind, append(books, unknownBook)[0], hash}
}

func short(hash string) string {
	if len(hash) < hashDigits || strings.Trim(hash, "0123456789abcdef") != "" {
		return ""
	}
	return hash[:hashDigits]
}

// mainFile returns the name of what a bag is for: its book, or the file of an annex.
func mainFile(kind Kind, names []string) string {
	for _, name := range names {
		if stem, _, _ := strings.Cut(name, "."); kind != "" && stem == string(kind) {
			return name
		}
	}
	return bookFile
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
