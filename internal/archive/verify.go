package archive

import (
	"fmt"
	"slices"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/diag"
)

// A Verdict lists what is wrong with a bag: nothing, if it is intact. Its Notes are no faults.
type Verdict struct {
	ID              string
	Problems, Notes []bagit.Problem
	// Absent says that the archive has no folder of that ID.
	Absent bool
}

// Verify hashes every file of one edition and of its annexes, or with no name, of the whole archive.
// It also finds the bags that the register knows, and that have gone or were replaced.
func (a Archive) Verify(name string) (verdicts []Verdict, err error) {
	if _, err = a.IDs(); err == nil && name != "" {
		name, err = a.findEver(name)
	}
	if err != nil {
		return nil, err
	}
	s, err := a.survey(func(_ *register, id string) bool { return name == "" || familyOf(id) == familyOf(name) })
	if err != nil {
		return nil, err
	}
	identify(s)
	return slices.DeleteFunc(s.verdicts(), func(v Verdict) bool {
		return name != "" && v.ID != name && !strings.HasPrefix(v.ID, name+".")
	}), nil
}

func (s *survey) verdicts() []Verdict {
	byID := map[string]*Verdict{}
	verdict := func(id string) *Verdict {
		if byID[id] == nil {
			byID[id] = &Verdict{ID: id, Absent: s.holdings[id] == nil}
		}
		return byID[id]
	}
	for name, h := range s.holdings {
		verdict(name).Problems, verdict(name).Notes = slices.Clip(h.problems()), slices.Clip(h.bag.Notes)
	}
	for _, c := range s.losses() {
		v, cause := verdict(c.id), "missing: the whole bag has gone"
		if !v.Absent {
			cause = "replaced: another bag has taken the place of the one that was filed here"
		}
		loss := bagit.Problem{Path: ".", Cause: fmt.Sprintf("%s (its file's SHA-256 began %s)", cause, c.mainHash())}
		if s.has(c, forgotten) {
			loss.Cause = "forgotten, and " + loss.Cause
			v.Notes = append(v.Notes, loss)
		} else {
			v.Problems = append(v.Problems, loss)
		}
	}
	for _, id := range s.gaps() {
		verdict(id).Notes = []bagit.Problem{{Path: ".", Cause: "missing from the numbering, and this copy has no record of it"}}
	}
	var verdicts []Verdict
	for _, v := range byID {
		verdicts = append(verdicts, *v)
	}
	slices.SortFunc(verdicts, func(a, b Verdict) int { return compareIDs(a.ID, b.ID) })
	return verdicts
}

// losses returns the claims whose bags are no longer here.
func (s *survey) losses() (lost []claim) {
	held, told := map[key]bool{}, map[key]bool{}
	for _, h := range s.holdings {
		held[h.key] = true
	}
	claims := s.claims()
	for _, c := range claims {
		if !s.has(c, moved) && (s.holdings[c.id] == nil || !held[c.key] && !s.holdings[c.id].foreign) {
			lost, told[c.key] = append(lost, c), true
		}
	}
	for _, c := range claims { // a sync may have been cut short while it moved one
		if !held[c.key] && !told[c.key] {
			lost, told[c.key] = append(lost, c), true
		}
	}
	return lost
}

// gaps returns the first of each run of IDs that the numbering skips, and of which the register knows nothing.
func (s *survey) gaps() (ids []string) {
	isUnknown := func(id string) bool { return s.holdings[id] == nil && s.byID[id] == nil }
	for name := range s.holdings {
		if !isID(name) {
			continue
		}
		if series, number := splitID(name); number > 1 && isUnknown(joinID(series, number-1)) {
			ids = append(ids, joinID(series, number-1))
		}
		if of, _ := splitAnnex(name); isUnknown(of) {
			ids = append(ids, of)
		}
	}
	return ids
}

// Forget accepts the loss of a bag and of its annexes, which Verify then only notes. Their IDs stay used.
func (a Archive) Forget(name string) error {
	id, err := a.findEver(name)
	if err != nil {
		return err
	}
	s, err := a.survey(func(_ *register, other string) bool { return familyOf(other) == familyOf(id) })
	if err != nil {
		return err
	}
	identify(s)
	lost := slices.DeleteFunc(s.losses(), func(c claim) bool { return c.id != id && !strings.HasPrefix(c.id, id+".") })
	if len(lost) == 0 {
		return diag.Errorf("%s has not been lost", id).Hintf("forget removes nothing: it is for a bag that verify finds missing or replaced")
	}
	for _, c := range lost {
		if err := s.enter(c, forgotten); err != nil {
			return err
		}
	}
	return nil
}
