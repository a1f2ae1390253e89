package main

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestArticles runs the scripts that need the example of an editor's book, which each finds in the folder "editor".
func TestArticles(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata/articles",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status},
		Setup: func(env *testscript.Env) error {
			return cmp.Or(shareCache(env), os.CopyFS(filepath.Join(env.WorkDir, "editor"), os.DirFS("../../examples/editor")))
		},
	})
}
