// Pdffaults measures the proofreading of PDFs. For each template and language it proofreads the clean book
// and the book with planted faults, as written and after Ghostscript, pdftocairo, qpdf or mutool, which must be installed.
// It fails if a fault is missed or a false alarm is raised.
package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"strings"
	"time"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/pdfplant"
	"almanac/internal/proof/pdfproof"
	"almanac/layout"
)

var (
	count     = flag.Int("faults", 1000, "faults to plant in each book: two in three in cells, and the rest in words and ink")
	rewriters = flag.String("rewriters", "none,gs,pdftocairo,qpdf", "what to pass the books through")
	seed      = flag.Uint64("seed", 1, "seed of the random choices")
	year      = flag.Int("year", 2027, "year of the edition")
	templates = flag.String("templates", "coimbra,firenze,yearbook,nautical", "templates to try")
	languages = flag.String("languages", "pt,it", "languages to try")
	colour    = flag.Bool("colour", false, "print the books in two inks")
)

var tools = map[string]pdfplant.Rewriter{
	"none": "none", "gs": pdfplant.Ghostscript, "pdftocairo": pdfplant.Cairo, "qpdf": pdfplant.QPDF, "mutool": pdfplant.MuPDF,
	"outlined": pdfplant.Outliner, "rasterised": pdfplant.Rasteriser,
}

func main() {
	flag.Parse()
	log.SetFlags(0)
	fmt.Println("book\trewriter\tpages\tfigures\tseconds\talarms when clean\tplanted\tlocated\tother alarms")
	var failures error
	for template := range strings.SplitSeq(*templates, ",") {
		for language := range strings.SplitSeq(*languages, ",") {
			settings := layout.Settings{Template: layout.Source{Name: template + ".yaml"}, Language: layout.Source{Name: language + ".yaml"}, Colour: *colour}
			failures = errors.Join(failures, measure(template+" "+language, settings))
		}
	}
	if failures != nil {
		log.Fatal(failures)
	}
}

func editionFor(settings layout.Settings) (*edition.Edition, error) {
	tables, err := layout.Tables(settings)
	if err != nil {
		return nil, err
	}
	return compute.Edition(context.Background(), edition.Spec{
		Year: *year, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292}, Time: edition.Time{Clock: "Europe/Lisbon"}, Tables: tables,
	})
}

func measure(name string, settings layout.Settings) error {
	e, err := editionFor(settings)
	if err != nil {
		return err
	}
	var clean bytes.Buffer
	if err := layout.Write(&clean, e, settings); err != nil {
		return err
	}
	doc, err := compose.Book(e, settings)
	if err != nil {
		return err
	}
	editor, err := pdfplant.Edit(clean.Bytes(), doc)
	if err != nil {
		return err
	}
	planted := editor.Plant(*count*2/3, *seed)
	planted = append(planted, editor.PlantOutsideCells(*count-len(planted), *seed, planted)...)
	var failures error
	for tool := range strings.SplitSeq(*rewriters, ",") {
		rewriter, ok := tools[tool]
		if !ok {
			return fmt.Errorf("there is no rewriter %q", tool)
		}
		ofClean, took, err := check(clean.Bytes(), rewriter, doc)
		if err != nil {
			return err
		}
		ofSpoilt, _, err := check(editor.Bytes(), rewriter, doc)
		if err != nil {
			return err
		}
		_, alarms := pdfplant.Score(nil, ofClean)
		if rewriter == pdfplant.Outliner || rewriter == pdfplant.Rasteriser { // no reader of scans is there to say what is printed
			ofSpoilt.Faults, ofSpoilt.Unreadable = append(ofSpoilt.Faults, ofSpoilt.Unreadable...), nil
		}
		missed, invented := pdfplant.Score(planted, ofSpoilt)
		fmt.Printf("%s\t%s\t%d\t%d\t%.2f\t%d\t%d\t%d\t%d\n", name, tool, ofClean.Pages, ofClean.Checked, took.Seconds(),
			len(alarms), len(planted), len(planted)-len(missed), len(invented))
		for _, f := range missed {
			failures = errors.Join(failures, fmt.Errorf("%s, %s: missed on page %s: %s: %v", name, tool, doc.Pages[f.Index].Label, f.How, cmp.Or(f.Box, f.Cell.Box)))
		}
		for _, f := range append(alarms, invented...) {
			failures = errors.Join(failures, fmt.Errorf("%s, %s: not planted: %v", name, tool, f))
		}
	}
	return failures
}

func check(data []byte, rewriter pdfplant.Rewriter, doc *page.Document) (report *proof.Report, took time.Duration, err error) {
	if rewriter != "none" {
		if data, err = rewriter.Rewrite(data); err != nil {
			return nil, 0, err
		}
	}
	start := time.Now()
	file, err := pdfproof.Open("book.pdf", data)
	if err != nil {
		return nil, 0, err
	}
	report, err = file.Check(doc)
	return report, time.Since(start), err
}
