//go:build linux

// Places builds the yearbook for more and more places, and prints how its time and memory grow.
// Run it from the repository's root.
//
//	go run ./bench/places -proof
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"time"
)

func main() {
	proof := flag.Bool("proof", false, "also proofread and archive the largest book")
	flag.Parse()
	work, err := os.MkdirTemp("", "places")
	if err != nil {
		log.Fatal(err)
	}
	if err := errors.Join(measure(work, *proof), os.RemoveAll(work)); err != nil {
		log.Fatal(err)
	}
}

func measure(work string, proof bool) error {
	program, config, book := filepath.Join(work, "almanac"), filepath.Join(work, "config.yaml"), filepath.Join(work, "book.pdf")
	if output, err := exec.Command("go", "build", "-o", program, "./cmd/almanac").CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	var costs []cost
	for _, places := range []int{0, 100, 200} {
		if err := os.WriteFile(config, configuration(places), 0o644); err != nil {
			return err
		}
		c, err := run(fmt.Sprint(places, " places"), program, "build", "-c", config, "-o", book)
		if err != nil {
			return err
		}
		costs = append(costs, c)
	}
	fmt.Printf("the second hundred takes %.2f times the processor time of the first, and %.2f times the memory\n",
		(costs[2].processor-costs[1].processor)/(costs[1].processor-costs[0].processor), (costs[2].peak-costs[1].peak)/(costs[1].peak-costs[0].peak))
	if !proof {
		return nil
	}
	_, proofErr := run("proof", program, "proof", book)
	_, err := run("archive add", program, "archive", "add", book, "--archive", filepath.Join(work, "archive"))
	return errors.Join(proofErr, err)
}

// configuration scatters places over Brazil, in two of its clocks.
func configuration(places int) []byte {
	random := rand.New(rand.NewPCG(1, 2))
	text := []byte("year: 2027\ntemplate: yearbook\nfeasts: [roman]\ntime: {clock: America/Sao_Paulo}\n" +
		"site: {name: Rio de Janeiro, latitude: -22.9, longitude: -43.2}\nplaces:\n")
	for i := range places {
		latitude, longitude, clock := -30*random.Float64(), -38-22*random.Float64(), "America/Sao_Paulo"
		if longitude < -54 {
			clock = "America/Manaus"
		}
		text = fmt.Appendf(text, "  - {name: Place %d, latitude: %.2f, longitude: %.2f, clock: %s}\n", i+1, latitude, longitude, clock)
	}
	return text
}

// A cost is in seconds of all the cores together, and resident megabytes.
type cost struct{ processor, peak float64 }

func run(name, program string, arguments ...string) (cost, error) {
	command, start := exec.Command(program, arguments...), time.Now()
	if output, err := command.CombinedOutput(); err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", name, err, output)
	}
	c := cost{processor: (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds()}
	if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
		c.peak = float64(usage.Maxrss) * 1024 / 1e6
	}
	fmt.Printf("%-12s %6.1f s, %6.1f s of processor, %5.0f MB\n", name, time.Since(start).Seconds(), c.processor, c.peak)
	return c, nil
}
