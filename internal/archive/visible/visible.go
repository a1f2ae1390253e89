// Package visible tells an editor what a reader would see changed from one printing to another.
package visible

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"almanac/internal/book"
)

// A Book is one printing.
type Book struct {
	*book.Contents
	Paper, Pages, Copy string
	// Cells are as the book printed them, in its order.
	Cells []Cell
}

// An Account has the lines that tell each sort of change.
type Account struct {
	makeUp, figures, text, pictures []string
}

// Compare gives the account from a to b.
func Compare(a, b Book) (*Account, error) {
	account := &Account{makeUp: makeUp(a, b), figures: figures(a, b)}
	before, err := sectionsOf(a.Contents, a.Paper)
	if err != nil {
		return nil, err
	}
	after, err := sectionsOf(b.Contents, a.Paper) // on the same paper, so that drawings have the same size
	if err != nil {
		return nil, err
	}
	account.compareSections(before, after)
	return account, nil
}

func makeUp(a, b Book) (lines []string) {
	inks := map[bool]string{false: "one ink", true: "colour"}
	for _, fact := range [][3]string{
		{"paper", a.Paper, b.Paper},
		{"pages", a.Pages, b.Pages},
		{"kind of copy", a.Copy, b.Copy},
		{"language", strings.TrimSuffix(a.Settings.Language.Name, ".yaml"), strings.TrimSuffix(b.Settings.Language.Name, ".yaml")},
		{"ink", inks[a.Settings.Colour], inks[b.Settings.Colour]},
		{"typeface", typeface(a.Settings.Font), typeface(b.Settings.Font)},
	} {
		if fact[1] != fact[2] {
			lines = append(lines, fmt.Sprintf("%s: %s -> %s", fact[0], fact[1], fact[2]))
		}
	}
	return lines
}

func typeface(font *book.Font) string {
	var names []string
	for _, face := range book.Assets(book.Settings{Font: font}) {
		names = append(names, fmt.Sprintf("%s (%.6s)", face.Name, face.SHA256))
	}
	return cmp.Or(strings.Join(names, ", "), "built in")
}

// Same reports whether a reader would see no change.
func (a *Account) Same() bool {
	return len(a.makeUp)+len(a.figures)+len(a.text)+len(a.pictures) == 0
}

func (a *Account) Write(w io.Writer) error {
	var text strings.Builder
	if a.Same() {
		text.WriteString("A reader would see no differences.\n")
	}
	for _, part := range []struct {
		heading string
		lines   []string
	}{{"Make-up", a.makeUp}, {"Figures", a.figures}, {"Text", a.text}, {"Pictures", a.pictures}} {
		if len(part.lines) > 0 {
			fmt.Fprintf(&text, "%s\n  %s\n", part.heading, strings.Join(part.lines, "\n  "))
		} else if !a.Same() {
			fmt.Fprintf(&text, "%s: no change.\n", part.heading)
		}
	}
	_, err := io.WriteString(w, text.String())
	return err
}

// atMost shortens a list, and says how many things it left out.
func atMost(count int, lines []string, things string) []string {
	if len(lines) <= count+1 {
		return lines
	}
	return append(slices.Clip(lines[:count]), fmt.Sprintf("and %d more %s", len(lines)-count, things))
}
