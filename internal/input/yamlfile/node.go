package yamlfile

import (
	"reflect"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// A Node is a part of a file that has not been decoded yet. It holds no aliases. That of a key which is absent or
// has no value has a nil Node.
type Node struct {
	*yaml.Node
	File string
}

// An Unmarshaler decodes itself. An error without a place gets that of the node.
type Unmarshaler interface {
	UnmarshalNode(Node) error
}

// Place returns where n starts.
func (n Node) Place() diag.Place {
	if n.Node == nil {
		return diag.Place{File: n.File}
	}
	return diag.Place{File: n.File, Line: n.Line, Column: n.Column}
}

// Decode fills into from n, as the package's Decode does from a file.
func (n Node) Decode(into any) error {
	if n.Node == nil {
		return nil
	}
	return n.decode(reflect.ValueOf(into).Elem())
}

func (n Node) child(i int) Node { return Node{n.Content[i], n.File} }

func (n Node) isNull() bool { return n.Kind == yaml.ScalarNode && n.Tag == "!!null" }

// expand puts in the place of each alias what it stands for, within the limits.
func (n Node) expand(depth int, budget *int) error {
	if *budget--; *budget < 0 {
		return n.Place().Errorf("the file has more than the limit of %d values, counting its aliases", mostValues)
	}
	if depth > deepest {
		return n.Place().Errorf("the file is nested deeper than the limit of %d levels", deepest)
	}
	for i, child := range n.Content {
		if child.Kind == yaml.AliasNode {
			n.Content[i] = child.Alias
		}
		if err := n.child(i).expand(depth+1, budget); err != nil {
			return err
		}
	}
	return nil
}

type pair struct{ key, value Node }

// pairs lists a mapping's entries, followed by those that "<<" merges in and it does not override.
// Two keys are the same if fold makes them so.
func (n Node) pairs(fold func(string) string) ([]pair, error) {
	if n.Kind != yaml.MappingNode {
		return nil, n.mismatch("keys with their values")
	}
	pairs := make([]pair, 0, len(n.Content)/2)
	var merged []Node
	lines := make(map[string]int, len(n.Content)/2)
	for i := 0; i < len(n.Content); i += 2 {
		key, value := n.child(i), n.child(i+1)
		folded := fold(key.Value)
		switch line, repeated := lines[folded]; {
		case key.Kind != yaml.ScalarNode:
			return nil, key.mismatch("a key")
		case key.Tag == "!!merge":
			merged = append(merged, value.items()...)
		case repeated:
			return nil, key.Place().Errorf("the key %.60q was already given on line %d", key.Value, line).Hintf("remove one of the two")
		default:
			lines[folded] = key.Line
			pairs = append(pairs, pair{key, value})
		}
	}
	for _, other := range merged {
		more, err := other.pairs(fold)
		if err != nil {
			return nil, err
		}
		for _, p := range more {
			if _, overridden := lines[fold(p.key.Value)]; !overridden {
				lines[fold(p.key.Value)] = p.key.Line
				pairs = append(pairs, p)
			}
		}
	}
	return pairs, nil
}

// items lists a sequence; anything else is a list of one.
func (n Node) items() []Node {
	if n.Kind != yaml.SequenceNode {
		return []Node{n}
	}
	items := make([]Node, len(n.Content))
	for i := range items {
		items[i] = n.child(i)
	}
	return items
}

func (n Node) mismatch(wanted string) error {
	switch n.Kind {
	case yaml.MappingNode:
		return n.Place().Errorf("expected %s, but found keys", wanted).
			Hintf(`check the indentation, and put quotes round a text that starts with "{"`)
	case yaml.SequenceNode:
		return n.Place().Errorf("expected %s, but found a list", wanted).
			Hintf(`put quotes round a text that starts with "[" or "- "`)
	}
	fault := n.Place().Errorf("expected %s, but found %.40q", wanted, n.Value)
	if slip, hint := slipIn(n.Value); slip != "" {
		return fault.Hintf("%s: %s", slip, hint)
	}
	return fault
}

// Find follows a path of keys and list positions, such as "places.2.name", as far as it leads.
func (n Node) Find(path string) Node {
	for step := range strings.SplitSeq(path, ".") {
		next, ok := n.step(step)
		if !ok {
			break
		}
		n = next
	}
	return n
}

// Has reports whether a key of n has a value that is not empty.
func (n Node) Has(key string) bool {
	value, ok := n.step(key)
	return ok && !value.isNull() && (value.Value != "" || len(value.Content) > 0)
}

func (n Node) step(step string) (next Node, ok bool) {
	if n.Node == nil {
		return n, false
	}
	if i, err := strconv.Atoi(step); err == nil && 0 <= i && i < len(n.items()) {
		return n.items()[i], true
	}
	pairs, _ := n.pairs(textfile.Key) // what is not a mapping has none
	for _, p := range pairs {
		if textfile.Key(p.key.Value) == step {
			return p.value, true
		}
	}
	return n, false
}
