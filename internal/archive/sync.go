package archive

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"almanac/internal/archive/bagit"
	"almanac/internal/diag"
)

// Sync leaves two copies of an archive with every book and annex that either has, under the same IDs, and mends
// each from the other. It tells each deed as it is done, and returns what is still lost or damaged.
func (a Archive) Sync(other Archive, tell func(deed string)) (faults []string, err error) {
	if err := a.meet(other); err != nil {
		return nil, err
	}
	ours, theirs, err := surveyBoth(a, other)
	if err != nil {
		return nil, err
	}
	if faults, err = reconcile(tell, ours, theirs); err != nil {
		return nil, err
	}
	return faults, errors.Join(a.guardLineEnds(), other.guardLineEnds())
}

// meet refuses another folder that is not a second copy. It is never made, since its disk may only be unplugged.
func (a Archive) meet(other Archive) error {
	theirs, err := os.Stat(string(other))
	if err != nil || !theirs.IsDir() {
		return diag.Errorf("there is no archive at %s", other).Hintf("to start a new copy, make its folder first")
	}
	if ours, err := os.Stat(string(a)); err == nil && os.SameFile(ours, theirs) {
		return diag.Errorf("%s is this archive itself", other).Hintf("name the other copy's folder")
	}
	for _, folder := range []Archive{a, other} {
		if folder.declaresBag(".") {
			return diag.Errorf("%s is one bag, and not an archive", folder).Hintf("name the folder that holds the bags")
		}
		ids, _ := folder.IDs()
		if inner := Archive(folder.path("archive")); len(ids) == 0 {
			if ids, _ := inner.IDs(); len(ids) > 0 {
				return diag.Errorf("%s holds no bags", folder).Hintf("did you mean %s?", inner)
			}
		}
	}
	return os.MkdirAll(string(a), 0o777)
}

// A placed holding is one whose archive is known.
type placed struct {
	*holding
	archive Archive
}

// A reconciliation carries out a plan. At every step, each thing that had an intact bag still has one.
type reconciliation struct {
	*plan
	tell    func(deed string)
	sources map[key][]placed // the intact ones first
	retired []placed         // in the folder of what is set aside
}

func reconcile(tell func(deed string), copies ...*survey) (faults []string, err error) {
	identify(copies...)
	r := &reconciliation{tell: tell, sources: map[key][]placed{}}
	for _, s := range copies {
		if err := s.adopt(); err != nil {
			return nil, err
		}
		for _, h := range s.inOrder() {
			r.offer(placed{h, s.archive})
		}
		for _, h := range s.rescuable() {
			r.offer(placed{h, s.archive})
			r.retired = append(r.retired, placed{h, s.archive})
		}
	}
	obtainable := map[key]bool{}
	for k, sources := range r.sources {
		obtainable[k] = sources[0].bag.Intact() || r.obtain(sources[0].claim, nil) != nil
	}
	r.plan = newPlan(copies, obtainable)
	for _, step := range []func(*survey) error{r.releaseOwn, r.fillVacant, r.fillOccupied, r.clearStrays, r.releaseAll} {
		for _, s := range copies {
			if err := step(s); err != nil {
				return nil, err
			}
		}
	}
	r.pruneRetired()
	for _, s := range copies {
		faults = append(faults, r.faultsOf(s)...)
	}
	return faults, nil
}

func (r *reconciliation) offer(p placed) {
	switch {
	case !p.known():
	case p.bag.Intact() && len(r.sources[p.key]) > 0 && !r.sources[p.key][0].bag.Intact():
		r.sources[p.key] = slices.Insert(r.sources[p.key], 0, p)
	default:
		r.sources[p.key] = append(r.sources[p.key], p)
	}
}

// rescuable returns the bags that a run set aside, and was killed before it could put others in their place.
func (s *survey) rescuable() (holdings []*holding) {
	entries, _ := os.ReadDir(s.archive.path(asideFolder)) // seldom there
	for _, entry := range entries {
		h := s.archive.inspect(filepath.Join(asideFolder, entry.Name()))
		if h.bag.Intact() && !h.foreign && isID(h.id) {
			h.key = keyOf(&h, []*survey{s})
			holdings = append(holdings, &h)
		}
	}
	return holdings
}

// obtain returns an intact bag for a claim. It keeps to the bag that is there, and else to one that has the ID already.
func (r *reconciliation) obtain(c claim, there *holding) bagit.Files {
	var own, named, others, resealed []bagit.Source
	for _, p := range r.sources[c.key] {
		if tags := p.bag.Resealed(); tags != nil {
			resealed = append(resealed, tags)
		}
		switch {
		case p.holding == there:
			own = append(own, p.bag)
		case p.id == c.id:
			named = append(named, p.bag)
		default:
			others = append(others, p.bag)
		}
	}
	return restore(c, slices.Concat(own, named, others, resealed)...)
}

// releaseOwn records the moves of a copy's own bags before they are made, so that a killed run is taken up where it stopped.
func (r *reconciliation) releaseOwn(s *survey) error {
	return r.release(s, func(c claim) bool { return s.has(c, filed) })
}

func (r *reconciliation) releaseAll(s *survey) error {
	return r.release(s, func(claim) bool { return true })
}

func (r *reconciliation) release(s *survey, chosen func(claim) bool) error {
	for _, c := range r.moves {
		if !chosen(c) || s.has(c, moved) {
			continue
		}
		if err := s.enter(c, moved); err != nil {
			return err
		}
		if err := s.enter(c, filed); err != nil {
			return err
		}
		if s.holds(c) {
			r.tell(fmt.Sprintf("%s: renumbered %s, which is now %s", s.archive, c.id, r.homesOf[c.key][0]))
		}
	}
	return nil
}

// fillVacant comes before fillOccupied, so that a book is in its new place before it leaves the old one.
func (r *reconciliation) fillVacant(s *survey) error   { return r.fill(s, false) }
func (r *reconciliation) fillOccupied(s *survey) error { return r.fill(s, true) }

func (r *reconciliation) fill(s *survey, occupied bool) error {
	for _, c := range r.homes {
		there := s.holdings[c.id]
		if (there != nil) != occupied || s.holds(c) && there.intact() {
			continue
		}
		files := r.obtain(c, there)
		if files == nil {
			return diag.Errorf("%s changed while it was being copied", c.id).Hintf("run sync again")
		}
		deed, err := r.put(s, c, files)
		if err != nil {
			return err
		}
		h := s.archive.inspect(c.id)
		if !h.intact() {
			return diag.Errorf("%s was written to %s, and does not read back: %s", c.id, s.archive, summary(h.problems())).Hintf("check that disk")
		}
		h.claim, s.holdings[c.id] = c, &h
		r.offer(placed{&h, s.archive})
		if err := s.enter(c, filed); err != nil {
			return err
		}
		r.tell(fmt.Sprintf("%s: %s", s.archive, deed))
	}
	return nil
}

func (r *reconciliation) put(s *survey, c claim, files bagit.Files) (deed string, err error) {
	there := s.holdings[c.id]
	if there == nil {
		if deed = "received " + c.id; s.has(c, filed) {
			deed = "brought back " + c.id
		}
		return deed, files.Write(s.archive.path(c.id))
	}
	aside, err := s.archive.replace(c.id, files)
	if err != nil {
		return "", err
	}
	if there.claim != c {
		r.retire(s, there, aside)
		return "received " + c.id, nil
	}
	r.sources[c.key] = slices.DeleteFunc(r.sources[c.key], func(p placed) bool { return p.holding == there })
	return "mended " + c.id + ": " + summary(there.problems()) + s.archive.prune(aside, files), nil
}

// retire follows a bag to where it was set aside, since its new place may yet need it.
func (r *reconciliation) retire(s *survey, h *holding, aside string) {
	h.name, h.bag = aside, s.archive.inspect(aside).bag
	r.retired = append(r.retired, placed{h, s.archive})
}

// clearStrays removes the bags that now have another place.
func (r *reconciliation) clearStrays(s *survey) error {
	for _, h := range s.inOrder() {
		if name := h.name; r.obtainable[h.key] && r.owner[name] != h.key {
			aside, err := s.archive.setAside(name)
			if err != nil {
				return err
			}
			delete(s.holdings, name)
			r.retire(s, h, aside)
			r.tell(fmt.Sprintf("%s: cleared %s, which is kept as %s", s.archive, name, r.homesOf[h.key][0]))
		}
	}
	return nil
}

func (r *reconciliation) pruneRetired() {
	for _, p := range r.retired {
		homes := r.homesOf[p.key]
		if homes == nil {
			continue
		}
		home := p.archive.inspect(homes[0])
		files := restore(claim{homes[0], p.key}, home.bag)
		// Labels that differ only by the IDs need not be kept.
		if old := bagit.Restore(p.bag); old != nil && files != nil && old.Info()[labelNote] == files.Info()[labelNote] {
			for name, data := range old.Tags() {
				files["former "+name] = data
			}
		}
		if remark := p.archive.prune(p.name, files); remark != "" && files != nil {
			r.tell(fmt.Sprintf("%s: the former %s differed from %s%s", p.archive, p.id, homes[0], remark))
		}
	}
}

func (r *reconciliation) faultsOf(s *survey) (faults []string) {
	for _, v := range s.verdicts() {
		if len(v.Problems) > 0 {
			faults = append(faults, fmt.Sprintf("%s: %s: %s", s.archive, v.ID, summary(v.Problems)))
		} else if !v.Absent && !s.holdings[v.ID].known() {
			faults = append(faults, fmt.Sprintf("%s: %s: not copied, since it holds nothing that this release knows", s.archive, v.ID))
		}
	}
	return faults
}
