// Package pdfplant plants faults in a finished book, to test and measure proofreading.
package pdfplant

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"almanac/internal/press/face"
	"almanac/internal/press/page"
)

// An Editor changes the pages of a PDF, and leaves its attachments as they were.
type Editor struct {
	doc      *page.Document
	original []byte
	pages    []*content
	// Order lists the pages that the file will have, by index.
	Order []int
	// objects are those that are added or amended, by number.
	objects map[int]string
}

// content is a page's stream, cut after each run of text.
type content struct {
	page, stream int // object numbers
	pieces       []string
	over         string // painted last
}

func (c *content) text() string { return strings.Join(c.pieces, "") + c.over }

const (
	runStart = "Td["
	runEnd   = ")]TJ\n"
)

// Edit opens doc's PDF, which must be as this program writes it, without crop marks or imposition.
func Edit(data []byte, doc *page.Document) (*Editor, error) {
	e := &Editor{doc: doc, original: data, objects: map[int]string{}}
	pages := regexp.MustCompile(`\n(\d+) 0 obj\n<</Type /Page\n(?s:.*?)/Contents (\d+) 0 R>>\nendobj\n.*\n.*\nstream\n`)
	for i, at := range pages.FindAllSubmatchIndex(data, -1) {
		inflater, err := zlib.NewReader(bytes.NewReader(data[at[1]:]))
		if err != nil {
			return nil, err
		}
		text, err := io.ReadAll(inflater)
		if err != nil {
			return nil, err
		}
		c := &content{pieces: strings.SplitAfter(string(text), runEnd)}
		c.page, _ = strconv.Atoi(string(data[at[2]:at[3]]))
		c.stream, _ = strconv.Atoi(string(data[at[4]:at[5]]))
		e.pages, e.Order = append(e.pages, c), append(e.Order, i)
	}
	if len(e.pages) != len(doc.Pages) {
		return nil, errors.New("the PDF is not that book, a page to a sheet")
	}
	return e, nil
}

// Rewrite replaces the operator that shows a run with what change makes of it.
func (e *Editor) Rewrite(index, run int, change func(show string) string) {
	written := 0
	for _, r := range e.doc.Pages[index].Runs[:run] {
		if r.Text != "" {
			written++
		}
	}
	piece := &e.pages[index].pieces[written]
	move, show, _ := strings.Cut(*piece, runStart)
	*piece = move + "Td " + change("["+show) + "\n"
}

// Retype gives a run another text.
func (e *Editor) Retype(index, run int, text string) {
	like := e.doc.Pages[index].Runs[run]
	e.Rewrite(index, run, func(string) string { return show(text, like) })
}

func show(text string, like page.Run) string {
	out := []byte("[")
	var previous rune
	for _, r := range text {
		out = fmt.Appendf(out, "%d<%04X>", -like.Face.Kern(previous, r), r)
		if previous = r; r == ' ' {
			out = fmt.Appendf(out, "%.2f ", -like.WordGap/like.Size*face.Em)
		}
	}
	return string(out) + "]TJ"
}

// Paint adds operators after all else on a page. Their y runs up from its foot.
func (e *Editor) Paint(index int, operators string) { e.pages[index].over += "q " + operators + " Q\n" }

// Underlay adds operators before all else on a page.
func (e *Editor) Underlay(index int, operators string) {
	e.pages[index].pieces[0] = "q " + operators + " Q\n" + e.pages[index].pieces[0]
}

// Rectangle returns the operator that outlines r.
func (e *Editor) Rectangle(r page.Rect) string {
	return fmt.Sprintf("%.2f %.2f %.2f %.2f re ", r.X, e.doc.Height-r.Bottom(), r.W, r.H)
}

// Overprint writes text after all else on a page, in the font of one of its runs, at that place.
func (e *Editor) Overprint(index, run int, at page.Point, text string) {
	var faces []*face.Face // the writer numbers them in order of appearance
	for _, p := range e.doc.Pages[:index+1] {
		for _, r := range p.Runs {
			if r.Text != "" && !slices.Contains(faces, r.Face) {
				faces = append(faces, r.Face)
			}
		}
	}
	like := e.doc.Pages[index].Runs[run]
	e.Paint(index, fmt.Sprintf("BT /F%d %.3f Tf %.2f %.2f Td %s ET",
		slices.Index(faces, like.Face), like.Size, at.X, e.doc.Height-at.Y, show(text, like)))
}

// Add gives the file an object, by a number that it does not use.
func (e *Editor) Add(number int, object string) { e.objects[number] = object }

// Amend adds entries to a page's dictionary. A box replaces the one that it has.
func (e *Editor) Amend(index int, entries string) { e.amend(e.pages[index].page, entries) }

// Provide adds entries to the resources that the pages share.
func (e *Editor) Provide(entries string) {
	const resources = 2
	e.amend(resources, entries)
}

// AmendCatalogue adds entries to the file's catalogue.
func (e *Editor) AmendCatalogue(entries string) {
	number, _ := strconv.Atoi(string(regexp.MustCompile(`/Root (\d+) 0 R /Info`).FindSubmatch(e.original)[1]))
	e.amend(number, entries)
}

func (e *Editor) amend(number int, entries string) {
	object, ok := e.objects[number]
	if !ok {
		_, rest, _ := bytes.Cut(e.original, fmt.Appendf(nil, "\n%d 0 obj\n", number))
		body, _, _ := bytes.Cut(rest, []byte("\nendobj"))
		object = string(body)
	}
	for _, box := range regexp.MustCompile(`/\w+Box `).FindAllString(entries, -1) {
		object = strings.Replace(object, box, "/Old"+box[1:], 1)
	}
	e.objects[number] = strings.TrimSuffix(object, ">>") + " " + entries + ">>"
}

// Bytes returns the PDF with the changes appended, as an editing program would save it.
func (e *Editor) Bytes() []byte {
	objects := maps.Clone(e.objects)
	for _, c := range e.pages {
		text := c.text()
		objects[c.stream] = fmt.Sprintf("<</Length %d>>\nstream\n%s\nendstream", len(text), text)
	}
	var kids string
	for _, index := range e.Order {
		kids += fmt.Sprint(e.pages[index].page, " 0 R ")
	}
	objects[1] = fmt.Sprintf("<</Type /Pages /Kids [%s] /Count %d /MediaBox [0 0 %.2f %.2f]>>", kids, len(e.Order), e.doc.Width, e.doc.Height)

	out, table := slices.Clone(e.original), "xref\n"
	for _, number := range slices.Sorted(maps.Keys(objects)) {
		table += fmt.Sprintf("%d 1\n%010d 00000 n \n", number, len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", number, objects[number])
	}
	trailer := e.original[bytes.LastIndex(e.original, []byte("trailer")):]
	entries, previous, _ := bytes.Cut(trailer, []byte(">>\nstartxref"))
	entries = regexp.MustCompile(`/Size \d+ `).ReplaceAll(entries, nil)
	size := max(bytes.Count(e.original, []byte(" 0 obj\n")), slices.Max(slices.Collect(maps.Keys(objects)))) + 1
	return fmt.Appendf(out, "%s%s /Size %d /Prev %s>>\nstartxref\n%d\n%%%%EOF\n", table, entries, size, bytes.Fields(previous)[0], len(out))
}
