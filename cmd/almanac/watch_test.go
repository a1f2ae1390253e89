package main

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// A lineFeed hands on each thing that is written to it.
type lineFeed chan string

func (f lineFeed) Write(p []byte) (int, error) {
	f <- string(p)
	return len(p), nil
}

func TestWatchBuildsOnEachSaveAndOutlivesAnError(t *testing.T) {
	folder := t.TempDir()
	save := func(name, text string) { // as many editors do, under another name first
		draft := filepath.Join(folder, "draft")
		if os.WriteFile(draft, []byte(text), 0o600) != nil || os.Rename(draft, filepath.Join(folder, name)) != nil {
			t.Fatal("cannot save", name)
		}
	}
	messages := make(lineFeed, 100)
	nextBuild := func() (said string) {
		for !strings.Contains(said, "watching for changes") {
			select {
			case more := <-messages:
				said += more
			case <-time.After(time.Minute):
				t.Fatalf("no build came; the last words were %q", said)
			}
		}
		return said
	}
	const sound = "year: 2027\nsite: {latitude: 40, longitude: -8}\ntemplate: firenze\nsections: [title, preface]\n"
	save("config.yaml", sound)
	ctx, stop := context.WithCancel(t.Context())
	cmd, done := newRootCommand(), make(chan error)
	cmd.SetArgs([]string{"build", "--watch", "-c", filepath.Join(folder, "config.yaml"), "-o", filepath.Join(folder, "book.pdf")})
	cmd.SetOut(io.Discard)
	cmd.SetErr(messages)
	go func() { done <- cmd.ExecuteContext(ctx) }()
	book := func() string {
		data, _ := os.ReadFile(filepath.Join(folder, "book.pdf"))
		return string(data)
	}

	nextBuild()
	first := book()
	save("config.yaml", sound+"preface: preface.txt\n")
	if said := nextBuild(); !strings.Contains(said, "preface.txt") || first == "" || book() != first {
		t.Errorf("a missing preface should be reported and leave the book as it was; got %q", said)
	}
	save("preface.txt", "Ao leitor.")
	if said := nextBuild(); book() == first {
		t.Errorf("the preface's arrival did not change the book: %q", said)
	}
	stop()
	if err := <-done; err != nil {
		t.Error(err)
	}
}
