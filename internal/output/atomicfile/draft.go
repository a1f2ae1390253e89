package atomicfile

import (
	"crypto/rand"
	"errors"
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"time"
)

// A draft is the new content of a file or a folder, under a hidden name beside it.
type draft struct{ path, target string }

// draftPattern is a draft's name. The star stands for its machine, its process and a random word.
const draftPattern = ".almanac-*.tmp"

// machinePrefix starts the name of every draft made on this machine, since a folder may be shared with others.
var machinePrefix = sync.OnceValue(func() string {
	host, _ := os.Hostname()
	return fmt.Sprintf(".almanac-%08x-", crc32.ChecksumIEEE([]byte(host)))
})

// drafts are those being written. Its lock is also held while one grows by a file or takes its place.
var drafts = struct {
	sync.Mutex
	paths map[string]bool
}{paths: map[string]bool{}}

// Abandon removes everything unfinished and blocks all further writing. The program must then exit.
func Abandon() {
	drafts.Lock()
	for path := range drafts.paths {
		_ = os.RemoveAll(path)
	}
}

func newDraft(target string) draft {
	d := draft{filepath.Join(filepath.Dir(target), fmt.Sprint(machinePrefix(), os.Getpid(), "-", rand.Text(), ".tmp")), target}
	drafts.Lock()
	defer drafts.Unlock()
	drafts.paths[d.path] = true
	return d
}

// discard removes d, unless it has taken its place.
func (d draft) discard() {
	drafts.Lock()
	defer drafts.Unlock()
	_ = os.RemoveAll(d.path)
	delete(drafts.paths, d.path)
}

// create makes a new file, and its folder if need be.
func create(path string) (*os.File, error) {
	drafts.Lock()
	defer drafts.Unlock()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return nil, err
	}
	return os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
}

// removeStaleDrafts clears away what a killed run left: its process is gone, or it is too old to be a living one's.
func removeStaleDrafts(folder string) {
	const stale = 24 * time.Hour
	entries, _ := os.ReadDir(folder) // a folder that is not there yet has none
	for _, entry := range entries {
		if isDraft, _ := filepath.Match(draftPattern, entry.Name()); !isDraft {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > stale || isOrphan(entry.Name()) {
			_ = os.RemoveAll(filepath.Join(folder, entry.Name()))
		}
	}
}

// isOrphan reports whether a draft was made on this machine by a process that has ended.
func isOrphan(name string) bool {
	rest, isLocal := strings.CutPrefix(name, machinePrefix())
	number, _, _ := strings.Cut(rest, "-")
	id, err := strconv.Atoi(number)
	if !isLocal || err != nil {
		return false
	}
	process, err := os.FindProcess(id)
	if err != nil { // Windows finds only a living one
		return true
	}
	defer func() { _ = process.Release() }()
	return errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone) // signal 0 only asks
}
