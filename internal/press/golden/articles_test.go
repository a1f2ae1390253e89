package golden

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/internal/press/pagetest"
)

// withArticle returns settings that print only the contents and an article, which may name a.png and a.csv.
func withArticle(t *testing.T, paper, text, table string) book.Settings {
	t.Helper()
	return book.Settings{Paper: paper, Sections: []string{"contents"}, Articles: []book.Article{{
		Name: "a.md", Text: text, Tables: map[string]string{"a.csv": table},
		Pictures: map[string]*book.Picture{"a.png": blackLogo(t, 40, 30)},
	}}}
}

func wordsOf(p *page.Page) string {
	var words strings.Builder
	for i, run := range p.Runs {
		if i > 0 && math.Abs(run.Y-p.Runs[i-1].Y) > run.Size*0.7 {
			words.WriteByte('\n')
		}
		words.WriteString(run.Text)
	}
	return words.String()
}

// randomArticle numbers its paragraphs, headings and notes, in words that are not hyphenated: P7, H7, C7 for a call, N7.
func randomArticle(random *rand.Rand) (text string, pictures int, words map[string]int) {
	words, text = map[string]int{}, "# Title\n\n"
	say := func(word string, n int) string {
		words[word] += n
		return strings.Repeat(word+" ", n)
	}
	for i := range 60 {
		switch random.IntN(7) {
		case 0:
			text += "## " + say(fmt.Sprint("H", i), 1) + "\n\n"
		case 1:
			text, pictures = text+"![](a.png)"+[]string{"", "{width=40%}", "{width=page}"}[random.IntN(3)]+"\n\n", pictures+1
		case 2:
			text += fmt.Sprintf("[^%d]: %s\n\n", i, say(fmt.Sprint("N", i), []int{5, 60, 300, 3000}[random.IntN(4)]))
			text += fmt.Sprintf("%s[^%d] ", strings.TrimSpace(say(fmt.Sprint("C", i), 1)), i)
		}
		text += say(fmt.Sprint("P", i), 5+random.IntN(200)) + "\n\n"
	}
	return text, pictures, words
}

// readMarks counts a page's lines of each paragraph, and returns the last one's mark. It ticks off each mark that it meets.
func readMarks(t *testing.T, seed int, p *page.Page, unprinted map[string]int, started map[string]bool) (map[string]int, string) {
	t.Helper()
	word := regexp.MustCompile(`[PHN]\d+|C\d+`)
	onPage, last := map[string]int{}, ""
	for _, run := range p.Runs {
		found := word.FindAllString(run.Text, -1)
		for _, w := range found {
			unprinted[w]--
		}
		if n := len(found); n > 0 && found[n-1][0] == 'N' {
			if call := "C" + found[n-1][1:]; !started[call] {
				t.Errorf("seed %d: note %s comes before its call", seed, found[n-1])
			}
		} else if n > 0 {
			last, started[found[0]] = found[n-1], true
			onPage[last]++
		}
	}
	return onPage, last
}

func TestArticlesAreMadeUpWell(t *testing.T) {
	for seed, paper := range []string{"a5", "a4", "b5", "letter", "170x240mm", "a5", "a5"} {
		text, pictures, unprinted := randomArticle(rand.New(rand.NewPCG(uint64(seed), 1)))
		_, pages := pagetest.Lay(t, coimbra2026(t), withArticle(t, paper, text, ""))
		lines := map[string][]int{} // of each paragraph, on each of its pages
		started := map[string]bool{}
		for _, p := range pages {
			if len(p.Links) > 0 {
				continue // the contents
			}
			pictures -= len(p.Images)
			onPage, last := readMarks(t, seed, p, unprinted, started)
			if strings.HasPrefix(last, "H") {
				t.Errorf("seed %d: page %s ends with the heading %s", seed, p.Label, last)
			}
			for w, n := range onPage {
				lines[w] = append(lines[w], n)
			}
		}
		for w, counts := range lines {
			if len(counts) > 1 && slices.Min(counts) < 2 {
				t.Errorf("seed %d: %s has a line alone on a page: %v", seed, w, counts)
			}
		}
		for w, n := range unprinted {
			if n != 0 || pictures != 0 {
				t.Fatalf("seed %d: %d of %s and %d pictures are not printed", seed, n, w, pictures)
			}
		}
	}
}

func TestAShortFootnoteIsOnThePageOfItsCall(t *testing.T) {
	var text strings.Builder
	for i := range 80 {
		fmt.Fprintf(&text, "%s C%d.[^%[2]d]\n\n[^%[2]d]: N%[2]d.\n\n", strings.Repeat("word ", 7*i%90), i)
	}
	_, pages := pagetest.Lay(t, coimbra2026(t), withArticle(t, "a5", text.String(), ""))
	for _, p := range pages {
		words := wordsOf(p)
		for i := range 80 {
			if strings.Contains(words, fmt.Sprintf("C%d.", i)) != strings.Contains(words, fmt.Sprintf("N%d.", i)) {
				t.Errorf("page %s has only one of note %d and its call", p.Label, i)
			}
		}
	}
}

func TestAnEditorsTableIsAlignedAndRepeatsItsHeads(t *testing.T) {
	for mark, rows := range map[string]string{",": "a;1.234,5\nb;-0,125\nc;17,25 km\n", ".": "a;1,234.5\nb;-0.125\nc;17.25 km\n"} {
		_, pages := pagetest.Lay(t, coimbra2026(t), withArticle(t, "a5", "![Sizes](a.csv)", "Name;Size\n"+strings.Repeat(rows, 40)))
		figures := 0
		for _, p := range pages[1:] {
			if words := wordsOf(p); !strings.Contains(words, "Sizes\nNameSize") {
				t.Errorf("page %s lacks the title or the heads:\n%s", p.Label, words)
			}
			var places []float64
			for _, run := range p.Runs {
				if whole, _, ok := strings.Cut(run.Text, mark); ok {
					places = append(places, run.X+run.Face.Width(whole)*run.Size)
				}
			}
			if figures += len(places); slices.Max(places)-slices.Min(places) > 0.01 {
				t.Errorf("the marks %q stand at %v", mark, places)
			}
		}
		if figures != 120 || len(pages) < 4 {
			t.Errorf("%d figures on %d pages", figures, len(pages))
		}
	}
}

func TestCitations(t *testing.T) {
	for citation, want := range map[string]string{
		// NASA's catalogue has the eclipse of 12 August 2026 greatest at 17:46 UT, in Saros 126.
		"solar_eclipses.ut date=2026-08-12 in=ut":          "(17h\u200946m)",
		"solar_eclipses.ut kind=total":                     "(18h\u200946m)",
		"solar_eclipses.saros nth=last":                    "(126)",
		"eclipses.saros month=8 body=sun":                  "(126)",
		"eclipses.eclipse eclipse=08-12 as=day_month_year": "(12\u00a0de agosto de 2026)",
		"solar_eclipses.ut":                                "a.md:3: the table solar_eclipses has 2 rows, and a citation needs one\nhint: add date=2026-02-17",
		"solar_eclipses.ut date=2027-08-02":                "a.md:3: the table solar_eclipses has no row with date=2027-08-02 in 2026",
		"solar_eclipses.ut nth=3":                          `a.md:3: nth cannot be "3"`,
		"solar_eclipses.ut date=12/8":                      `a.md:3: the date cannot be "12/8"`,
		"eclipses.site_greatest nth=1":                     "a.md:3: eclipses.site_greatest has no value in that row",
		"eclipse.saros":                                    `a.md:3: the edition has no table "eclipse"`,
	} {
		doc, err := compose.Book(coimbra2026(t), withArticle(t, "a5", "# Title\nFirst\n({{"+citation+"}})", ""))
		got := fmt.Sprint(err)
		if err == nil {
			if got = wordsOf(doc.Pages[2]); len(doc.Pages[2].Cells) != 1 {
				t.Errorf("%s: the page records %d cells for proof", citation, len(doc.Pages[2].Cells))
			}
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s gives %q, want %q", citation, got, want)
		}
	}
}

func TestArticlesTakeTheirPlacesInTheBookmarks(t *testing.T) {
	doc, _ := pagetest.Lay(t, coimbra2026(t), book.Settings{
		Sections: []string{"preface", "eclipse_list"}, Preface: "*As typed*",
		Articles: []book.Article{
			{Name: "last.txt", Text: "# As typed"},
			{Name: "a.md", Text: "# A\n## B\n### C\n#### D\ne\n# F", After: "year"}, // which is not printed
		},
	})
	var got []string
	for _, b := range doc.Bookmarks {
		got = append(got, fmt.Sprint(b.Level, b.Title))
	}
	if want := "0Prefácio 0A 1B 2C 0F 0Eclipses 0last"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
	if first, last := wordsOf(doc.Pages[0]), wordsOf(doc.Pages[doc.Bookmarks[len(got)-1].Page]); !strings.Contains(first, "*As typed*") || !strings.Contains(last, "# As typed") {
		t.Errorf("plain text is printed as %q and %q", first, last)
	}
}
