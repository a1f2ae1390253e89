package main

import (
	"errors"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"almanac/internal/proof/render"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"almanac": main}) }

// TestScripts runs the program as a user would, by the scripts in testdata/script.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:   "testdata/script",
		Setup: shareCache,
		Cmds:  map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}

// shareCache saves each script from compiling the renderer again.
func shareCache(env *testscript.Env) error {
	env.Setenv(render.CacheVariable, render.Cache())
	return nil
}

// status is the scripts' "status N ARGS...": it runs almanac with ARGS, and expects the exit status N.
func status(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) == 0 {
		ts.Fatalf("usage: status N ARGS...")
	}
	got := 0
	err := ts.Exec("almanac", args[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
