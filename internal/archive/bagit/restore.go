package bagit

import (
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"almanac/internal/input/textfile"
)

// A Source is a copy of a bag, sound or not: a *Bag or Files.
type Source interface {
	paths() []string
	file(key string) ([]byte, bool)
}

func (f Files) paths() []string { return slices.Sorted(maps.Keys(f)) }

func (f Files) file(key string) ([]byte, bool) {
	for name, data := range f {
		if norm.NFC.String(name) == key {
			return data, true
		}
	}
	return nil, false
}

func (b *Bag) paths() []string { return slices.Sorted(maps.Keys(b.onDisk)) }

func (b *Bag) file(key string) ([]byte, bool) {
	if b.onDisk[key] == "" {
		return nil, false
	}
	data, err := b.read(b.onDisk[key], LargestFile)
	return data, err == nil
}

// Restore returns the bag that a model's tag manifest describes, or nil if some file of it is sound neither in the
// model nor in any of the spares. Every file is held to its hash, so the result is intact.
func Restore(model Source, spares ...Source) Files {
	sources := append([]Source{model}, spares...)
	for _, name := range model.paths() {
		if _, isTag := manifestName(name); !isTag || !isManifest(name) {
			continue
		}
		text, _ := model.file(name)
		files := Files{name: withLineFeeds(text)}
		if seal := parseManifest(name, text); seal.seals() && files.gather(seal, sources) {
			files.keepFurther(model, sources)
			return files
		}
	}
	return nil
}

// gather adds the files that a manifest lists, and those that they list. It reports whether it found them all.
func (f Files) gather(m *manifest, sources []Source) bool {
	for key, e := range m.entries {
		if !m.mayList(key) {
			return false
		}
		if data, isThere := f[e.path]; isThere {
			if digest(m.algorithm, data) != e.hash && !textfile.IsLitter(key) {
				return false
			}
			continue
		}
		data, found := m.find(key, sources)
		if !found {
			if textfile.IsLitter(key) {
				continue
			}
			return false
		}
		if f[e.path] = data; isManifest(key) && !f.gather(parseManifest(key, data), sources) {
			return false
		}
	}
	return m.malformed == 0
}

func (m *manifest) find(key string, sources []Source) ([]byte, bool) {
	for _, source := range sources {
		if data, isThere := source.file(key); isThere {
			if data, isSound := m.original(key, data); isSound {
				return data, true
			}
		}
	}
	return nil, false
}

// keepFurther adds what a library has put beside the model's own tag files, but no manifest that is untrue.
func (f Files) keepFurther(model Source, sources []Source) {
	for _, name := range model.paths() {
		if _, isThere := f[name]; isThere || textfile.IsLitter(name) || strings.HasPrefix(name, payloadFolder) {
			continue
		}
		data, isRead := model.file(name)
		if trial := maps.Clone(f); isRead && (!isManifest(name) || trial.gather(parseManifest(name, data), sources)) {
			maps.Copy(f, trial)
			f[name] = data
		}
	}
}

// Resealed returns the tag files of a bag that is valid and lacks only its tag manifest, with a new one. Otherwise it is nil.
func (b *Bag) Resealed() Files {
	if !b.unsealed || !b.Usable() {
		return nil
	}
	tags := Files{}
	for _, name := range b.paths() {
		if _, isTag := manifestName(name); !isTag && !textfile.IsLitter(name) && !strings.HasPrefix(name, payloadFolder) {
			tags[name], _ = b.file(name) // one that cannot be read again leaves the bag unsound, which its writer finds
		}
	}
	tags[tagManifestFile] = manifestOf(tags)
	return tags
}
