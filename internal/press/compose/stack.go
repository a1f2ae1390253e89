package compose

import (
	"slices"

	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
)

// A box is something of a known width that takes up height on a page.
type box interface {
	// height returns the least that it needs, and how much more it can use well.
	height() (natural, stretch float64)
	draw(c *canvas.Canvas, r page.Rect)
}

// A splitter is a box that can go on to another page or column.
type splitter interface {
	// split returns a head that fits in room, and the rest; or nil if it should move on whole.
	// If it must, as when it has the page to itself, it takes breaks that it would otherwise refuse.
	split(room float64, must bool) (head, rest box)
}

// A shrinker is a box that leaves out its least wanted lines rather than overflow.
type shrinker interface {
	shrink(room float64) box
}

// An item is a box in a stack.
type item struct {
	box
	before, after float64 // the gap between two items is the greater of what each asks for
	give          float64 // how far the gap before it may stretch
	keep          bool    // with the next item
	floats        bool    // it may wait for the next page, while the text goes on
	spring        float64 // its share of whatever height is left over
	entry         *entry  // in the contents
	pages         *pageRun
}

// A stack is boxes, one under another.
type stack []item

func (s stack) gapBefore(i int) (gap, give float64) {
	if i == 0 {
		return 0, 0
	}
	return max(s[i-1].after, s[i].before), s[i].give
}

func (s stack) height() (natural, stretch float64) {
	for i, it := range s {
		gap, give := s.gapBefore(i)
		height, more := it.height()
		natural, stretch = natural+gap+height, stretch+give+more
	}
	return natural, stretch
}

func heightOf(s stack) float64 {
	height, _ := s.height()
	return height
}

func (s stack) hasPages() bool {
	return slices.ContainsFunc(s, func(it item) bool { return it.pages != nil })
}

// spaced asks for at least that gap above and below the stack.
func (s stack) spaced(gap float64) stack {
	if last := len(s) - 1; last >= 0 {
		s[0].before, s[last].after = max(s[0].before, gap), max(s[last].after, gap)
	}
	return s
}

// draw stretches each item by the same share of what it can use, and gives what is left to the springs.
func (s stack) draw(c *canvas.Canvas, r page.Rect) {
	natural, stretch := s.height()
	spare := max(0, r.H-natural)
	share, springs := 0.0, 0.0
	if stretch > 0 {
		share = min(1, spare/stretch)
	}
	for _, it := range s {
		springs += it.spring
	}
	left, y := spare-share*stretch, r.Y
	for i, it := range s {
		gap, give := s.gapBefore(i)
		height, more := it.height()
		height += share * more
		if it.spring > 0 {
			height += left * it.spring / springs
		}
		y += gap + share*give
		if it.entry != nil {
			c.Parts = append(c.Parts, page.Part{Role: page.Target, First: len(c.Runs), End: len(c.Runs), Entry: it.entry.title})
		}
		it.draw(c, page.Rect{X: r.X, Y: y, W: r.W, H: height})
		y += height
	}
}

// fit returns what goes into room, and what is left for later. The first is empty if nothing can go in.
func (s stack) fit(room float64, must bool) (head, rest stack) {
	const rounding = 1e-6
	used, kept := 0.0, 0 // kept is where the run of items tied to the current one starts
	for i, it := range s {
		gap, _ := s.gapBefore(i)
		height, _ := it.height()
		if used+gap+height > room+rounding {
			return s.breakAt(i, kept, room-used-gap, must && kept == 0)
		}
		used += gap + height
		if !it.keep {
			kept = i + 1
		}
	}
	return s, nil
}

// breakAt splits item i to fit in room, or else moves it on with the items from kept, which are tied to it.
func (s stack) breakAt(i, kept int, room float64, must bool) (head, rest stack) {
	if splittable, ok := s[i].box.(splitter); ok {
		if first, second := splittable.split(room, must); first != nil {
			head, rest = slices.Clone(s[:i+1]), slices.Clone(s[i:])
			head[i].box, rest[0].box, rest[0].entry = first, second, nil
			return head, rest
		}
	}
	if must {
		kept = i
	}
	return s[:kept], s[kept:]
}

// shrunk returns s with its shrinkers cut down, as far as is needed for it to fit in room.
func (s stack) shrunk(room float64) stack {
	for i, it := range s {
		if shrinkable, ok := it.box.(shrinker); ok {
			total, _ := s.height()
			own, _ := it.height()
			s[i].box = shrinkable.shrink(room - (total - own))
		}
	}
	return s
}

// together returns s as one item, which is split only if a whole page cannot hold it.
func (s stack) together() stack {
	if len(s) == 0 {
		return nil
	}
	return stack{{box: unbroken{s}, before: s[0].before, give: s[0].give, after: s[len(s)-1].after}}
}

type unbroken struct{ stack }

func (u unbroken) split(room float64, must bool) (head, rest box) {
	if first, second := u.fit(room, must); must && len(first) > 0 {
		return first, unbroken{second}
	}
	return nil, nil
}

// blank is white space.
type blank float64

func (b blank) height() (natural, stretch float64) { return float64(b), 0 }
func (blank) draw(*canvas.Canvas, page.Rect)       {}
