// Package parsed holds the built-in templates and language files as the YAML parser leaves them, since parsing
// them would take a tenth of a book's time. A file is known by its hash, so an edited one is simply not found.
package parsed

import (
	"crypto/sha256"
	_ "embed" // the trees
	"encoding/binary"
	"slices"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"
)

//go:generate go run ./gen

// For each file: the start of its hash, and the length of its tree. A tree is its count of nodes, and then each node before
// its children: kind, style, line, column, tag, value and count of children. All numbers are unsigned varints.
// A text is its length, and then either its place in the file, from 1, or 0 and its bytes.
//
//go:embed trees.bin
var trees []byte

type digest [12]byte

func digestOf(file []byte) digest {
	sum := sha256.Sum256(file)
	return digest(sum[:])
}

var treeOf = sync.OnceValue(func() map[digest][]byte {
	all := map[digest][]byte{}
	for r := (reader{rest: trees}); len(r.rest) > 0; {
		key := digest(r.take(len(digest{})))
		all[key] = r.take(r.number())
	}
	return all
})

// tags are those that the parser gives, by the number that stands for each.
var tags = []string{"!!str", "!!map", "!!seq", "!!int", "!!float", "!!bool", "!!null", "!!merge", "!!timestamp"}

// Find returns the tree of a built-in file, with its aliases written out, or nil for any other file.
func Find(file []byte) *yaml.Node {
	tree := treeOf()[digestOf(file)]
	if tree == nil {
		return nil
	}
	r := reader{rest: tree, file: string(file)}
	count := r.number()
	r.nodes, r.links = make([]yaml.Node, count), make([]*yaml.Node, count)
	return r.node()
}

type reader struct {
	rest  []byte
	file  string
	nodes []yaml.Node // those still to be filled
	links []*yaml.Node
}

func (r *reader) take(n int) (taken []byte) {
	taken, r.rest = r.rest[:n], r.rest[n:]
	return taken
}

func (r *reader) number() int {
	n, size := binary.Uvarint(r.rest)
	r.take(size)
	return int(n)
}

func (r *reader) text() string {
	length, place := r.number(), r.number()
	if place == 0 {
		return string(r.take(length))
	}
	return r.file[place-1:][:length]
}

func (r *reader) node() *yaml.Node {
	n := &r.nodes[0]
	r.nodes = r.nodes[1:]
	n.Kind, n.Style, n.Line, n.Column = yaml.Kind(r.number()), yaml.Style(r.number()), r.number(), r.number()
	n.Tag, n.Value = tags[r.number()], r.text()
	if children := r.number(); children > 0 {
		n.Content, r.links = r.links[:children:children], r.links[children:]
	}
	for i := range n.Content {
		n.Content[i] = r.node()
	}
	return n
}

// Append adds a file's tree, which must have no aliases, to what will be trees.bin.
func Append(packed, file []byte, root *yaml.Node) []byte {
	w := writer{file: string(file)}
	w.node(root)
	key, tree := digestOf(file), append(binary.AppendUvarint(nil, uint64(w.count)), w.out...)
	return append(binary.AppendUvarint(append(packed, key[:]...), uint64(len(tree))), tree...)
}

type writer struct {
	out   []byte
	file  string
	count int
}

func (w *writer) numbers(all ...int) {
	for _, n := range all {
		w.out = binary.AppendUvarint(w.out, uint64(n))
	}
}

func (w *writer) node(n *yaml.Node) {
	w.count++
	place := strings.Index(w.file, n.Value) + 1
	w.numbers(int(n.Kind), int(n.Style), n.Line, n.Column, slices.Index(tags, n.Tag), len(n.Value), place)
	if place == 0 {
		w.out = append(w.out, n.Value...)
	}
	w.numbers(len(n.Content))
	for _, child := range n.Content {
		w.node(child)
	}
}
