package typeset

import (
	"math"
	"slices"
	"strings"
	"sync"

	"almanac/internal/diag"
)

// A Shape is the room for a paragraph, in points.
type Shape struct {
	Width float64
	// Indent is taken from the first line's width. A negative one is added to it, for a hanging paragraph.
	Indent float64
	// Justified hyphenates, and brings each line but the last to the full width.
	Justified bool
	// Even makes the last line as long as the others, as suits a centred heading.
	Even bool
}

// The costs that line breaking weighs, after Knuth and Plass (1981).
const (
	spaceStretch = 0.6  // of a space's width, before a line counts as loose
	spaceShrink  = 0.22 // at the most
	lineCost     = 0.1
	hyphenCost   = 0.8
	slack        = 1e-6 // points, against rounding
)

// An atom is the text between two places where a line could end.
type atom struct {
	piece, start, end int // of the unbroken line; the space that follows is not in it
	width             float64
	space             float64 // width of the space that follows
	hyphen            float64 // width of the hyphen, if a break here needs one
	breakable         bool
}

// Break parts a line into the lines of a paragraph, choosing all the breaks together.
func (s *Setter) Break(whole Line, shape Shape) ([]Line, error) {
	if whole.Width <= shape.Width-shape.Indent+slack {
		return []Line{whole}, nil
	}
	room := spareAtoms.Get().(*[]atom)
	defer spareAtoms.Put(room)
	atoms := s.atoms(room, whole, shape.Justified)
	ends, ok := bestBreaks(atoms, shape)
	if !ok {
		word, width := widestWord(atoms)
		return nil, diag.Errorf("%q is %.0f pt wide, and has %.0f pt", assemble(whole, word).Text(), width, shape.Width-max(0, shape.Indent))
	}
	lines := make([]Line, len(ends))
	start, width := 0, shape.Width-shape.Indent
	for i, end := range ends {
		lines[i] = assemble(whole, atoms[start:end])
		if shape.Justified && (end < len(atoms) || lines[i].Width > width) {
			lines[i] = justify(lines[i], width)
		}
		start, width = end, shape.Width
	}
	return lines, nil
}

// Narrowest returns the least width to which a line can be broken without hyphens.
func (s *Setter) Narrowest(whole Line) float64 {
	room := spareAtoms.Get().(*[]atom)
	defer spareAtoms.Put(room)
	_, width := widestWord(s.atoms(room, whole, false))
	return width
}

var spareAtoms = sync.Pool{New: func() any { return new([]atom) }}

// atoms parts a line, in a room that it enlarges if it must.
func (s *Setter) atoms(room *[]atom, whole Line, hyphenate bool) []atom {
	atoms := (*room)[:0]
	for i := range whole.Pieces {
		p, start := &whole.Pieces[i], 0
		add := func(end int, a atom) {
			a.piece, a.start, a.end, a.width = i, start, end, p.widthOf(p.Text[start:end])
			atoms, start = append(atoms, a), end
		}
		for spaced := range strings.SplitAfterSeq(p.Text, " ") {
			word, hasSpace := strings.CutSuffix(spaced, " ")
			wordStart := start
			if isAddress(word) {
				for _, at := range addressBreaks(word) {
					add(wordStart+at, atom{breakable: true})
				}
			} else if hyphenate {
				for _, at := range s.Syllables.Breaks(word) {
					add(wordStart+at, atom{breakable: true, hyphen: p.widthOf("-")})
				}
			}
			if hasSpace {
				add(wordStart+len(word), atom{breakable: true, space: p.widthOf(" ")})
				start++
			} else if word != "" {
				add(wordStart+len(word), atom{})
			}
		}
	}
	*room = atoms
	return atoms
}

// bestBreaks returns the count of atoms before the end of each line.
func bestBreaks(atoms []atom, shape Shape) (ends []int, ok bool) {
	cost, previous := make([]float64, len(atoms)+1), make([]int, len(atoms)+1)
	for end := 1; end <= len(atoms); end++ {
		cost[end] = math.Inf(1)
		last, isLast := atoms[end-1], end == len(atoms)
		if !last.breakable && !isLast {
			continue
		}
		width, spaces := last.hyphen-last.space, -last.space
		for start := end - 1; start >= 0; start-- {
			width, spaces = width+atoms[start].width+atoms[start].space, spaces+atoms[start].space
			room := shape.Width
			if start == 0 {
				room -= shape.Indent
			}
			if width > 2*(shape.Width+math.Abs(shape.Indent)) {
				break
			}
			total := cost[start] + lineCost + shape.badness(room-width, spaces, isLast)
			if last.hyphen > 0 {
				total += hyphenCost
			}
			if total < cost[end] {
				cost[end], previous[end] = total, start
			}
		}
	}
	for end := len(atoms); end > 0; end = previous[end] {
		ends = append(ends, end)
	}
	slices.Reverse(ends)
	return ends, !math.IsInf(cost[len(atoms)], 1)
}

// badness judges a line that falls short of its room, and whose spaces are together that wide.
func (shape Shape) badness(short, spaces float64, isLast bool) float64 {
	switch {
	case short < -slack && (!shape.Justified || -short > spaces*spaceShrink):
		return math.Inf(1)
	case short < -slack:
		ratio := -short / (spaces * spaceShrink)
		return ratio * ratio * ratio
	case isLast && !shape.Even:
		return 0
	case shape.Justified:
		ratio := short / (spaces*spaceStretch + 1)
		return ratio * ratio * ratio
	}
	return short * short / (shape.Width * shape.Width)
}

// assemble joins atoms into a line, with a piece for each stretch of one face.
func assemble(whole Line, atoms []atom) Line {
	if len(atoms) == 0 {
		return Line{}
	}
	pieces := make([]Piece, 0, 1+atoms[len(atoms)-1].piece-atoms[0].piece)
	for first := 0; first < len(atoms); {
		last := first
		for last+1 < len(atoms) && atoms[last+1].piece == atoms[first].piece {
			last++
		}
		piece := whole.Pieces[atoms[first].piece]
		piece.Text = piece.Text[atoms[first].start:]
		if last == len(atoms)-1 {
			piece.Text = piece.Text[:atoms[last].end-atoms[first].start]
			if atoms[last].hyphen > 0 {
				piece.Text += "-"
			}
		}
		if piece.Text != "" {
			pieces = append(pieces, piece)
		}
		first = last + 1
	}
	return measure(pieces)
}

func justify(line Line, width float64) Line {
	spaces := strings.Count(line.Text(), " ")
	if spaces == 0 {
		return line
	}
	for i := range line.Pieces {
		line.Pieces[i].WordGap += (width - line.Width) / float64(spaces)
	}
	return measure(line.Pieces)
}

func widestWord(atoms []atom) (widest []atom, width float64) {
	start, sum := 0, 0.0
	for i, a := range atoms {
		sum += a.width
		if a.breakable || i == len(atoms)-1 {
			if sum+a.hyphen > width {
				widest, width = atoms[start:i+1], sum+a.hyphen
			}
			start, sum = i+1, 0
		}
	}
	return widest, width
}
