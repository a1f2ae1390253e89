package main

import (
	"errors"
	"fmt"
	"math"
	"time"

	"github.com/spf13/cobra"

	"almanac/internal/input/config"
	"almanac/internal/input/textfile"
	"almanac/internal/output/atomicfile"
	"almanac/internal/proof"
	"almanac/internal/proof/proofread"
)

type proofFlags struct {
	config, table, errata, marked, earlier string
	format                                 *string
	overrides                              config.Overrides
}

func newProofCommand() *cobra.Command {
	var flags proofFlags
	cmd := &cobra.Command{
		Use:   "proof [BOOK.pdf] FILE|FOLDER...",
		Short: "Find the wrong figures in a PDF, a scan or a typed table",
		Long: `Proofread a PDF, scans or photographs of pages (PNG, JPEG, TIFF, or a PDF of them), or a table typed as CSV.

A PDF is held to the edition that it carries, unless -c is given. Scans and typed tables are held
to the configuration. Scans, and PDFs that have lost their attachments, are held to the book
of a PDF named before them. Scans need Tesseract. A file that cannot be read is reported, and the rest go on.

Exit status: 0 no faults; 1 a figure is wrong or cannot be read; 2 a file cannot be proofread.`,
		Example: `  almanac proof book.pdf
  almanac proof from-the-printer.pdf -c config.yaml --marked marked.pdf
  almanac proof page-41.jpg page-42.jpg --errata errata.pdf
  almanac proof book.pdf scans/monday --format json > monday.json
  almanac proof book.pdf scans/tuesday --continue monday.json
  almanac proof january.csv --table moon -c coimbra-1848.yaml --format json`,
		Args: takes(1, math.MaxInt),
		RunE: flags.run,
	}
	addConfigFlag(cmd, &flags.config, "the book's configuration (default what a PDF carries, or else config.yaml)")
	cmd.Flags().IntVar(&flags.overrides.Year, "year", 0, "the year, in place of the configuration's")
	addBookFlags(cmd, &flags.overrides)
	cmd.Flags().StringVar(&flags.table, "table", "", "the table that a CSV file holds, such as sun or moon")
	complete(cmd, "table", []string{"sun", "moon", "planets", "lunar_distances"}, cobra.ShellCompDirectiveNoFileComp)
	flags.format = addFormatFlag(cmd, "how to write the report", "text", "json")
	cmd.Flags().StringVar(&flags.earlier, "continue", "", "carry on this earlier report, which was written as JSON")
	cmd.Flags().StringVar(&flags.errata, "errata", "", "write the errata sheet to this PDF")
	cmd.Flags().StringVar(&flags.marked, "marked", "", "write the faulty pages, ringed and corrected, to this PDF")
	return cmd
}

func (f *proofFlags) run(cmd *cobra.Command, paths []string) error {
	run := &proofread.Run{
		Config: func() (*config.Config, error) { return loadConfig(cmd, f.config, f.overrides) },
		Named:  f.config != "", Overridden: f.overrides != config.Overrides{}, Table: f.table, Marking: f.marked != "",
		Progress: sheetProgress(cmd.ErrOrStderr(), time.Now),
		Warn:     func(message string) { fmt.Fprintln(cmd.ErrOrStderr(), "warning:", message) },
	}
	files := run.Files(paths, f.errata, f.marked)
	textfile.NoteInputs(files...)
	var earlier *proof.Report
	if f.earlier != "" {
		var err error
		if earlier, err = proofread.ReadReport(f.earlier); err != nil {
			return err
		}
	}
	if err := atomicfile.Check(f.errata, f.marked); err != nil {
		return err
	}
	for _, path := range []string{f.errata, f.marked} {
		if path == "" {
			continue
		}
		if err := atomicfile.CheckKind(path, atomicfile.PDF); err != nil {
			return err
		}
	}
	if err := run.CheckAll(cmd.Context(), files); err != nil {
		return err
	}
	if earlier != nil {
		run.CarryOn(f.earlier, earlier)
	}
	if len(run.Report.Files) == 0 && len(run.Report.Refused) == 1 { // there is nothing else to report
		return run.Refusals()
	}
	write := run.Report.WriteText
	if *f.format == "json" {
		write = run.Report.WriteJSON
	}
	if err := write(cmd.OutOrStdout()); err != nil {
		return err
	}
	if err := errors.Join(run.Refusals(), atomicfile.WriteAll(f.outputs(run)...)); err != nil {
		return err
	}
	if !run.Report.Clean() {
		return errFound
	}
	return nil
}

// outputs returns those that were asked for, and that the run has the matter for.
func (f *proofFlags) outputs(run *proofread.Run) (files []atomicfile.File) {
	switch {
	case f.errata != "" && run.HasErrata():
		files = append(files, atomicfile.File{Path: f.errata, Write: run.WriteErrata})
	case f.errata != "" && run.HasBook():
		run.Warn(f.errata + " is not written, since every fault may be that of another edition")
	}
	if f.marked != "" && run.HasBook() {
		files = append(files, atomicfile.File{Path: f.marked, Write: run.WriteMarked})
	}
	return files
}
