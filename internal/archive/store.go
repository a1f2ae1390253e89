package archive

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"

	"almanac/internal/archive/bagit"
)

// A Receipt says where something was filed.
type Receipt struct {
	ID string
	// IsNew is false if the archive already had it, or had once.
	IsNew bool
	// Repairs tell what was mended or brought back, and Notes what was left out.
	Repairs, Notes []string
}

// A filing is a bag on its way into an archive.
type filing struct {
	*survey
	Receipt
	series  string
	info    bagit.Info
	payload bagit.Payload
	key     key
}

// store files a bag as the next of its series. If the archive has had the same thing, it mends that or brings it back.
//
// It takes no lock. Of several that try for one number, the file system lets one succeed, and the others look again.
func (a Archive) store(series string, info bagit.Info, payload bagit.Payload, k key) (Receipt, error) {
	family := familyOf(joinID(series, 1))
	s, err := a.survey(func(r *register, name string) bool { return familyOf(name) == family || r.byID[name] == nil })
	if err != nil {
		return Receipt{}, err
	}
	identify(s)
	if err := s.adopt(); err != nil {
		return Receipt{}, err
	}
	f := &filing{survey: s, series: series, info: info, payload: payload, key: k}
	for _, h := range s.inOrder() {
		if h.key == k && h.id == h.name {
			if err := f.mend(h); err != nil {
				return Receipt{}, err
			}
		}
	}
	if f.ID == "" {
		err = f.create()
	}
	if err != nil {
		return Receipt{}, err
	}
	return f.Receipt, a.guardLineEnds()
}

func (f *filing) bag(id string) (bagit.Files, error) {
	info := maps.Clone(f.info)
	info[labelID], info[labelFormat] = id, strconv.Itoa(format)
	return bagit.New(info, f.payload)
}

// mend restores a bag as it was. If some file of it cannot be had again, as an older release's may not, it is written anew.
func (f *filing) mend(h *holding) error {
	f.ID = cmp.Or(f.ID, h.id)
	if note := f.info[labelNote]; h.intact() {
		if note != "" && note != h.bag.Info[labelNote] {
			f.Notes = append(f.Notes, "the note was not kept, since a bag never changes")
		}
		return nil
	}
	f.info[labelNote] = cmp.Or(f.info[labelNote], h.bag.Info[labelNote])
	fresh, err := f.bag(h.id)
	if err != nil {
		return err
	}
	files := restore(h.claim, h.bag, fresh)
	aside, err := f.archive.replace(h.name, files)
	if err == nil {
		f.Repairs = append(f.Repairs, "mended "+h.id+": "+summary(h.problems())+f.archive.prune(aside, files))
	}
	return err
}

// create files the bag under the ID that it had, if that is vacant, or else under a new one.
func (f *filing) create() error {
	former := slices.DeleteFunc(f.claims(), func(c claim) bool { return c.key != f.key || f.has(c, moved) })
	id, number := "", lastNumbers(f.survey)[f.series]
	for _, c := range former {
		if seriesOf(c.id) == f.series && !slices.Contains(f.names, c.id) {
			id = cmp.Or(id, c.id)
		}
	}
	for ; f.ID == ""; id = "" {
		if id == "" {
			number++
			id = joinID(f.series, number)
		}
		files, err := f.bag(id)
		if err != nil {
			return err
		}
		switch err := files.Write(f.archive.path(id)); {
		case err == nil:
			f.ID, f.IsNew = id, true
		case !errors.Is(err, fs.ErrExist):
			return err
		case f.isAt(id):
			f.ID = id
		}
	}
	// The bag comes first, so that a run which is killed leaves no record of a book that never was.
	if err := f.enter(claim{f.ID, f.key}, filed); err != nil || len(former) == 0 {
		return err
	}
	f.Repairs = append(f.Repairs, fmt.Sprintf("brought back %s, which was lost, as %s", former[0].id, f.ID))
	for _, c := range former {
		if c.id != f.ID {
			if err := f.enter(c, moved); err != nil {
				return err
			}
		}
	}
	return f.gatherAnnexes(former[0].id)
}

// isAt reports whether another run has just filed the same thing.
func (f *filing) isAt(id string) bool {
	h := f.archive.inspect(id)
	return h.intact() && short(h.bag.Hash(mainFile(f.key.kind, h.bag.Names()))) == f.key.mainHash()
}

// gatherAnnexes makes those of a book follow it from the ID that another has taken.
func (f *filing) gatherAnnexes(former string) error {
	if former == f.ID {
		return nil
	}
	s, err := f.archive.survey(func(_ *register, name string) bool { return familyOf(name) == familyOf(f.ID) })
	if err != nil {
		return err
	}
	_, err = reconcile(func(deed string) { f.Repairs = append(f.Repairs, deed) }, s)
	return err
}
