package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"almanac/edition"
	"almanac/internal/book/slug"
	"almanac/internal/output/atomicfile"
	"almanac/internal/output/ics"
	"almanac/internal/schema"
)

func newExportCommand() *cobra.Command {
	var run yearlyRun
	cmd := &cobra.Command{
		Use:   "export",
		Short: "Write the year's tables as CSV or JSON, or its events as iCalendar",
		Long: `Write the year's data into a folder: a CSV file for each table, or edition.json, or almanac.ics.
With a range of years, each gets a folder inside it.`,
		Example: `  almanac export -o tables
  almanac export --year 2028 --format json
  almanac export --format ics --language it`,
		Args:              takes(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	run.addFlags(cmd, "the `folder` to write (default almanac-YEAR-SITE)")
	complete(cmd, "output", nil, cobra.ShellCompDirectiveFilterDirs)
	addLanguageFlag(cmd, &run.overrides)
	format := addFormatFlag(cmd, "what to write", "csv", "json", "ics")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		if err := run.load(cmd); err != nil {
			return err
		}
		for i := range run.specs {
			if *format == "ics" { // a calendar program's year is the civil one
				run.specs[i].Time.Astronomical = false
			}
		}
		if *format != "json" {
			cmd.SetContext(schema.WithoutCurves(cmd.Context()))
		}
		return run.each(cmd, func(e *edition.Edition) (string, error) { return run.export(e, *format) })
	}
	return cmd
}

func (r *yearlyRun) export(e *edition.Edition, format string) (folder string, err error) {
	folder = cmp.Or(r.output, fmt.Sprintf("almanac-%d-%s", e.Spec.Year, slug.Site(e.Spec.Site)))
	if r.isRange && r.output != "" {
		folder = filepath.Join(folder, strconv.Itoa(e.Spec.Year))
	}
	var files []atomicfile.File
	add := func(name string, write func(io.Writer) error) {
		files = append(files, atomicfile.File{Path: filepath.Join(folder, name), Write: write})
	}
	switch format {
	case "csv":
		for _, table := range e.Tables {
			if len(e.Spec.Places) > 0 || !isOfPlaces(table) {
				add(table.ID+".csv", func(w io.Writer) error { return e.WriteCSV(w, table) })
			}
		}
	case "json":
		data, err := e.MarshalJSON()
		if err != nil {
			return "", err
		}
		add("edition.json", atomicfile.Bytes(data))
	case "ics":
		add("almanac.ics", func(w io.Writer) error { return ics.Write(w, e, r.config.Settings) })
	}
	if err = atomicfile.WriteSideBySide(files...); err == nil && format == "csv" {
		doubtStaleTables(folder, files, r.config.Settings.Warn)
	}
	return folder, err
}

// isOfPlaces tells the tables on request that are empty, and are not printed, unless there are further places.
func isOfPlaces(t *edition.Table) bool {
	return len(t.Rows) == 0 && t.Index("place") >= 0 && schema.Find(t.ID).OnRequest
}
