// Scans measures the proofreading of scans. It prints books, has pdftoppm rasterise pages drawn at
// random, plants faults in the pictures, spoils them as a scanner or a camera would, and counts
// the faults that are found in their own cells. It needs pdftoppm and tesseract.
//
//	go run ./bench/scans [-seed 1] [-pages 40] [-device scanner] [-v] [-keep FOLDER]
package main

import (
	"bytes"
	"context"
	"flag"
	"fmt"
	"image"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/book"
	"almanac/internal/output/pdf"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/proof"
	"almanac/internal/proof/picture"
	"almanac/internal/proof/render"
	"almanac/internal/proof/scan"
	"almanac/internal/proof/tesseract"
)

var (
	seed       = flag.Uint64("seed", 1, "seed of the pages, the faults and the damage")
	pages      = flag.Int("pages", 40, "pictures to take; every third is of any page of the book, and has no faults")
	first      = flag.Int("first", 0, "the draw to start from, to repeat one")
	deviceName = flag.String("device", "scanner", "scanner, poor-scanner, dither, spread, camera or steep-camera; or several, with commas")
	verbose    = flag.Bool("v", false, "list each miss and false alarm")
	keep       = flag.String("keep", "", "a folder in which to keep the pictures")
)

// A printed book, with its reader.
type printed struct {
	doc    *page.Document
	pdf    []byte
	reader *scan.Reader
}

// A tally counts what came of the pages.
type tally struct {
	pages, unrecognised, figures                int
	planted, wrong, unreadable, readRightly     int
	falseAlarms, falseUnreadable, mostOnOnePage int
	took, longest                               time.Duration
}

func main() {
	flag.Parse()
	books, err := printBooks()
	if err != nil {
		log.Fatal(err)
	}
	for name := range strings.SplitSeq(*deviceName, ",") {
		device, known := devices[name]
		if !known {
			log.Fatalf("there is no device %q", name)
		}
		var t tally
		for draw := *first; draw < *first+*pages; draw++ {
			if err := t.try(books[draw%len(books)], device, draw); err != nil {
				log.Fatal(err)
			}
		}
		t.print(name)
	}
}

func (t *tally) print(device string) {
	fmt.Printf("%s: %d pages, %d not recognised, %d figures checked\n", device, t.pages, t.unrecognised, t.figures)
	fmt.Printf("%d faults planted: %d reported wrong (%d of them read rightly), %d unreadable, %d missed\n",
		t.planted, t.wrong, t.readRightly, t.unreadable, t.planted-t.wrong-t.unreadable)
	fmt.Printf("sound print: %d reported wrong, %d unreadable; at most %d on a page\n", t.falseAlarms, t.falseUnreadable, t.mostOnOnePage)
	fmt.Printf("%.1f s a page, and %.1f s at most a picture\n", t.took.Seconds()/float64(t.pages), t.longest.Seconds())
}

func printBooks() (books []printed, err error) {
	ocr, err := tesseract.Find()
	if err != nil {
		return nil, err
	}
	e, err := compute.Edition(context.Background(), edition.Spec{
		Year: 2027, Site: edition.Site{Name: "Coimbra", Latitude: 40.2072, Longitude: -8.4292}, Time: edition.Time{Clock: "Europe/Lisbon"},
	})
	if err != nil {
		return nil, err
	}
	for _, kind := range [][3]string{{"coimbra", "pt", "a4"}, {"firenze", "it", "a5"}, {"coimbra", "it", "a4"}, {"coimbra", "pt", "a5"}} {
		doc, err := compose.Book(e, book.Settings{Template: book.Source{Name: kind[0] + ".yaml"}, Language: book.Source{Name: kind[1] + ".yaml"}, Paper: kind[2]})
		if err != nil {
			return nil, err
		}
		var file bytes.Buffer
		if err := pdf.Write(&file, doc, pdf.Options{}); err != nil {
			return nil, err
		}
		books = append(books, printed{doc, file.Bytes(), scan.NewReader(doc, scan.Drawings{Book: render.NewBook(doc), Known: func(int) bool { return true }}, ocr)})
	}
	return books, nil
}

func (b printed) rasterise(index int) (*image.Gray, error) {
	number := strconv.Itoa(index + 1)
	command := exec.Command("pdftoppm", "-gray", "-r", strconv.Itoa(dotsPerInch), "-f", number, "-l", number, "-")
	command.Stdin = bytes.NewReader(b.pdf)
	graymap, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("pdftoppm: %w", err)
	}
	var w, h int
	if _, err := fmt.Sscanf(string(graymap[:20]), "P5\n%d %d", &w, &h); err != nil {
		return nil, fmt.Errorf("pdftoppm: %w", err)
	}
	return &image.Gray{Pix: graymap[len(graymap)-w*h:], Stride: w, Rect: image.Rect(0, 0, w, h)}, nil
}

// try proofreads one picture. If faults are to be planted, its page is drawn from those that have figures.
func (t *tally) try(b printed, d device, draw int) error {
	const faultsOnAPage, fewestFigures = 12, 20
	random, clean := rand.New(rand.NewPCG(*seed, uint64(draw))), draw%3 == 2
	index := random.IntN(len(b.doc.Pages))
	for len(b.doc.Pages[index].Runs) == 0 || !clean && len(figuresOf(b.doc.Pages[index])) < fewestFigures {
		index = random.IntN(len(b.doc.Pages))
	}
	sheet, err := b.rasterise(index)
	if err != nil {
		return err
	}
	var planted []fault
	if !clean {
		planted = plant(sheet, b.doc.Pages[index], faultsOnAPage, random)
	}
	shown := 1
	if d.spread {
		facing := max(1, min(len(b.doc.Pages)-2, index-1+2*(index%2)))
		other, err := b.rasterise(facing)
		if err != nil {
			return err
		}
		if facing < index {
			sheet, other = other, sheet
		}
		if sheet = opened(sheet, other); len(b.doc.Pages[facing].Runs) > 0 {
			shown++
		}
	}
	data, extension, err := d.capture(sheet, random)
	if err != nil {
		return err
	}
	name := fmt.Sprintf("draw-%d-page-%d.%s", draw, index+1, extension)
	if *keep != "" {
		if err := os.WriteFile(filepath.Join(*keep, name), data, 0o644); err != nil {
			return err
		}
	}
	start := time.Now()
	report, err := b.reader.Check(context.Background(), name, picture.Open(name, data), func() {})
	t.took, t.longest = t.took+time.Since(start), max(t.longest, time.Since(start))
	t.pages, t.planted = t.pages+shown, t.planted+len(planted)
	if err != nil {
		t.unrecognised += shown
		log.Print(err)
		return nil
	}
	t.unrecognised += shown - report.Pages
	t.count(name, index, report, planted)
	return nil
}

func (t *tally) count(name string, index int, report *proof.Report, planted []fault) {
	note := func(what string, about any) {
		if *verbose {
			fmt.Fprintf(os.Stderr, "%s: %s: %v\n", name, what, about)
		}
	}
	t.figures += report.Checked
	alarms := 0
	for _, found := range slices.Concat(report.Faults, report.Unreadable) {
		i := slices.IndexFunc(planted, func(f fault) bool { return found.Index == index+1 && found.Box == proof.Box(f.cell.Box) })
		switch {
		case i < 0:
			if alarms++; found.Kind == proof.Unreadable {
				t.falseUnreadable++
			} else {
				t.falseAlarms++
			}
			note("false alarm", found)
			continue
		case found.Kind == proof.Unreadable:
			t.unreadable++
			note(planted[i].String(), found)
		case onlyDigits(found.Printed) == planted[i].digits:
			t.wrong, t.readRightly = t.wrong+1, t.readRightly+1
		default:
			t.wrong++
			note(planted[i].String(), found)
		}
		planted = slices.Delete(planted, i, i+1)
	}
	t.mostOnOnePage = max(t.mostOnOnePage, alarms)
	for _, missed := range planted {
		note("missed", missed)
	}
}
