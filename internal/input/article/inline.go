package article

import (
	"html"
	"net/url"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"

	"almanac/internal/diag"
	"almanac/internal/unit"
)

// text returns the inlines of a block, with one space between words and none at the ends of its lines.
func (r *reader) text(block ast.Node) []Inline {
	r.checkStrays(block)
	var tidied []Inline
	trim := func() {
		if last := len(tidied) - 1; last >= 0 && tidied[last].isWords() {
			if tidied[last].Text = strings.TrimRight(tidied[last].Text, " "); tidied[last].Text == "" {
				tidied = tidied[:last]
			}
		}
	}
	spaced := true
	for _, inline := range r.inlines(block, Inline{}) {
		if inline.Break {
			trim()
		}
		if inline.Text = singleSpaced(inline.Text); spaced {
			inline.Text = strings.TrimLeft(inline.Text, " ")
		}
		if inline.Text == "" && (inline.isWords() || inline.Break && tidied == nil) {
			continue
		}
		tidied, spaced = append(tidied, inline), inline.Break || strings.HasSuffix(inline.Text, " ")
	}
	trim()
	return tidied
}

func (i Inline) isWords() bool { return !i.Break && i.Note == 0 && i.Citation == nil }

func singleSpaced(text string) string {
	spaced := false
	return strings.Map(func(r rune) rune {
		wasSpaced := spaced
		if spaced = r <= ' '; spaced && wasSpaced {
			return -1
		}
		return max(r, ' ')
	}, text)
}

// inlines returns what stands within a node, on top of a style.
func (r *reader) inlines(parent ast.Node, style Inline) (all []Inline) {
	add := func(text string) {
		words := style
		words.Text = text
		all = append(all, words)
	}
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		place := r.placeOf(offsetOf(n))
		style.Line = place.Line
		switch n := n.(type) {
		case *ast.Text:
			text := string(n.Segment.Value(r.source))
			if !n.IsRaw() {
				text = unescaped(text)
			}
			if n.SoftLineBreak() {
				text += " "
			}
			if add(text); n.HardLineBreak() {
				all = append(all, Inline{Break: true})
			}
		case *ast.Emphasis:
			inner := style
			inner.Italic, inner.Bold = style.Italic != (n.Level == 1), style.Bold || n.Level == 2
			all = append(all, r.inlines(n, inner)...)
		case *ast.AutoLink:
			add(string(n.Label(r.source)))
			address := string(n.URL(r.source))
			if n.AutoLinkType == ast.AutoLinkEmail {
				address = "mailto:" + address
			}
			all[len(all)-1].Address = clickable(address)
		case *ast.Link:
			address, linked := unescaped(string(n.Destination)), style
			linked.Address = clickable(address)
			words := r.inlines(n, linked)
			linked.Text = addressAfter(words, address)
			all = append(append(all, words...), linked)
		case *ast.RawHTML:
			add(string(n.Segments.Value(r.source)))
			r.refuse(place.Errorf("a book cannot print HTML: %.40s", singleSpaced(all[len(all)-1].Text)).
				Hintf(`write Markdown, such as *italic* or m^2^; to print a <, write \<`))
		case *ast.Image:
			add(r.figure(n, place))
		case *extended.FootnoteLink:
			all = append(all, Inline{Note: n.Index, Line: place.Line})
		case *mark:
			all = append(all, r.marked(n, style, place))
		default:
			all = append(all, r.inlines(n, style)...)
		}
	}
	return all
}

func (r *reader) marked(m *mark, inline Inline, place diag.Place) Inline {
	switch {
	case m.superscript != "":
		inline.Text, inline.Superscript = m.superscript, true
	case m.width == "":
		inline.Text, inline.Citation = m.typed, m.citation
	}
	if m.fault != nil {
		r.refuse(place.Wrap(m.fault))
	}
	return inline
}

var escapePattern = regexp.MustCompile(`\\[[:punct:]]|&#?\w+;`)

func unescaped(text string) string {
	if !strings.ContainsAny(text, `\&`) {
		return text
	}
	return escapePattern.ReplaceAllStringFunc(text, func(escape string) string {
		if escape[0] == '\\' {
			return escape[1:]
		}
		return html.UnescapeString(escape)
	})
}

// clickable returns an address in the ASCII that a PDF needs. It returns nothing but for the web and for mail,
// so that no click opens a file or runs a program.
func clickable(address string) string {
	scheme, _, _ := strings.Cut(strings.ToLower(address), ":")
	if !slices.Contains([]string{"http", "https", "mailto"}, scheme) || len(address) <= len(scheme)+1 {
		return ""
	}
	return string(util.URLEscape([]byte(address), false))
}

// addressAfter returns what a link's words need after them on paper, where nobody can click.
func addressAfter(words []Inline, address string) string {
	var said strings.Builder
	for _, inline := range words {
		said.WriteString(inline.Text)
	}
	address = strings.TrimPrefix(address, "mailto:")
	_, bare, _ := strings.Cut(address, "://")
	if address == "" || address[0] == '#' || slices.Contains([]string{address, bare, strings.TrimSuffix(bare, "/")}, said.String()) {
		return ""
	}
	return " (" + address + ")"
}

var strayPattern = regexp.MustCompile(`(?:^|[^\\])(?:(\[\^[^\]\s]+\])|(!\[[^\]]*\]\([^)]*\)))`)

// checkStrays refuses a footnote's call or a picture that is mistyped, and that goldmark therefore takes for words.
func (r *reader) checkStrays(block ast.Node) {
	var words []byte
	for n := block.FirstChild(); n != nil; n = n.NextSibling() {
		text, ok := n.(*ast.Text)
		if !ok {
			continue
		}
		words = append(words, text.Segment.Value(r.source)...)
		if !text.SoftLineBreak() && !text.HardLineBreak() && n.NextSibling() != nil && n.NextSibling().Kind() == ast.KindText {
			continue
		}
		switch found, place := strayPattern.FindSubmatch(words), r.placeOf(text.Segment.Start); {
		case found == nil:
		case found[1] != nil:
			r.refuse(place.Errorf("the footnote %.40s has no text", found[1]).Hintf("add a paragraph that starts with %.40s:", found[1]))
		default:
			r.refuse(place.Errorf("the name of the file cannot be read in %.80s", found[2]).
				Hintf("put a name that has spaces between < and >: ![Caption](<my picture.jpg>)"))
		}
		words = words[:0]
	}
}

// remotePattern matches an address, or a folder shared by another machine. One letter and a colon is a Windows drive.
var remotePattern = regexp.MustCompile(`^(?:[a-zA-Z][-a-zA-Z0-9+.]+:|[/\\]{2})`)

// figure adds a picture or a CSV file to those of the paragraph. If it cannot, it returns the words to print instead.
func (r *reader) figure(n *ast.Image, place diag.Place) (typed string) {
	figures := r.figures
	r.figures = nil // a caption has none
	defer func() { r.figures = figures }()
	b := Block{Kind: Picture, Place: place, File: string(n.Destination), Text: r.text(n)}
	var caption strings.Builder
	for _, inline := range b.Text {
		caption.WriteString(inline.Text)
	}
	b.Typed = "![" + caption.String() + "](" + b.File + ")"
	if len(n.Title) > 0 {
		b.Text = []Inline{{Text: singleSpaced(unescaped(string(n.Title))), Line: place.Line}}
	}
	if name, err := url.PathUnescape(b.File); err == nil {
		b.File = name
	}
	if IsTableFile(b.File) {
		b.Kind = TableFile
	}
	var fault *diag.Error
	if m, ok := n.NextSibling().(*mark); ok && m.width != "" {
		b.Typed += m.typed
		b.Width, fault = parseWidth(m.width)
	}
	switch {
	case remotePattern.MatchString(b.File):
		fault = diag.Errorf("%.80s is not a file of this computer, and nothing is fetched", b.File).Hintf("save it beside the article, and name that file")
	case b.File == "":
		fault = diag.Errorf("the picture names no file").Hintf("write ![Caption](picture.jpg)")
	case figures == nil:
		fault = diag.Errorf("a picture or a table cannot stand in a heading, a cell, a caption or a footnote").Hintf("give it a paragraph of its own")
	}
	if fault != nil {
		r.refuse(place.Wrap(fault))
		return b.Typed
	}
	*figures = append(*figures, b)
	return ""
}

// IsTableFile reports whether a name is that of a table that a spreadsheet saved.
func IsTableFile(name string) bool {
	return slices.Contains([]string{".csv", ".tsv"}, strings.ToLower(path.Ext(name)))
}

func parseWidth(text string) (Width, *diag.Error) {
	const narrowest, widest = 5, 1000 // millimetres
	text = strings.ToLower(text)
	number := strings.TrimRight(text, "%cm ")
	n, err := unit.ParseNumber(number)
	symbol := strings.TrimSpace(text[len(number):])
	millimetres := n * map[string]float64{"mm": 1, "cm": 10}[symbol]
	switch {
	case text == "page":
		return Width{Page: true}, nil
	case err == nil && symbol == "%" && n >= 1 && n <= 100:
		return Width{Share: n / 100}, nil
	case err == nil && millimetres >= narrowest && millimetres <= widest:
		return Width{Millimetres: millimetres}, nil
	}
	return Width{}, diag.Errorf("a picture's width cannot be %.40q", text).Hintf("write {width=50%%}, {width=60mm} or {width=page}")
}
