package main

import (
	"regexp"

	"almanac/internal/reduce/words"
)

// aFlag is a flag of the command, with the value that a warning may suggest.
var aFlag = regexp.MustCompile(`--[a-z-]+( ut\b)?`)

// addWorksheets takes the phrases of reduce, which no book loads.
func (t *text) addWorksheets(name string) error {
	language, err := words.Load(name)
	if err != nil {
		return err
	}
	for _, phrase := range language.Phrases() {
		for _, word := range wordsOf(aFlag.ReplaceAllString(phrase, "")) {
			t.add(word, "internal/reduce/words")
		}
	}
	return nil
}
