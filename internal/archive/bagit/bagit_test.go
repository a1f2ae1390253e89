package bagit

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"almanac/internal/input/textfile"
)

func newBag(t *testing.T) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "bag")
	files, err := New(Info{"Site": "São\nTomé: x"}, Payload{"a.txt": []byte("abc"), "csv/b c.csv": []byte("b")})
	if err := errors.Join(err, files.Write(folder)); err != nil {
		t.Fatal(err)
	}
	return folder
}

func TestABagReadsBack(t *testing.T) {
	bag := Open(newBag(t))
	if !bag.Intact() || bag.Notes != nil {
		t.Fatal(bag.Problems, bag.Notes)
	}
	const abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" // FIPS 180-2, appendix B.1
	if data, err := bag.Read("a.txt"); string(data) != "abc" || err != nil || bag.Hash("a.txt") != abc {
		t.Errorf("a.txt is %q (%v), with the hash %s", data, err, bag.Hash("a.txt"))
	}
	if got := fmt.Sprint(bag.Info, bag.Names()); got != "map[Payload-Oxum:4.2 Site:São Tomé: x] [a.txt csv/b c.csv]" {
		t.Error(got)
	}
	if _, err := bag.Read("../bagit.txt"); err == nil {
		t.Error("read a file outside the payload")
	}
}

func TestEveryFlippedBitIsFoundAndNamed(t *testing.T) {
	folder := newBag(t)
	for _, name := range []string{DeclarationFile, InfoFile, manifestFile, tagManifestFile, "data/a.txt", "data/csv/b c.csv"} {
		path := filepath.Join(folder, name)
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		f, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			t.Fatal(err)
		}
		for bit := range 8 * len(data) {
			_, flipErr := f.WriteAt([]byte{data[bit/8] ^ 1<<(bit%8)}, int64(bit/8))
			problems := Open(folder).Problems
			_, mendErr := f.WriteAt(data[bit/8:][:1], int64(bit/8))
			if err := errors.Join(flipErr, mendErr); err != nil || !strings.Contains(fmt.Sprint(problems), name) {
				t.Fatalf("bit %d of %s: %v (%v)", bit, name, problems, err)
			}
		}
		if err := f.Close(); err != nil {
			t.Fatal(err)
		}
	}
}

// relist adds a line to the manifest, and seals the bag again.
func relist(folder, path string) error {
	tags := map[string][]byte{}
	for _, name := range []string{DeclarationFile, InfoFile, manifestFile} {
		tags[name], _ = os.ReadFile(filepath.Join(folder, name))
	}
	tags[manifestFile] = fmt.Appendf(tags[manifestFile], "%s  %s\n", Hash(nil), path)
	return errors.Join(
		os.WriteFile(filepath.Join(folder, manifestFile), tags[manifestFile], 0o600),
		os.WriteFile(filepath.Join(folder, tagManifestFile), manifestOf(tags), 0o600))
}

func TestDamage(t *testing.T) {
	for _, c := range []struct {
		want   string
		damage func() error
	}{
		{"[data/a.txt: missing]", func() error { return os.Remove("bag/data/a.txt") }},
		{"[tagmanifest-sha256.txt: missing]", func() error { return os.Remove("bag/tagmanifest-sha256.txt") }},
		{"[data/.note: extra]", func() error { return os.WriteFile("bag/data/.note", nil, 0o600) }},
		{`names "data/../../empty", which is outside`, func() error {
			return errors.Join(os.WriteFile("empty", nil, 0o600), relist("bag", "data/../../empty"))
		}},
		{`names "/empty", which is outside`, func() error { return relist("bag", "/empty") }},
		{"[data/a.txt: refused: a symbolic link", func() error {
			return errors.Join(os.Rename("bag/data/a.txt", "a"), os.Symlink("../../a", "bag/data/a.txt"))
		}},
		{"[data/csv: refused: a symbolic link", func() error {
			return errors.Join(os.Rename("bag/data/csv", "csv"), os.Symlink("../../csv", "bag/data/csv"))
		}},
		{"[refused: a symbolic link", func() error { return errors.Join(os.Rename("bag", "moved"), os.Symlink("moved", "bag")) }},
	} {
		t.Chdir(filepath.Dir(newBag(t)))
		if err := c.damage(); err != nil {
			t.Fatal(err)
		}
		if problems := Open("bag").Problems; !strings.Contains(fmt.Sprint(problems), c.want) {
			t.Errorf("got %v, want %s", problems, c.want)
		}
	}
}

func TestAValidBagIsUsable(t *testing.T) {
	const md5s = "900150983cd24fb0d6963f7d28e17f72\t./data/a.txt\r\n92EB5FFEE6AE2FEC3AD71C777531578F *data/csv/b c.csv\r\n" // RFC 1321, A.5
	for name, content := range map[string]string{
		".DS_Store": "x", "data/.DS_Store": "x", "data/csv/._b c.csv": "x", "data/Thumbs.db": "x", "data/@eaDir/a.txt/x": "x",
		"manifest-md5.txt": md5s, "manifest-blake3.txt": "x", "metadata/dc.xml": "x", "fetch.txt": "",
	} {
		path := filepath.Join(newBag(t), name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte(content), 0o600)); err != nil {
			t.Fatal(err)
		}
		bag := Open(strings.TrimSuffix(path, filepath.FromSlash("/"+name)))
		if !bag.Intact() || len(bag.Notes) != 1 || bag.Notes[0].Path != name || len(bag.Names()) != 2 {
			t.Errorf("with %s: faults %v, notes %v", name, bag.Problems, bag.Notes)
		}
		if _, isKept := Restore(bag)[name]; isKept == textfile.IsLitter(name) {
			t.Errorf("%s is copied: %v", name, isKept)
		}
	}
	folder := newBag(t)
	if err := os.WriteFile(filepath.Join(folder, "manifest-md5.txt"), []byte("8"+md5s[1:]), 0o600); err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(Open(folder).Problems); got != "[data/a.txt: changed, or else its line in manifest-md5.txt is]" {
		t.Errorf("an untrue manifest gave %s", got)
	}
	folder = newBag(t)
	if err := os.Remove(filepath.Join(folder, tagManifestFile)); err != nil || !Open(folder).Usable() {
		t.Errorf("a bag with no tag manifest cannot be used (%v)", err)
	}
}

func TestATwinIsHeldToEveryByte(t *testing.T) {
	first := newBag(t)
	for name, content := range map[string]string{"data/a.txt": "abcd", "data/csv/b c.csv": "", InfoFile: "x", "data/new": "", "": ""} {
		second := newBag(t)
		if err := os.WriteFile(filepath.Join(second, name), []byte(content), 0o600); err != nil && name != "" {
			t.Fatal(err)
		}
		if sound, twin := OpenTwins(first, second); !sound.Intact() || !reflect.DeepEqual(twin, Open(second)) || twin.Intact() != (name == "") {
			t.Errorf("with another %s: %v", name, twin.Problems)
		}
	}
}

func TestDecomposedNames(t *testing.T) {
	t.Chdir(t.TempDir())
	files, err := New(nil, Payload{"bras\u00e3o.png": []byte("abc")})
	if err := errors.Join(err, files.Write("bag"), os.Rename("bag/data/bras\u00e3o.png", "bag/data/brasa\u0303o.png")); err != nil {
		t.Fatal(err)
	}
	bag := Open("bag")
	if data, err := bag.Read("bras\u00e3o.png"); !bag.Intact() || len(bag.Notes) != 1 || string(data) != "abc" || !reflect.DeepEqual(Restore(bag), files) {
		t.Error(bag.Problems, bag.Notes, err)
	}
}

func TestChangedLineEndsAreNamedOnceAndPutBack(t *testing.T) {
	t.Chdir(t.TempDir())
	files, err := New(nil, Payload{"a.txt": []byte("a\nb\n"), "dos.txt": []byte("a\r\n")})
	converted := Files{"data/dos.txt": []byte("a\n")}
	for name, data := range files {
		if converted[name] == nil {
			converted[name] = []byte(strings.ReplaceAll(string(data), "\n", "\r\n"))
		}
	}
	if err := errors.Join(err, converted.Write("bag")); err != nil {
		t.Fatal(err)
	}
	bag := Open("bag")
	if len(bag.Problems) != 1 || !strings.Contains(bag.Problems[0].Cause, "line ends of 5 of its files") || !reflect.DeepEqual(Restore(bag), files) {
		t.Error(bag.Problems)
	}
}

func TestUnportableNamesAreRefused(t *testing.T) {
	for _, name := range []string{"../a", "/a", `a\b`, "c:a", "a\nb", "50%", ""} {
		if _, err := New(nil, Payload{name: nil}); err == nil {
			t.Errorf("%q was stored", name)
		}
	}
}

func FuzzManifest(f *testing.F) {
	f.Add(manifestOf(map[string][]byte{"data/a": nil, "data/b c": nil}))
	f.Fuzz(func(t *testing.T, text []byte) {
		m := parseManifest(manifestFile, text)
		for name := range m.entries {
			if m.mayList(name) && IsPortable(name) && !filepath.IsLocal(name) {
				t.Errorf("%q leaves the bag", name)
			}
		}
	})
}

func FuzzInfo(f *testing.F) {
	f.Add("São\nTomé: x")
	f.Fuzz(func(t *testing.T, site string) {
		got := parseInfo(Info{"A": "1", "Site": site}.text())
		if len(got) > 2 || got["A"] != "1" || got["Site"] != strings.Join(strings.Fields(site), " ") {
			t.Errorf("%q reads back as %q", site, got)
		}
	})
}

// Whatever a bag's tag files have become, it is restored only with its own payload, and stays whole when it is relabelled.
func FuzzRestore(f *testing.F) {
	sound, _ := New(Info{"ID": "a"}, Payload{"a.txt": []byte("abc")})
	f.Add(sound[InfoFile], sound[manifestFile])
	f.Add([]byte("ID: a\r\n more\r\n"), slices.Concat(sound[manifestFile], sound[tagManifestFile]))
	f.Fuzz(func(t *testing.T, info, manifest []byte) {
		model := Files{DeclarationFile: sound[DeclarationFile], InfoFile: info, manifestFile: manifest}
		model[tagManifestFile] = manifestOf(model)
		restored := Restore(model, sound)
		if restored == nil || bytes.Equal(info, manifest) || bytes.Equal(info, sound[DeclarationFile]) { // Relabel finds a line by its hash
			return
		}
		if data := restored.Payload("a.txt"); data != nil && string(data) != "abc" {
			t.Errorf("the payload has become %q", data)
		}
		if restored.Relabel("ID", "a", "b"); Restore(restored) == nil {
			t.Errorf("relabelling has broken %q", restored)
		}
	})
}
