package visible

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"almanac/internal/book"
	"almanac/internal/press/compose"
	"almanac/internal/press/page"
	"almanac/templates"
)

// A section is what one of a book's chapters shows besides its cells.
type section struct {
	title    string
	words    []string
	pictures []page.Image
	shapes   []shape
	labels   []string // the lettering of its drawings
}

// sectionsOf sets a book as a galley, so that nothing depends on where its pages break.
func sectionsOf(contents *book.Contents, paper string) ([]*section, error) {
	c := *contents
	c.Settings.Paper = paper
	galley, err := compose.Galley(&c)
	if err != nil { // as a reprint does
		c.Renew(templates.FS)
		if galley, _ = compose.Galley(&c); galley == nil {
			return nil, err
		}
	}
	sections := []*section{{title: "the first pages"}}
	for i, p := range galley.Pages {
		if b := slices.IndexFunc(galley.Bookmarks, func(b page.Bookmark) bool { return b.Page == i && b.Level == 0 }); b >= 0 {
			sections = append(sections, &section{title: galley.Bookmarks[b].Title})
		}
		sections[len(sections)-1].add(p)
	}
	return sections, nil
}

func (s *section) add(p *page.Page) {
	s.pictures = append(s.pictures, p.Images...)
	s.shapes = append(s.shapes, shapesOf(p)...)
	isText := slices.Repeat([]bool{true}, len(p.Runs))
	for _, cell := range p.Cells {
		clear(isText[cell.First:cell.End])
	}
	for _, part := range p.Parts {
		if part.Role == page.Drawing {
			for i := part.First; i < part.End; i++ {
				if isText[i] {
					s.labels = append(s.labels, p.Runs[i].Text)
				}
			}
		}
		if slices.Contains([]page.Role{page.Drawing, page.RunningHead, page.Folio, page.Reference, page.Optional}, part.Role) {
			clear(isText[part.First:part.End])
		}
	}
	for i, run := range p.Runs {
		words := strings.Fields(run.Text)
		if !isText[i] || len(words) == 0 {
			continue
		}
		if last := len(s.words) - 1; i > 0 && isText[i-1] && last >= 0 {
			switch previous := p.Runs[i-1]; {
			case touches(previous, run):
				s.words[last], words = s.words[last]+words[0], words[1:]
			case run.Y > previous.Y && len(s.words[last]) > 1 && strings.HasSuffix(s.words[last], "-"): // broken at a line's end
				s.words[last], words = strings.TrimSuffix(s.words[last], "-")+words[0], words[1:]
			}
		}
		s.words = append(s.words, words...)
	}
}

// touches reports whether a run goes on with the last word of another, as a unit or an italic part does.
func touches(a, b page.Run) bool {
	if strings.HasSuffix(a.Text, " ") || strings.HasPrefix(b.Text, " ") {
		return false
	}
	end := a.X
	for letter, x := range a.Face.Place(a.Text, a.Size, a.Tracking, a.WordGap) {
		end = a.X + x + a.Size*float64(a.Face.Advance(letter))/1000
	}
	return math.Abs(b.X-end) < a.Size/10 && math.Abs(b.Y-a.Y) < a.Size
}

// A shape is a line of a drawing, by what stays the same when it is moved down the page.
type shape struct{ left, width, height, length float64 }

func shapesOf(p *page.Page) (shapes []shape) {
	const mostInARule = 4 // points, of a table's rule or band
	for _, path := range p.Paths {
		for _, line := range path.Lines {
			if len(line.Points) <= mostInARule {
				continue
			}
			box, length := page.Bounds(line.Points...), 0.0
			for i, to := range line.Points[1:] {
				length += page.Distance(line.Points[i], to)
			}
			shapes = append(shapes, shape{box.X, box.W, box.H, length})
		}
	}
	return shapes
}

func (s shape) looksLike(other shape) bool {
	const seen = 0.2 * page.Millimetre
	return max(math.Abs(s.left-other.left), math.Abs(s.width-other.width), math.Abs(s.height-other.height)) < seen &&
		math.Abs(s.length-other.length) < seen+s.length/100
}

// compareSections pairs sections by their titles, and those left over by their places, as when one is renamed.
func (a *Account) compareSections(before, after []*section) {
	const mostLines = 15
	has := func(sections []*section, title string) bool {
		return slices.ContainsFunc(sections, func(s *section) bool { return s.title == title })
	}
	left := slices.Clone(before)
	for place, is := range after {
		i := slices.IndexFunc(left, func(was *section) bool { return was.title == is.title })
		if i < 0 && len(before) == len(after) && !has(after, before[place].title) {
			i = slices.Index(left, before[place])
		}
		if i < 0 {
			a.text = append(a.text, fmt.Sprintf("%s: a new section: %s", is.title, brief(is.words)))
			a.comparePictures(&section{}, is)
			continue
		}
		for _, passage := range passages(left[i].words, is.words) {
			a.text = append(a.text, is.title+": "+passage)
		}
		a.comparePictures(left[i], is)
		if i > 0 && slices.ContainsFunc(left[:i], func(was *section) bool { return has(after[place:], was.title) }) {
			a.makeUp = append(a.makeUp, is.title+": the section comes earlier")
		}
		left = slices.Delete(left, i, i+1)
	}
	for _, was := range left {
		a.text = append(a.text, was.title+": the section is gone")
		a.comparePictures(was, &section{title: was.title})
	}
	a.makeUp, a.text, a.pictures = atMost(mostLines, a.makeUp, "changes"), atMost(mostLines, a.text, "passages"), atMost(mostLines, a.pictures, "changes")
}

func (a *Account) comparePictures(was, is *section) {
	say := func(format string, args ...any) {
		a.pictures = append(a.pictures, is.title+": "+fmt.Sprintf(format, args...))
	}
	onlyIn := func(own, other []page.Image) []page.Image {
		return slices.DeleteFunc(slices.Clone(own), func(image page.Image) bool {
			return slices.ContainsFunc(other, func(same page.Image) bool { return slices.Equal(same.Data, image.Data) })
		})
	}
	gone, come := onlyIn(was.pictures, is.pictures), onlyIn(is.pictures, was.pictures)
	for i := range max(len(gone), len(come)) {
		switch {
		case i >= len(gone):
			say("the picture %s is new", come[i].File)
		case i >= len(come):
			say("the picture %s is gone", gone[i].File)
		case gone[i].File == come[i].File:
			say("the picture %s has changed", come[i].File)
		default:
			say("the picture %s replaces %s", come[i].File, gone[i].File)
		}
	}
	if !slices.EqualFunc(was.shapes, is.shapes, shape.looksLike) {
		say("a drawing has changed")
	} else if changes := passages(was.labels, is.labels); changes != nil {
		say("a drawing's lettering has changed: %s", changes[0])
	}
}
