package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"almanac/edition"
	"almanac/internal/book/slug"
	"almanac/internal/diag"
	"almanac/internal/output/atomicfile"
	"almanac/layout"
)

func newBuildCommand() *cobra.Command {
	var run yearlyRun
	var cover string
	var watching bool
	cmd := &cobra.Command{
		Use:   "build",
		Short: "Make the year's book, as a PDF",
		Long: `Compute the year that the configuration describes, typeset it, and print the PDF's path.
Flags override the file. With a range of years, -o and --cover name folders.`,
		Example: `  almanac build
  almanac build -c examples/firenze.yaml -o efemeride.pdf
  almanac build --language it --paper b5
  almanac build --year 2027..2036 -o books
  almanac build --cover cover.pdf --watch`,
		Args:              takes(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			build := func() error {
				if err := run.load(cmd); err != nil {
					return err
				}
				for _, warning := range run.config.Idle() {
					run.config.Settings.Warn(warning)
				}
				return run.each(cmd, func(e *edition.Edition) (string, error) { return run.build(e, cover) })
			}
			if !watching {
				return build()
			}
			watch(cmd.Context(), cmd.ErrOrStderr(), run.path, build)
			return nil
		},
	}
	run.addFlags(cmd, "the `path` of the PDF, or of its folder (default almanac-YEAR-SITE-LANGUAGE.pdf)")
	cmd.Flags().StringVar(&cover, "cover", "", "also write the cover, as a PDF of its own at this `path`")
	cmd.Flags().BoolVar(&watching, "watch", false, "build again whenever the configuration or one of its files is saved")
	addBookFlags(cmd, &run.overrides)
	return cmd
}

// build writes a year's book, and its cover if that has a place: both, or neither. It returns their paths, a line each.
func (r *yearlyRun) build(e *edition.Edition, cover string) (paths string, err error) {
	settings := r.config.Settings
	if r.years != "" {
		for _, warning := range r.config.Outdated(e.Spec.Year) {
			settings.Warn(warning)
		}
	}
	name := fmt.Sprintf("almanac-%d-%s-%s", e.Spec.Year, slug.Site(e.Spec.Site), slug.Stem(settings.Language.Name))
	if paths, err = r.pdfPath("-o", r.output, name+".pdf"); err != nil {
		return "", err
	}
	files := []atomicfile.File{{Path: paths, Write: func(w io.Writer) error { return layout.Write(w, e, settings) }}}
	if cover != "" {
		if cover, err = r.pdfPath("--cover", cover, name+"-cover.pdf"); err != nil {
			return "", err
		}
		paths += "\n" + cover
		files = append(files, atomicfile.File{Path: cover, Write: func(w io.Writer) error { return layout.WriteCover(w, e, settings) }})
	}
	return paths, atomicfile.WriteAll(files...)
}

// pdfPath returns where a flag puts a PDF, which has that name if the flag gives only its folder.
func (r *yearlyRun) pdfPath(flag, given, name string) (string, error) {
	switch extension := strings.ToLower(filepath.Ext(given)); {
	case given == "" || isFolder(given):
	case extension == ".yaml" || extension == ".yml":
		return "", diag.Errorf("%s names the PDF to write, and %s is not one", flag, given).Hintf("to read a configuration, use -c")
	case !r.isRange:
		return given, nil
	case extension == ".pdf":
		return "", diag.Errorf("a range of years makes several books, and %s is one", given).Hintf("give %s a folder", flag)
	}
	return filepath.Join(given, name), nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() || os.IsPathSeparator(path[len(path)-1])
}
