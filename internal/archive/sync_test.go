package archive

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"almanac/internal/archive/bagit"
)

const series = "2027-a-pt-b-a4"

// file stores a small bag whose book is that text.
func file(a Archive, text string) Receipt {
	payload := bagit.Payload{bookFile: []byte(text), "csv/sun.csv": []byte("sun of\n" + text)}
	return must(a.store(series, bagit.Info{}, payload, key{book: short(bagit.Hash([]byte(text)))}))
}

func fileSheet(a Archive, id, text string) (Receipt, error) {
	return a.Attach(id, Annex{Errata, "errata.txt", []byte(text)})
}

// tree returns every file in a folder.
func tree(a Archive) map[string]string {
	files := map[string]string{}
	must(0, fs.WalkDir(os.DirFS(string(a)), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			files[name] = string(must(os.ReadFile(a.path(name))))
		}
		return err
	}))
	return files
}

func write(a Archive, name, text string) {
	must(0, os.MkdirAll(filepath.Dir(a.path(name)), 0o700))
	must(0, os.WriteFile(a.path(name), []byte(text), 0o600))
}

// copyOver does what a file manager does.
func copyOver(from, to Archive) {
	for name, text := range tree(from) {
		write(to, name, text)
	}
}

// shelf returns the text of each intact bag's main file, by its ID less the series.
func shelf(a Archive) map[string]string {
	texts := map[string]string{}
	for _, id := range must(a.IDs()) {
		if h := a.inspect(id); h.intact() {
			_, kind := splitAnnex(id)
			texts[strings.TrimPrefix(id, series)] = string(must(h.bag.Read(mainFile(kind, h.bag.Names()))))
		}
	}
	return texts
}

func faults(a Archive) (text string) {
	for _, v := range must(a.Verify("")) {
		for _, p := range v.Problems {
			text += fmt.Sprintln(strings.TrimPrefix(v.ID, series), p)
		}
	}
	return text
}

func synced(a, b Archive) (deeds, left []string) {
	left = must(a.Sync(b, func(deed string) { deeds = append(deeds, deed) }))
	return deeds, left
}

func twoCopies(t *testing.T) (a, b Archive) {
	t.Helper()
	a, b = Archive(t.TempDir()), Archive(t.TempDir())
	file(a, "first")
	copyOver(a, b)
	return a, b
}

func expect(t *testing.T, got any, want string) {
	t.Helper()
	if !strings.Contains(fmt.Sprint(got), want) || want == "" && fmt.Sprint(got) != "" {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestAnIDIsNeverUsedTwice(t *testing.T) {
	a, _ := twoCopies(t)
	must(0, os.RemoveAll(a.path(file(a, "second").ID)))
	expect(t, file(a, "third").ID, series+"-3")
	expect(t, faults(a), "-2 missing: the whole bag has gone")
	expect(t, must(a.Verify(series+"-2")), "the whole bag has gone")
	expect(t, a.Forget(series+"-1"), "has not been lost")
	must(0, a.Forget(series+"-2"))
	expect(t, faults(a), "")
	expect(t, file(a, "second").ID, series+"-2")
	must(0, os.RemoveAll(a.path(series+"-2")))
	expect(t, faults(a), "-2 missing")
	must(0, os.RemoveAll(a.path(registerFolder)))
	expect(t, must(a.Verify("")), "missing from the numbering")
}

func TestCopyingOneOverAnotherIsNoticed(t *testing.T) {
	a, b := twoCopies(t)
	file(a, "ours")
	must(fileSheet(b, file(b, "theirs").ID, "their sheet"))
	copyOver(a, b)
	expect(t, faults(b), "-2 replaced")
	expect(t, must(b.List())[1].Errata, "[]")
	expect(t, file(b, "theirs").Repairs, "brought back "+series+"-2, which was lost, as "+series+"-3")
	expect(t, shelf(b), "map[-1:first -2:ours -3:theirs -3.errata-1:their sheet]")
	expect(t, faults(b), "")
}

func TestSyncRenumbersOneOfTwoBooksWithItsSheets(t *testing.T) {
	for _, registered := range []bool{true, false} {
		a, b := twoCopies(t)
		must(fileSheet(a, file(a, "ours").ID, "our sheet"))
		must(fileSheet(b, file(b, "theirs").ID, "their sheet"))
		if !registered {
			must(0, os.RemoveAll(a.path(registerFolder)))
			must(0, os.RemoveAll(b.path(registerFolder)))
		}
		deeds, left := synced(a, b)
		expect(t, deeds, "renumbered "+series+"-2, which is now "+series+"-3")
		for _, each := range []Archive{a, b} {
			s := shelf(each)
			if len(s) != 5 || s["-2"][:3] != s["-2.errata-1"][:3] || s["-3"][:3] != s["-3.errata-1"][:3] || s["-2"] == s["-3"] || left != nil {
				t.Errorf("%v, with the faults %v", s, left)
			}
			expect(t, must(each.List())[2].FormerIDs, "["+series+"-2]")
			expect(t, tree(each)[series+"-3/bag-info.txt"], labelFormerID+": "+series+"-2\n")
			expect(t, tree(each)[series+"-3.errata-1/bag-info.txt"], "Almanac-Errata-Of: "+series+"-3\n")
		}
		if !maps.Equal(tree(a), tree(b)) {
			t.Errorf("the copies differ: %v", slices.Sorted(maps.Keys(tree(a))))
		}
	}
}

func TestEveryFileIsMended(t *testing.T) {
	model, _ := twoCopies(t)
	sound := tree(model)
	for name := range sound {
		if !strings.HasPrefix(name, series) {
			continue
		}
		for how, mend := range map[string]func(a, b Archive){
			"sync": func(a, b Archive) { synced(b, a) },
			"add":  func(a, _ Archive) { file(a, "first") },
			"sync with no register": func(a, b Archive) {
				must(0, os.RemoveAll(a.path(registerFolder)))
				synced(a, b)
			},
		} {
			a, b := twoCopies(t)
			write(a, name, "rot")
			mend(a, b)
			want := maps.Clone(sound)
			want[asideFolder+"/"+strings.Replace(name, "/", "_1/", 1)] = "rot"
			if got := tree(a); !maps.Equal(got, want) || !maps.Equal(tree(b), sound) {
				t.Errorf("%s, after damage to %s, leaves %v", how, name, slices.Sorted(maps.Keys(got)))
			}
		}
	}
}

func TestTwoDamagedCopiesMendEachOther(t *testing.T) {
	a, b := twoCopies(t)
	write(a, series+"-1/data/book.pdf", "rot")
	write(b, series+"-1/data/csv/sun.csv", "rot")
	synced(a, b)
	expect(t, faults(a)+faults(b), "")
}

func TestAValidBagWithNoTagManifestIsSealedAndCopied(t *testing.T) {
	a, b := twoCopies(t)
	must(0, os.Remove(a.path(file(a, "second").ID+"/tagmanifest-sha256.txt")))
	synced(a, b)
	expect(t, fmt.Sprint(faults(a), shelf(b)), "map[-1:first -2:second]")
	expect(t, faults(a), "")
}

func TestDamageIsNotSpread(t *testing.T) {
	a, b := twoCopies(t)
	write(a, file(a, "ours").ID+"/data/book.pdf", "rot")
	file(b, "theirs")
	_, left := synced(a, b)
	expect(t, left, "-2: data/book.pdf: changed")
	expect(t, faults(b), "")
	expect(t, fmt.Sprint(shelf(a), shelf(b)), "map[-1:first -3:theirs] map[-1:first -3:theirs]")
}

func TestSyncPutsARenamedBagInItsPlace(t *testing.T) {
	a, b := twoCopies(t)
	must(0, os.Rename(a.path(file(a, "second").ID), a.path("copy")))
	expect(t, faults(a), "was the folder renamed?")
	synced(a, b)
	expect(t, fmt.Sprint(must(a.IDs()), faults(a), shelf(b)), "["+series+"-1 "+series+"-2]map[-1:first -2:second]")
}

func TestTheFirstWriteRegistersAnArchiveOfFormat1(t *testing.T) {
	const id = "2027-coimbra-pt-coimbra-a4-1"
	a, b := Archive(t.TempDir()), Archive(t.TempDir())
	copyOver("testdata/format-1", a)
	file(a, "another series")
	synced(a, b)
	for name, text := range tree("testdata/format-1") {
		if tree(a)[name] != text || tree(b)[name] != text {
			t.Fatalf("%s has changed", name)
		}
	}
	must(0, os.RemoveAll(a.path(id+".errata-1")))
	expect(t, faults(a), id+".errata-1 missing")
}
