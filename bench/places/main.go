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

	"almanac/bench/internal/process"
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
	if _, err := process.Run(exec.Command("go", "build", "-o", program, "./cmd/almanac")); err != nil {
		return err
	}
	var costs []process.Cost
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
		(costs[2].Processor-costs[1].Processor)/(costs[1].Processor-costs[0].Processor), (costs[2].Peak-costs[1].Peak)/(costs[1].Peak-costs[0].Peak))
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

func run(name, program string, arguments ...string) (process.Cost, error) {
	cost, err := process.Run(exec.Command(program, arguments...))
	if err == nil {
		fmt.Printf("%-12s %v\n", name, cost)
	}
	return cost, err
}
