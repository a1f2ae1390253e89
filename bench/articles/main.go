//go:build linux

// Articles builds a book with a 200-page article and 100 photographs of 12 megapixels, in one ink and in colour.
// It prints the time and memory of each beside the time that Go takes merely to decode the photographs.
// Run it from the repository's root.
//
//	go run ./bench/articles
package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"

	"almanac/bench/internal/process"
)

const photographs, paragraphsEach = 100, 8

func main() {
	work, err := os.MkdirTemp("", "articles")
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(measure(work), os.RemoveAll(work)); err != nil {
		log.Fatal(err)
	}
}

func measure(work string) error {
	program := filepath.Join(work, "almanac")
	if _, err := process.Run(exec.Command("go", "build", "-o", program, "./cmd/almanac")); err != nil {
		return err
	}
	photo, err := photograph()
	if err == nil {
		err = writeArticle(work, photo)
	}
	if err != nil {
		return err
	}
	decoding, err := timeDecoding(photo)
	if err != nil {
		return err
	}
	fmt.Printf("%d photographs of %.1f MB take %.1f s of CPU to decode\n", photographs, float64(len(photo))/1e6, decoding)
	for _, colour := range []bool{false, true} {
		config := fmt.Sprintf("year: 2027\nsite: {latitude: 40.2, longitude: -8.4}\nsections: [contents]\narticles: [long.md]\ncolour: %v\n", colour)
		if err := os.WriteFile(filepath.Join(work, "config.yaml"), []byte(config), 0o644); err != nil {
			return err
		}
		build := exec.Command(program, "build", "-o", "book.pdf")
		build.Dir = work
		cost, err := process.Run(build)
		if err != nil {
			return err
		}
		pages, size, err := extent(filepath.Join(work, "book.pdf"))
		if err != nil {
			return err
		}
		fmt.Printf("colour %-5v %d pages, %3.0f MB: %4.1f s, %4.1f s of CPU (%.2f times the decoding), %4.0f MB of memory\n", colour, pages,
			float64(size)/1e6, cost.Wall, cost.Processor, cost.Processor/decoding, cost.Peak)
	}
	return nil
}

// photograph returns a JPEG with as much grain as makes it the size of a telephone's.
func photograph() ([]byte, error) {
	picture, random := image.NewYCbCr(image.Rect(0, 0, 4000, 3000), image.YCbCrSubsampleRatio420), rand.New(rand.NewPCG(1, 2))
	for i := range picture.Y {
		x, y := float64(i%picture.YStride), float64(i/picture.YStride)
		picture.Y[i] = uint8(120 + 60*math.Sin(x/300)*math.Cos(y/170) + 25*random.Float64())
	}
	for i := range picture.Cb {
		picture.Cb[i], picture.Cr[i] = uint8(90+i%picture.CStride/30), uint8(100+i/picture.CStride/30)
	}
	var out bytes.Buffer
	err := jpeg.Encode(&out, picture, &jpeg.Options{Quality: 90})
	return out.Bytes(), err
}

// timeDecoding returns the seconds of CPU that all the photographs would take, from a few of them.
func timeDecoding(photo []byte) (float64, error) {
	const sample = 5
	var before, after syscall.Rusage
	err := syscall.Getrusage(syscall.RUSAGE_SELF, &before)
	for range sample {
		_, failure := jpeg.Decode(bytes.NewReader(photo))
		err = errors.Join(err, failure)
	}
	err = errors.Join(err, syscall.Getrusage(syscall.RUSAGE_SELF, &after))
	return float64(after.Utime.Nano()+after.Stime.Nano()-before.Utime.Nano()-before.Stime.Nano()) / 1e9 * photographs / sample, err
}

func writeArticle(work string, photo []byte) error {
	const sentence = "The *shadow* of the Moon crosses the Earth from west to east, and observers along its path see the corona. "
	var text strings.Builder
	text.WriteString("# A long article\n\n")
	for i := range photographs {
		name := fmt.Sprintf("%d.jpg", i)
		// What follows a JPEG's end is ignored, and makes each file another.
		if err := os.WriteFile(filepath.Join(work, name), append(photo[:len(photo):len(photo)], byte(i)), 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&text, "## Part %d\n\nA note.[^%[1]d]\n\n[^%[1]d]: %s\n\n![Figure %[1]d](%[3]s)\n\n", i+1, sentence, name)
		text.WriteString(strings.Repeat(strings.Repeat(sentence, 7)+"\n\n", paragraphsEach))
	}
	return os.WriteFile(filepath.Join(work, "long.md"), []byte(text.String()), 0o644)
}

// extent counts a book's pages in its first megabytes, since a child's peak memory includes that of its parent.
func extent(path string) (pages int, size int64, err error) {
	f, err := os.Open(path)
	if err != nil {
		return 0, 0, err
	}
	defer func() { _ = f.Close() }()
	start := make([]byte, 8<<20)
	n, readErr := f.Read(start)
	info, err := f.Stat()
	if err = errors.Join(readErr, err); err != nil {
		return 0, 0, err
	}
	return bytes.Count(start[:n], []byte("/TrimBox")), info.Size(), nil
}
