package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"almanac/internal/archive"
	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/output/atomicfile"
	"almanac/internal/proof"
)

func newArchiveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "archive",
		Short: "Keep editions whole, verifiable and reprintable",
		Long: `Keep books in a folder of BagIt bags, one for each printing, with an ID such as
2027-coimbra-pt-coimbra-a4-1 (year, site, language, template, paper, printing). Nothing is ever overwritten.`,
		Example: `  almanac archive add almanac-2027-coimbra-pt.pdf
  almanac archive list
  almanac archive sync /mnt/copy
  almanac archive verify --archive /mnt/copy`,
	}
	a := new(archive.Archive)
	cmd.PersistentFlags().StringVar((*string)(a), "archive", "archive", "the archive's `folder`")
	complete(cmd, "archive", nil, cobra.ShellCompDirectiveFilterDirs)
	cmd.AddCommand(
		newAddCommand(a), newErrataCommand(a), newAttachCommand(a), newListCommand(a), newCatalogueCommand(a),
		newVerifyCommand(a), newSyncCommand(a), newForgetCommand(a), newReprintCommand(a), newDiffCommand(a))
	return cmd
}

func newReprintCommand(a *archive.Archive) *cobra.Command {
	var output string
	var overrides config.Overrides
	cmd := &cobra.Command{
		Use:   "reprint ID",
		Short: "Typeset an edition again from its stored data",
		Long: `Typeset an edition again, with no astronomy, and say whether the result is identical to the
stored PDF or, after an upgrade, whether every cell is the same. The exit status is 1 if one is not.`,
		Example: `  almanac archive reprint 2027-coimbra-pt-coimbra-a4-1 -o again.pdf
  almanac archive reprint 2027-coimbra-pt-coimbra-a4-1 -o italiano.pdf --language it --paper b5`,
		Args:              takes(1, 1),
		ValidArgsFunction: completeIDs(a, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if output == "" {
				return diag.Errorf("reprint needs a PDF to write").Hintf("add -o again.pdf")
			}
			reprint, err := a.Reprint(args[0], overrides)
			if err != nil {
				return err
			}
			if reprint.Outdated != nil {
				fmt.Fprintln(cmd.ErrOrStderr(), "warning: this release's templates and language files were used, for the stored ones fail:", reprint.Outdated)
			}
			warn := warner(cmd)
			for _, warning := range reprint.Warnings {
				warn(warning)
			}
			if err := atomicfile.Write(output, atomicfile.Bytes(reprint.PDF)); err != nil {
				return err
			}
			return printReprint(cmd.OutOrStdout(), output, reprint, overrides != config.Overrides{})
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", "", "the PDF `file` to write")
	addBookFlags(cmd, &overrides)
	return cmd
}

func printReprint(w io.Writer, path string, r *archive.Reprint, overridden bool) error {
	for _, cell := range r.Changed {
		fmt.Fprintf(w, "%s %s %s: %s -> %s\n", cell.Table, cell.Row, cell.Column, cmp.Or(cell.A, "not printed"), cmp.Or(cell.B, "not printed"))
	}
	switch {
	case r.Identical:
		fmt.Fprintf(w, "%s is identical to the stored PDF.\n", path)
	case overridden:
		fmt.Fprintf(w, "%s is set anew from the stored tables, and was not compared with the stored PDF.\n", path)
	case len(r.Changed) == 0:
		fmt.Fprintf(w, "%s has other bytes than the stored PDF, but every cell is the same (%d compared).\n", path, r.Cells)
	default:
		fmt.Fprintf(w, "%s differs from the stored PDF in %d of %s.\n", path, len(r.Changed), proof.Count(r.Cells, "cell"))
		return errFound
	}
	return nil
}

func newDiffCommand(a *archive.Archive) *cobra.Command {
	cmd := &cobra.Command{
		Use:               "diff ID ID",
		Short:             "List the cells, events and settings that differ between two editions",
		Example:           "  almanac archive diff 2027-coimbra-pt-coimbra-a4-1 2027-coimbra-pt-coimbra-a4-2 --format printed",
		Args:              takes(2, 2),
		ValidArgsFunction: completeIDs(a, 2),
	}
	format := addFormatFlag(cmd, "printed tells what a reader would see; summary leaves out the single cells and events",
		"text", "summary", "json", "printed")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *format == "printed" {
			return printAccount(cmd.OutOrStdout(), a, args[0], args[1])
		}
		report, err := a.Diff(args[0], args[1])
		if err != nil {
			return err
		}
		switch w := cmd.OutOrStdout(); *format {
		case "json":
			err = printJSON(w, report)
		case "summary":
			err = report.WriteSummary(w)
		default:
			const screenful = 50 // lines
			if err = report.WriteText(w); len(report.Cells)+len(report.Rows) > screenful {
				fmt.Fprintln(cmd.ErrOrStderr(), "hint: --format printed gives a short account of what a reader would see changed")
			}
		}
		if err == nil && !report.Same() {
			return errFound
		}
		return err
	}
	return cmd
}

func printAccount(w io.Writer, a *archive.Archive, first, second string) error {
	account, err := a.DiffPrinted(first, second)
	if err != nil {
		return err
	}
	if err := account.Write(w); err != nil || account.Same() {
		return err
	}
	return errFound
}

// completeIDs offers the archive's IDs for so many arguments, and files after them.
func completeIDs(a *archive.Archive, arguments int) cobra.CompletionFunc {
	return func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		if len(args) >= arguments {
			return nil, cobra.ShellCompDirectiveDefault
		}
		ids, _ := a.IDs() // no archive, no offers
		return ids, cobra.ShellCompDirectiveNoFileComp
	}
}

func printJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
