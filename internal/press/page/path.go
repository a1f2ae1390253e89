package page

// A Point is a position on the page.
type Point struct{ X, Y float64 }

// A Rect is a rectangle, by its top left corner and its size.
type Rect struct{ X, Y, W, H float64 }

// Right returns the x of r's right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom returns the y of r's lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Inset returns r with each edge moved inwards by d.
func (r Rect) Inset(d float64) Rect { return Rect{r.X + d, r.Y + d, r.W - 2*d, r.H - 2*d} }

// Union returns the least rectangle that holds both r and other.
func (r Rect) Union(other Rect) Rect {
	x, y := min(r.X, other.X), min(r.Y, other.Y)
	return Rect{x, y, max(r.Right(), other.Right()) - x, max(r.Bottom(), other.Bottom()) - y}
}

// Outline returns r as a closed line.
func (r Rect) Outline() Line {
	return Line{Points: []Point{{r.X, r.Y}, {r.Right(), r.Y}, {r.Right(), r.Bottom()}, {r.X, r.Bottom()}}, Closed: true}
}

// A Line joins points with straight segments.
type Line struct {
	Points []Point
	Closed bool
	// Curved reads the points after the first in threes, as cubic Bézier segments.
	Curved bool
}

// Circle returns a circle as four Bézier arcs, which stray from it by 0.03% of the radius.
func Circle(centre Point, radius float64) Line {
	x, y, r, k := centre.X, centre.Y, radius, 0.5522847498*radius
	return Line{Closed: true, Curved: true, Points: []Point{
		{x + r, y},
		{x + r, y + k}, {x + k, y + r}, {x, y + r},
		{x - k, y + r}, {x - r, y + k}, {x - r, y},
		{x - r, y - k}, {x - k, y - r}, {x, y - r},
		{x + k, y - r}, {x + r, y - k}, {x + r, y},
	}}
}

// A Tint is a share of an ink, from Paper to Black, which is solid.
type Tint float64

// The ends of the scale of tints.
const (
	Paper Tint = 0
	Black Tint = 1
)

// A Path is a set of lines that are filled (by the even-odd rule), stroked, or both.
type Path struct {
	Lines  []Line
	Filled bool
	Fill   Tint
	Width  float64 // of the stroke; 0 for none
	Stroke Tint
	Dash   []float64 // lengths of dash and gap
	Clip   *Line     // nothing is painted outside it
	// AccentFill and AccentStroke make those tints shares of the second ink, if the book has one.
	AccentFill, AccentStroke bool
}
