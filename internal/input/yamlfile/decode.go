package yamlfile

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/unit"
)

func (n Node) decode(v reflect.Value) error {
	if raw, ok := v.Addr().Interface().(*yaml.Node); ok {
		*raw = *n.Node
		return nil
	}
	if n.isNull() {
		return nil
	}
	switch into := v.Addr().Interface().(type) {
	case *Node:
		*into = n
		return nil
	case Unmarshaler:
		return n.placed(into.UnmarshalNode(n))
	case yaml.Unmarshaler:
		return n.placed(into.UnmarshalYAML(n.Node))
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		return n.decode(v.Elem())
	case reflect.Struct:
		return n.decodeStruct(v)
	case reflect.Map:
		return n.decodeMap(v)
	case reflect.Slice, reflect.Array:
		return n.decodeList(v)
	case reflect.Interface:
		return n.placed(n.Node.Decode(v.Addr().Interface()))
	default:
		return n.decodeScalar(v)
	}
}

func (n Node) placed(err error) error {
	if err == nil {
		return nil
	}
	return n.Place().Wrap(err)
}

func (n Node) decodeScalar(v reflect.Value) error {
	if n.Kind != yaml.ScalarNode {
		return n.mismatch("one value")
	}
	switch {
	case v.Kind() == reflect.String:
		v.SetString(n.Value)
	case v.Kind() == reflect.Bool:
		word := strings.ToLower(n.Value)
		yes := slices.Contains([]string{"true", "yes", "on", "sim", "sì", "si"}, word)
		if !yes && !slices.Contains([]string{"false", "no", "off", "não", "nao"}, word) {
			return n.mismatch("true or false")
		}
		v.SetBool(yes)
	case v.CanInt():
		i, err := strconv.ParseInt(n.Value, 10, v.Type().Bits()) // not YAML's way, in which 010 is 8
		if err != nil {
			return n.mismatch("a whole number")
		}
		v.SetInt(i)
	case v.CanFloat():
		x, err := unit.ParseNumber(n.Value)
		v.SetFloat(x)
		return n.placed(err)
	default:
		return n.placed(n.Node.Decode(v.Addr().Interface()))
	}
	return nil
}

func (n Node) decodeList(v reflect.Value) error {
	items := n.items()
	if v.Kind() == reflect.Slice {
		v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
	} else if len(items) != v.Len() {
		return n.Place().Errorf("expected a list of %d, but found %d", v.Len(), len(items))
	}
	for i, item := range items {
		if err := item.decode(v.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (n Node) decodeMap(v reflect.Value) error {
	pairs, err := n.pairs(func(key string) string { return key })
	if err != nil {
		return err
	}
	for _, p := range pairs {
		if err := p.addTo(v); err != nil {
			return err
		}
	}
	return nil
}

func (p pair) addTo(m reflect.Value) error {
	if m.IsNil() {
		m.Set(reflect.MakeMap(m.Type()))
	}
	key, value := reflect.New(m.Type().Key()).Elem(), reflect.New(m.Type().Elem()).Elem()
	if err := cmp.Or(p.key.decodeScalar(key), p.value.decode(value)); err != nil {
		return err
	}
	m.SetMapIndex(key, value)
	return nil
}

func (n Node) decodeStruct(v reflect.Value) error {
	s := shapeOf(v.Type())
	pairs, err := n.pairs(s.fold)
	if err != nil {
		return err
	}
	for _, index := range s.places {
		v.FieldByIndex(index).Set(reflect.ValueOf(n.Place()))
	}
	for _, p := range pairs {
		switch index, known := s.fields[s.fold(p.key.Value)]; {
		case known:
			err = p.value.decode(v.FieldByIndex(index))
		case s.rest != nil:
			err = p.addTo(v.FieldByIndex(s.rest))
		default:
			err = n.unknownKey(p.key, v.Type())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (n Node) unknownKey(key Node, t reflect.Type) error {
	fault := key.Place().Errorf("unknown key %.60q", key.Value)
	if n.Style == yaml.FlowStyle && strings.IndexAny(key.Value, "0123456789") == 0 {
		return fault.Hintf("between braces a comma parts the keys: put quotes round a value with a decimal comma")
	}
	s := shapeOf(t)
	known := slices.Sorted(maps.Keys(s.fields))
	for _, name := range known {
		if inner := t.FieldByIndex(s.fields[name]).Type; inner.Kind() == reflect.Struct {
			if _, there := shapeOf(inner).fields[textfile.Key(key.Value)]; there {
				return fault.Hintf("it belongs under %q, indented", name+":")
			}
		}
	}
	return fault.Suggest(key.Value, known)
}

// A shape says where a struct keeps each key, as indexes of fields.
type shape struct {
	fields map[string][]int
	places [][]int
	rest   []int // an inline map, which takes the other keys
}

var shapes sync.Map // of reflect.Type to *shape

func shapeOf(t reflect.Type) *shape {
	if known, ok := shapes.Load(t); ok {
		return known.(*shape)
	}
	s := &shape{fields: map[string][]int{}}
	s.add(t, nil)
	shapes.Store(t, s)
	return s
}

func (s *shape) add(t reflect.Type, parent []int) {
	for field := range t.Fields() {
		index := slices.Concat(parent, field.Index)
		name, options, _ := strings.Cut(field.Tag.Get("yaml"), ",")
		switch {
		case options == "inline" && field.Type.Kind() == reflect.Map:
			s.rest = index
		case options == "inline":
			s.add(field.Type, index)
		case !field.IsExported():
		case name != "-":
			s.fields[cmp.Or(name, strings.ToLower(field.Name))] = index
		case field.Type == reflect.TypeFor[diag.Place]():
			s.places = append(s.places, index)
		}
	}
}

// fold returns the field's name that a key stands for, or else the key.
func (s *shape) fold(key string) string {
	if _, exact := s.fields[key]; !exact {
		if folded := textfile.Key(key); s.fields[folded] != nil {
			return folded
		}
	}
	return key
}
