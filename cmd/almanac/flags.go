package main

import (
	"errors"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"almanac/internal/input/config"
	"almanac/internal/press/page"
)

func addConfigFlag(cmd *cobra.Command, path *string, usage string) {
	cmd.Flags().StringVarP(path, "config", "c", "", usage)
	complete(cmd, "config", []string{"yaml", "yml"}, cobra.ShellCompDirectiveFilterFileExt)
}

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

// addFormatFlag adds --format, which takes one of some words, by default the first, and completes them.
func addFormatFlag(cmd *cobra.Command, usage string, words ...string) *string {
	c := &choice{chosen: words[0], words: words}
	cmd.Flags().Var(c, "format", usage)
	complete(cmd, "format", words, cobra.ShellCompDirectiveNoFileComp)
	return &c.chosen
}

// complete says what the Tab key offers as a flag's value.
func complete(cmd *cobra.Command, flag string, words []string, directive cobra.ShellCompDirective) {
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, directive)))
}

// A choice is a flag's value that must be one of some words.
type choice struct {
	chosen string
	words  []string
}

func (c *choice) String() string { return c.chosen }

func (c *choice) Type() string { return strings.Join(c.words, "|") }

func (c *choice) Set(word string) error {
	if c.chosen = strings.ToLower(word); !slices.Contains(c.words, c.chosen) {
		return errors.New("choose from " + strings.Join(c.words, ", "))
	}
	return nil
}
