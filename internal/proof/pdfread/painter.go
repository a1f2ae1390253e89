package pdfread

import (
	"errors"
	"fmt"
	"math"
)

// The limits on one page.
const (
	mostGlyphs   = 200_000
	mostPoints   = 5_000_000 // 16 pages whose text is outlined have 2 million
	mostInPath   = 500_000
	mostCoats    = 2000        // times that the whole sheet could be painted with all that is filled
	mostPixels   = 160_000_000 // A4 at 1,200 dots an inch has 139 million
	mostOperands = 100_000
	mostSaves    = 1000 // of the graphics state
)

// state is the part of PDF's graphics state that decides where a thing lies.
type state struct {
	transform         matrix
	clip              [][]Point
	penWidth          float64
	paleFill, palePen bool

	font                                            *font
	size, tracking, wordGap, stretch, leading, rise float64
	mode                                            int
}

// A painter interprets content streams, and notes what they paint.
type painter struct {
	state
	file      *File
	sheet     Sheet
	saved     []state
	resources value
	fonts     map[string]*font // by their names in resources
	depth     int              // of forms
	// deeds counts the operators that can change what is seen, apart from those that move the axes.
	deeds     int
	strips    strips
	onlyPaths bool

	path               [][]Point
	points, pathPoints int
	filled             float64 // square points
	clipNext           bool
	text, line         matrix
	glyphsByTurn       [4]int
}

// operands are what precedes an operator.
type operands []token

func (o operands) numbers(into []float64) []float64 {
	for _, t := range o {
		if t.kind == numberToken {
			into = append(into, t.number)
		}
	}
	return into
}

func (o operands) name(i int) string {
	if i >= len(o) || o[i].kind != nameToken {
		return ""
	}
	return string(o[i].text)
}

// arity returns the count of numbers that an operator cannot do without.
func arity(operator string) int {
	switch operator {
	case "w", "Tc", "Tw", "Tz", "TL", "Ts", "Tr", "Tf":
		return 1
	case "m", "l", "Td", "TD", `"`:
		return 2
	case "v", "y", "re":
		return 4
	case "c", "cm", "Tm":
		return 6
	}
	return 0
}

func (p *painter) run(content []byte, resources value) error {
	outerResources, outerFonts := p.resources, p.fonts
	defer func() { p.resources, p.fonts = outerResources, outerFonts }()
	p.resources, p.fonts = resources, map[string]*font{}
	var args operands
	var n []float64
	l := lexer{data: content}
	for t := l.next(); t.kind != endOfData; t = l.next() {
		if t.kind != operatorToken && len(args) <= mostOperands {
			args = append(args, t)
			continue
		}
		if len(args) > mostOperands {
			return errOverflow
		}
		operator := string(t.text)
		if operator == "ID" {
			l.skipPicture()
		}
		count := arity(operator)
		if n = args.numbers(n[:0]); len(n) < count {
			args = args[:0] // viewers go on
			continue
		}
		if count > 0 {
			n = n[len(n)-count:]
		}
		if err := p.do(operator, args, n); err != nil {
			return err
		}
		if args = args[:0]; p.overflows() {
			return errOverflow
		}
	}
	return nil
}

var errOverflow = errors.New("it holds far more than a page of a book can")

func (p *painter) overflows() bool {
	return len(p.sheet.Glyphs) > mostGlyphs || p.points > mostPoints || p.pathPoints > mostInPath ||
		len(p.saved) > mostSaves || p.filled > mostCoats*p.sheet.Paper.Area()
}

func (p *painter) do(operator string, args operands, n []float64) error {
	switch operator {
	case "q":
		p.saved = append(p.saved, p.state)
	case "Q":
		if last := len(p.saved) - 1; last >= 0 {
			p.state, p.saved = p.saved[last], p.saved[:last]
		}
	case "cm":
		p.transform = matrix(n).then(p.transform)
	case "EMC":
	case "BDC", "BMC":
		if args.name(0) == "OC" { // a layer, which may be off
			p.deeds++
		}
	default:
		p.deeds++
		return p.doPainting(operator, args, n)
	}
	return nil
}

func (p *painter) doPainting(operator string, args operands, n []float64) error {
	switch operator {
	case "w":
		p.penWidth = n[0]
	case "g", "rg", "k":
		p.paleFill = pale(n)
	case "G", "RG", "K":
		p.palePen = pale(n)
	case "m", "l", "c", "v", "y", "h", "re":
		p.extendPath(operator, n)
	case "W", "W*":
		p.clipNext = true
	case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*", "n":
		p.endPath(operator)
	case "sh":
		p.filled += p.sheet.Paper.Area()
	case "ID":
		p.picture(math.Inf(1), math.Inf(1))
	case "Do":
		return p.object(p.resource("XObject", args.name(0)))
	default:
		return p.doText(operator, args, n)
	}
	return nil
}

func (p *painter) resource(kind, name string) value { return p.resources.key(kind).key(name) }

// object paints a picture or a form.
func (p *painter) object(object value) error {
	if object.key("Subtype").name() == "Image" {
		width, height := object.key("Width").integer(), object.key("Height").integer()
		if width > mostPixels/max(1, height) {
			return fmt.Errorf("a picture has %d by %d pixels, and may have up to %d million", width, height, mostPixels/1_000_000)
		}
		p.picture(float64(width), float64(height))
		p.stack(object)
		return nil
	}
	if object.isNull() {
		return nil
	}
	if p.depth > deepest {
		return errors.New("a form contains itself")
	}
	content, err := p.file.content(object)
	if err != nil {
		return err
	}
	outer, saved := p.state, p.saved
	p.depth, p.saved = p.depth+1, nil
	defer func() { p.depth, p.state, p.saved = p.depth-1, outer, saved }()
	if m := numbers(object.key("Matrix")); len(m) == len(identity) {
		p.transform = matrix(m).then(p.transform)
	}
	p.clipTo([][]Point{p.transform.rectangle(numbers(object.key("BBox"))...)})
	resources := object.key("Resources")
	if resources.isNull() {
		resources = p.resources
	}
	return p.run(content, resources)
}

// scale returns how much the present transformation enlarges lengths, at most.
func (p *painter) scale() float64 {
	return max(math.Hypot(p.transform[0], p.transform[1]), math.Hypot(p.transform[2], p.transform[3]))
}
