package main

import (
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"
)

var publicPackages = []string{"almanac/edition", "almanac/compute", "almanac/layout", "almanac/templates", "almanac/fonts"}

// apiFacts lists what a Go program can use of the public packages, as the compiler sees it.
func apiFacts(t *testing.T) (f facts) {
	listed, err := exec.Command("go", append([]string{"list", "-export", "-f", "{{.Export}}"}, publicPackages...)...).Output()
	check(t, err)
	compiled := strings.Split(strings.TrimSpace(string(listed)), "\n")
	for i, path := range publicPackages {
		open := func(string) (io.ReadCloser, error) { return os.Open(compiled[i]) }
		pkg, err := importer.ForCompiler(token.NewFileSet(), "gc", open).Import(path)
		check(t, err)
		api := apiLister{facts: &f, pkg: pkg, seen: map[*types.TypeName]bool{}}
		for _, name := range pkg.Scope().Names() {
			if token.IsExported(name) {
				api.object(pkg.Scope().Lookup(name))
			}
		}
	}
	return f
}

type apiLister struct {
	*facts
	pkg  *types.Package
	seen map[*types.TypeName]bool
}

func (a apiLister) object(object types.Object) {
	name := a.pkg.Name() + "." + object.Name()
	switch object := object.(type) {
	case *types.Const:
		a.add("%s: const %s = %s", name, a.describe(object.Type()), object.Val().ExactString())
	case *types.Var:
		a.add("%s: var %s", name, a.describe(object.Type()))
	case *types.Func:
		a.add("%s: %s", name, a.describe(object.Type()))
	case *types.TypeName:
		a.add("%s: type", name)
		a.members(object)
	}
}

// members lists a type's fields and methods under the public package, wherever the type is declared.
func (a apiLister) members(declared *types.TypeName) {
	if a.seen[declared] {
		return
	}
	a.seen[declared] = true
	name, t := a.pkg.Name()+"."+declared.Name(), declared.Type()
	if types.Comparable(t) {
		a.add("%s: comparable", name)
	}
	if record, ok := t.Underlying().(*types.Struct); ok {
		for i := range record.NumFields() {
			if field := record.Field(i); field.Embedded() {
				a.add("%s: embeds %s", name, a.describe(field.Type()))
			} else if field.Exported() {
				a.add("%s.%s: field %s %s", name, field.Name(), a.describe(field.Type()), record.Tag(i))
			}
		}
	} else {
		a.add("%s: is %s", name, a.describe(t.Underlying()))
	}
	for receiver, t := range map[string]types.Type{"value": t, "pointer": types.NewPointer(t)} {
		for method := range types.NewMethodSet(t).Methods() {
			if method.Obj().Exported() {
				a.add("%s.%s: method of a %s, %s", name, method.Obj().Name(), receiver, a.describe(method.Type()))
			}
		}
	}
}

// describe writes a type without the names of its parameters, and lists each internal type that it reaches.
func (a apiLister) describe(t types.Type) string {
	switch t := t.(type) {
	case *types.Pointer:
		return "*" + a.describe(t.Elem())
	case *types.Slice:
		return "[]" + a.describe(t.Elem())
	case *types.Map:
		return "map[" + a.describe(t.Key()) + "]" + a.describe(t.Elem())
	case *types.Signature:
		parameters := a.describeAll(t.Params())
		if t.Variadic() {
			parameters += "..."
		}
		return "func(" + parameters + ") (" + a.describeAll(t.Results()) + ")"
	case interface{ Obj() *types.TypeName }:
		if home := t.Obj().Pkg(); home == a.pkg || home != nil && strings.HasPrefix(home.Path(), "almanac/internal/") {
			a.members(t.Obj())
			return t.Obj().Name()
		}
	}
	return types.TypeString(t, (*types.Package).Name)
}

func (a apiLister) describeAll(list *types.Tuple) string {
	var described []string
	for v := range list.Variables() {
		described = append(described, a.describe(v.Type()))
	}
	return strings.Join(described, ", ")
}
