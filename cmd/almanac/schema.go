package main

import (
	"github.com/spf13/cobra"

	"almanac/internal/input/config"
)

func newSchemaCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "schema",
		Short: "Print the JSON Schema with which an editor can check config.yaml",
		Long: `Print the JSON Schema of the configuration. Most editors use it once config.yaml starts with the line

  # yaml-language-server: $schema=config.schema.json`,
		Example:           "  almanac schema > config.schema.json",
		Args:              takes(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(cmd *cobra.Command, _ []string) error {
			schema, err := config.Schema()
			if err == nil {
				_, err = cmd.OutOrStdout().Write(schema)
			}
			return err
		},
	}
}
