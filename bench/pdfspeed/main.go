//go:build linux

// Pdfspeed times the proofreading of whole books: as they are built, and as a print shop's tools leave them.
// Run it from the repository's root. It needs Ghostscript and qpdf, and fails if a sound copy is not found clean.
//
//	go run ./bench/pdfspeed
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"

	"almanac/bench/internal/process"

	"almanac/internal/parallel"
	"almanac/internal/proof/pdfplant"
	"almanac/internal/proof/pdfproof"
)

// A trial is a copy of one of the books. With no way to make it, it is the book itself.
type trial struct {
	book, name string
	make       func([]byte) ([]byte, error)
}

var configurations = map[string]string{"default": "config.yaml", "yearbook": "examples/yearbook.yaml", "nautical": "examples/nautical.yaml"}

var trials = []trial{
	{"default", "outlined", pdfplant.Outliner.Rewrite},
	{"default", "rasterised", pdfplant.Rasteriser.Rewrite},
	{"default", "Ghostscript", pdfplant.Ghostscript.Rewrite},
	{"default", "8-up", imposed},
	{"yearbook", "qpdf", pdfplant.QPDF.Rewrite},
	{"nautical", "qpdf", pdfplant.QPDF.Rewrite},
	{"default", "unchanged", nil},
	{"yearbook", "unchanged", nil},
	{"nautical", "unchanged", nil},
}

func (t trial) String() string { return t.book + " " + t.name }

func imposed(data []byte) ([]byte, error) {
	file, err := pdfproof.Open("book.pdf", data)
	if err != nil {
		return nil, err
	}
	contents, err := file.Contents()
	if err != nil {
		return nil, err
	}
	b, err := file.Recorded(contents)
	if err != nil {
		return nil, err
	}
	editor, err := pdfplant.Edit(data, b.Doc)
	if err != nil {
		return nil, err
	}
	editor.Impose([]int{5, 12, 9, 8, 4, 13, 16, 1, 7, 10, 11, 6, 2, 15, 14, 3}, true)
	return editor.Bytes(), nil
}

func main() {
	only := flag.String("only", "", "a pattern for the trials to run, such as 'nautical|outlined'")
	flag.Parse()
	log.SetFlags(0)
	pattern, err := regexp.Compile(*only)
	if err != nil {
		log.Fatal(err)
	}
	work, err := os.MkdirTemp("", "pdfspeed")
	if err != nil {
		log.Fatal(err)
	}
	chosen := slices.DeleteFunc(trials, func(t trial) bool { return !pattern.MatchString(t.String()) })
	if err := errors.Join(measure(folder(work), chosen), os.RemoveAll(work)); err != nil {
		log.Fatal(err)
	}
}

// A folder holds the program, the books and their copies.
type folder string

func (f folder) path(name string) string { return filepath.Join(string(f), name) }

func run(program string, arguments ...string) (process.Cost, error) {
	return process.Run(exec.Command(program, arguments...))
}

func (f folder) prepare(t trial) error {
	path := f.path(t.String() + ".pdf")
	if _, err := run(f.path("almanac"), "build", "-c", configurations[t.book], "-o", path); err != nil || t.make == nil {
		return err
	}
	data, err := os.ReadFile(path)
	if err == nil {
		data, err = t.make(data)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(path, data, 0o600)
}

func measure(f folder, chosen []trial) error {
	program := f.path("almanac")
	if _, err := run("go", "build", "-o", program, "./cmd/almanac"); err != nil {
		return err
	}
	if err := parallel.Do(len(chosen), func(i int) error { return f.prepare(chosen[i]) }); err != nil {
		return err
	}
	// This has the renderer compiled and kept, which a user waits for only once.
	_, _ = run(program, "proof", "internal/proof/pdfproof/testdata/jbig2.pdf") // which is no page of the book
	var failures error
	for _, t := range chosen {
		// A rasterised copy has lost its attachments, and is held to config.yaml.
		cost, err := run(program, "proof", f.path(t.String()+".pdf"))
		if failures = errors.Join(failures, err); err != nil {
			continue
		}
		fmt.Printf("%-20s %v\n", t, cost)
	}
	return failures
}
