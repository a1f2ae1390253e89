package page

import "math"

// A Point is a position on the page.
type Point struct{ X, Y float64 }

// Distance returns that between two points.
func Distance(a, b Point) float64 { return math.Sqrt((a.X-b.X)*(a.X-b.X) + (a.Y-b.Y)*(a.Y-b.Y)) }

// Between returns the point at a share of the way from a to b.
func Between(a, b Point, share float64) Point {
	return Point{a.X + share*(b.X-a.X), a.Y + share*(b.Y-a.Y)}
}

// Encloses reports whether a point is inside a polygon, by the even-odd rule.
func Encloses(polygon []Point, p Point) (inside bool) {
	for i, a := range polygon {
		if b := polygon[(i+1)%len(polygon)]; (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) {
			inside = !inside
		}
	}
	return inside
}

// A Rect is a rectangle, by its top left corner and its size.
type Rect struct{ X, Y, W, H float64 }

// Bounds returns the least rectangle that holds the points. With none, it is the zero Rect.
func Bounds(points ...Point) (bounds Rect) {
	for i, p := range points {
		if at := (Rect{X: p.X, Y: p.Y}); i == 0 {
			bounds = at
		} else {
			bounds = bounds.Union(at)
		}
	}
	return bounds
}

// Right returns the x of r's right edge.
func (r Rect) Right() float64 { return r.X + r.W }

// Bottom returns the y of r's lower edge.
func (r Rect) Bottom() float64 { return r.Y + r.H }

// Centre returns the point in the middle of r.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Holds reports whether the whole of box lies in r. It is false for a box with a NaN in it.
func (r Rect) Holds(box Rect) bool {
	return box.X >= r.X && box.Y >= r.Y && box.Right() <= r.Right() && box.Bottom() <= r.Bottom()
}

// Overlaps reports whether r and other share more than an edge.
func (r Rect) Overlaps(other Rect) bool {
	return r.X < other.Right() && other.X < r.Right() && r.Y < other.Bottom() && other.Y < r.Bottom()
}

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
