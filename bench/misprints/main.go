// Misprints measures the proofreading of typed tables. It writes the Sun's and the Moon's tables
// as a volume with an older theory would print them, plants misprints, and counts those found.
//
//	go run ./bench/misprints [-seed 1] [-tables 10] [-v]
package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"math/rand/v2"
	"os"
	"text/tabwriter"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/proof"
	"almanac/internal/proof/typed"
)

// A tally counts what came of some tables.
type tally struct {
	figures, planted, found, named, mended, falseAlarms, cleanAlarms int
}

var verbose = flag.Bool("v", false, "list each miss and false alarm")

func main() {
	seed := flag.Uint64("seed", 1, "seed of the years, the theories and the misprints")
	tables := flag.Int("tables", 10, "years to draw; each gives a year's table, 6 of a month and 12 of a week")
	flag.Parse()
	random := rand.New(rand.NewPCG(*seed, 0))
	spans := []struct {
		name        string
		days, times int
	}{{"year", 365, 1}, {"month", 31, 6}, {"week", 7, 12}}
	tallies := map[string]*tally{}
	var names []string
	for range *tables {
		e, err := compute.Edition(context.Background(), edition.Spec{
			Year: 1750 + random.IntN(350), Site: edition.Site{Latitude: 40.2072, Longitude: -8.4292},
			Time: edition.Time{Clock: "local-mean", Astronomical: true}, MeanEquinox: true,
		})
		if err != nil {
			log.Fatal(err)
		}
		for _, table := range []string{"sun", "moon"} {
			for _, span := range spans {
				name := table + ", a " + span.name
				if tallies[name] == nil {
					tallies[name], names = &tally{}, append(names, name)
				}
				for range span.times {
					tallies[name].try(e, newVolume(e, table, span.days, random), random)
				}
			}
		}
	}
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)
	fmt.Fprintln(w, "table\tfigures\talarms when clean\tplanted\tfound\tright kind\tright correction\tfalse alarms\t")
	for _, name := range names {
		t := tallies[name]
		fmt.Fprintf(w, "%s\t%d\t%d\t%d\t%d\t%d\t%d\t%d\t\n", name, t.figures, t.cleanAlarms, t.planted, t.found, t.named, t.mended, t.falseAlarms)
	}
	if err := w.Flush(); err != nil {
		log.Fatal(err)
	}
}

// try proofreads a volume's table, clean and then with misprints.
func (t *tally) try(e *edition.Edition, v *volume, random *rand.Rand) {
	check := func() (*proof.Report, []proof.Fault) {
		report, err := typed.Check("volume.csv", v.csv(), typed.Reference{
			Table: v.table, Year: e.Spec.Year, Warn: func(message string) { log.Print(message) },
			Edition: func(int, ...string) (*edition.Edition, error) { return e, nil },
		})
		if err != nil {
			log.Fatal(err)
		}
		return report, append(report.Faults, report.Unreadable...)
	}
	report, alarms := check()
	t.figures += report.Checked
	t.cleanAlarms += len(alarms)
	for _, alarm := range alarms {
		v.note("clean", alarm)
	}
	planted := v.plant(random)
	t.planted += len(planted)
	_, faults := check()
	for _, fault := range faults {
		want, ok := planted[place{fault.Line, fault.Column}]
		delete(planted, place{fault.Line, fault.Column})
		if !ok {
			t.falseAlarms++
			v.note("false alarm", fault)
			continue
		}
		t.found++
		if fault.Kind == want.Kind {
			t.named++
		}
		if fault.Correct == want.Correct {
			t.mended++
		}
	}
	for _, missed := range planted {
		v.note("missed", missed)
	}
}

func (v *volume) note(what string, fault proof.Fault) {
	if *verbose {
		fmt.Fprintf(os.Stderr, "%s in %d rows of %s: %v\n", what, len(v.dates), v.table, fault)
	}
}
