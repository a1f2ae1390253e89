package pdfplant

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// A Rewriter is a command that reads in.pdf and writes out.pdf.
type Rewriter string

// The tools through which a print shop may pass a book.
const (
	Ghostscript Rewriter = "gs -q -sDEVICE=pdfwrite -o out.pdf in.pdf"
	Cairo       Rewriter = "pdftocairo -pdf in.pdf out.pdf"
	QPDF        Rewriter = "qpdf --linearize --object-streams=generate in.pdf out.pdf"
	MuPDF       Rewriter = "mutool clean -gggg -s -z in.pdf out.pdf"
	Outliner    Rewriter = "gs -q -sDEVICE=pdfwrite -dNoOutputFonts -o out.pdf in.pdf"
	Rasteriser  Rewriter = "gs -q -sDEVICE=pdfimage8 -r300 -o out.pdf in.pdf"
)

// Program returns the name of r's program.
func (r Rewriter) Program() string { return strings.Fields(string(r))[0] }

// Rewrite passes a PDF through r. If its program is not installed, the error is exec.ErrNotFound.
func (r Rewriter) Rewrite(data []byte) ([]byte, error) {
	folder, err := os.MkdirTemp("", "rewrite")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if err := os.WriteFile(filepath.Join(folder, "in.pdf"), data, 0o600); err != nil {
		return nil, err
	}
	command := exec.Command(r.Program(), strings.Fields(string(r))[1:]...)
	command.Dir = folder
	if out, err := command.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%s: %w\n%s", r, err, out)
	}
	return os.ReadFile(filepath.Join(folder, "out.pdf"))
}
