package pdfproof

import (
	"image"
	"math"
	"slices"

	"almanac/internal/parallel"
	"almanac/internal/press/page"
	"almanac/internal/proof/ink"
	"almanac/internal/proof/pdfread"
	"almanac/internal/proof/render"
)

// findByPicture returns the pages on a sheet that have no glyphs to be known by, since they are outlined or rasterised.
// It also reports whether it saw any ink.
func (c *checker) findByPicture(s *sheet, known []*impression) (found []*impression, inked bool, err error) {
	const mostFailures, mostOfSheet = 24, 0.6
	failures := 0
	for _, f := range c.likelyFrames(s.Sheet) {
		place := f.toSheet(c.paper())
		if failures == mostFailures || slices.ContainsFunc(slices.Concat(known, found), func(m *impression) bool {
			taken := m.frame.toSheet(c.paper())
			return taken.Within(place).Area() > min(taken.Area(), place.Area())/20
		}) {
			continue
		}
		picture, err := c.draw(s.number, f, closely, c.manner(s, f))
		if err != nil {
			return nil, false, err
		}
		if len(known)+len(found)+failures == 0 {
			m, err := c.seenInItsTurn(s, f, picture)
			if err != nil {
				return nil, false, err
			}
			if m != nil {
				found, inked = append(found, m), true
				continue
			}
		}
		thumbnail := ink.ThumbnailOf(picture, c.Doc.Width, c.Doc.Height)
		if thumbnail.Blank() {
			if len(known)+len(found) == 0 && place.Within(s.Trim).Area() > mostOfSheet*s.Trim.Area() { // the rest may have crop marks
				break
			}
			continue
		}
		inked = true
		index, upsideDown, err := c.likest(thumbnail)
		switch {
		case err != nil:
			return nil, false, err
		case index == blank:
			failures++
			continue
		case upsideDown:
			f, picture = f.upsideDown(c.Doc), nil
		}
		m := &impression{model: c.model(index), sheet: s, frame: f, picture: picture}
		m.pair()
		found = append(found, m)
	}
	return found, inked, nil
}

// seenInItsTurn returns the page that has the sheet's own number, if a whole book's sheet plainly shows it.
// A book that is all in order then needs no thumbnails.
func (c *checker) seenInItsTurn(s *sheet, f frame, picture *image.Gray) (*impression, error) {
	const oneIn = 100 // letters, which may be wrong
	if c.file.Sheets() != len(c.Doc.Pages) || c.shapes.partial || len(s.Glyphs) > 0 || !hasText(c.Doc.Pages[s.number-1]) {
		return nil, nil
	}
	m := &impression{model: c.model(s.number - 1), sheet: s, frame: f, picture: picture}
	m.pair()
	if err := c.look(m); err != nil {
		return nil, err
	}
	spare := len(m.model.letters) / oneIn
	for i := 0; i < len(m.model.letters) && spare >= 0; i++ {
		if m.sight.changed(i) || m.misread(i) {
			spare--
		}
	}
	if spare < 0 || len(m.sight.Patches(ink.Added)) > spare {
		return nil, nil
	}
	return m, nil
}

// densityIn returns the pixels of the sheet's finest picture that go to a point of a page.
func (s *sheet) densityIn(f frame) float64 { return s.Density * max(f.scaleX, f.scaleY) }

// manner says how a page without glyphs is best drawn.
func (c *checker) manner(s *sheet, f frame) render.Manner {
	manner := render.Manner{Glyphs: s.HasText, Fineness: s.densityIn(f) / closely}
	if s.Plain.Area() > 0 && f.turn == 0 {
		box := f.boxToPage(s.Plain)
		off := max(math.Abs(box.X), math.Abs(box.Y), math.Abs(box.Right()-c.Doc.Width), math.Abs(box.Bottom()-c.Doc.Height))
		manner.Plain = off*closely < 0.75 // pixels
	}
	return manner
}

// draw returns what a sheet shows within a frame, at so many pixels to the page's point.
func (c *checker) draw(sheet int, f frame, scale float64, manner render.Manner) (*image.Gray, error) {
	return c.file.Rendered.Draw(sheet-1, f.view().Times(scale), render.Size(c.Doc.Width, c.Doc.Height, scale), manner)
}

// likelyFrames lists where pages may lie: edge to edge at their own size; in a rectangle or a picture of their shape;
// or fitted to the paper.
func (c *checker) likelyFrames(s *pdfread.Sheet) (frames []frame) {
	const slack, mostAcross = 0.005, 8
	add := func(more []frame) {
		for _, f := range more {
			if !slices.ContainsFunc(frames, func(g frame) bool {
				return g.turn == f.turn && math.Hypot(g.X-f.X, g.Y-f.Y) < placeTolerance && math.Abs(g.scaleX/f.scaleX-1) < slack/5
			}) {
				frames = append(frames, f)
			}
		}
	}
	doc, turns := c.Doc, []int{0, 1}
	if size := s.Trim.Size(); size.X > size.Y != (doc.Width > doc.Height) && size.X < 2*doc.Width*(1-slack) {
		turns = []int{1, 0}
	}
	for _, turn := range turns {
		for _, box := range s.Pictures { // a tool may round the size of a page's picture to whole points
			box = turned(box, turn)
			if off := max(math.Abs(box.Size().X-doc.Width), math.Abs(box.Size().Y-doc.Height)); off > placeTolerance && off < 1.5 {
				add([]frame{{box.Min, box.Size().X / doc.Width, box.Size().Y / doc.Height, turn}})
			}
		}
		size := turned(s.Trim, turn).Size()
		add(tiled(s.Trim, turn, doc, min(mostAcross, math.Floor(size.X/doc.Width+slack)), min(mostAcross, math.Floor(size.Y/doc.Height+slack)), 1))
		for _, box := range slices.Concat(s.Pictures, s.Frames) {
			size := turned(box, turn).Size()
			if math.Abs(size.X/size.Y*doc.Height/doc.Width-1) < slack {
				add(fitted(box, turn, doc))
			} else if bleed := size.X - doc.Width; bleed > 0 && math.Abs(size.Y-doc.Height-bleed) < 1 {
				add(tiled(box, turn, doc, 1, 1, 1))
			}
		}
		add(fitted(s.Trim, turn, doc))
	}
	return frames
}

// likest returns the page that a thumbnail shows, or blank if it is like none.
func (b *Book) likest(seen ink.Thumbnail) (index int, upsideDown bool, err error) {
	const plainly = 0.9
	thumbnails, err := b.thumbnails()
	index, best := blank, 0.7
	for _, reversed := range []bool{false, true} {
		for i, thumbnail := range thumbnails {
			if likeness := seen.Likeness(thumbnail); likeness > best {
				index, upsideDown, best = i, reversed, likeness
			}
		}
		if best > plainly {
			break
		}
		seen.Turn()
	}
	return index, upsideDown, err
}

func (b *Book) drawThumbnails() ([]ink.Thumbnail, error) {
	const batches = 2 // each takes an instance of the renderer
	all := make([]ink.Thumbnail, len(b.Doc.Pages))
	err := parallel.Do(batches, func(first int) error {
		for i := first; i < len(all); i += batches {
			picture, err := b.Pictures.Page(i, 1)
			if err != nil {
				return err
			}
			all[i] = ink.ThumbnailOf(picture, b.Doc.Width, b.Doc.Height)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return all, nil
}

func (b *Book) paper() pdfread.Box { return boxOf(page.Rect{W: b.Doc.Width, H: b.Doc.Height}) }

// Rasterised reports whether a file of pictures was made from the book by a program, and not from paper: whether
// the first or the middle sheet lies exactly on one of its pages.
func (f *File) Rasterised(b *Book) bool {
	defer b.Pictures.Close()
	c := &checker{Book: b, file: f}
	return slices.ContainsFunc(slices.Compact([]int{0, f.Sheets() / 2}), func(index int) bool {
		s, err := c.read(index)
		if err != nil {
			return false
		}
		found, _, _ := c.findByPicture(s, nil) // the reader of scans will meet the same error
		return len(found) > 0 && c.look(found[0]) == nil && !found[0].looksScanned()
	})
}
