package main

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"almanac/internal/archive"
	"almanac/internal/output/atomicfile"
)

func newListCommand(a *archive.Archive) *cobra.Command {
	cmd := &cobra.Command{
		Use:               "list",
		Short:             "Show the editions",
		Example:           "  almanac archive list --format json",
		Args:              takes(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	format := addFormatFlag(cmd, "the form of the list", "text", "json", "csv")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		entries, err := a.List()
		if err != nil {
			return err
		}
		if *format == "json" {
			return printJSON(cmd.OutOrStdout(), entries)
		}
		if warnOfEntries(cmd, entries); *format == "csv" {
			return archive.WriteCSV(cmd.OutOrStdout(), entries)
		}
		return printEntries(cmd.OutOrStdout(), entries)
	}
	return cmd
}

func newCatalogueCommand(a *archive.Archive) *cobra.Command {
	var output string
	cmd := &cobra.Command{
		Use:               "catalogue",
		Aliases:           []string{"catalog"},
		Short:             "Write a web page that links each edition",
		Long:              "Write one static HTML page, and print its path. Its links are relative, so it can be moved together with the archive.",
		Example:           "  almanac archive catalogue -o archive/index.html",
		Args:              takes(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			entries, err := a.List()
			if err != nil {
				return err
			}
			warnOfEntries(cmd, entries)
			path := cmp.Or(output, filepath.Join(string(*a), "index.html"))
			if err := atomicfile.Write(path, func(w io.Writer) error { return a.WriteCatalogue(w, filepath.Dir(path), entries) }); err != nil {
				return err
			}
			fmt.Fprintln(cmd.OutOrStdout(), path)
			return nil
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "the HTML `file` to write (default index.html, in the archive's folder)")
	return cmd
}

func warnOfEntries(cmd *cobra.Command, entries []archive.Entry) {
	for _, e := range entries {
		if e.Problem != "" {
			fmt.Fprintf(cmd.ErrOrStderr(), "warning: %s: %s\n", e.ID, e.Problem)
		}
	}
}

// printEntries keeps the five columns of release 1.0.0 first, for the scripts that read them.
func printEntries(out io.Writer, entries []archive.Entry) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "ID\tSITE\tPAGES\tFINGERPRINT\tERRATA\tPRINTING\tCOPY\tTITLE\tNOTE")
	for _, e := range entries {
		printing, remarks := "-", []string{e.Note}
		if e.ImprintPrinting > 0 {
			printing = strconv.Itoa(e.ImprintPrinting)
		}
		if len(e.Covers) > 0 {
			remarks = append(remarks, "[cover]")
		}
		if len(e.PrinterFiles) > 0 {
			remarks = append(remarks, "[printer's PDF]")
		}
		for _, id := range e.FormerIDs {
			remarks = append(remarks, "[formerly "+id+"]")
		}
		fmt.Fprintf(w, "%s\t%s\t%d\t%s\t%d\t%s\t%s\t%s\t%s\n", e.ID, e.Site, e.Pages, e.Fingerprint, len(e.Errata),
			printing, e.Copy, e.Title, cmp.Or(strings.TrimSpace(strings.Join(remarks, " ")), "-"))
	}
	return w.Flush()
}
