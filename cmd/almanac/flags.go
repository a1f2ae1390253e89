package main

import (
	"fmt"
	"sync"

	"github.com/spf13/cobra"

	"almanac/internal/input/config"
	"almanac/internal/press/page"
)

// addConfigFlag adds -c.
func addConfigFlag(cmd *cobra.Command, path *string, usage string) {
	cmd.Flags().StringVarP(path, "config", "c", "", usage)
	complete(cmd, "config", []string{"yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt)
}

// addLanguageFlag adds --language.
func addLanguageFlag(cmd *cobra.Command, overrides *config.Overrides) {
	cmd.Flags().StringVar(&overrides.Language, "language", "", "the `language`: pt, pt-BR, it, or the path of a language file")
	complete(cmd, "language", config.Languages(), cobra.ShellCompDirectiveDefault)
}

// addBookFlags adds the flags that change how an edition is printed.
func addBookFlags(cmd *cobra.Command, overrides *config.Overrides) {
	addLanguageFlag(cmd, overrides)
	cmd.Flags().StringVar(&overrides.Template, "template", "", "the `template`: coimbra, firenze, yearbook, nautical, or the path of your own")
	complete(cmd, "template", config.Templates(), cobra.ShellCompDirectiveDefault)
	cmd.Flags().StringVar(&overrides.Paper, "paper", "", "the paper's `size`: a4, a5, b5, letter, or such as 170x240mm")
	complete(cmd, "paper", page.PaperNames(), cobra.ShellCompDirectiveNoFileComp)
}

// loadConfig is config.Load, with the warnings printed.
func loadConfig(cmd *cobra.Command, path string, overrides config.Overrides) (*config.Config, error) {
	c, err := config.Load(path, overrides)
	if err != nil {
		return nil, err
	}
	c.Settings.Warn = warner(cmd)
	for _, warning := range c.Warnings {
		c.Settings.Warn(warning)
	}
	return c, nil
}

// warner prints each warning once, however many years of a range give it.
func warner(cmd *cobra.Command) func(error) {
	var printed sync.Map
	return func(warning error) {
		if _, again := printed.LoadOrStore(warning.Error(), true); !again {
			fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
		}
	}
}
