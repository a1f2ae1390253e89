package archive

import (
	"cmp"
	_ "embed"
	"fmt"
	"html"
	"strconv"
	"strings"
)

//go:embed catalogue_head.html
var catalogueHead string

// markup is HTML. Package html/template is not used: it keeps the linker from dropping any exported method,
// which adds 12 MB to the program.
type markup string

// markupf is fmt.Sprintf, with every argument escaped that is not markup already.
func markupf(format markup, args ...any) markup {
	for i, arg := range args {
		if _, trusted := arg.(markup); !trusted {
			args[i] = html.EscapeString(fmt.Sprint(arg))
		}
	}
	return markup(fmt.Sprintf(string(format), args...))
}

// markupIf is markupf for a value that may be lacking.
func markupIf[T comparable](format markup, value T) markup {
	if value == *new(T) {
		return ""
	}
	return markupf(format, value)
}

func cataloguePage(years [][]card) markup {
	var links, main strings.Builder
	for _, cards := range years {
		year, name := cards[0].Year, "Undated"
		if year != 0 {
			name = strconv.Itoa(year)
		}
		fmt.Fprint(&links, markupf(`<a href="#year-%s">%s</a> `, year, name))
		fmt.Fprint(&main, markupf("<h2 id=\"year-%s\">%s</h2>\n", year, name))
		for _, c := range cards {
			fmt.Fprint(&main, c.markup())
		}
	}
	return markupf(`%s<body>
<header>
<h1>Catalogue of editions</h1>
<nav aria-label="Years">%s</nav>
</header>
<main>
%s</main>
</body>
</html>
`, markup(catalogueHead), markup(links.String()), markup(cmp.Or(main.String(), "<p>The archive holds no editions.</p>\n")))
}

func (c card) markup() markup {
	facts := markupIf(`<p class="problem">%s</p>`, c.Problem)
	if facts == "" {
		imprint := markupIf(" · %s", c.Publisher) + markupIf(" · edition %s", c.Edition) + markupIf(" · printing %s", c.ImprintPrinting) +
			markupIf(" · %s copy", c.Copy)
		numbers := markupIf(" · ISBN %s", c.ISBN) + markupIf(" · ISSN %s", c.ISSN) + markupIf(" · %s", c.Rights)
		facts = markupf("<p>%s%s</p>\n<p class=\"facts\">%s pages · %s · %s · %s%s</p>", c.Site, imprint, c.Pages, c.Paper, c.Language, c.Template, numbers)
	}
	var annexes, formerly markup
	for _, annex := range c.Annexes {
		annexes += markupf(`<a href="%s">%s</a> `, annex.Address, annex.Name)
	}
	for _, id := range c.FormerIDs {
		formerly += markupf(", formerly %s", id)
	}
	return markupf(`<article id="%s">
<h3><a href="%s">%s</a></h3>
%s%s
<p class="files">%s<a href="%s">Figures (CSV)</a> <a href="%s">Record</a></p>
<p class="id">%[1]s%[9]s</p>
</article>
`, c.ID, c.Book, cmp.Or(c.Title, c.ID), facts, markupIf("\n<p class=\"note\">%s</p>", c.Note), annexes, c.Tables, c.Info, formerly)
}
