package pagetest

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"almanac/internal/press/page"
)

// describe writes a page as text: its size, its pictures, its paths in the order of painting, its lines of
// type from the top, and its links. Lengths are points from the top left corner.
func describe(doc *page.Document, p *page.Page) string {
	d := description{seen: map[string]bool{}}
	d.printf("page %.1f %.1f area %s", doc.Width, doc.Height, box(p.Area))
	for _, image := range p.Images {
		d.printf("image %s %q", box(image.Box), image.File)
	}
	d.paths(p.Paths)
	for _, line := range textLines(p) {
		d.text(line)
	}
	for _, link := range p.Links {
		d.printf("link %s to %q", box(link.Box), doc.Pages[link.Page].Label)
	}
	for _, link := range p.WebLinks {
		d.printf("link %s to %q", box(link.Box), link.Address)
	}
	return d.String()
}

type description struct {
	strings.Builder
	seen  map[string]bool // the patterns of the lines written so far
	style string          // of the last label written in full
}

func (d *description) printf(format string, args ...any) { fmt.Fprintf(d, format+"\n", args...) }

func point(p page.Point) string { return fmt.Sprintf("%.1f,%.1f", p.X, p.Y) }

func box(r page.Rect) string {
	return point(page.Point{X: r.X, Y: r.Y}) + "–" + point(page.Point{X: r.Right(), Y: r.Bottom()})
}

// text writes a line of type. Each label has its left and right, its style where that changes, and its cell.
// A table's rows are much alike, so one that repeats an earlier line's columns and styles has only its words,
// its first cell's row, and the mean place of its labels.
func (d *description) text(line []Label) {
	var pattern, row string
	var texts []string
	var middle float64
	for _, label := range line {
		if label.Cell != nil {
			address := label.Cell.Address()
			if pattern += address.Table + "." + address.Column; row == "" {
				row = "[" + address.Row + "]"
			}
		}
		pattern += style(label) + "|"
		texts, middle = append(texts, label.Text), middle+label.Box.Centre().X/float64(len(line))
	}
	baseline := line[0].Box.Bottom()
	if row != "" && d.seen[pattern] {
		d.printf("row %.1f mean %.2f %s %s", baseline, middle, row, quoted(strings.Join(texts, "|")))
		return
	}
	d.seen[pattern] = true
	fmt.Fprintf(d, "text %.1f", baseline)
	record := ""
	for _, label := range line {
		if next := style(label); next != d.style {
			d.style = next
			fmt.Fprintf(d, " <%s>", next)
		}
		fmt.Fprintf(d, " %.1f–%.1f%s", label.Box.X, label.Box.Right(), quoted(label.Text))
		if label.Cell != nil {
			address := label.Cell.Address()
			if next := address.Table + "[" + address.Row + "]"; next != record {
				record = next
				d.WriteString(record)
			}
			d.WriteString("." + address.Column)
		}
	}
	d.WriteByte('\n')
}

// quoted leaves thin and unbreakable spaces as they are, which %q would spell out.
func quoted(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

// style names a label's faces, without their family, and their sizes.
func style(label Label) string {
	var styles []string
	for _, run := range label.runs {
		name := run.Face.Name()
		name = strings.TrimPrefix(name[strings.LastIndex(name, "-")+1:], "Regular")
		if s := fmt.Sprintf("%s%.1f", name, run.Size); !slices.Contains(styles, s) {
			styles = append(styles, s)
		}
	}
	return strings.Join(styles, " ")
}

// paths writes a line for each path, but only one for a long series that differ in no more than their tint.
func (d *description) paths(paths []page.Path) {
	const longSeries = 20
	for len(paths) > 0 {
		n := 1
		for n < len(paths) && pen(paths[n]) == pen(paths[0]) {
			n++
		}
		if n < longSeries {
			n = 1
		}
		var lines []page.Line
		var tint page.Tint
		for _, path := range paths[:n] {
			lines, tint = append(lines, path.Lines...), tint+path.Fill/page.Tint(n)
		}
		d.WriteString("path")
		if n > 1 {
			fmt.Fprintf(d, " ×%d", n)
		}
		if paths[0].Filled {
			fmt.Fprintf(d, " tint %.3f", tint)
		}
		d.printf("%s %s", pen(paths[0]), shape(lines))
		paths = paths[n:]
	}
}

func pen(path page.Path) (text string) {
	if path.Filled {
		text += " fill"
	}
	if path.Width > 0 {
		text += fmt.Sprintf(" stroke %.2f/%.2f", path.Width, path.Stroke)
	}
	if path.Dash != nil {
		text += fmt.Sprintf(" dash %.1f", path.Dash)
	}
	if path.Clip != nil {
		text += " clip " + box(Bounds(*path.Clip))
	}
	return text
}

// shape gives a short line by its points, and anything longer by its box, its length, its centre of mass and
// its slant. A drawing that is mirrored or turned within the same box changes its centre or its slant.
func shape(lines []page.Line) string {
	const fewPoints = 4
	if len(lines) == 1 && len(lines[0].Points) <= fewPoints && !lines[0].Curved {
		var points []string
		for _, p := range lines[0].Points {
			points = append(points, point(p))
		}
		if lines[0].Closed {
			points = append(points, "closed")
		}
		return strings.Join(points, " ")
	}
	var length, x, y, xy float64
	dotted := page.Path{Lines: lines}.Dotted() // each dot then counts as a point of length
	for a, b := range segments(lines...) {
		l, middleX, middleY := math.Hypot(b.X-a.X, b.Y-a.Y), (a.X+b.X)/2, (a.Y+b.Y)/2
		if dotted {
			l = 1
		}
		length, x, y, xy = length+l, x+l*middleX, y+l*middleY, xy+l*(middleX*middleY+(b.X-a.X)*(b.Y-a.Y)/12)
	}
	if length == 0 {
		return "empty"
	}
	bounds, centre := Bounds(lines...), page.Point{X: x / length, Y: y / length}
	text := fmt.Sprintf("box %s length %.1f centre %s", box(bounds), length, point(centre))
	// The covariance of x and y, over the box's size to make it a length. It is positive for a backslash.
	slant := (xy/length - centre.X*centre.Y) / (bounds.W + bounds.H)
	return text + strings.Replace(fmt.Sprintf(" slant %.1f", slant), "-0.0", "0.0", 1)
}
