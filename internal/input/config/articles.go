package config

import (
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/article"
	"almanac/internal/input/picture"
	"almanac/internal/input/textfile"
	"almanac/internal/input/yamlfile"
)

// Limits of all the articles of a book together.
const (
	mostArticleFiles = 1000
	mostArticleText  = 8 << 20   // bytes, with their tables
	mostPictureBytes = 768 << 20 // which are all held in memory
)

type articleEntry struct{ File, After value }

// UnmarshalNode takes a lone path for the file.
func (a *articleEntry) UnmarshalNode(n yamlfile.Node) error {
	if n.Kind == yaml.ScalarNode {
		return n.Decode(&a.File)
	}
	type entry articleEntry
	return n.Decode((*entry)(a))
}

// A gatherer reads articles and the files that they name, and keeps count of them against the limits.
type gatherer struct {
	*reader
	files, text, pictures int
}

// forArticles adds the articles to s, and its preface again if that is in Markdown.
func (r *reader) forArticles(f *file, s *book.Settings) {
	g := &gatherer{reader: r}
	if name := f.Preface.text; r.err == nil && s.Preface != "" && !strings.Contains(name, "\n") && strings.EqualFold(path.Ext(name), ".md") {
		s.MarkdownPreface = new(read(r, f.Preface, g.preface))
	}
	for _, entry := range f.Articles {
		if entry.File.text == "" {
			r.fail(cmp.Or(entry.After.place, r.config.root.Find("articles").Place()).Errorf("the article names no file").
				Hintf("write it as {file: cometa.md, after: eclipses}"))
		}
		if r.err != nil {
			return
		}
		a := read(r, entry.File, g.article)
		if entry.After.text != "" {
			entry.After.text = textfile.Key(entry.After.text)
			a.After, r.config.sections = entry.After.text, append(r.config.sections, entry.After)
		}
		s.Articles = append(s.Articles, a)
	}
}

// preface passes over a file that cannot be read. Its name is then printed as typed, as release 1.0.0 did.
func (g *gatherer) preface(name string) (book.Article, error) {
	a, err := g.open(name)
	for b := range article.Of(a).All() {
		if err := g.gather(&a, name, b); err != nil {
			g.config.Warnings = append(g.config.Warnings, b.Place.Wrap(err))
		}
	}
	return a, err
}

func (g *gatherer) article(name string) (book.Article, error) {
	a, err := g.open(name)
	if err != nil {
		return a, err
	}
	doc := article.Of(a)
	if len(doc.Refusals) > 0 {
		return a, doc.Refusals[0]
	}
	if len(doc.Blocks) == 0 {
		return a, diag.Errorf("the article %s is empty", name)
	}
	for b := range doc.All() {
		if err := g.gather(&a, name, b); err != nil {
			return a, b.Place.Wrap(err)
		}
	}
	return a, nil
}

// open reads an article's own file. A CSV file is an article of one table.
func (g *gatherer) open(name string) (book.Article, error) {
	where := locate(g.folder, name)
	a := book.Article{Name: filepath.Base(where), Folder: filepath.Dir(where), Pictures: map[string]*book.Picture{}, Tables: map[string]string{}}
	switch extension := strings.ToLower(filepath.Ext(where)); {
	case article.IsTableFile(name):
		a.Text = "![](<" + strings.ReplaceAll(a.Name, "%", "%25") + ">)"
		return a, nil
	case !slices.Contains([]string{".md", ".markdown", ".txt", ""}, extension):
		return a, diag.Errorf("an article cannot be a %s file", extension).Hintf("save it as Markdown (.md) or as plain text (.txt)")
	}
	var err error
	if _, a.Text, err = g.inputText(name, article.Largest); err != nil {
		return a, err
	}
	return a, g.count(len(a.Text), 0)
}

// gather reads the file that a block names, if any. Its path starts from the article's folder.
func (g *gatherer) gather(a *book.Article, articleName string, b *article.Block) error {
	if b.File == "" || a.Pictures[b.File] != nil || a.Tables[b.File] != "" {
		return nil
	}
	name := filepath.ToSlash(locate(filepath.Dir(locate(".", articleName)), b.File))
	if b.Kind == article.TableFile {
		where, text, err := g.inputText(name, textfile.LargestTable)
		if err == nil {
			_, err = article.ReadCSV(where, text)
		}
		if err = cmp.Or(err, g.count(len(text), 0)); err == nil {
			a.Tables[b.File] = text
		}
		return err
	}
	where, data, err := g.input(name, picture.Largest)
	if err == nil {
		_, err = picture.Inspect(where, data)
	}
	if err = cmp.Or(err, g.count(0, len(data))); err == nil {
		a.Pictures[b.File] = &book.Picture{Asset: book.Asset{Name: where, Data: data}}
	}
	return err
}

func (g *gatherer) count(text, pictures int) error {
	switch g.files, g.text, g.pictures = g.files+1, g.text+text, g.pictures+pictures; {
	case g.files > mostArticleFiles:
		return diag.Errorf("the articles have more than the limit of %d files", mostArticleFiles)
	case g.text > mostArticleText:
		return diag.Errorf("the articles and their tables have more than the limit of %d MB of text", mostArticleText>>20)
	case g.pictures > mostPictureBytes:
		return diag.Errorf("the articles have more than the limit of %d MB of pictures", mostPictureBytes>>20).
			Hintf("save them as JPEG, at 300 dots an inch of their printed size")
	}
	return nil
}

// Outdated warns of a preface or an article that names only other years than that one.
func (c *Config) Outdated(year int) (warnings []error) {
	warn := func(what string, doc *article.Document, place func(line int) diag.Place) {
		if other, line := doc.OtherYear(year); other != 0 {
			warnings = append(warnings, place(line).Errorf("the %s names %d and not %d, the year of the book", what, other, year).
				Hintf("see that it still holds; in Markdown, {{year}} prints the book's year"))
		}
	}
	if c.Settings.MarkdownPreface == nil {
		warn("preface", article.Plain("", c.Settings.Preface), func(int) diag.Place { return c.root.Find("preface").Place() })
	}
	for i, a := range book.Articles(c.Settings) {
		what := "article"
		if i == 0 && c.Settings.MarkdownPreface != nil {
			what = "preface"
		}
		warn(what, article.Of(a), func(line int) diag.Place { return diag.Place{File: filepath.Join(a.Folder, a.Name), Line: line} })
	}
	return warnings
}
