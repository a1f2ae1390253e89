// Package bagit writes, reads and verifies bags: folders in the BagIt format (RFC 8493). It writes SHA-256, and reads
// whatever manifests a library has added.
package bagit

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"unicode"

	"almanac/internal/diag"
	"almanac/internal/output/atomicfile"
)

// The files of every bag.
const (
	DeclarationFile = "bagit.txt"
	InfoFile        = "bag-info.txt"
	manifestFile    = "manifest-sha256.txt"
	tagManifestFile = "tagmanifest-sha256.txt"
	payloadFolder   = "data/"
)

const declaration = "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n"

// Payload is a bag's content, by path inside its folder "data".
type Payload map[string][]byte

// Files are a whole bag in memory, by path from its folder.
type Files map[string][]byte

// New returns the bag that holds a payload.
func New(info Info, payload Payload) (Files, error) {
	files, size := Files{}, 0
	for _, name := range slices.Sorted(maps.Keys(payload)) {
		if !IsPortable(name) {
			return nil, diag.Errorf("a bag cannot hold a file named %q", name).
				Hintf(`rename it without %s, which not every system allows`, unportable)
		}
		files[payloadFolder+name] = payload[name]
		size += len(payload[name])
	}
	tags := Files{
		DeclarationFile: []byte(declaration),
		InfoFile:        fmt.Appendf(info.text(), "Payload-Oxum: %d.%d\n", size, len(payload)),
		manifestFile:    manifestOf(files),
	}
	maps.Copy(files, tags)
	files[tagManifestFile] = manifestOf(tags)
	return files, nil
}

// Write stores a bag whole or not at all. If the folder is already there, the error is fs.ErrExist.
func (f Files) Write(folder string) error {
	var files []atomicfile.File
	for _, name := range f.paths() {
		files = append(files, atomicfile.File{Path: name, Write: atomicfile.Bytes(f[name])})
	}
	return atomicfile.CreateFolder(folder, files...)
}

// Info returns what the bag says of itself.
func (f Files) Info() Info { return parseInfo(f[InfoFile]) }

// Payload returns the content of one of the payload's files.
func (f Files) Payload(name string) []byte { return f[payloadFolder+name] }

// Tags returns bag-info.txt and the manifests.
func (f Files) Tags() Files {
	tags := maps.Clone(f)
	maps.DeleteFunc(tags, func(name string, _ []byte) bool { return name != InfoFile && !isManifest(name) })
	return tags
}

// Hash returns the SHA-256 of data, as a manifest writes it.
func Hash(data []byte) string { return digest(ownAlgorithm, data) }

// unportable are the characters that Windows forbids in a name, and the one that validators read in different ways.
const unportable = `\:*?"<>|%`

// IsPortable reports whether a path stays inside its folder, and means the same on every system.
func IsPortable(path string) bool {
	return fs.ValidPath(path) && path != "." && path == strings.TrimSpace(path) &&
		!strings.ContainsAny(path, unportable) && !strings.ContainsFunc(path, func(r rune) bool { return r != ' ' && !unicode.IsPrint(r) })
}
