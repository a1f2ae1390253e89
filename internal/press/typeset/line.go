// Package typeset turns styled text into measured lines: it picks faces, hyphenates, breaks and justifies.
package typeset

import (
	"strings"
	"unicode/utf8"

	"almanac/internal/diag"
	"almanac/internal/press/face"
)

// A Span is text in one style.
type Span struct {
	Text string
	Style
	// Tag stays with the text through line breaking, for the caller to know it again.
	Tag any
}

// A Style is how a span differs from the type around it.
type Style struct {
	Italic, Bold bool
	Script       Script
	Accent       bool // in the second ink, if the book has one
}

// A Script is a place above or below the baseline.
type Script int8

// The scripts.
const (
	Baseline Script = iota
	Superscript
	Subscript
)

// The size and rise of scripts, in ems of the surrounding type.
const (
	scriptSize      = 0.68
	superscriptRise = 0.34
	subscriptDrop   = 0.14
)

// Type is the size and spacing of a line, in points.
type Type struct {
	Size     float64
	Tracking float64 // after each character
	WordGap  float64 // after each space
}

// A Piece is text in one face and size, placed on its line.
type Piece struct {
	X, Rise, Width float64
	Text           string
	Face           *face.Face
	Type
	Accent bool
	Tag    any
}

// A Line is measured text, ready to be placed.
type Line struct {
	Pieces []Piece
	Width  float64
}

// A Setter sets text in one family and language.
type Setter struct {
	Family    face.Family
	Syllables Syllables
}

// Line sets spans without breaking them. A character that no face has is an error.
func (s *Setter) Line(spans []Span, t Type) (Line, error) {
	return s.LineIn(make([]Piece, 0, len(spans)), spans, t)
}

// LineIn is Line with room for the first of its pieces, which a table takes for all its cells at once.
func (s *Setter) LineIn(room []Piece, spans []Span, t Type) (Line, error) {
	pieces := room[:0]
	for _, span := range spans {
		piece := Piece{Type: t, Accent: span.Accent, Tag: span.Tag}
		switch span.Script {
		case Superscript:
			piece.Size, piece.Rise = t.Size*scriptSize, t.Size*superscriptRise
		case Subscript:
			piece.Size, piece.Rise = t.Size*scriptSize, -t.Size*subscriptDrop
		}
		for rest := span.Text; rest != ""; rest = rest[len(piece.Text):] {
			if piece.Face, piece.Text = s.leadingText(rest, span.Style); piece.Face == nil {
				if mended, changed := s.legible(spans); changed {
					return s.Line(mended, t)
				}
				missing, _ := utf8.DecodeRuneInString(rest)
				return Line{}, diag.Errorf("the font has no letter %q (%U), in %q", missing, missing, wordWith(span.Text, missing)).
					Hintf("write it another way, or name a font that has it under \"font\" in the configuration")
			}
			pieces = append(pieces, piece)
		}
	}
	return measure(pieces), nil
}

// leadingText returns the face of text's first character, and how much of text goes on in that face.
func (s *Setter) leadingText(text string, style Style) (*face.Face, string) {
	if preferred := s.Family.Styled(style.Bold, style.Italic); preferred.HasAll(text) {
		return preferred, text
	}
	var first *face.Face
	for i, r := range text {
		if f := s.faceFor(r, style); i == 0 {
			first = f
		} else if f != first {
			return first, text[:i]
		}
	}
	return first, text
}

func (s *Setter) faceFor(r rune, style Style) *face.Face {
	switch family := &s.Family; {
	case style.Bold && family.Bold.Has(r):
		return family.Bold
	case style.Italic && family.Italic.Has(r):
		return family.Italic
	case family.Regular.Has(r):
		return family.Regular
	case family.Symbols.Has(r):
		return family.Symbols
	}
	return nil
}

// measure puts pieces end to end.
func measure(pieces []Piece) Line {
	x := 0.0
	for i := range pieces {
		p := &pieces[i]
		p.X, p.Width = x, p.widthOf(p.Text)
		x += p.Width
	}
	if n := len(pieces); n > 0 {
		x -= pieces[n-1].Tracking
	}
	return Line{Pieces: pieces, Width: x}
}

func (p *Piece) widthOf(text string) float64 {
	width := p.Face.Width(text) * p.Size
	if p.Tracking != 0 {
		width += p.Tracking * float64(utf8.RuneCountInString(text))
	}
	if p.WordGap != 0 {
		width += p.WordGap * float64(strings.Count(text, " "))
	}
	return width
}

// Resize changes, in place, a line that was set in one size of type into the same in another.
func (l *Line) Resize(from, to float64) {
	l.Width = l.Width / from * to
	for i := range l.Pieces {
		p := &l.Pieces[i]
		for _, length := range [...]*float64{&p.X, &p.Rise, &p.Width, &p.Size, &p.Tracking, &p.WordGap} {
			*length = *length / from * to
		}
	}
}

// Text returns the line's characters.
func (l Line) Text() string {
	var text strings.Builder
	for _, p := range l.Pieces {
		text.WriteString(p.Text)
	}
	return text.String()
}
