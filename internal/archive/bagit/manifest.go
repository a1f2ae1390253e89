package bagit

import (
	"crypto/md5"  //nolint:gosec // libraries' manifests use it, beside ours
	"crypto/sha1" //nolint:gosec // likewise
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"fmt"
	"hash"
	"io/fs"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

const ownAlgorithm = "sha256"

var algorithms = map[string]func() hash.Hash{
	"md5": md5.New, "sha1": sha1.New, "sha224": sha256.New224, "sha256": sha256.New, "sha384": sha512.New384, "sha512": sha512.New,
}

func digest(algorithm string, data []byte) string {
	h := algorithms[algorithm]()
	h.Write(data)
	return hex.EncodeToString(h.Sum(nil))
}

// A manifest lists the payload's files or, if it is a tag manifest, the others.
type manifest struct {
	name, algorithm string
	isTag           bool
	entries         map[string]entry // by composed path, since a Mac decomposes names
	malformed       int              // the first line that cannot be read
}

type entry struct{ path, hash string }

// manifestName returns the algorithm that a manifest is named for, or "" for any other file.
func manifestName(name string) (algorithm string, isTag bool) {
	rest, isTag := strings.CutPrefix(name, "tag")
	rest, starts := strings.CutPrefix(rest, "manifest-")
	if algorithm, ends := strings.CutSuffix(rest, ".txt"); starts && ends {
		return algorithm, isTag
	}
	return "", false
}

func isManifest(name string) bool {
	algorithm, _ := manifestName(name)
	return algorithms[algorithm] != nil
}

// manifestOf writes the form that sha256sum also reads.
func manifestOf(files Files) []byte {
	var text []byte
	for _, name := range files.paths() {
		text = fmt.Appendf(text, "%s  %s\n", Hash(files[name]), name)
	}
	return text
}

// unescape undoes RFC 8493, section 2.1.3.
var unescape = strings.NewReplacer("%0A", "\n", "%0a", "\n", "%0D", "\r", "%0d", "\r", "%25", "%").Replace

func parseManifest(name string, text []byte) *manifest {
	m := &manifest{name: name, entries: map[string]entry{}}
	m.algorithm, m.isTag = manifestName(name)
	digits := 2 * algorithms[m.algorithm]().Size()
	for i, line := range lines(text) {
		if line == "" {
			continue
		}
		written := line[:max(0, strings.IndexAny(line, " \t"))]
		path := strings.TrimPrefix(strings.TrimLeft(line[len(written):], " \t"), "*") // as md5sum marks a binary file
		path = unescape(strings.TrimPrefix(path, "./"))
		hash, key := strings.ToLower(written), norm.NFC.String(path)
		// No tool mixes capitals with small letters, but a flipped bit does.
		isMixed := written != hash && written != strings.ToUpper(written)
		if _, repeated := m.entries[key]; !repeated && !isMixed && path != "" && len(hash) == digits {
			m.entries[key] = entry{path, hash}
		} else if m.malformed == 0 {
			m.malformed = i + 1
		}
	}
	return m
}

// mayList reports whether a path lies in the part of the bag that m is for.
func (m *manifest) mayList(path string) bool {
	return fs.ValidPath(path) && !strings.Contains(path, `\`) && strings.HasPrefix(path, payloadFolder) != m.isTag
}

// seals reports whether m vouches for all that describes the payload.
func (m *manifest) seals() bool {
	listsManifest := false
	for name := range m.entries {
		listsManifest = listsManifest || isManifest(name)
	}
	return m.isTag && m.malformed == 0 && listsManifest && m.lists(DeclarationFile) && m.lists(InfoFile)
}

func (m *manifest) lists(key string) bool { return m.entries[key].path != "" }

// original returns the data that a manifest lists under a key: as given, or as it was before its line ends were changed.
func (m *manifest) original(key string, data []byte) ([]byte, bool) {
	isListed := func(form []byte) bool { return digest(m.algorithm, form) == m.entries[key].hash }
	if isListed(data) {
		return data, true
	}
	unix := withLineFeeds(data)
	forms := [][]byte{unix, []byte(strings.ReplaceAll(string(unix), "\n", "\r\n"))}
	if i := slices.IndexFunc(forms, isListed); i >= 0 {
		return forms[i], true
	}
	return nil, false
}
