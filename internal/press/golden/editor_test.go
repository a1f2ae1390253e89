package golden

import (
	"testing"

	"almanac/internal/book"
	"almanac/internal/press/pagetest"
)

const sampleArticle = `# O eclipse de agosto

Em {{year}} a sombra da Lua[^a] atravessa a Península, e o máximo dá-se às {{eclipses.site_greatest date=08-12}}. O *Observatório*
abre as portas a **todos**: veja [o programa](https://example.org/eclipse), ou escreva para <visitas@example.org>.

![A cúpula.](a.png){width=40%}

## Como observar

1. Com óculos próprios.
2. Por projeção, através de um furo de 1 mm^2^.

> Nunca se olha para o Sol sem filtro.

![Dois eclipses](a.csv)

[^a]: Com menos de 300 km de largura.
`

func TestTheEditorsPages(t *testing.T) {
	settings := withArticle(t, "a5", sampleArticle, "Ano;Gama\n1919;-0,295\n2009;0,07\n")
	settings.Publisher, settings.Imprint = "Imprensa do Observatório", &book.Imprint{ISBN: "978-0-306-40615-7"}
	pagetest.Goldens(t, "editor", coimbra2026(t), settings, []pagetest.Case{{Section: "title", Name: "article", Index: 1}})
	pagetest.Goldens(t, "cover", coimbra2026(t), settings, []pagetest.Case{{Section: "title", Cover: true}})
}

func TestOnlyTheWebAndMailAreClickable(t *testing.T) {
	text := "[a](file:///notes.txt) [b](notes.md) [c](#top) [d *e*](https://example.org/céu)"
	_, pages := pagetest.Lay(t, coimbra2026(t), withArticle(t, "a5", text, ""))
	if links := pages[1].WebLinks; len(links) != 1 || links[0].Address != "https://example.org/c%C3%A9u" {
		t.Errorf("the links are %v", links)
	}
}
