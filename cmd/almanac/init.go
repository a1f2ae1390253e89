package main

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/output/atomicfile"
)

func newInitCommand() *cobra.Command {
	var output, folder string
	cmd := &cobra.Command{
		Use:   "init [EXAMPLE]",
		Short: "Write a commented configuration, or the templates to edit",
		Long: "Write a commented configuration to start from. It never overwrites a file.\nThe examples are " +
			strings.Join(config.Examples(), ", ") + ".",
		Example: `  almanac init
  almanac init firenze -o firenze.yaml
  almanac init --templates mine`,
		Args:      takes(0, 1),
		ValidArgs: config.Examples(),
		RunE: func(cmd *cobra.Command, args []string) error {
			var err error
			if folder != "" {
				err = initTemplates(cmd, folder)
			}
			if err == nil && (folder == "" || len(args) > 0 || cmd.Flags().Changed("output")) {
				err = initConfig(cmd, append(args, config.Examples()[0])[0], output)
			}
			if errors.Is(err, fs.ErrExist) {
				return diag.Errorf("%v", err).Hintf("init never overwrites: choose another name, or move that file away")
			}
			return err
		},
	}
	cmd.Flags().StringVarP(&output, "output", "o", config.DefaultPath, "the configuration `file` to write")
	cmd.Flags().StringVar(&folder, "templates", "", "write the templates, language files and lists of feasts into this `folder`")
	complete(cmd, "templates", nil, cobra.ShellCompDirectiveFilterDirs)
	return cmd
}

func initConfig(cmd *cobra.Command, example, path string) error {
	text, err := config.Example(example)
	if err != nil {
		return err
	}
	if err := atomicfile.Create(atomicfile.File{Path: path, Write: atomicfile.Bytes(text)}); err != nil {
		return err
	}
	fmt.Fprintln(cmd.OutOrStdout(), path)
	return nil
}

func initTemplates(cmd *cobra.Command, folder string) error {
	editable, err := config.Editable()
	if err != nil {
		return err
	}
	var files []atomicfile.File
	for _, file := range editable {
		files = append(files, atomicfile.File{Path: filepath.Join(folder, file.Name), Write: atomicfile.Bytes(file.Data)})
	}
	if err := atomicfile.Create(files...); err != nil {
		return err
	}
	fmt.Fprintln(cmd.OutOrStdout(), folder)
	return nil
}
