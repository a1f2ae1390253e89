package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"almanac/edition"
	"almanac/internal/input/config"
	"almanac/internal/output/atomicfile"
	"almanac/internal/press/page"
	"almanac/internal/reduce"
	"almanac/internal/reduce/words"
)

func newReduceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "reduce",
		Short: "Turn an observation into a time, a place or a bearing",
		Long: `Reduce an observation on the same sky as the book. Each method prints a worksheet that can be followed
by hand, and how far a small error moves the answer.

Given a CSV file, whose columns are named as the flags are, it reduces every row and gives the mean,
the scatter and any outlier. The flags then stand for what the rows leave out.`,
		Example: `  almanac reduce timing --body sun --event c1 --local-time 2027-08-02T07:08:48.8 --latitude 40.2072 --longitude -10
  almanac reduce distance lunars.csv --body jupiter --limb far --latitude 40.2072 --longitude -10`,
	}
	for _, method := range reduce.Methods() {
		cmd.AddCommand(newMethodCommand(method))
	}
	return cmd
}

func newMethodCommand(method reduce.Method) *cobra.Command {
	cmd := &cobra.Command{
		Use: method.Name + " [OBSERVATIONS.csv]", Short: method.Short, Long: method.Long, Example: method.Example,
		Args: takes(0, 1),
	}
	cmd.Flags().SortFlags = false
	var configPath string
	values := map[string]*string{}
	for _, input := range method.Inputs {
		values[input.Name] = cmd.Flags().String(input.Name, "", input.Usage)
		if input.Switch {
			cmd.Flags().Lookup(input.Name).NoOptDefVal = "yes"
		}
		complete(cmd, input.Name, input.Words, cobra.ShellCompDirectiveNoFileComp)
	}
	if values["latitude"] != nil || values["longitude"] != nil {
		addConfigFlag(cmd, &configPath, "a configuration, for its site and Delta T (default config.yaml, if no site is given)")
	}
	format := addFormatFlag(cmd, "how to write the result", "text", "json")
	handouts := addHandoutFlags(cmd, method.Name == "fix")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		printer, err := handouts.printer()
		if err != nil {
			return err
		}
		run := &reduce.Run{
			Method: method, Flags: map[string]string{}, Named: configPath != "",
			Config: sync.OnceValues(func() (*edition.Spec, error) { return usersSpec(cmd, configPath) }),
		}
		for name, value := range values {
			if strings.TrimSpace(*value) != "" {
				run.Flags[name] = *value
			}
		}
		work := run.One
		if len(paths) > 0 {
			work = func() (reduce.Report, error) { return run.Series(paths[0]) }
		}
		report, err := work()
		if err != nil {
			return err
		}
		if err := handouts.write(printer, report); err != nil {
			return err
		}
		for _, warning := range printer.Warnings(report) {
			fmt.Fprintln(cmd.ErrOrStderr(), printer.Language.Say("warning")+":", warning)
		}
		if *format == "json" {
			return report.WriteJSON(cmd.OutOrStdout())
		}
		return printer.Text(cmd.OutOrStdout(), report)
	}
	return cmd
}

// handoutFlags say how a worksheet is written for people.
type handoutFlags struct{ language, page, plot, paper string }

func addHandoutFlags(cmd *cobra.Command, plots bool) *handoutFlags {
	f := &handoutFlags{}
	cmd.Flags().StringVar(&f.language, "language", words.Names()[0], "the worksheet's `language`: "+strings.Join(words.Names(), ", "))
	complete(cmd, "language", words.Names(), cobra.ShellCompDirectiveNoFileComp)
	cmd.Flags().StringVar(&f.page, "page", "", "also write the worksheet to this `PDF`, to hand out")
	if plots {
		cmd.Flags().StringVar(&f.plot, "plot", "", "also draw the plotting sheet in this `PDF`")
	}
	cmd.Flags().StringVar(&f.paper, "paper", "a4", "the `size` of a PDF: "+strings.Join(page.PaperNames(), ", ")+", or such as 170x240mm")
	complete(cmd, "paper", page.PaperNames(), cobra.ShellCompDirectiveNoFileComp)
	return f
}

func (f *handoutFlags) printer() (reduce.Printer, error) {
	language, err := words.Load(f.language)
	_, _, paperErr := page.PaperSize(f.paper)
	return reduce.Printer{Language: language, Paper: f.paper}, cmp.Or(err, paperErr)
}

func (f *handoutFlags) write(printer reduce.Printer, report reduce.Report) error {
	var files []atomicfile.File
	if f.page != "" {
		files = append(files, atomicfile.File{Path: f.page, Write: func(w io.Writer) error { return printer.Page(w, report) }})
	}
	if f.plot != "" {
		files = append(files, atomicfile.File{Path: f.plot, Write: func(w io.Writer) error { return printer.Plot(w, report) }})
	}
	return atomicfile.WriteAll(files...)
}

// usersSpec returns nil where there is no file: the built-in Coimbra is no guess at where an observer stood.
func usersSpec(cmd *cobra.Command, path string) (*edition.Spec, error) {
	if path == "" && !config.AtHand() {
		return nil, nil
	}
	c, err := loadConfig(cmd, path, config.Overrides{})
	if err != nil {
		return nil, err
	}
	return &c.Spec, nil
}
