package bundle

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/internal/input/config"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
)

// A document is a configuration that is being edited. Its comments are kept.
type document struct {
	root    *yaml.Node
	changed bool
}

func parse(text []byte) (*document, error) {
	var root yamlfile.Node
	err := yamlfile.Decode(config.DefaultPath, text, &root)
	return &document{root: cmp.Or(root.Node, &yaml.Node{Kind: yaml.MappingNode})}, err
}

func (d *document) text() ([]byte, error) {
	text := bytes.NewBufferString("# Changed by almanac archive add, to build the book from this folder. The original is " + asSaved + ".\n")
	d.walk(d.root, func(n *yaml.Node) { n.Anchor = "" }) // each alias has been written out
	encoder := yaml.NewEncoder(text)
	encoder.SetIndent(2)
	err := cmp.Or(encoder.Encode(d.root), encoder.Close())
	return text.Bytes(), err
}

// walk visits every node but the keys.
func (d *document) walk(n *yaml.Node, visit func(*yaml.Node)) {
	visit(n)
	for i, child := range n.Content {
		if n.Kind != yaml.MappingNode || i%2 == 1 {
			d.walk(child, visit)
		}
	}
}

func typed(text string) string { return textfile.Unquote(strings.TrimSpace(text)) }

// items parts a list that was typed without brackets.
func items(text string) []string {
	all := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' })
	for i, item := range all {
		all[i] = typed(item)
	}
	return all
}

// values returns all that might name a file.
func (d *document) values() (all []string) {
	d.walk(d.root, func(n *yaml.Node) {
		for _, value := range append([]string{typed(n.Value)}, items(n.Value)...) {
			if value != "" && !slices.Contains(all, value) {
				all = append(all, value)
			}
		}
	})
	return all
}

func (d *document) replace(old, value string) {
	d.walk(d.root, func(n *yaml.Node) {
		switch all := items(n.Value); {
		case typed(n.Value) == old:
			n.Value, d.changed = value, true
		case n.Style == 0 && slices.Contains(all, old):
			all[slices.Index(all, old)] = value
			n.Value, d.changed = strings.Join(all, ", "), true
		}
	})
}

// find returns the index of a key's value in a mapping, or -1.
func find(mapping *yaml.Node, key string) int {
	for i := 0; i+1 < len(mapping.Content); i += 2 {
		if textfile.Key(mapping.Content[i].Value) == key {
			return i + 1
		}
	}
	return -1
}

// get returns the value at a path of keys, such as "time.zones".
func (d *document) get(keys string) string {
	n := d.root
	for key := range strings.SplitSeq(keys, ".") {
		i := find(n, key)
		if i < 0 {
			return ""
		}
		n = n.Content[i]
	}
	return typed(n.Value)
}

// set gives a value to one of the topmost keys.
func (d *document) set(key, value string) {
	if d.get(key) == value {
		return
	}
	node := &yaml.Node{Kind: yaml.ScalarNode, Value: value}
	if i := find(d.root, key); i >= 0 {
		d.root.Content[i] = node
	} else {
		d.root.Content = append(d.root.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: key}, node)
	}
	d.changed = true
}
