package archive

import (
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/diag"
)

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

func (h *holding) known() bool { return h != nil && h.key != key{} }

func (h *holding) intact() bool { return h.fault == "" && h.bag.Intact() }

func (h *holding) problems() []bagit.Problem {
	if h.fault == "" {
		return h.bag.Problems
	}
	return append([]bagit.Problem{{Path: bagit.InfoFile, Cause: h.fault}}, h.bag.Problems...)
}

// inspect verifies one bag.
func (a Archive) inspect(name string) holding { return a.hold(name, bagit.Open(a.path(name))) }

func (a Archive) hold(name string, bag *bagit.Bag) holding {
	h := holding{name: name, bag: bag}
	if h.bag.Info[labelFormat] == "" && h.bag.Hash(bagit.InfoFile) != "" {
		outer := h.bag
		h.bag = bagit.Open(filepath.Join(a.path(name), dataFolder))
		h.bag.Problems = append(h.bag.Problems, outer.Problems...)
		h.bag.Notes = append(h.bag.Notes, bagit.Problem{Path: ".", Cause: "it has been put inside another bag"})
	}
	h.id = name
	if len(h.bag.Info) == 0 && !h.bag.Usable() {
		return h
	}
	h.fault = faultOfInfo(name, h.bag.Info)
	if version, _ := strconv.Atoi(h.bag.Info[labelFormat]); h.bag.Usable() {
		h.id, h.foreign = idIn(h.bag.Info), version < 1 || version > format
	}
	return h
}

// idIn returns a bag's ID, beside which a library may have put identifiers of its own.
func idIn(info bagit.Info) string {
	ids := strings.Split(info[labelID], "\n")
	return ids[max(0, slices.IndexFunc(ids, isID))]
}

func faultOfInfo(id string, info bagit.Info) string {
	switch version, _ := strconv.Atoi(info[labelFormat]); {
	case version > format:
		return fmt.Sprintf("the bag is in format %d, and this program reads up to format %d: use a newer release of almanac", version, format)
	case version < 1:
		return "it gives no " + labelFormat + ", so the bag is not an almanac's"
	case idIn(info) != id:
		return fmt.Sprintf("it calls the bag %.80q: was the folder renamed?", idIn(info))
	}
	return ""
}

// usable returns the edition that a user names, unless its bag is not valid.
func (a Archive) usable(name string) (id string, bag *bagit.Bag, err error) {
	if id, err = a.find(name); err != nil {
		return "", nil, err
	}
	h := a.inspect(id)
	if h.fault != "" || !h.bag.Usable() {
		return "", nil, diag.Errorf("%s cannot be used: %s", id, h.problems()[0]).Hintf("almanac archive verify %s lists all that is wrong", id)
	}
	if of, kind := splitAnnex(id); kind != "" {
		return "", nil, diag.Errorf("%s is %s", id, kinds[kind].what).Hintf("its edition is %s", of)
	}
	return id, h.bag, nil
}
