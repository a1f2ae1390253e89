package archive

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"testing"
	"time"

	"almanac/compute"
	"almanac/internal/archive/bagit"
	"almanac/internal/input/config"
	"almanac/layout"
)

// BenchmarkArchive lists and verifies 200 printings of the whole Coimbra book. They share their payload by hard links.
func BenchmarkArchive(b *testing.B) {
	const editions = 200
	b.Chdir(b.TempDir())
	c := must(config.Load("", config.Overrides{Year: 2027}))
	var out bytes.Buffer
	if err := layout.Write(&out, must(compute.Edition(b.Context(), c.Spec)), c.Settings); err != nil {
		b.Fatal(err)
	}
	save(b, map[string][]byte{"book.pdf": out.Bytes()})
	a := Archive("a")
	content := multiply(b, a, must(a.Add("book.pdf", "", "")).ID, editions)

	b.Run("list", func(b *testing.B) {
		for b.Loop() {
			if len(must(a.List())) != editions {
				b.Fatal("an edition is missing")
			}
		}
	})
	b.Run("verify", func(b *testing.B) {
		start := time.Now()
		for range editions {
			sha256.Sum256(content)
		}
		hashing := time.Since(start)
		b.SetBytes(int64(editions * len(content)))
		for b.Loop() {
			for _, verdict := range must(a.Verify("")) {
				if verdict.Problems != nil {
					b.Fatal(verdict)
				}
			}
		}
		b.ReportMetric(b.Elapsed().Seconds()/float64(b.N)/hashing.Seconds(), "x-one-core-hashing")
	})
}

// multiply makes count printings out of the first, and returns all the bytes of one.
func multiply(b *testing.B, a Archive, first string, count int) (content []byte) {
	b.Helper()
	bag := a.inspect(first).bag
	for _, name := range bag.Names() {
		content = append(content, must(bag.Read(name))...)
	}
	series, _ := splitID(first)
	for i := 2; i <= count; i++ {
		id := fmt.Sprint(series, "-", i)
		before := must(os.ReadFile(filepath.Join(a.path(first), bagit.InfoFile)))
		after := bytes.Replace(before, []byte(first), []byte(id), 1)
		err := fs.WalkDir(os.DirFS(a.path(first)), ".", func(name string, entry fs.DirEntry, err error) error {
			from, to := filepath.Join(a.path(first), name), filepath.Join(a.path(id), name)
			switch {
			case err != nil:
				return err
			case entry.IsDir():
				return os.Mkdir(to, 0o700)
			case name == bagit.InfoFile:
				return os.WriteFile(to, after, 0o600)
			case name == "tagmanifest-sha256.txt":
				return os.WriteFile(to, bytes.Replace(must(os.ReadFile(from)), []byte(bagit.Hash(before)), []byte(bagit.Hash(after)), 1), 0o600)
			}
			return os.Link(from, to)
		})
		if err != nil {
			b.Fatal(err)
		}
	}
	return content
}

// BenchmarkSync syncs two equal archives of 2,000 small bags, and verifies both, by turns.
func BenchmarkSync(b *testing.B) {
	const bags = 2000
	copies := []Archive{Archive(b.TempDir()), Archive(b.TempDir())}
	for i := 1; i <= bags; i++ {
		id := joinID(series, i)
		payload := bagit.Payload{bookFile: bytes.Repeat([]byte(id), 1000), readMeFile: readMe, printedFile: []byte(id), "csv/sun.csv": []byte(id)}
		for name, data := range must(bagit.New(bagit.Info{labelID: id, labelFormat: "1"}, payload)) {
			for _, a := range copies {
				write(a, id+"/"+name, string(data))
			}
		}
	}
	synced(copies[0], copies[1]) // which registers them
	var syncing, verifying time.Duration
	for b.Loop() {
		start := time.Now()
		if deeds, left := synced(copies[0], copies[1]); deeds != nil || left != nil {
			b.Fatal(deeds, left)
		}
		between := time.Now()
		if len(must(copies[0].Verify("")))+len(must(copies[1].Verify(""))) != 2*bags {
			b.Fatal("a bag is missing")
		}
		syncing, verifying = syncing+between.Sub(start), verifying+time.Since(between)
	}
	b.ReportMetric(syncing.Seconds()/float64(b.N), "s/sync")
	b.ReportMetric(syncing.Seconds()/verifying.Seconds(), "x-verifying-both")
}
