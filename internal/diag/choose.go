package diag

import (
	"maps"
	"slices"
	"strings"
)

// Choose returns what a user's word stands for, in any case. The empty word is the default, where there is one.
func Choose[T any](what, word string, choices map[string]T) (T, error) {
	chosen, ok := choices[word]
	if !ok {
		chosen, ok = choices[strings.ToLower(word)]
	}
	if !ok {
		known := slices.DeleteFunc(slices.Sorted(maps.Keys(choices)), func(name string) bool { return name == "" })
		return chosen, Errorf("%s %q is not known", what, word).Suggest(word, known)
	}
	return chosen, nil
}
