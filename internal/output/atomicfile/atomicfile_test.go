package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

func fullDisk(w io.Writer) error {
	_, _ = w.Write(make([]byte, 1<<20))
	return syscall.ENOSPC
}

func text(s string) func(io.Writer) error { return Bytes([]byte(s)) }

// holds fails unless the folder has these files and no other, hidden ones included.
func holds(t *testing.T, folder string, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	err := fs.WalkDir(os.DirFS(folder), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := os.ReadFile(filepath.Join(folder, path))
		got[path] = string(data)
		return err
	})
	if err != nil || !maps.Equal(got, want) {
		t.Errorf("the folder holds %.20q (%v), want %q", got, err, want)
	}
}

func TestAFailureLeavesThePreviousFiles(t *testing.T) {
	folder := t.TempDir()
	a, b := filepath.Join(folder, "new", "a"), filepath.Join(folder, "b")
	if err := errors.Join(Write(a, text("%PDF-first")), Write(a, text("%PDF-second"))); err != nil {
		t.Fatal(err)
	}
	if err := WriteAll(File{a, text("%PDF-third")}, File{b, fullDisk}); !errors.Is(err, syscall.ENOSPC) {
		t.Errorf("got %v", err)
	}
	if err := Create(File{b, text("b")}, File{a, text("fourth")}); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	holds(t, folder, map[string]string{"new/a": "%PDF-second"})
}

func TestWriteGoesThroughALink(t *testing.T) {
	folder := t.TempDir()
	target, link := filepath.Join(folder, "target"), filepath.Join(folder, "link")
	if err := errors.Join(os.WriteFile(target, nil, 0o600), os.Symlink(target, link)); err != nil {
		t.Skip(err)
	}
	if err := Write(link, text("new")); err != nil {
		t.Fatal(err)
	}
	holds(t, folder, map[string]string{"link": "new", "target": "new"})
}

func TestCreateFolder(t *testing.T) {
	folder := t.TempDir()
	bag := filepath.Join(folder, "bag")
	if err := CreateFolder(bag, File{"a", text("a")}, File{"data/b", fullDisk}); !errors.Is(err, syscall.ENOSPC) {
		t.Errorf("a full disk gave %v", err)
	}
	if err := CreateFolder(bag, File{"../a", text("a")}); !errors.Is(err, fs.ErrInvalid) {
		t.Errorf("a path outside gave %v", err)
	}
	holds(t, folder, nil)

	stale, living := filepath.Join(folder, ".almanac-old.tmp"), filepath.Join(folder, ".almanac-new.tmp")
	long := time.Now().Add(-48 * time.Hour)
	if err := errors.Join(os.WriteFile(stale, nil, 0o600), os.WriteFile(living, nil, 0o600), os.Chtimes(stale, long, long)); err != nil {
		t.Fatal(err)
	}
	if err := CreateFolder(bag, File{"a", text("a")}, File{"data/b", text("b")}); err != nil {
		t.Fatal(err)
	}
	if err := CreateFolder(bag, File{"a", text("other")}); !errors.Is(err, fs.ErrExist) {
		t.Errorf("a second time gave %v", err)
	}
	holds(t, folder, map[string]string{"bag/a": "a", "bag/data/b": "b", ".almanac-new.tmp": ""})
}

func TestAKilledRunsDraftIsClearedByTheNext(t *testing.T) {
	ended := exec.Command(os.Args[0], "-test.run=^$")
	if err := ended.Run(); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	name := func(process int) string { return fmt.Sprint(machinePrefix(), process, "-A.tmp") }
	for _, process := range []int{ended.Process.Pid, os.Getpid()} {
		if err := os.WriteFile(filepath.Join(folder, name(process)), nil, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if err := Write(filepath.Join(folder, "a"), text("a")); err != nil {
		t.Fatal(err)
	}
	holds(t, folder, map[string]string{"a": "a", name(os.Getpid()): ""})
}
