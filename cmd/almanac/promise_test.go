package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// releasesFolder holds what each release made, in a folder named for it. Its README says how.
const releasesFolder = "testdata/releases"

func eachRelease(t *testing.T, test func(t *testing.T, folder string)) {
	t.Helper()
	folders, err := filepath.Glob(filepath.Join(releasesFolder, "[0-9]*"))
	if err != nil || len(folders) == 0 {
		t.Fatal("no releases: ", err)
	}
	for _, folder := range folders {
		t.Run(filepath.Base(folder), func(t *testing.T) { test(t, folder) })
	}
}

// The files stand for those that users keep: if this test fails, mend the program, and leave them alone.
func TestWhatEveryReleaseStoredStillOpens(t *testing.T) {
	eachRelease(t, func(t *testing.T, folder string) {
		testscript.Run(t, testscript.Params{
			Dir:       filepath.Join(releasesFolder, "script"),
			Setup:     func(env *testscript.Env) error { return cmp.Or(shareCache(env), unpack(folder, env.WorkDir)) },
			Condition: func(name string) (bool, error) { return name == "release:"+filepath.Base(folder), nil },
			Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": status, "misprint": misprint},
		})
	})
}

// unpack lays out a release's files beside those from which it made them.
func unpack(release, into string) error {
	folders, err := zip.OpenReader(filepath.Join(release, "folders.zip"))
	if err != nil {
		return err
	}
	return errors.Join(
		os.CopyFS(into, os.DirFS(filepath.Join(releasesFolder, "input"))),
		os.CopyFS(into, os.DirFS(release)),
		os.CopyFS(into, folders),
		folders.Close(),
	)
}

// misprint is the scripts' "misprint FILE RIGHT WRONG": it retypes a figure of a PDF, and appends the changed page
// as an editing program would. Unlike pdfplant, it does not need today's engine to set the book as it stands.
func misprint(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 3 {
		ts.Fatalf("usage: misprint FILE RIGHT WRONG")
	}
	pdf, right, wrong := []byte(ts.ReadFile(args[0])), inUTF16(args[1]), inUTF16(args[2])
	streams := regexp.MustCompile(`/Contents (\d+) 0 R>>\nendobj\n.*\n.*\nstream\n`)
	for _, at := range streams.FindAllSubmatchIndex(pdf, -1) {
		inflater, err := zlib.NewReader(bytes.NewReader(pdf[at[1]:]))
		ts.Check(err)
		content, err := io.ReadAll(inflater)
		ts.Check(err)
		if bytes.Contains(content, right) {
			changed := withStream(pdf, string(pdf[at[2]:at[3]]), bytes.Replace(content, right, wrong, 1))
			ts.Check(os.WriteFile(ts.MkAbs(args[0]), changed, 0o666))
			return
		}
	}
	ts.Fatalf("%s does not print %s", args[0], args[1])
}

func inUTF16(digits string) (encoded []byte) {
	for _, digit := range []byte(digits) {
		encoded = append(encoded, 0, digit)
	}
	return encoded
}

// withStream appends an incremental update that replaces one object.
func withStream(pdf []byte, object string, content []byte) []byte {
	entries, previous, _ := bytes.Cut(pdf[bytes.LastIndex(pdf, []byte("trailer")):], []byte(">>\nstartxref"))
	start := len(pdf)
	pdf = fmt.Appendf(pdf, "%s 0 obj\n<</Length %d>>\nstream\n%s\nendstream\nendobj\n", object, len(content), content)
	return fmt.Appendf(pdf, "xref\n%s 1\n%010d 00000 n \n%s /Prev %s>>\nstartxref\n%d\n%%%%EOF\n",
		object, start, entries, bytes.Fields(previous)[0], len(pdf))
}
