package archive

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"strings"
	"testing"

	"almanac/internal/input/config"
	"almanac/layout"
)

func picture(width int) []byte {
	var data bytes.Buffer
	must(0, png.Encode(&data, image.NewGray(image.Rect(0, 0, width, 20))))
	return data.Bytes()
}

func TestTheStoredConfigurationBuildsTheBook(t *testing.T) {
	files := map[string][]byte{
		"work/own/livro.yaml": []byte("include: [coimbra.yaml, parts/*.yaml]"), "work/own/parts/a.yaml": []byte("format: 1"),
		"work/lingua.yaml": []byte("include: [pt.yaml]"), "shared/livro.yaml": []byte("include: [coimbra.yaml]"),
		"work/texts/a.md": []byte("# A\n\n![Um](../pictures/a.png)\n"), "work/pictures/a.png": picture(30),
		"work/b.md": []byte("# B\n\n![Dois](../shared/a.png)\n"), "shared/a.png": picture(40),
		"shared/c.md": []byte("# C\n\n![Três](a.png)\n"), "shared/logo.png": picture(50),
	}
	for name, c := range map[string]struct {
		more    string
		flags   config.Overrides
		asSaved bool
	}{
		"own files":      {"template: own/livro.yaml\nlanguage: lingua.yaml\narticles: [texts/a.md]", config.Overrides{}, true},
		"outside files":  {"template: ..\\shared\\livro.yaml\nlogo: ../shared/logo.png\narticles: [b.md, {file: ../shared/c.md}]", config.Overrides{}, false},
		"built-in flags": {"template: own/livro.yaml\npaper: a5", config.Overrides{Template: "coimbra", Language: "pt-BR", Paper: "b5"}, false},
		"own flags":      {"", config.Overrides{Template: "work/own/livro.yaml", Language: "work/lingua.yaml"}, false},
	} {
		t.Run(name, func(t *testing.T) {
			build(t, c.more, files)
			pdf := func(path string, flags config.Overrides) []byte {
				var out bytes.Buffer
				must(0, layout.Write(&out, smallEdition(), must(config.Load(path, flags)).Settings))
				return out.Bytes()
			}
			original := pdf("work/book.yaml", c.flags)
			save(t, map[string][]byte{"book.pdf": original})
			receipt := must(Archive("a").Add("book.pdf", "work/book.yaml", ""))
			stored, elsewhere := tree(Archive("a/"+receipt.ID+"/data/configuration")), t.TempDir()
			must(0, os.CopyFS(elsewhere, os.DirFS("a/"+receipt.ID+"/data/configuration")))
			t.Chdir(elsewhere)
			if !bytes.Equal(pdf("", config.Overrides{}), original) || receipt.Notes != nil {
				t.Errorf("another book comes of\n%s%v", stored["config.yaml"], receipt.Notes)
			}
			if saved := map[bool]string{true: "config.yaml", false: "config.as-saved.yaml"}[c.asSaved]; stored[saved] != small+c.more {
				t.Errorf("%s is %q", saved, stored[saved])
			}
		})
	}
}

func TestAnEditorIsToldWhatAReaderWouldSee(t *testing.T) {
	const text = "# Cometa\n\nO cometa passa perto do Sol no mês de março, e vê-se ao fim da tarde.\n\n![Cauda](a.png)\n"
	a := Archive(t.TempDir())
	add := func(text string, width int) string {
		build(t, "articles: [a.md]", map[string][]byte{"work/a.md": []byte(text), "work/a.png": picture(width)})
		return must(a.Add("book.pdf", "work/book.yaml", "")).ID
	}
	first, second := add(text, 30), add(strings.Replace(text, "março", "abril", 1), 31)
	var told strings.Builder
	must(0, must(a.DiffPrinted(first, second)).Write(&told))
	expect(t, &told, `Make-up: no change.
Figures: no change.
Text
  Cometa: “no mês de março, e vê-se ao” -> “no mês de abril, e vê-se ao”
Pictures
  Cometa: the picture a.png has changed
`)
	if !must(a.DiffPrinted(first, first)).Same() {
		t.Error("a book differs from itself")
	}
}
