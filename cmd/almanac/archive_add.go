package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"almanac/internal/archive"
	"almanac/internal/diag"
)

func newAddCommand(a *archive.Archive) *cobra.Command {
	var configPath, note string
	var paths annexPaths
	cmd := &cobra.Command{
		Use:   "add BOOK.pdf",
		Short: "Proofread a book, and file it as the next printing",
		Long: `Proofread a book and file it, unless it has faults or is already there. If its bag is damaged
or lost, it is mended. The last line is its ID.`,
		Example: `  almanac archive add almanac-2027-coimbra-pt.pdf
  almanac archive add efemeride.pdf -c firenze.yaml
  almanac archive add book.pdf --cover cover.pdf --note "As sent to the printer"`,
		Args: takes(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			annexes, err := paths.read()
			if err != nil {
				return err
			}
			receipt, err := a.Add(args[0], configPath, note)
			if err != nil {
				return err
			}
			defer printReceipt(cmd, receipt) // its ID comes last
			return attach(cmd, a, receipt.ID, annexes)
		},
	}
	addConfigFlag(cmd, &configPath, "the book's configuration `file`, to keep with its font, logo and other files (default config.yaml)")
	cmd.Flags().StringVar(&note, "note", "", "a `text` that tells this printing from the others, for list and the catalogue")
	paths.addFlags(cmd)
	return cmd
}

func newErrataCommand(a *archive.Archive) *cobra.Command {
	return &cobra.Command{
		Use:               "errata ID FILE",
		Short:             "File an errata sheet beside an edition",
		Example:           "  almanac archive errata 2027-coimbra-pt-coimbra-a4-1 errata.pdf",
		Args:              takes(2, 2),
		ValidArgsFunction: completeIDs(a, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			sheet, err := archive.ReadAnnex(archive.Errata, args[1])
			if err != nil {
				return err
			}
			return attach(cmd, a, args[0], []archive.Annex{sheet})
		},
	}
}

func newAttachCommand(a *archive.Archive) *cobra.Command {
	var paths annexPaths
	cmd := &cobra.Command{
		Use:               "attach ID",
		Short:             "File the cover, or the printer's own PDF, beside an edition",
		Example:           "  almanac archive attach 2027-coimbra-pt-coimbra-a4-1 --cover cover.pdf --printer imposed.pdf",
		Args:              takes(1, 1),
		ValidArgsFunction: completeIDs(a, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			annexes, err := paths.read()
			if err != nil {
				return err
			}
			if len(annexes) == 0 {
				return diag.Errorf("attach needs a file").Hintf("add --cover cover.pdf, or --printer with the printer's PDF")
			}
			return attach(cmd, a, args[0], annexes)
		},
	}
	paths.addFlags(cmd)
	return cmd
}

type annexPaths struct{ cover, printer string }

func (p *annexPaths) addFlags(cmd *cobra.Command) {
	cmd.Flags().StringVar(&p.cover, "cover", "", "the cover's PDF `file`, to keep beside the book")
	cmd.Flags().StringVar(&p.printer, "printer", "", "the printer's own PDF `file`, to keep beside the book as it is")
}

func (p *annexPaths) read() (annexes []archive.Annex, err error) {
	paths := map[archive.Kind]string{archive.Cover: p.cover, archive.Printer: p.printer}
	for _, kind := range []archive.Kind{archive.Cover, archive.Printer} {
		if paths[kind] == "" {
			continue
		}
		annex, err := archive.ReadAnnex(kind, paths[kind])
		if err != nil {
			return nil, err
		}
		annexes = append(annexes, annex)
	}
	return annexes, nil
}

func attach(cmd *cobra.Command, a *archive.Archive, id string, annexes []archive.Annex) error {
	for _, annex := range annexes {
		receipt, err := a.Attach(id, annex)
		if err != nil {
			return err
		}
		printReceipt(cmd, receipt)
	}
	return nil
}

func printReceipt(cmd *cobra.Command, receipt archive.Receipt) {
	for _, note := range receipt.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", note)
	}
	for _, repair := range receipt.Repairs {
		fmt.Fprintln(cmd.ErrOrStderr(), repair)
	}
	if !receipt.IsNew && len(receipt.Repairs) == 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), "already in the archive; nothing was changed")
	}
	fmt.Fprintln(cmd.OutOrStdout(), receipt.ID)
}
