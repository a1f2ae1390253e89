// Package page is the finished layout: pages of positioned text and paths.
// Lengths are points (1/72 inch), from the top left corner of the trimmed page, with y running down.
package page

import (
	"encoding/json"

	"almanac/edition"
	"almanac/internal/press/face"
	"almanac/internal/press/notation"
)

// Millimetre is a millimetre in points.
const Millimetre = 72 / 25.4

// A Document is a book ready to be written.
type Document struct {
	Title, Author string
	Language      string // a BCP 47 tag
	DecimalMark   string
	Year          int
	Width, Height float64
	// Colour prints pictures as they are, and the accent in a second ink. Without it, the accent is black.
	Colour    bool
	Family    face.Family
	Pages     []*Page
	Bookmarks []Bookmark
	// Sources are the files it was set from, by name: "template/coimbra.yaml", "language/pt.yaml".
	Sources map[string][]byte
	// Edition is the JSON whose fingerprint a new book prints.
	Edition json.RawMessage
}

// A Bookmark is an entry of the reader's outline.
type Bookmark struct {
	Title string
	Level int // from 0
	Page  int // index in Document.Pages
}

// A Page is painted in this order: images, paths, runs.
type Page struct {
	Label    string // its folio: "vii", "12"
	Area     Rect   // the type area, with running head and folio
	Images   []Image
	Paths    []Path
	Runs     []Run
	Cells    []Cell
	Links    []Link
	WebLinks []WebLink
	Parts    []Part
}

// A Run is a piece of text in one face and size.
type Run struct {
	X, Y     float64 // the start of its baseline
	Text     string
	Face     *face.Face
	Size     float64
	Tracking float64 // added after each character
	WordGap  float64 // added after each space, to justify a line
	Accent   bool    // in the second ink, if the book has one
	Reversed bool    // left as bare paper, on a dark ground
	Turned   bool    // to run down the page, as on a spine
}

// A Cell ties printed text to the edition's value that it shows.
type Cell struct {
	// Table, Row and Column locate the value in the edition.
	Table       *edition.Table
	Row, Column int
	// First and End bound its text: Page.Runs[First:End].
	First, End int
	// Box is the room that it has to itself.
	Box Rect
	// Line counts the page's lines of figures from 1, as an errata sheet cites them.
	Line int
	// Format is nil for words and signs.
	Format *notation.Format
	// Shift is what was added to an instant to reach the printed clock and reckoning of days, in milliseconds.
	Shift int64
}

// Address names the cell in the edition.
func (c Cell) Address() edition.Address {
	return edition.Address{Table: c.Table.ID, Row: c.Table.RowKey(c.Row), Column: c.Table.Columns[c.Column].ID}
}

// An Image is a PNG or JPEG picture.
type Image struct {
	Box  Rect
	File string // for messages
	Data []byte
}

// A WebLink leads from a part of a page to an address outside the book.
type WebLink struct {
	Box     Rect
	Address string
}

// A Link leads from a part of one page to another page.
type Link struct {
	Box  Rect
	Page int // index in Document.Pages
}
