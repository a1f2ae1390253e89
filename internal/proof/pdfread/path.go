package pdfread

import (
	"math"
	"slices"
	"strings"
)

func (p *painter) extendPath(operator string, n []float64) {
	at := func(i int) Point { return p.transform.point(n[i], n[i+1]) }
	p.points++
	p.pathPoints++
	switch {
	case operator == "re":
		corners := p.transform.rectangle(n[0], n[1], n[0]+n[2], n[1]+n[3])
		p.path = append(p.path, append(corners, corners[0]))
		return
	case operator == "m":
		p.path = append(p.path, append(p.spareLine(), at(0)))
		return
	case len(p.path) == 0:
		return
	}
	line := &p.path[len(p.path)-1]
	from := (*line)[len(*line)-1]
	if len(n) > 2 && operator != "h" && !p.keepsMarks() { // only its extent is wanted
		operator, n = "l", n[len(n)-2:]
	}
	switch operator {
	case "h":
		*line = append(*line, (*line)[0])
	case "l":
		*line = append(*line, at(0))
	case "c":
		*line = appendCurve(*line, from, at(0), at(2), at(4))
	case "v":
		*line = appendCurve(*line, from, from, at(0), at(2))
	case "y":
		*line = appendCurve(*line, from, at(0), at(2), at(2))
	}
}

// spareLine returns an empty line, with the memory of an earlier path's if that was not kept.
func (p *painter) spareLine() []Point {
	if used := len(p.path); used < cap(p.path) {
		return p.path[:used+1][used][:0]
	}
	return nil
}

// appendCurve follows a Bézier curve of any degree in a few straight steps, leaving out its start.
func appendCurve(line []Point, controls ...Point) []Point {
	const steps = 4
	for step := 1.0; step <= steps; step++ {
		var work [4]Point
		for n := copy(work[:], controls) - 1; n > 0; n-- {
			for i := range n {
				work[i] = work[i].towards(work[i+1], step/steps)
			}
		}
		line = append(line, work[0])
	}
	return line
}

func (p *painter) endPath(operator string) {
	if strings.ContainsAny(operator, "sb") {
		p.extendPath("h", nil)
	}
	if strings.ContainsAny(operator, "fFBb") {
		p.mark(Mark{Lines: p.path, Pale: p.paleFill})
	}
	if strings.ContainsAny(operator, "SsBb") {
		const thinnest = 0.1 // a width of 0 is the finest line that the device can draw
		p.mark(Mark{Lines: p.path, Pale: p.palePen, Width: max(thinnest, p.penWidth*p.scale())})
	}
	if p.clipNext {
		p.clipTo(p.path)
	}
	if p.clipNext || p.keepsMarks() {
		p.path = nil
	}
	p.path, p.pathPoints, p.clipNext = p.path[:0], 0, false
}

func (p *painter) keepsMarks() bool {
	const mostKept = 50_000 // points
	return !p.onlyPaths && len(p.sheet.Glyphs) == 0 && p.points < mostKept
}

func (p *painter) mark(m Mark) {
	if m.Width == 0 {
		p.filled += Around(m.Lines...).Within(p.sheet.Paper).Area()
	}
	if m.Clip = p.clip; len(m.Lines) > 0 && p.keepsMarks() {
		p.sheet.Marks = append(p.sheet.Marks, m)
	}
}

// picture notes one of so many pixels.
func (p *painter) picture(across, down float64) {
	if width, height := math.Hypot(p.transform[0], p.transform[1]), math.Hypot(p.transform[2], p.transform[3]); width*height > 0 {
		p.sheet.Density = max(p.sheet.Density, across/width, down/height)
	}
	corners := p.transform.rectangle(0, 0, 1, 1)
	if p.mark(Mark{Lines: [][]Point{corners}, IsPicture: true}); p.noteLarge(&p.sheet.Pictures, Around(corners)) {
		p.sheet.lettered = 0
	}
}

func (p *painter) clipTo(lines [][]Point) {
	const corners = 6 // a rectangle may be closed twice
	if p.clip = lines; len(lines) == 1 && len(lines[0]) <= corners {
		p.noteLarge(&p.sheet.Frames, Around(lines...))
	}
}

// noteLarge adds a box to a list if it is large enough to be a page, even on a sheet of 32.
func (p *painter) noteLarge(list *[]Box, b Box) bool {
	const leastShare, most = 1.0 / 50, 200
	large := b.Area() > leastShare*p.sheet.Paper.Area()
	if large && len(*list) < most && !slices.Contains(*list, b) {
		*list = append(*list, b)
	}
	return large
}

// pale reports whether a colour in grey, RGB or CMYK is nearer to paper than to black.
func pale(components []float64) bool {
	const inks = 4
	if len(components) == inks {
		return slices.Max(components) < 0.5
	}
	return len(components) > 0 && slices.Min(components) > 0.5
}
