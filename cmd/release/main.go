// Release builds the archives that are handed to users, with their checksums. Run it from the repository's root.
//
//	go run ./cmd/release                       # all six, into dist
//	go run ./cmd/release -o dist linux/amd64   # only those named
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"almanac/internal/book"
)

var everyTarget = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

// companions go with the program, under the same paths.
var companions = []string{"README.md", "CHANGELOG.md", "LICENSE", "NOTICE.md", "config.yaml", "config.schema.json", "docs", "examples"}

func main() {
	log.SetFlags(0)
	folder := flag.String("o", "dist", "the folder to write")
	flag.Parse()
	targets := flag.Args()
	if len(targets) == 0 {
		targets = everyTarget
	}
	if err := release(*folder, targets); err != nil {
		log.Fatal(err)
	}
}

func release(folder string, targets []string) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, target := range targets {
		name, data, err := archiveFor(target)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(filepath.Join(folder, name))
	}
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), sums.Bytes(), 0o644)
}

func archiveFor(target string) (name string, data []byte, err error) {
	system, architecture, _ := strings.Cut(target, "/")
	tool := goTool{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + architecture}
	program, pack, extension := "almanac", tarball, ".tar.gz"
	if system == "windows" {
		program, pack, extension = "almanac.exe", zipped, ".zip"
	}
	binary, err := tool.build()
	if err != nil {
		return "", nil, err
	}
	files, err := read(companions...)
	if err != nil {
		return "", nil, err
	}
	licences, err := tool.licences()
	if err != nil {
		return "", nil, err
	}
	name = fmt.Sprintf("almanac-%s-%s-%s", book.Version, system, architecture)
	data, err = pack(name, append(append(files, licences...), file{program, binary, 0o755}))
	return name + extension, data, err
}

// A goTool runs the go command with those settings of its environment.
type goTool []string

func (tool goTool) run(arguments ...string) (string, error) {
	command := exec.Command("go", arguments...)
	command.Env, command.Stderr = append(os.Environ(), tool...), os.Stderr
	out, err := command.Output()
	return strings.TrimSpace(string(out)), err
}

func (tool goTool) build() ([]byte, error) {
	scratch, err := os.MkdirTemp("", "almanac-release")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	path := filepath.Join(scratch, "almanac")
	if _, err := tool.run("build", "-trimpath", "-ldflags=-s -w", "-o", path, "./cmd/almanac"); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// read returns the files at or under those paths.
func read(paths ...string) (files []file, err error) {
	for _, root := range paths {
		if err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(path)
			files = append(files, file{filepath.ToSlash(path), data, 0o644})
			return err
		}); err != nil {
			return nil, err
		}
	}
	return files, nil
}
