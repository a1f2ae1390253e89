package main

import (
	"errors"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"almanac/internal/book"
	"almanac/internal/diag"
)

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "almanac",
		Short: "Typeset a year's astronomical ephemeris, in Portuguese or Italian",
		Long: `Almanac turns config.yaml into a year's astronomical ephemeris, as a PDF in Portuguese or Italian.
It also exports the tables, proofreads printed pages, archives editions and reduces observations.

Exit status: 0 done and nothing wrong; 1 proof, verify or diff found something; 2 bad input or failure.`,
		Example: `  almanac init                 write a commented config.yaml
  almanac build                make the year's book
  almanac export -o tables     write its tables as CSV`,
		Version:       book.Version,
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	root.SetFlagErrorFunc(explainFlag)
	root.AddCommand(
		newInitCommand(),
		newBuildCommand(),
		newExportCommand(),
		newProofCommand(),
		newArchiveCommand(),
		newReduceCommand(),
		newSchemaCommand(),
		newVersionCommand(),
	)
	requireSubcommands(root)
	return root
}

// requireSubcommands makes a misspelt subcommand an error at every level; cobra would print the help and succeed.
func requireSubcommands(cmd *cobra.Command) {
	for _, sub := range cmd.Commands() {
		requireSubcommands(sub)
	}
	if cmd.Runnable() {
		return
	}
	cmd.Args = func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return nil
		}
		var names []string
		for _, sub := range cmd.Commands() {
			if sub.IsAvailableCommand() {
				names = append(names, sub.Name())
			}
		}
		return diag.Errorf("unknown command %q", args[0]).Suggest(args[0], names)
	}
	cmd.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
}

func explainFlag(cmd *cobra.Command, err error) error {
	if cmd.HasSubCommands() && cmd.Flags().NArg() > 0 { // the flag belongs to a command that was misspelt
		return cmd.Args(cmd, cmd.Flags().Args())
	}
	fault := diag.Errorf("%v", err).Hintf("see %s --help", cmd.CommandPath())
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && unknown.GetSpecifiedShortnames() == "" {
		var names []string
		cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
		if nearest, ok := diag.Nearest(unknown.GetSpecifiedName(), names); ok {
			return fault.Hintf("did you mean --%s?", nearest)
		}
	}
	return fault
}

// takes is the check of a command that needs from least to most arguments.
func takes(least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return diag.Errorf("an argument is missing").Hintf("write %s", cmd.UseLine())
		case len(args) > most:
			return diag.Errorf("unexpected argument %q", args[most]).Hintf("write %s; --help has examples", cmd.UseLine())
		}
		return nil
	}
}
