package article

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"almanac/internal/diag"
)

// newParser returns CommonMark's parser with tables, footnotes, superscripts and citations.
// It has no indented code, since editors indent their paragraphs.
func newParser() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(inOrder(
			parser.NewSetextHeadingParser(), parser.NewThematicBreakParser(), parser.NewListParser(), parser.NewListItemParser(),
			parser.NewATXHeadingParser(), parser.NewFencedCodeBlockParser(), parser.NewBlockquoteParser(),
			extension.NewFootnoteBlockParser(), indentedParagraphs{parser.NewParagraphParser()},
		)...),
		parser.WithInlineParsers(inOrder(
			parser.NewCodeSpanParser(), extension.NewFootnoteParser(), parser.NewLinkParser(), parser.NewAutoLinkParser(),
			parser.NewRawHTMLParser(), parser.NewEmphasisParser(), ownMarks{},
		)...),
		parser.WithParagraphTransformers(inOrder(parser.LinkReferenceParagraphTransformer, extension.NewTableParagraphTransformer())...),
		parser.WithASTTransformers(inOrder(extension.NewTableASTTransformer())...),
	)
}

func inOrder(parts ...any) []util.PrioritizedValue {
	ordered := make([]util.PrioritizedValue, len(parts))
	for i, part := range parts {
		ordered[i] = util.Prioritized(part, i)
	}
	return ordered
}

type indentedParagraphs struct{ parser.BlockParser }

func (indentedParagraphs) CanAcceptIndentedLine() bool { return true }

// A mark is a node for what this package adds to Markdown.
type mark struct {
	ast.BaseInline
	typed       string
	superscript string
	citation    *Citation
	width       string // of the picture before it
	fault       *diag.Error
}

var markKind = ast.NewNodeKind("Mark")

func (*mark) Kind() ast.NodeKind              { return markKind }
func (m *mark) Dump(source []byte, level int) { ast.DumpHelper(m, source, level, nil, nil) }

var (
	// A superscript is one word or number, so that x^2+y^2 stays as it is typed.
	superscriptPattern = regexp.MustCompile(`^\^([-−+]?[\pL\pN]+(?:[.,/]\pN+)?|[-−+])\^`)
	widthPattern       = regexp.MustCompile(`^\{\s*width\s*[=:]\s*([^{}]*?)\s*\}`)
)

type ownMarks struct{}

func (ownMarks) Trigger() []byte { return []byte("^{") }

func (ownMarks) Parse(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	_, afterPicture := parent.LastChild().(*ast.Image)
	m := &mark{}
	if found := superscriptPattern.FindSubmatch(line); found != nil {
		m.typed, m.superscript = string(found[0]), strings.ReplaceAll(string(found[1]), "-", "−")
	} else if found := widthPattern.FindSubmatch(line); found != nil && afterPicture {
		m.typed, m.width = string(found[0]), strings.Trim(string(found[1]), `"“”`)
	} else if citationOpening.Match(line) {
		ahead := textAhead(block)
		citation, length, fault := readCitation(ahead)
		m.typed, m.citation, m.fault = ahead[:length], citation, fault
	} else {
		return nil
	}
	block.Advance(len(m.typed))
	return m
}

// textAhead returns this line's rest and the next line, since an editor's program may wrap a line within a citation.
func textAhead(block text.Reader) string {
	number, position := block.Position()
	defer block.SetPosition(number, position)
	line, _ := block.PeekLine()
	block.AdvanceLine()
	next, _ := block.PeekLine()
	return string(line) + string(next)
}
