// Package bundle gathers a configuration and all its files into one folder, which builds a book as it stands.
package bundle

import (
	"bytes"
	"cmp"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/archive/bagit"
	"almanac/internal/book"
	"almanac/internal/book/slug"
	"almanac/internal/input/config"
	"almanac/internal/input/textfile"
	"almanac/templates"
)

// asSaved keeps the configuration's own text, if it had to be changed.
const asSaved = "config.as-saved.yaml"

// Files are the content of a folder, by path.
type Files map[string][]byte

type bundle struct {
	files Files
	doc   *document
	notes []string
}

// Gather returns the folder for a book, which was built from the configuration c that was loaded from configPath.
// Its config.yaml is c's own text, unless flags overrode that or it names files outside its folder.
// The notes tell what may keep it from building elsewhere.
func Gather(c *config.Config, configPath string, contents *book.Contents) (files Files, notes []string, err error) {
	doc, err := parse(c.Text)
	if err != nil {
		return nil, nil, err
	}
	b := &bundle{files: Files{config.DefaultPath: c.Text, asSaved: c.Text}, doc: doc}
	b.addInputs(c)

	var written book.Settings // as the file has them, without the flags
	if plain, err := config.Load(configPath, config.Overrides{Year: contents.Edition.Spec.Year}); err == nil {
		written = plain.Settings
	}
	b.addSource("language", written.Language, contents.Settings.Language, config.Languages(), contents)
	b.addSource("template", written.Template, contents.Settings.Template, config.Templates(), contents)
	if paper := contents.Settings.Paper; paper != written.Paper {
		doc.set("paper", paper)
	}
	doc.set("year", strconv.Itoa(contents.Edition.Spec.Year))

	if !doc.changed {
		delete(b.files, asSaved)
		return b.files, b.notes, nil
	}
	b.files[config.DefaultPath], err = doc.text()
	return b.files, b.notes, err
}

func clean(name string) string { return path.Clean(strings.ReplaceAll(name, `\`, "/")) }

func isAbsolute(name string) bool { return path.IsAbs(name) || filepath.IsAbs(name) }

// addInputs keeps each file that the configuration names together with those that it leads to.
func (b *bundle) addInputs(c *config.Config) {
	inputs, placed := Files{}, map[string]bool{}
	for _, input := range c.Inputs {
		inputs[clean(input.Name)] = input.Data
	}
	for _, written := range b.doc.values() {
		head, group := clean(written), Files{}
		for name, data := range inputs {
			if name == head || strings.HasPrefix(name, head+"/") && written == b.doc.get("time.zones") {
				group[name], placed[name] = data, true
			}
		}
		if len(group) == 0 {
			continue
		}
		for _, name := range namedBy(head, c.Settings) {
			if data, isRead := inputs[name]; isRead {
				group[name], placed[name] = data, true
			}
		}
		if now := b.place(head, group); now != head {
			b.doc.replace(written, now)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		if !placed[name] {
			b.notes = append(b.notes, fmt.Sprintf("%s is named by its full path: the bag keeps it as %s, but its configuration will look for it where it was",
				name, b.place(name, Files{name: inputs[name]})))
		}
	}
}

// namedBy returns the pictures and tables that the article at a path names by their paths from it.
func namedBy(head string, s book.Settings) (names []string) {
	for _, a := range book.Articles(s) {
		if a.Name != path.Base(head) {
			continue
		}
		for _, name := range slices.Concat(slices.Collect(maps.Keys(a.Pictures)), slices.Collect(maps.Keys(a.Tables))) {
			if name = clean(name); !isAbsolute(name) {
				names = append(names, path.Join(path.Dir(head), name))
			}
		}
	}
	return names
}

// addSource makes the configuration give the book's template or language, with the editor's own files for it.
func (b *bundle) addSource(kind string, written, used book.Source, builtIn []string, contents *book.Contents) {
	own, name := ownFiles(kind, contents.Sources), strings.TrimSuffix(used.Name, ".yaml")
	isWritten := written.Name == used.Name
	// The built-in files that an earlier release printed by are not the editor's own.
	if isEdited := len(own) > 0 && (contents.Pages != nil || written.Files != nil); slices.Contains(builtIn, name) && !isEdited {
		if !isWritten || written.Files != nil {
			b.doc.set(kind, name)
		}
		return
	}
	own[used.Name] = contents.Sources[kind+"/"+used.Name]
	head := path.Join("own-"+kind, used.Name)
	if isWritten && written.Files != nil {
		head = clean(b.doc.get(kind))
	}
	group := Files{}
	for name, data := range own {
		group[path.Join(path.Dir(head), name)] = data
	}
	if now := b.place(head, group); now != clean(b.doc.get(kind)) {
		b.doc.set(kind, now)
	}
}

// ownFiles returns the sources of a kind that are not the built-in ones. A pattern matches the editor's files or else
// the built-in ones, never some of each, so a folder is taken whole.
func ownFiles(kind string, sources map[string][]byte) Files {
	all, edited := Files{}, map[string]bool{}
	unit := func(name string) string {
		if folder := path.Dir(name); folder != "." {
			return folder
		}
		return name
	}
	for full, data := range sources {
		if name, isOfKind := strings.CutPrefix(full, kind+"/"); isOfKind {
			builtIn, err := fs.ReadFile(templates.FS, name)
			all[name], edited[unit(name)] = data, edited[unit(name)] || err != nil || !bytes.Equal(builtIn, data)
		}
	}
	maps.DeleteFunc(all, func(name string, _ []byte) bool { return !edited[unit(name)] })
	return all
}

// place stores files that find each other by their paths, and returns the new path of the head. They stay where
// they are if a bag can hold them there. Otherwise they move together to a folder of their own.
func (b *bundle) place(head string, group Files) string {
	if b.fits(group) {
		maps.Copy(b.files, group)
		return head
	}
	shared := path.Dir(head)
	for name := range group {
		for !isWithin(shared, name) {
			shared = path.Join(shared, "..")
		}
	}
	for number := 1; ; number++ {
		move := func(name string) string {
			return path.Join("outside", strconv.Itoa(number), portable(from(shared, name)))
		}
		moved := Files{}
		for name, data := range group {
			moved[move(name)] = data
		}
		if !b.fits(moved) {
			continue
		}
		for _, name := range slices.Sorted(maps.Keys(group)) {
			if name != head && !bagit.IsPortable(from(shared, name)) {
				b.notes = append(b.notes, fmt.Sprintf("not every system allows the name %q: the bag keeps it as %s, and needs it renamed to build", name, move(name)))
			}
		}
		maps.Copy(b.files, moved)
		return move(head)
	}
}

// from returns a path as seen from a folder above it. The folders above the configuration's have no names here.
func from(folder, name string) string {
	const depth = 64 // more than any path climbs
	rooted := func(name string) string {
		if isAbsolute(name) {
			return name
		}
		return path.Join(strings.Repeat("up/", depth), name)
	}
	relative, _ := filepath.Rel(rooted(folder), rooted(name)) // both are absolute, or neither is
	return filepath.ToSlash(relative)
}

func isWithin(folder, name string) bool { return !strings.HasPrefix(from(folder, name)+"/", "../") }

// portable respells each part of a path that a bag cannot hold. The hash keeps apart two that would be spelt alike.
func portable(name string) string {
	steps := strings.Split(name, "/")
	for i, step := range steps {
		if !bagit.IsPortable(step) || textfile.IsLitter(step) {
			steps[i] = strings.TrimSuffix(fmt.Sprintf("%s-%.8s.%s", cmp.Or(slug.Stem(step), "file"), bagit.Hash([]byte(step)), slug.Of(path.Ext(step))), ".")
		}
	}
	return strings.Join(steps, "/")
}

// fits reports whether files can be added, also on a disk that does not tell capitals from small letters.
func (b *bundle) fits(group Files) bool {
	for name, data := range group {
		if !bagit.IsPortable(name) || textfile.IsLitter(name) {
			return false
		}
		for taken, other := range b.files {
			if strings.EqualFold(taken, name) && !bytes.Equal(other, data) {
				return false
			}
		}
	}
	return true
}
