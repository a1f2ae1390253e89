//go:build linux

// Speed times the almanac command beside its baselines, turn and turn about in one run, and prints the ratios.
// Run it from the repository's root. It needs qpdf, gzip, and a Python with skyfield and skyfield-data.
//
//	go run ./bench/speed -python python3
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"

	"almanac/bench/internal/process"
)

// A trial is a command that is run again and again.
type trial struct {
	name    string
	command []string
	seconds []float64
	peak    float64 // resident megabytes
}

func (t *trial) run() error {
	nowhere, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0) // gzip's output must not be timed on its way here
	if err != nil {
		return err
	}
	command := exec.Command(t.command[0], t.command[1:]...)
	command.Stdout = nowhere
	cost, err := process.Run(command)
	t.seconds, t.peak = append(t.seconds, cost.Wall), max(t.peak, cost.Peak)
	return errors.Join(err, nowhere.Close())
}

func (t *trial) median() float64 { return slices.Sorted(slices.Values(t.seconds))[len(t.seconds)/2] }

func main() {
	python := flag.String("python", "python3", "the interpreter that has Skyfield")
	rounds := flag.Int("rounds", 11, "how often to run each command; the century runs once")
	flag.Parse()
	work, err := os.MkdirTemp("", "speed")
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(measure(work, *python, max(1, *rounds)), os.RemoveAll(work)); err != nil {
		log.Fatal(err)
	}
}

func measure(work, python string, rounds int) error {
	in := func(name string) string { return filepath.Join(work, name) }
	book := &trial{name: "the book", command: []string{in("almanac"), "build", "-o", in("book.pdf")}}
	nautical := &trial{name: "the nautical book", command: []string{in("almanac"), "build", "-c", "examples/nautical.yaml", "-o", in("nautical.pdf")}}
	export := &trial{name: "export", command: []string{in("almanac"), "export", "-o", in("tables")}}
	proof := &trial{name: "proof of the book", command: []string{in("almanac"), "proof", in("book.pdf")}}
	skyfield := &trial{name: "Skyfield", command: []string{python, "bench/speed/skyfield_tables.py"}}
	gzip := &trial{name: "gzip -1", command: []string{"gzip", "-1", "--stdout", in("plain.pdf")}}
	century := &trial{name: "2001 to 2100", command: []string{in("almanac"), "build", "--year", "2001..2100", "-o", in("century")}}

	// These also warm the caches, and are not counted.
	for _, command := range [][]string{
		{"go", "build", "-o", in("almanac"), "./cmd/almanac"}, book.command, export.command, skyfield.command,
		{"qpdf", "--stream-data=uncompress", in("book.pdf"), in("plain.pdf")},
	} {
		if err := (&trial{command: command}).run(); err != nil {
			return err
		}
	}
	yearbook := &trial{name: "the yearbook", command: []string{in("almanac"), "build", "-c", "examples/yearbook.yaml", "-o", in("yearbook.pdf")}}
	version := &trial{name: "version", command: []string{in("almanac"), "version"}}
	trials := []*trial{book, yearbook, version, nautical, export, proof, skyfield, gzip}
	for _, t := range append(slices.Repeat(trials, rounds), century) {
		if err := t.run(); err != nil {
			return err
		}
	}
	for _, t := range append(trials, century) {
		fmt.Printf("%-18s %7.3f s (%.3f to %.3f) %5.0f MB\n", t.name, t.median(), slices.Min(t.seconds), slices.Max(t.seconds), t.peak)
	}
	fmt.Printf("\nthe book is %.1f times as fast as Skyfield, and export %.1f times\n",
		skyfield.median()/book.median(), skyfield.median()/export.median())
	fmt.Printf("the book takes %.1f times as long as gzip -1 of its streams\n", book.median()/gzip.median())
	fmt.Printf("the nautical book takes %.1f times as long as the classical one\n", nautical.median()/book.median())
	fmt.Printf("a century takes %.0f times the time of a year, and %.1f times the memory\n",
		century.median()/book.median(), century.peak/book.peak)
	return nil
}
