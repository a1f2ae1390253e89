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

// arity is the count of numbers that an operator cannot do without.
var arity = map[string]int{
	"cm": 6, "w": 1, "m": 2, "l": 2, "c": 6, "v": 4, "y": 4, "re": 4,
	"Tc": 1, "Tw": 1, "Tz": 1, "TL": 1, "Ts": 1, "Tr": 1, "Tf": 1, "Td": 2, "TD": 2, "Tm": 6, `"`: 2,
}

func (p *painter) run(content []byte, resources value) error {
	outerResources, outerFonts := p.resources, p.fonts
	defer func() { p.resources, p.fonts = outerResources, outerFonts }()
	p.resources, p.fonts = resources, map[string]*font{}
	var args operands
	var n []float64
	l := lexer{data: content}
	for t := l.next(); t.kind != endOfData; t = l.next() {
		if len(args) > mostOperands || p.overflows() {
			return errors.New("it holds far more than a page of a book can")
		}
		if t.kind != operatorToken {
			args = append(args, t)
			continue
		}
		operator := string(t.text)
		if operator == "ID" {
			l.skipPicture()
		}
		if n = args.numbers(n[:0]); len(n) < arity[operator] {
			args = args[:0] // viewers go on
			continue
		}
		if count := arity[operator]; count > 0 {
			n = n[len(n)-count:]
		}
		if err := p.do(operator, args, n); err != nil {
			return err
		}
		args = args[:0]
	}
	return nil
}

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
		p.picture()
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
		if width, height := object.key("Width").integer(), object.key("Height").integer(); width > mostPixels/max(1, height) {
			return fmt.Errorf("a picture has %d by %d pixels, and may have up to %d million", width, height, mostPixels/1_000_000)
		}
		p.picture()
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
