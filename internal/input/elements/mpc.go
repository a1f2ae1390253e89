package elements

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

// lines reads the MPC's one-line elements. It goes by words and not by columns, which pasting does not keep.
// What stands above the first orbit is a heading; below it, only comments and rules are passed over.
func (f *file) lines(text string) error {
	number := 0
	for line := range strings.Lines(text) {
		number++
		words := strings.Fields(line)
		if len(words) == 0 || strings.HasPrefix(words[0], "#") || strings.HasPrefix(words[0], "--") {
			continue
		}
		given := cometLine(line, words)
		if given == nil {
			given = asteroidLine(line, words)
		}
		if given != nil {
			if err := f.add(number, given); err != nil {
				return err
			}
		} else if len(f.entries) > 0 || figures(words) >= leastFigures {
			return f.at(number).Errorf("the line is not an orbit in the MPC's form").Hintf("is it cut short, or broken in two? Each orbit takes one line")
		}
	}
	return nil
}

// leastFigures is how many numbers make a line a damaged orbit rather than a heading.
const leastFigures = 5

func figures(words []string) (count int) {
	for _, word := range words {
		if isFigure(word) {
			count++
		}
	}
	return count
}

func isFigure(word string) bool { return strings.Trim(word, "+-.,0123456789") == "" }

func isWhole(word string, digits int) bool {
	return len(word) == digits && strings.Trim(word, "0123456789") == ""
}

// take gives the first words these names, and returns the rest.
func (f fields) take(words []string, names ...string) []string {
	for i, name := range names {
		f[name] = words[i]
	}
	return words[len(names):]
}

// nameEnd finds the reference that follows a comet's name.
var nameEnd = regexp.MustCompile(`\s\s|\t|\s(MPC|MPEC|NK)[\s\d]`)

// cometLine reads a line of CometEls.txt, or returns nil.
func cometLine(line string, words []string) fields {
	const elements = 8
	for i := 1; i <= 3 && i+elements <= len(words); i++ {
		if !isWhole(words[i], 4) || !isWhole(words[i+1], 2) && !isWhole(words[i+1], 1) {
			continue
		}
		f := fields{}
		rest := f.take(words[i:], "year_of_perihelion", "month_of_perihelion", "day_of_perihelion", "q", "e", "w", "om", "i")
		if len(rest) > 0 && isWhole(rest[0], 8) {
			f.take([]string{rest[0][:4], rest[0][4:6], rest[0][6:]}, "epoch_year", "epoch_month", "epoch_day")
			rest = rest[1:]
		}
		for _, name := range []string{"h", "g"} {
			if len(rest) > 0 && isFigure(rest[0]) {
				rest = f.take(rest, name)
			}
		}
		if len(rest) == 0 {
			return nil
		}
		for _, word := range words[:len(words)-len(rest)] {
			_, line, _ = strings.Cut(line, word)
		}
		f["full_name"] = nameEnd.Split(strings.TrimSpace(line), 2)[0]
		return f
	}
	return nil
}

// readableName finds an asteroid's name or designation, before the date of its last observation.
var readableName = regexp.MustCompile(`(\(\d+\)\s.*?|\d{4} [A-Z][A-Z-][A-Z]?\d*)(?:\s+\d{8})?\s*$`)

// asteroidLine reads a line of MPCORB.DAT, or returns nil.
func asteroidLine(line string, words []string) fields {
	const elements, nameColumn = 7, 166
	for i := 1; i <= 3 && i+elements < len(words); i++ {
		epoch := words[i] // packed: K205V is 2020 May 31
		if len(epoch) != 5 || epoch[0] < 'I' || epoch[0] > 'L' || !isWhole(epoch[1:3], 2) {
			continue
		}
		unpacked := func(at int) string {
			n, _ := strconv.ParseInt(epoch[at:at+1], 36, 0) // anything else gives 0, which is no date
			return strconv.Itoa(int(n))
		}
		f := fields{"epoch_year": unpacked(0) + epoch[1:3], "epoch_month": unpacked(3), "epoch_day": unpacked(4)}
		f.take(words[1:], []string{"h", "g"}[:i-1]...)
		if rest := f.take(words[i+1:], "ma", "w", "om", "i", "e", "n", "a"); len(rest) == 0 && len(f["a"]) < len("2.7676569") {
			return nil // cut short within the axis
		}
		if len(line) > nameColumn && line[nameColumn-1] == ' ' {
			line = line[nameColumn:]
		}
		var name string
		if m := readableName.FindStringSubmatch(line); m != nil {
			name = m[1]
		}
		f["full_name"] = cmp.Or(name, words[0])
		return f
	}
	return nil
}
