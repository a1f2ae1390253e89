package locale

import "strings"

// longestPhrase limits a phrase with all that it cites written out, in bytes.
const longestPhrase = 256 << 10

// checkSizes refuses phrases that multiply by citing each other, as the limit on values does for YAML's aliases.
// A citation with a format counts as the longest phrase of that group.
func (l *Language) checkSizes() error {
	keys, groups := l.Keys(), map[string][]string{}
	for _, key := range keys {
		if dot := strings.LastIndex(key, "."); dot >= 0 {
			groups[key[:dot]] = append(groups[key[:dot]], key)
		}
	}
	sizes, groupSizes := map[string]int{}, map[string]int{}
	var size func(key string) int
	longestOf := func(group string) int {
		if _, known := groupSizes[group]; !known {
			groupSizes[group] = 0
			for _, key := range groups[group] {
				groupSizes[group] = max(groupSizes[group], size(key))
			}
		}
		return groupSizes[group]
	}
	size = func(key string) int {
		if _, known := sizes[key]; !known && l.phrases[key] != nil {
			sizes[key] = 0 // a phrase that cites itself is refused when it is printed
			total := len(l.phrases[key].String())
			for _, c := range l.phrases[key].Citations {
				total = min(total+1+l.grammar.Forms[c.Form].size()+size(c.Key)+longestOf(c.Format), longestPhrase+1)
			}
			sizes[key] = total
		}
		return sizes[key]
	}
	for _, key := range keys {
		if size(key) > longestPhrase {
			return l.phrases[key].Place.Errorf("%s is longer than the limit of %d kB, counting the phrases that it cites", key, longestPhrase>>10)
		}
	}
	return nil
}

func (f Form) size() (longest int) {
	for _, wording := range f {
		longest = max(longest, len(wording))
	}
	return longest
}
