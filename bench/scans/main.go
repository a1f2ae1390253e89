// Scans measures the proofreading of scans. It prints a book of each template in each language, plants faults on pages
// drawn at random, has pdftoppm rasterise them, spoils the pictures as a scanner or a camera would, and counts
// the faults that are found in their own places. Run it from the repository's root; it needs pdftoppm and tesseract.
//
//	go run ./bench/scans [-seed 1] [-pictures 24] [-device NAME,...] [-v] [-keep FOLDER]
package main

import (
	"context"
	"flag"
	"fmt"
	"hash/crc32"
	"image"
	"log"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime/pprof"
	"slices"
	"strings"

	"almanac/internal/proof/picture"
)

var (
	seed        = flag.Uint64("seed", 1, "seed of the pages, the faults and the damage")
	pictures    = flag.Int("pictures", 24, "pictures to take with each device; one in three is of any page, and has no faults")
	first       = flag.Int("first", 0, "the picture to start from, to repeat one")
	deviceNames = flag.String("device", strings.Join(slices.Sorted(maps.Keys(devices)), ","), "the devices, with commas")
	verbose     = flag.Bool("v", false, "list each miss and false alarm")
	keep        = flag.String("keep", "", "a folder in which to keep the pictures")
	profile     = flag.String("profile", "", "a file for a profile of the processor's time")
)

func main() {
	flag.Parse()
	if err := run(strings.Split(*deviceNames, ",")); err != nil {
		log.Fatal(err)
	}
}

func run(names []string) error {
	for _, name := range names {
		if _, known := devices[name]; !known {
			return fmt.Errorf("there is no device %q", name)
		}
	}
	if *profile != "" {
		file, err := os.Create(*profile)
		if err != nil {
			return err
		}
		if err := pprof.StartCPUProfile(file); err != nil {
			return err
		}
		defer pprof.StopCPUProfile()
	}
	tallies, end := make([]tally, len(names)), *first+*pictures
	for start := *first; start < min(end, *first+len(editions)); start++ { // a book at a time
		b, err := editions[start%len(editions)].print()
		if err != nil {
			return err
		}
		for draw := start; draw < end; draw += len(editions) {
			for i, name := range names {
				if err := try(b, name, draw, &tallies[i]); err != nil {
					return err
				}
			}
		}
		b.pictures.Close()
	}
	printTallies(names, tallies)
	return nil
}

// try proofreads one picture. If faults are to be planted, its page is drawn from those that have enough text.
func try(b *printed, deviceName string, draw int, t *tally) error {
	const fewestRuns = 20
	d, pages := devices[deviceName], b.doc.Pages
	random := rand.New(rand.NewPCG(*seed, uint64(crc32.ChecksumIEEE([]byte(deviceName)))<<32|uint64(draw)))
	clean, index := random.IntN(3) == 0, random.IntN(len(pages))
	for len(pages[index].Runs) == 0 || !clean && len(pages[index].Runs) < fewestRuns {
		index = random.IntN(len(pages))
	}
	shown, spoilt := []int{index}, pages[index]
	var planted []fault
	if !clean {
		spoilt, planted = plant(spoilt, b.otherType, random)
	}
	sheet, err := b.rasterise(spoilt, index, d.showThrough.draw(random))
	if err != nil {
		return err
	}
	if d.spread {
		facing := max(1, min(len(pages)-2, index-1+2*(index%2)))
		var other *image.Gray
		if other, err = b.rasterise(pages[facing], facing, 0); err != nil {
			return err
		}
		if facing < index {
			sheet, other = other, sheet
		}
		if sheet = opened(sheet, other); len(pages[facing].Runs) > 0 {
			shown = append(shown, facing)
		}
	}
	data, extension, err := d.capture(sheet, random)
	if err != nil {
		return err
	}
	name := fmt.Sprintf("%s-%d-page-%d.%s", deviceName, draw, index+1, extension)
	if *keep != "" {
		if err := os.WriteFile(filepath.Join(*keep, name), data, 0o644); err != nil {
			return err
		}
	}
	report, err := b.reader.Check(context.Background(), name, picture.Open(name, data), func() {})
	if err != nil {
		log.Print(err)
	}
	t.count(name, shown, report, planted)
	return nil
}
