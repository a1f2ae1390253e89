package main

import (
	"fmt"
	"sync"

	"github.com/spf13/cobra"

	"almanac/internal/input/config"
)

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
