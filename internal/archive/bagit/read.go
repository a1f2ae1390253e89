package bagit

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"almanac/internal/input/textfile"
)

// Limits on reading, far above what the program writes.
const (
	largestTagFile = 4 << 20 // bytes
	// LargestFile is the most bytes that are read whole. It is also the most that proof takes in a PDF.
	LargestFile = 512 << 20
	mostFiles   = 10_000
)

var errLink = errors.New("a symbolic link or a special file, which a bag may not hold")

// A Bag is a folder that has been verified, with what was found.
type Bag struct {
	Info Info
	// Problems are its faults, and Notes what is unusual and harmless.
	Problems, Notes []Problem

	folder    string
	onDisk    map[string]string // the regular files' paths, by composed path
	hashes    map[string]string // the SHA-256 that each file of the payload has now, by composed path
	manifests []*manifest
	unsealed  bool
}

// Intact reports whether the bag has no fault.
func (b *Bag) Intact() bool { return len(b.Problems) == 0 }

// Usable reports whether the bag is valid by RFC 8493, which lets it do without a tag manifest.
func (b *Bag) Usable() bool { return b.Intact() || b.unsealed && len(b.Problems) == 1 }

// ReadInfo returns a bag's Info without verifying anything.
func ReadInfo(folder string) (Info, error) {
	path := filepath.Join(folder, InfoFile)
	for _, step := range []string{folder, path} {
		if info, err := os.Lstat(step); err == nil && info.Mode().Type()&^fs.ModeDir != 0 {
			return Info{}, fmt.Errorf("%s is %w", step, errLink)
		}
	}
	text, err := textfile.ReadBytes(path, largestTagFile)
	return parseInfo(text), err
}

// Names returns the paths of the payload, in order.
func (b *Bag) Names() []string {
	names := slices.Sorted(maps.Keys(b.hashes))
	for i, name := range names {
		names[i] = strings.TrimPrefix(name, payloadFolder)
	}
	return names
}

// Hash returns the SHA-256 of a file of the payload, or nothing if there is no such file.
func (b *Bag) Hash(name string) string { return b.hashes[payloadFolder+norm.NFC.String(name)] }

// Listed returns the SHA-256 that the manifest gives for each file of the payload, if the manifest has no fault itself.
func (b *Bag) Listed() (hashes map[string]string, trusted bool) {
	hashes = map[string]string{}
	for _, m := range b.manifests {
		if m.name == manifestFile {
			for key, e := range m.entries {
				hashes[strings.TrimPrefix(key, payloadFolder)] = e.hash
			}
		}
	}
	return hashes, !b.unsealed && !slices.ContainsFunc(b.Problems, func(p Problem) bool { return p.Path == manifestFile })
}

// Read returns a file of the payload.
func (b *Bag) Read(name string) ([]byte, error) {
	if b.Hash(name) == "" {
		return nil, fmt.Errorf("%s holds no %s%s", b.folder, payloadFolder, name)
	}
	data, err := b.read(b.onDisk[payloadFolder+norm.NFC.String(name)], LargestFile)
	if err == nil && Hash(data) != b.Hash(name) {
		return nil, fmt.Errorf("%s: %s%s changed while it was read", b.folder, payloadFolder, name)
	}
	return data, err
}

// read returns a file that the walk found to be regular.
func (b *Bag) read(name string, limit int64) ([]byte, error) {
	f, err := os.Open(filepath.Join(b.folder, name))
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	var data bytes.Buffer
	if size, err := data.ReadFrom(io.LimitReader(f, limit+1)); err != nil || size <= limit {
		return data.Bytes(), err
	}
	return nil, textfile.TooLarge(f.Name(), limit)
}
