package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"almanac/internal/book/release"
)

func newVersionCommand() *cobra.Command {
	return &cobra.Command{
		Use:               "version",
		Short:             "Print the versions of the program and its data",
		Example:           "  almanac version",
		Args:              takes(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
		Run: func(cmd *cobra.Command, _ []string) {
			fmt.Fprint(cmd.OutOrStdout(), release.Describe())
		},
	}
}
