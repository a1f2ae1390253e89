package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTheColumnReferenceIsCurrent(t *testing.T) {
	written, err := os.ReadFile(filepath.Join("..", page))
	if err != nil {
		t.Fatal(err)
	}
	if string(written) != reference() {
		t.Error("docs/columns.md differs from the schema: run go generate ./internal/schema")
	}
}
