package main

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"almanac/compute"
	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/progress"
	"almanac/internal/schema"
)

// yearsAtOnce bounds the memory of a range. Each year spreads over the cores, and a second fills the gaps.
const yearsAtOnce = 2

// computedShare is about how much of a large book's time goes on the astronomy.
const computedShare = 0.3

// A yearlyRun is what build and export share: a configuration, its years, and where the results go.
type yearlyRun struct {
	path, years, output string
	overrides           config.Overrides

	config  *config.Config
	specs   []edition.Spec
	isRange bool
	report  progress.Report // of a single year, if it is large
}

func (r *yearlyRun) addFlags(cmd *cobra.Command, outputUsage string) {
	addConfigFlag(cmd, &r.path, "the configuration `file` (default config.yaml, or else Coimbra for next year)")
	cmd.Flags().StringVarP(&r.output, "output", "o", "", outputUsage)
	cmd.Flags().StringVar(&r.years, "year", "", "a `year`, or a range such as 2027..2036")
	complete(cmd, "year", nil, cobra.ShellCompDirectiveNoFileComp)
}

// load reads the configuration and checks every year, so that a range does not stop halfway.
func (r *yearlyRun) load(cmd *cobra.Command) (err error) {
	collectSparingly()
	var last int
	if r.years != "" {
		if r.overrides.Year, last, r.isRange, err = parseYears(r.years); err != nil {
			return err
		}
	}
	if r.config, err = loadConfig(cmd, r.path, r.overrides); err != nil {
		return err
	}
	r.specs = []edition.Spec{r.config.Spec}
	for year := r.config.Spec.Year + 1; year <= last; year++ {
		spec, err := r.config.SpecFor(year)
		if err != nil {
			return err
		}
		r.specs = append(r.specs, spec)
		for _, warning := range r.config.Stale(year) {
			r.config.Settings.Warn(warning)
		}
	}
	return nil
}

func parseYears(text string) (first, last int, isRange bool, err error) {
	from, to, isRange := strings.Cut(strings.NewReplacer("-", "..", "–", "..", "—", "..", "/", "..", "...", "..", "…", "..", " ", "").Replace(text), "..")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.Atoi(from)
	if len(from) == len("2027") && len(to) == len("28") {
		to = from[:2] + to
		if to < from && from[2] == '9' { // 2099-00
			to = strconv.Itoa(first/100+1) + to[2:]
		}
	}
	last, lastErr := strconv.Atoi(to)
	switch {
	case firstErr != nil || lastErr != nil || first < 1:
		err = diag.Errorf("--year cannot be %q", text).
			Hintf("write a year from %d to %d, or a range such as 2027..2036", edition.FirstYear, edition.LastYear)
	case last < first:
		err = diag.Errorf("the range %s runs backwards", text).Hintf("write %d..%d", last, first)
	}
	return first, last, isRange, err
}

// each computes every year and has write store it. It prints the paths that write returns, in order of year.
func (r *yearlyRun) each(cmd *cobra.Command, write func(*edition.Edition) (path string, err error)) error {
	paths := make([]string, len(r.specs))
	watcher := io.Discard
	if r.isRange {
		watcher = cmd.ErrOrStderr()
	}
	bar := newProgressBar(watcher, "years", len(r.specs))
	if spec := r.specs[0]; isLarge(spec) && !r.isRange {
		r.report = newShareBar(cmd.ErrOrStderr(), fmt.Sprint(len(spec.Places), " places"))
		r.config.Settings.Progress = r.report.Part(computedShare, 1)
	}
	group, ctx := errgroup.WithContext(cmd.Context())
	group.SetLimit(yearsAtOnce)
	for i, spec := range r.specs {
		if ctx.Err() != nil {
			break
		}
		group.Go(func() (err error) {
			if paths[i], err = r.one(ctx, spec, write); err == nil {
				_ = bar.Add(1) // a bar that cannot be drawn is no reason to stop
			}
			return err
		})
	}
	err := group.Wait()
	if err != nil {
		_ = bar.Exit()
	}
	for _, path := range paths {
		if path != "" {
			fmt.Fprintln(cmd.OutOrStdout(), path)
		}
	}
	return err
}

func (r *yearlyRun) one(ctx context.Context, spec edition.Spec, write func(*edition.Edition) (string, error)) (path string, err error) {
	e, err := compute.Edition(progress.With(ctx, r.report.Part(0, computedShare)), spec)
	if err == nil {
		path, err = write(e)
	}
	switch {
	case err == nil:
		r.report.Tell(1)
		return path, nil
	case r.isRange:
		return "", fmt.Errorf("%w\nin the year %d", r.config.Explain(err), spec.Year)
	}
	return "", r.config.Explain(err)
}

// manyPlaces is the number of places, each with its own pages, from which a book takes long enough to show its progress.
const manyPlaces = 20

func isLarge(spec edition.Spec) bool {
	return len(spec.Places) >= manyPlaces && slices.Contains(spec.Tables, schema.PlaceRisings.ID)
}
