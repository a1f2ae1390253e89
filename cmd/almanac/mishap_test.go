//go:build unix

package main

import (
	"bytes"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"
)

var kills = flag.Int("kills", 4, "how many times to kill archive add")

// inNewFolder starts a test beside the configuration of a small book.
func inNewFolder(t *testing.T) {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("config.yaml", []byte("year: 2027\nsite: {latitude: 40, longitude: -8}\nsections: [title, year]"), 0o600); err != nil {
		t.Fatal(err)
	}
}

func succeed(t *testing.T, args ...string) string {
	t.Helper()
	out, err := exec.Command("almanac", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("almanac %s: %v\n%s", args, err, out)
	}
	return string(out)
}

// printings writes so many books that differ only by empty lines at the end.
func printings(t *testing.T, count int) (paths []string) {
	t.Helper()
	book, err := os.ReadFile(strings.TrimSpace(succeed(t, "build")))
	for i := 0; i < count && err == nil; i++ {
		paths = append(paths, fmt.Sprint(i, ".pdf"))
		err = os.WriteFile(paths[i], slices.Concat(book, bytes.Repeat([]byte("\n"), i)), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return paths
}

func glob(pattern string) []string {
	paths, _ := filepath.Glob(pattern)
	return paths
}

func TestCtrlCLeavesOnlyWholeBooks(t *testing.T) {
	inNewFolder(t)
	build := exec.Command("almanac", "build", "--year", "2001..2100", "-o", "books")
	if err := build.Start(); err != nil {
		t.Fatal(err)
	}
	for _, awaited := range []string{"books/*.pdf", "books/.*"} { // a whole book, and then one being written
		for deadline := time.Now().Add(time.Minute); glob(awaited) == nil && time.Now().Before(deadline); {
			time.Sleep(time.Millisecond)
		}
	}
	if err := build.Process.Signal(os.Interrupt); err != nil || build.Wait() == nil || build.ProcessState.ExitCode() != statusInterrupted {
		t.Fatal(build.ProcessState, err)
	}
	books := glob("books/*")
	for _, path := range books {
		if data, _ := os.ReadFile(path); filepath.Ext(path) != ".pdf" || !bytes.HasSuffix(data, []byte("%%EOF\n")) {
			t.Errorf("%s was left unfinished", path)
		}
	}
	if len(books) == 0 || len(books) == 100 {
		t.Errorf("%d books were written", len(books))
	}
}

func TestKillingAddLosesNothing(t *testing.T) {
	inNewFolder(t)
	books := printings(t, *kills+1)
	start := time.Now()
	succeed(t, "archive", "add", books[0])
	whole := time.Since(start)
	random := rand.New(rand.NewPCG(6, 200))
	for i, book := range books[1:] {
		bags, drafts := len(glob("archive/2*")), len(glob("archive/.almanac-*"))
		add := exec.Command("almanac", "archive", "add", book)
		if err := add.Start(); err != nil {
			t.Fatal(err)
		}
		window := whole
		if i%2 == 0 { // half the kills are aimed at the writing, which is a small part of the run
			for deadline := time.Now().Add(3 * whole); len(glob("archive/2*"))+len(glob("archive/.almanac-*")) == bags+drafts && time.Now().Before(deadline); {
				time.Sleep(time.Millisecond)
			}
			window /= 10
		}
		time.Sleep(time.Duration(random.Int64N(int64(window))))
		_ = add.Process.Kill() // it may have finished
		finished := add.Wait() == nil
		succeed(t, "archive", "verify")
		if now := len(glob("archive/2*")); now < bags || finished && now != bags+1 {
			t.Fatalf("%d bags became %d", bags, now)
		}
	}
	t.Logf("of %d kills, %d came while a bag was being written and %d after it", *kills, len(glob("archive/.almanac-*")), len(glob("archive/2*"))-1)
	succeed(t, "archive", "add", books[len(books)-1])
}

func TestEightAddsAtOnce(t *testing.T) {
	inNewFolder(t)
	books := printings(t, 5)
	books = append(books, books[0], books[0], books[1])
	var adds errgroup.Group
	for _, book := range books {
		adds.Go(func() error {
			id, err := exec.Command("almanac", "archive", "add", book).Output()
			given, _ := os.ReadFile(book)
			if stored, _ := os.ReadFile(filepath.Join("archive", strings.TrimSpace(string(id)), "data", "book.pdf")); !bytes.Equal(stored, given) {
				return fmt.Errorf("%s is not in %q: %w", book, id, err)
			}
			return err
		})
	}
	if err := adds.Wait(); err != nil {
		t.Fatal(err)
	}
	if out := succeed(t, "archive", "verify"); len(glob("archive/2*")) != 5 || len(glob("archive/.almanac-*")) > 0 {
		t.Errorf("%s%s", out, glob("archive/*"))
	}
}

// A limit on the size of files makes a write fail partway, as a full disk does.
func TestAFullDiskLeavesNothingHalfWritten(t *testing.T) {
	inNewFolder(t)
	books := printings(t, 2)
	succeed(t, "archive", "add", books[0])
	before := slices.Concat(glob("*"), glob("archive/*"))
	for _, command := range []string{"archive add " + books[1], "build -o " + books[1]} {
		full := exec.Command("sh", "-c", "ulimit -f 40 && exec almanac "+command)
		if out, _ := full.CombinedOutput(); full.ProcessState.ExitCode() != statusFailed || !bytes.Contains(out, []byte("cannot write")) {
			t.Errorf("%s: %s: %s", command, full.ProcessState, out)
		}
	}
	if after := slices.Concat(glob("*"), glob("archive/*")); !slices.Equal(after, before) {
		t.Errorf("%s became %s", before, after)
	}
	succeed(t, "archive", "add", books[1])
	succeed(t, "archive", "verify")
}
