package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

var record = flag.String("record", "", "list this program's interface in that `folder`, for a new release")

// facts describe an interface, a line each, so that an addition leaves every earlier line true.
type facts []string

func (f *facts) add(format string, args ...any) {
	*f = append(*f, strings.TrimSpace(fmt.Sprintf(format, args...)))
}

func TestTheInterfaceOfEveryReleaseStillHolds(t *testing.T) {
	for name, list := range map[string]func(*testing.T) facts{
		"commands": commandFacts, "keys": keyFacts, "columns": columnFacts, "api": apiFacts,
	} {
		t.Run(name, func(t *testing.T) {
			today := slices.Compact(slices.Sorted(slices.Values(list(t))))
			if *record != "" {
				check(t, os.WriteFile(filepath.Join(*record, name+".txt"), []byte(strings.Join(today, "\n")+"\n"), 0o666))
			}
			eachRelease(t, func(t *testing.T, folder string) {
				promised, err := os.ReadFile(filepath.Join(folder, name+".txt"))
				check(t, err)
				for fact := range strings.SplitSeq(strings.TrimSpace(string(promised)), "\n") {
					if _, holds := slices.BinarySearch(today, fact); !holds {
						t.Errorf("removed or changed: %s", fact)
					}
				}
			})
		})
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func output(t *testing.T, args ...string) []byte {
	t.Helper()
	var out bytes.Buffer
	root := newRootCommand()
	root.SetArgs(args)
	root.SetOut(&out)
	check(t, root.ExecuteContext(t.Context()))
	return out.Bytes()
}

func commandFacts(*testing.T) (f facts) {
	var walk func(*cobra.Command)
	walk = func(cmd *cobra.Command) {
		f.add("%s", cmd.CommandPath())
		addFlag := func(flag *pflag.Flag) {
			name := cmd.CommandPath() + " --" + flag.Name
			f.add("%s defaults to %q", name, flag.DefValue)
			for kind := range strings.SplitSeq(flag.Value.Type(), "|") {
				f.add("%s takes %s", name, kind)
			}
			if flag.Shorthand != "" {
				f.add("%s is also -%s", name, flag.Shorthand)
			}
		}
		cmd.InitDefaultVersionFlag()
		cmd.LocalFlags().VisitAll(addFlag)
		cmd.InheritedFlags().VisitAll(addFlag)
		for _, sub := range cmd.Commands() {
			walk(sub)
		}
	}
	root := newRootCommand()
	root.InitDefaultCompletionCmd()
	walk(root)
	return f
}

// A keySchema is the part of JSON Schema that says what a key takes.
type keySchema struct {
	Ref                     string `json:"$ref"`
	Properties, Definitions map[string]*keySchema
	Items                   *keySchema
	AllOf, AnyOf, OneOf     []*keySchema
	Required                []string
	Enum                    []any
	Type, Default           any
}

// keyFacts reads the schema, which a test of package config holds to the code.
func keyFacts(t *testing.T) (f facts) {
	var root keySchema
	check(t, json.Unmarshal(output(t, "schema"), &root))
	var walk func(string, *keySchema, ...string)
	walk = func(path string, s *keySchema, required ...string) {
		required = slices.Concat(required, s.Required)
		for _, part := range s.AllOf {
			required = append(required, part.Required...)
		}
		if s.Ref != "" {
			walk(path, root.Definitions[strings.TrimPrefix(s.Ref, "#/definitions/")], required...)
		}
		for _, part := range slices.Concat(s.AllOf, s.AnyOf, s.OneOf) {
			walk(path, part, required...)
		}
		if s.Items != nil {
			walk(path+"[]", s.Items)
		}
		kinds, isList := s.Type.([]any)
		if !isList && s.Type != nil {
			kinds = []any{s.Type}
		}
		for _, kind := range slices.Concat(kinds, s.Enum) {
			f.add("%s takes %v", path, kind)
		}
		if s.Default != nil {
			f.add("%s defaults to %v", path, s.Default)
		}
		for key, inner := range s.Properties {
			if !slices.Contains(required, key) {
				f.add("%s.%s is optional", path, key)
			}
			walk(path+"."+key, inner)
		}
	}
	walk("config", &root)
	return f
}

// columnFacts gives each column's position, so a new one must follow the old.
func columnFacts(t *testing.T) (f facts) {
	folder := t.TempDir()
	for _, format := range []string{"json", "csv"} {
		output(t, "export", "-c", filepath.Join(releasesFolder, "input", "every-table.yaml"), "--format", format, "-o", folder)
	}
	var exported struct {
		Tables []struct {
			ID      string
			Key     []string
			Columns []struct{ ID, Kind, Unit string }
		}
	}
	data, err := os.ReadFile(filepath.Join(folder, "edition.json"))
	check(t, err)
	check(t, json.Unmarshal(data, &exported))
	for _, table := range exported.Tables {
		f.add("%s has the key %v", table.ID, table.Key)
		names := csvColumns(t, filepath.Join(folder, table.ID+".csv"), len(table.Key) == 0)
		for i, column := range table.Columns {
			f.add("%s %02d %s: %s %s", table.ID, i+1, column.ID, column.Kind, column.Unit)
			if slices.Index(names, column.ID) != i {
				t.Errorf("%s.csv does not have %s in place %d, as edition.json does", table.ID, column.ID, i+1)
			}
		}
	}
	return f
}

// csvColumns returns a file's heads, or the keys of a record.
func csvColumns(t *testing.T, path string, isRecord bool) (names []string) {
	t.Helper()
	data, err := os.ReadFile(path)
	check(t, err)
	rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
	check(t, err)
	if !isRecord {
		return rows[0]
	}
	for _, row := range rows[1:] {
		names = append(names, row[0])
	}
	return names
}
