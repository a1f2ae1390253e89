package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"almanac/internal/archive"
	"almanac/internal/proof"
)

func newVerifyCommand(a *archive.Archive) *cobra.Command {
	return &cobra.Command{
		Use:   "verify [ID]",
		Short: "Find any changed, missing or extra file, and any lost bag",
		Example: `  almanac archive verify
  almanac archive verify 2027-coimbra-pt-coimbra-a4-1`,
		Args:              takes(0, 1),
		ValidArgsFunction: completeIDs(a, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			verdicts, err := a.Verify(append(args, "")[0])
			if err != nil {
				return err
			}
			w, bags, damaged := cmd.OutOrStdout(), 0, 0
			for _, verdict := range verdicts {
				if len(verdict.Problems) > 0 {
					damaged++
				}
				if len(verdict.Problems) > 0 || !verdict.Absent { // a gap that is only noted is no bag
					bags++
				}
				for _, problem := range verdict.Problems {
					fmt.Fprintf(w, "%s: %s\n", verdict.ID, problem)
				}
				for _, note := range verdict.Notes {
					fmt.Fprintf(w, "note: %s: %s\n", verdict.ID, note)
				}
			}
			if damaged > 0 {
				fmt.Fprintf(w, "Verified %s: %d not intact.\n", proof.Count(bags, "bag"), damaged)
				fmt.Fprintln(cmd.ErrOrStderr(), mendingHint)
				return errFound
			}
			fmt.Fprintf(w, "Verified %s: all intact.\n", proof.Count(bags, "bag"))
			return nil
		},
	}
}

const mendingHint = "hint: archive sync mends a bag from another copy, and archive add from its PDF; archive forget accepts the loss of one"

func newSyncCommand(a *archive.Archive) *cobra.Command {
	return &cobra.Command{
		Use:   "sync OTHER-FOLDER",
		Short: "Give two copies of the archive every book, and mend each from the other",
		Long: `Verify two copies of the archive, and leave both with every book and annex under the same IDs.
A damaged file is mended from the other copy. Of two books under one ID, one is renumbered.
The exit status is 1 if something is still damaged or lost.`,
		Example:           "  almanac archive sync /mnt/copy",
		Args:              takes(1, 1),
		ValidArgsFunction: cobra.FixedCompletions(nil, cobra.ShellCompDirectiveFilterDirs),
		RunE: func(cmd *cobra.Command, args []string) error {
			w, deeds := cmd.OutOrStdout(), 0
			faults, err := a.Sync(archive.Archive(args[0]), func(deed string) {
				deeds++
				fmt.Fprintln(w, deed)
			})
			for _, fault := range faults {
				fmt.Fprintln(w, fault)
			}
			switch {
			case err != nil:
				return err
			case len(faults) > 0:
				fmt.Fprintf(w, "Neither copy can mend %s. All else is in both.\n", proof.Count(len(faults), "bag"))
				fmt.Fprintln(cmd.ErrOrStderr(), mendingHint)
				return errFound
			case deeds == 0:
				fmt.Fprintln(w, "The two copies already agree, and are intact: nothing to do.")
			default:
				fmt.Fprintln(w, "The two copies now agree, and are intact.")
			}
			return nil
		},
	}
}

func newForgetCommand(a *archive.Archive) *cobra.Command {
	return &cobra.Command{
		Use:               "forget ID",
		Short:             "Accept that a bag is lost, so that verify passes again",
		Long:              "Accept that a bag is lost. Nothing is removed, its ID is never used again, and verify still notes it.",
		Example:           "  almanac archive forget 2027-coimbra-pt-coimbra-a4-2",
		Args:              takes(1, 1),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(_ *cobra.Command, args []string) error { return a.Forget(args[0]) },
	}
}
