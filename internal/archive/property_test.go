package archive

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"almanac/internal/archive/bagit"
)

var histories = flag.Int("histories", 8, "how many random histories of an archive's copies to try")

// A history is a run of mishaps and repairs. It knows books and sheets only by their texts, and never reads a register.
type history struct {
	*testing.T
	*rand.Rand
	copies []Archive
	// had is all that each copy was ever seen to hold, and used the IDs under which it did.
	had, used map[Archive]map[string]bool
}

func TestRandomHistoriesLoseNothing(t *testing.T) {
	for seed := range *histories {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			h := history{t, rand.New(rand.NewPCG(18, uint64(seed))), nil, map[Archive]map[string]bool{}, map[Archive]map[string]bool{}}
			for range 2 + seed%2 {
				a := Archive(t.TempDir())
				h.copies, h.had[a], h.used[a] = append(h.copies, a), map[string]bool{}, map[string]bool{}
			}
			steps := []func(a, b Archive){h.add, h.add, h.add, h.addSheet, h.killAdd, h.damage, h.delete, h.copy, h.killSync, h.sync}
			for range 24 {
				order := h.Perm(len(h.copies))
				steps[h.IntN(len(steps))](h.copies[order[0]], h.copies[order[1]])
				h.checkLossesAreReported()
			}
			h.sync(h.copies[0], h.copies[1])
		})
	}
}

func pick(h history, from []string) (string, bool) {
	if len(from) == 0 {
		return "", false
	}
	return from[h.IntN(len(from))], true
}

func texts(copies ...Archive) map[string]bool {
	all := map[string]bool{}
	for _, a := range copies {
		for _, text := range shelf(a) {
			all[text] = true
		}
	}
	return all
}

func (h history) see(a Archive) {
	for id, text := range shelf(a) {
		h.had[a][text], h.used[a][id] = true, true
	}
}

func (h history) keeps(what string, before map[string]bool, a Archive) {
	after := texts(a)
	for text := range before {
		if !after[text] {
			h.Fatalf("after %s, %s lacks %q: %v\n%s", what, a, text, shelf(a), faults(a))
		}
	}
}

func (h history) add(a, _ Archive) {
	text, before := fmt.Sprint("book ", h.IntN(6)), texts(a)
	r := file(a, text)
	h.Log("add", a, text, r)
	if h.used[a][strings.TrimPrefix(r.ID, series)] && !h.had[a][text] {
		h.Fatalf("%s was used again", r.ID)
	}
	before[text] = true
	h.keeps("add", before, a)
	h.see(a)
}

func (h history) addSheet(a, _ Archive) {
	books := shelf(a)
	if id, ok := pick(h, slices.Sorted(maps.Keys(books))); ok && !strings.Contains(id, ".") {
		h.Log("sheet", a, must(fileSheet(a, series+id, fmt.Sprint("sheet ", h.IntN(2), " of ", books[id]))))
		h.see(a)
	}
}

// killAdd leaves what a run does that is killed as it writes its bag, or just after.
func (h history) killAdd(a, _ Archive) {
	write(a, ".almanac-0-0-x.tmp/data/book.pdf", "half a bo")
	id := joinID(series, lastNumbers(must(a.survey(everything)))[series]+1)
	h.Log("kill add", a, id)
	payload := bagit.Payload{bookFile: fmt.Append(nil, "unregistered book ", h.Uint32())}
	must(0, must(bagit.New(bagit.Info{labelID: id, labelFormat: "1"}, payload)).Write(a.path(id)))
}

func (h history) damage(a, _ Archive) {
	files := tree(a)
	name, ok := pick(h, slices.DeleteFunc(slices.Sorted(maps.Keys(files)), func(name string) bool { return name[0] == '.' }))
	if !ok {
		return
	}
	how := h.IntN(4)
	h.Log("damage", a, name, how)
	switch data := []byte(files[name]); how {
	case 0:
		must(0, os.Remove(a.path(name)))
	case 1:
		write(a, name+".bak", "extra")
	default:
		data[h.IntN(len(data))] ^= 1 << h.IntN(8)
		write(a, name, string(data))
	}
}

func (h history) delete(a, _ Archive) {
	if id, ok := pick(h, must(a.IDs())); ok {
		h.Log("delete", a, id)
		must(0, os.RemoveAll(a.path(id)))
	}
}

func (h history) copy(from, to Archive) {
	h.Log("copy", from, to)
	copyOver(from, to)
	maps.Copy(h.had[to], h.had[from])
	maps.Copy(h.used[to], h.used[from])
}

// killSync stops a sync dead after one of its deeds, and then finishes it or not.
func (h history) killSync(a, b Archive) {
	type killed struct{}
	before, deedsLeft := texts(a, b), h.IntN(4)
	func() {
		defer func() {
			if cause := recover(); cause != nil && cause != (killed{}) {
				panic(cause)
			}
		}()
		must(a.Sync(b, func(deed string) {
			h.Log("doomed sync:", deed)
			if deedsLeft--; deedsLeft < 0 {
				panic(killed{})
			}
		}))
	}()
	h.see(a)
	h.see(b)
	after := texts(a, b)
	if slices.ContainsFunc(slices.Collect(maps.Keys(before)), func(text string) bool { return !after[text] }) {
		h.sync(a, b) // it may be only among what was set aside
		h.keeps("a killed sync", before, a)
	}
}

func (h history) sync(a, b Archive) {
	before, wasClean := texts(a, b), []bool{faults(a) == "", faults(b) == ""}
	deeds, left := synced(a, b)
	h.Log("sync", a, b, strings.Join(deeds, "\n"))
	for i, each := range []Archive{a, b} {
		h.keeps("sync", before, each)
		h.see(each)
		if wasClean[i] && faults(each) != "" {
			h.Fatalf("damage has spread to %s: %s", each, faults(each))
		}
	}
	if (left == nil) != (faults(a)+faults(b) == "") {
		h.Fatalf("sync reports %v, and verify %s", left, faults(a)+faults(b))
	}
	books := shelf(a)
	if !maps.Equal(books, shelf(b)) {
		h.Fatalf("the copies differ: %v and %v", books, shelf(b))
	}
	for id, text := range books {
		of, _, _ := strings.Cut(id, ".")
		if _, book, isSheet := strings.Cut(text, " of "); isSheet && texts(a)[book] && books[of] != book {
			h.Fatalf("%q is filed as %s: %v", text, id, books)
		}
	}
	treeA, treeB := tree(a), tree(b)
	if again, _ := synced(b, a); again != nil || !maps.Equal(tree(a), treeA) || !maps.Equal(tree(b), treeB) {
		h.Fatalf("a second sync did more: %v", again)
	}
}

// checkLossesAreReported asks verify for a fault that names each thing which a copy had: by its hash, or by its damaged bag.
func (h history) checkLossesAreReported() {
	for _, a := range h.copies {
		held, report := texts(a), faults(a)
		lost := slices.DeleteFunc(slices.Collect(maps.Keys(h.had[a])), func(text string) bool {
			return held[text] || strings.Contains(report, short(bagit.Hash([]byte(text))))
		})
		if damaged := len(must(a.IDs())) - len(shelf(a)); len(lost) > damaged || damaged > 0 && report == "" {
			h.Fatalf("%s has lost %q, and verify says: %s", a, lost, report)
		}
	}
}
