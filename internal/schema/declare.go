package schema

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// declare adds a table to the schema, and returns it with its columns as fields. T is a struct that embeds *Table
// and then lists the columns in order. A column's ID is its field's name in lower_snake case. Its tags are:
//
//	is        its meaning, in a sentence or two
//	key       present if it is part of the key
//	id        its ID, where the field cannot have that name
//	unit      the unit of a Number
//	decimals  how many a Number is exported with, if not six
//	terms     all that a Term can hold, parted by spaces; "@name" stands for one of termSets
//	each      on a slice, the headings of its columns; "*" stands for the heading in id and is
//
// A faulty declaration panics, so that any test finds it.
func declare[T any](id, meaning string) T { return register[T](&Table{ID: id, Meaning: meaning}) }

// declareOnRequest is declare for a table that is computed only if the Spec names it.
func declareOnRequest[T any](id, meaning string) T {
	return register[T](&Table{ID: id, Meaning: meaning, OnRequest: true})
}

func register[T any](t *Table) (declared T) {
	at, taken := position(t.ID)
	if taken {
		panic("schema: table " + t.ID + " is declared twice")
	}
	tables = slices.Insert(tables, at, t)
	t.declare(reflect.ValueOf(&declared).Elem(), reflect.StructField{}, "")
	return declared
}

// declare sets v, the value of a field, to the columns that the field stands for.
func (t *Table) declare(v reflect.Value, field reflect.StructField, heading string) {
	switch typed, isColumn := v.Addr().Interface().(columnType); {
	case isColumn:
		v.Field(0).Set(reflect.ValueOf(t.addColumn(typed.blank(), field, heading)))
	case v.Kind() == reflect.Slice:
		headings := expand(field.Tag.Get("each"))
		v.Set(reflect.MakeSlice(v.Type(), len(headings), len(headings)))
		for i, heading := range headings {
			t.declare(v.Index(i), field, heading)
		}
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			t.declare(v.Field(i), v.Type().Field(i), heading)
		}
	default:
		v.Set(reflect.ValueOf(t))
	}
}

func (t *Table) addColumn(c Column, field reflect.StructField, heading string) *Column {
	tag := func(name string) string {
		if heading == "" {
			return field.Tag.Get(name)
		}
		return strings.ReplaceAll(field.Tag.Get(name), "*", heading)
	}
	c.ID, c.Meaning, c.Heading = cmp.Or(tag("id"), snakeCase(field.Name)), tag("is"), heading
	c.Unit = cmp.Or(c.Unit, tag("unit"))
	if decimals := tag("decimals"); decimals != "" {
		c.Decimals, _ = strconv.Atoi(decimals)
	}
	c.Terms = append(c.Terms, expand(tag("terms"))...)
	if t.Column(c.ID) != nil {
		panic("schema: table " + t.ID + " has two columns " + c.ID)
	}
	if _, isKey := field.Tag.Lookup("key"); isKey {
		t.Key = append(t.Key, c.ID)
	}
	c.table, c.index = t, len(t.Columns)
	t.Columns = append(t.Columns, &c)
	return &c
}

// expand returns the words of a tag, with each "@name" replaced by the set of that name.
func expand(list string) (words []string) {
	for word := range strings.FieldsSeq(list) {
		name, isSet := strings.CutPrefix(word, "@")
		switch {
		case !isSet:
			words = append(words, word)
		case termSets[name] == "":
			panic("schema: no set of terms is named " + word)
		default:
			words = append(words, expand(termSets[name])...)
		}
	}
	return words
}

// snakeCase turns DeltaTSource into delta_t_source, and UT into ut.
func snakeCase(name string) string {
	isUpper := func(i int) bool { return i >= len(name) || unicode.IsUpper(rune(name[i])) }
	var id strings.Builder
	id.Grow(2 * len(name))
	for i, letter := range name {
		if i > 0 && isUpper(i) && (!isUpper(i-1) || !isUpper(i+1)) {
			id.WriteByte('_')
		}
		id.WriteRune(unicode.ToLower(letter))
	}
	return id.String()
}
