package archive

import (
	"maps"
	"slices"
	"strings"
)

// unknownBook stands in the key of an errata sheet of release 1.0.0 whose book had gone before it was registered.
var unknownBook = strings.Repeat("0", hashDigits)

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

// keyOf tells what a bag keeps: by its own file if the bag is valid, and else by its manifest and the registers.
// The bag lies in the first of the copies.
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

// short returns the start of a hash, or nothing for what is no hash.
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
