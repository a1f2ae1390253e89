// Sweep builds books at random years, sites, clocks, templates, languages and papers, with places, articles and colour.
// Each must be set with no text out of place or overprinted and no NaN, and its PDF must pass proofreading against
// the edition that it carries.
//
//	go run ./bench/sweep -books 500
//	go run ./bench/sweep -matrix    # every template, in every language, on every paper
package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"almanac/compute"
	"almanac/internal/input/config"
	"almanac/internal/press/page"
	"almanac/internal/proof/pdfproof"
	"almanac/layout"
)

func main() {
	books := flag.Int("books", 500, "how many books to build")
	first := flag.Int("first", 0, "the number of the first")
	seed := flag.Uint64("seed", 1, "of the random choices")
	folder := flag.String("configs", os.TempDir(), "the folder for each book's configuration, sweep-NUMBER.yaml")
	matrix := flag.Bool("matrix", false, "build one site's book in every template, language and paper, in place of random ones")
	flag.Parse()
	configuration := func(n int) string { return drawConfig(*seed, n) }
	if *matrix {
		*first, *books = 0, len(templates)*len(languages)*len(papers)
		configuration = func(n int) string {
			return plainConfig(templates[n/len(papers)/len(languages)], languages[n/len(papers)%len(languages)], papers[n%len(papers)])
		}
	}
	if err := errors.Join(os.MkdirAll(*folder, 0o755), writeArticle(*folder)); err != nil {
		log.Fatal(err)
	}

	var failed, figures atomic.Int64
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for n := *first; n < *first+*books; n++ {
		group.Go(func() error {
			path := filepath.Join(*folder, fmt.Sprintf("sweep-%03d.yaml", n))
			if err := os.WriteFile(path, []byte(configuration(n)), 0o644); err != nil {
				return err
			}
			checked, err := buildAndProve(path)
			if figures.Add(int64(checked)); err != nil {
				failed.Add(1)
				fmt.Printf("%s: %v\n", path, err)
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d books, %d failed; %d figures proofread\n", *books, failed.Load(), figures.Load())
	if failed.Load() > 0 {
		os.Exit(1)
	}
}

// buildAndProve returns how many figures were read back from the book.
func buildAndProve(path string) (checked int, err error) {
	c, err := config.Load(path, config.Overrides{})
	if err != nil {
		return 0, err
	}
	e, err := compute.Edition(context.Background(), c.Spec)
	if err != nil {
		return 0, err
	}
	var pdf bytes.Buffer
	if err := layout.Write(&pdf, e, c.Settings); err != nil {
		return 0, err
	}
	file, err := pdfproof.Open(path, pdf.Bytes())
	if err != nil {
		return 0, err
	}
	carried, err := file.Contents()
	if err != nil {
		return 0, err
	}
	doc, report, err := file.Proofread(carried)
	if err != nil {
		return 0, err
	}
	if err := errors.Join(doc.Inspect(), findNaN(doc)); err != nil {
		return 0, err
	}
	if len(report.Faults) > 0 || report.Pages != len(doc.Pages) {
		return 0, fmt.Errorf("proof read %d of %d pages and found %d faults: %+v", report.Pages, len(doc.Pages), len(report.Faults), report.Faults[:min(1, len(report.Faults))])
	}
	return report.Checked, nil
}

// findNaN looks in the text, and in the drawings, where a NaN is a point that is not near the paper.
func findNaN(doc *page.Document) error {
	for _, p := range doc.Pages {
		for _, run := range p.Runs {
			if strings.Contains(run.Text, "NaN") {
				return fmt.Errorf("page %s prints %q", p.Label, run.Text)
			}
		}
		for _, path := range p.Paths {
			for _, line := range path.Lines {
				for _, at := range line.Points {
					onPaper := at.X >= 0 && at.X <= doc.Width && at.Y >= 0 && at.Y <= doc.Height
					if !onPaper && (path.Clip == nil || math.IsNaN(at.X+at.Y)) {
						return fmt.Errorf("page %s draws to %v", p.Label, at)
					}
				}
			}
		}
	}
	return nil
}
