package retrace

import (
	"math"
	"slices"
	"unicode"

	"almanac/internal/press/page"
)

// A placed letter is one that a page should show, where the print has it or its misprint.
type placed struct {
	Letter
	// of is the galley's letter; nil for what is taken as it stands.
	of *sort
	// absent is set if nothing stands for it, and amiss if it or its place in the word is not sound.
	absent, amiss bool
}

func (l placed) cell() *page.Cell {
	if l.of == nil {
		return nil
	}
	return l.of.cell
}

func (l Letter) isAt(other Letter) bool {
	const near, nearInSize = 0.2, 0.01 // points, and a share
	return math.Abs(l.X-other.X) < near && math.Abs(l.Y-other.Y) < near && math.Abs(l.Size-other.Size) < nearInSize*other.Size
}

// set fills in the page that a copy should be.
func (t *tracer) set(c *copyOfPage, p *page.Page) {
	letters := t.readOff(c)
	for i := range c.lacks {
		letters = append(letters, placed{c.lacks[i].Letter, &c.lacks[i], true, true})
	}
	t.placeAbsent(letters)
	letters = append(letters, t.foot(c)...)
	p.Paths = slices.DeleteFunc(c.Paths, func(path page.Path) bool { return blots(path, letters) })
	p.Images = slices.DeleteFunc(c.Images, func(image page.Image) bool { return liesUnder(image.Box, letters) })
	for first, end := 0, 1; first < len(letters); first, end = end, end+1 {
		for end < len(letters) && letters[end].inWordOf(letters[end-1]) {
			end++
		}
		addWord(p, letters[first:end], letters[max(0, first-1):first])
	}
	p.NumberLines()
	p.Area = boxOf(c.Letters[0])
	for _, l := range c.Letters {
		p.Area = p.Area.Union(boxOf(l))
	}
}

// blots reports whether a path is a dark patch under text that is no drawing's. No book has one.
func blots(path page.Path, letters []placed) bool {
	const widestRule = 2 // points
	return path.Fill == page.Black && (path.Filled || path.Width > widestRule) && slices.ContainsFunc(path.Lines, func(line page.Line) bool {
		bounds := page.Bounds(line.Points...)
		return (path.Clip == nil || page.Bounds(path.Clip.Points...).Holds(bounds)) && liesUnder(bounds.Inset(-path.Width/2), letters)
	})
}

func liesUnder(box page.Rect, letters []placed) bool {
	return slices.ContainsFunc(letters, func(l placed) bool {
		return l.of != nil && box.Holds(page.Rect{X: l.X + l.Width/2, Y: l.Y - l.Size/3})
	})
}

func asFound(letters ...Letter) (all []placed) {
	for _, l := range letters {
		all = append(all, placed{Letter: l})
	}
	return all
}

// readOff follows a copy's alignment.
func (t *tracer) readOff(c *copyOfPage) []placed {
	letters, column := asFound(c.hyphens[0]...), c.column
	var reference []Letter
	for k := 1; k < len(c.steps); k++ {
		s, before := c.steps[k], c.steps[k-1]
		gap, atGap := column.gaps[int(before.wants)]
		inReference := atGap && gap.Role == page.Reference && before.stop == 0
		if inReference && s.move != filling && s.move != adding {
			letters, reference = append(letters, t.reference(gap, reference, letters)...), nil
		}
		switch {
		case s.move == pairing:
			want := &column.text[s.wants-1]
			if s.stop == 0 && column.shownOn[s.wants-1] != c {
				continue // another page has it, so here it is extra
			}
			l := placed{Letter: c.text[s.seen-1], of: want}
			l.amiss = l.Rune != want.Rune || before.move == adding
			l.Rune, l.Face = want.Rune, want.Face
			letters = append(letters, l)
			for _, hyphen := range c.hyphens[int(s.seen)] {
				hyphen.Face = want.Face
				letters = append(letters, placed{Letter: hyphen, of: want})
			}
		case s.move == missing:
			for j := before.wants; j < s.wants; j++ {
				letters = append(letters, placed{column.text[j].Letter, &column.text[j], true, true})
			}
		case s.move == filling && inReference:
			reference = append(reference, c.text[s.seen-1])
		case s.move == filling:
			letters = append(append(letters, placed{Letter: c.text[s.seen-1]}), asFound(c.hyphens[int(s.seen)]...)...)
		}
	}
	if gap := column.gaps[c.shows.end]; gap.Role == page.Reference && c.shows.end > c.shows.first {
		letters = append(letters, t.reference(gap, reference, letters)...)
	}
	return letters
}

// reference returns the folio that the contents should give: that of the page which shows the entry's heading.
func (t *tracer) reference(to page.Part, printed []Letter, before []placed) []placed {
	column := t.columns[to.Page]
	heading := max(column.body.first, column.targets[to.Entry])
	if heading >= len(column.shownOn) || column.shownOn[heading] == nil || len(before) == 0 {
		return asFound(printed...)
	}
	last := before[len(before)-1].Letter
	last.X += last.Size
	return instead(printed, t.label(column.shownOn[heading].index), last)
}

// instead returns a word in the place of what is printed, or else at a letter's.
func instead(printed []Letter, word string, otherwise Letter) (letters []placed) {
	if textOf(printed) == word {
		return asFound(printed...)
	}
	at := append(printed, otherwise)[0]
	for _, s := range sortsOf(&page.Page{Runs: []page.Run{{X: at.X, Y: at.Y, Text: word, Face: at.Face, Size: at.Size}}}) {
		letters = append(letters, placed{Letter: s.Letter, amiss: true})
	}
	return letters
}

// foot returns the note and the folio. The note depends on what the page holds, so it is known only of a whole column.
func (t *tracer) foot(c *copyOfPage) []placed {
	column := c.column
	if column.folio == nil {
		return nil
	}
	letters, note := asFound(c.note...), column.text[column.note.first:column.note.end]
	printed := slices.DeleteFunc(slices.Clone(letters), func(l placed) bool { return l.Rune == '-' })
	alike := slices.EqualFunc(printed, note, func(l placed, s sort) bool {
		return l.Rune == s.Rune || unicode.IsDigit(l.Rune) && unicode.IsDigit(s.Rune)
	})
	if whole := c.shows.first == column.body.first && !slices.Contains(column.needed[c.shows.end:column.body.end], true); whole && alike {
		for i := range letters {
			if letters[i].Rune != '-' {
				letters[i].Rune, note = note[0].Rune, note[1:]
			}
		}
	}
	foot := Letter{Point: page.Point{X: t.galley.Width / 2, Y: t.galley.Height - column.folio.Size}, Size: column.folio.Size, Face: column.folio.Face}
	return append(letters, instead(c.folio, t.label(c.index), foot)...)
}

// placeAbsent puts each letter that the print lacks where the galley has it, as seen from a neighbour.
func (t *tracer) placeAbsent(letters []placed) {
	for i := range letters {
		l := &letters[i]
		if l.Size == 0 && l.of != nil { // it lies on its side
			l.Size = l.of.Size
		}
		if !l.absent {
			continue
		}
		next := i
		for next < len(letters)-1 && letters[next].absent && letters[next+1].inWordOf(letters[next]) {
			next++
		}
		if letters[next].absent || i > 0 && l.inWordOf(letters[i-1]) {
			next = i - 1
		}
		if next >= 0 && letters[next].of != nil {
			by := letters[next]
			scale := by.Size / by.of.Size
			l.X, l.Y, l.Size, l.Width = by.X+scale*(l.X-by.of.X), by.Y+scale*(l.Y-by.of.Y), scale*l.Size, scale*l.Width
		}
		l.X, l.Y = min(max(l.X, 0), t.galley.Width-l.Size), min(max(l.Y, l.Size), t.galley.Height-l.Size)
	}
}

// inWordOf reports whether l goes on with the word of the letter before it.
func (l placed) inWordOf(before placed) bool {
	switch {
	case l.of == nil || before.of == nil:
		return l.of == before.of && l.Face == before.Face && l.Size == before.Size && l.touches(before.Letter)
	case l.of.run != before.of.run || !l.absent && !before.absent && !l.onLineOf(before.Letter):
		return false
	}
	return l.of == before.of || l.of.touches(before.of.Letter) || before.Rune == '-'
}

// addWord sets a word as one run. A sound one that this release would space otherwise is set letter by letter.
func addWord(p *page.Page, word, before []placed) {
	first, start := word[0], len(p.Runs)
	run := page.Run{X: first.X, Y: first.Y, Face: first.Face, Size: first.Size}
	if first.of != nil {
		run.Tracking = first.of.run.Tracking * first.Size / first.of.Size
	}
	box := boxOf(first.Letter)
	for _, l := range word {
		run.Text, box = run.Text+string(l.Rune), box.Union(boxOf(l.Letter))
	}
	if slices.ContainsFunc(word, func(l placed) bool { return l.amiss }) || spaces(run, word) {
		p.Runs = append(p.Runs, run)
	} else {
		for _, l := range word {
			run.X, run.Y, run.Size, run.Text = l.X, l.Y, l.Size, string(l.Rune)
			p.Runs = append(p.Runs, run)
		}
	}
	cell := first.cell()
	if cell == nil {
		return
	}
	if len(before) == 0 || before[0].cell() != cell || cell.Format == nil && !first.onLineOf(before[0].Letter) {
		own := *cell
		own.First, own.Box = start, box
		p.Cells = append(p.Cells, own)
	}
	own := &p.Cells[len(p.Cells)-1]
	if own.First < start && !first.of.touches(before[0].of.Letter) && before[0].Rune != '-' {
		p.Runs[start-1].Text += " " // the words of a correction may have no room to stand apart
	}
	own.End, own.Box = len(p.Runs), own.Box.Union(box)
}

// spaces reports whether a run puts each letter of a word where it is.
func spaces(run page.Run, word []placed) bool {
	i := 0
	for _, x := range run.Face.Place(run.Text, run.Size, run.Tracking, 0) {
		if !word[i].isAt(Letter{Point: page.Point{X: run.X + x, Y: run.Y}, Size: run.Size}) {
			return false
		}
		i++
	}
	return true
}

func boxOf(l Letter) page.Rect {
	const ascent, descent = 0.78, 0.24 // ems
	return page.Rect{X: l.X, Y: l.Y - ascent*l.Size, W: l.Width, H: (ascent + descent) * l.Size}
}
