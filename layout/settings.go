package layout

import (
	"io/fs"

	"almanac/internal/book"
)

// Package book declares these types again for the internal packages, which cannot import this one.
// A field that is added or changed here must be so there too, or this package does not compile.

// Settings say how an edition is printed. The zero value gives the Coimbra book, in Portuguese.
type Settings struct {
	Language Source `json:"language"` // by default pt.yaml
	Template Source `json:"template"` // by default coimbra.yaml
	// Paper is a4, a5, b5, letter or a size such as 170x240mm; the default is the template's.
	Paper string `json:"paper,omitempty"`
	// Sexagesimal prints 222°12′53″ in place of 222°12,89′.
	Sexagesimal bool `json:"sexagesimal,omitempty"`
	// RightAscensionInArc prints right ascensions in degrees in place of hours.
	RightAscensionInArc bool `json:"right_ascension_in_arc,omitempty"`
	// Sections chooses and orders the template's sections.
	Sections []string `json:"sections,omitempty"`

	Title     string `json:"title,omitempty"`
	Publisher string `json:"publisher,omitempty"`
	Preface   string `json:"preface,omitempty"` // plain text; an empty line parts paragraphs
	Logo      *Logo  `json:"logo,omitempty"`
	Font      *Font  `json:"font,omitempty"`
	// Errata are those of the previous edition.
	Errata []Erratum `json:"errata,omitempty"`

	CropMarks bool    `json:"crop_marks,omitempty"`
	Bleed     float64 `json:"bleed,omitempty"` // millimetres
	// Booklet imposes the pages two to a side, to be folded and stapled.
	Booklet bool `json:"booklet,omitempty"`

	// Colour prints pictures as they are, and a second ink in drawings and on Sundays.
	Colour  bool     `json:"colour,omitempty"`
	Imprint *Imprint `json:"imprint,omitempty"`
	// ErrataVolume names the volume that the Errata correct.
	ErrataVolume string `json:"errata_volume,omitempty"`
	Cover        *Cover `json:"cover,omitempty"`
	// PDFX, if not nil, makes the file for the press: PDF/X-1a in one ink, and PDF/X-4 in colour.
	PDFX *PDFX `json:"pdf_x,omitempty"`

	Articles []Article `json:"articles,omitempty"`
	// MarkdownPreface is the Preface again, to be printed as Markdown.
	MarkdownPreface *Article `json:"markdown_preface,omitempty"`

	// ErrataColumns are the heads of the columns in which the Errata stand, in their order.
	ErrataColumns []string `json:"errata_columns,omitempty"`

	// Warn, if not nil, is told of what stops nothing: a doubtful name in a template, or a section that is left out.
	Warn func(error) `json:"-"`
	// Progress, if not nil, is told what share of the book is done, up to nearly 1. Several goroutines may call it at once.
	Progress func(share float64) `json:"-"`
}

// Canonical returns s in the one form that a book records: with the default language and template named,
// and each user's file known by its bare name and its hash.
func (s Settings) Canonical() (Settings, error) { return book.Canonical(s) }

// Assets returns the user's files that s names: pictures, faces and the printer's profile.
func (s Settings) Assets() []*Asset { return book.Assets(s) }

// A Source is a template or a language file.
type Source = struct {
	// Name is the file's name, such as "pt.yaml".
	Name string `json:"name"`
	// Files holds it and what it includes. Whatever is not there is taken from the built-in files.
	Files fs.FS `json:"-"`
	// Folder is what messages call Files.
	Folder string `json:"-"`
}

// An Asset is a user's file that a book names by its hash, and does not carry. Give its Name and Data.
type Asset = struct {
	Name   string `json:"name"` // without its folder
	SHA256 string `json:"sha256"`
	Data   []byte `json:"-"` // nil in settings recovered from a book
}

// A Logo is a PNG or JPEG picture for the title page. Give its Asset; Write finds its size.
type Logo = struct {
	Asset
	Width  int `json:"width"` // pixels
	Height int `json:"height"`
}

// A Font is a family of TrueType or OpenType faces. Regular stands in for a missing one.
type Font = struct {
	Regular *Asset `json:"regular"`
	Italic  *Asset `json:"italic,omitempty"`
	Bold    *Asset `json:"bold,omitempty"`
	// Metrics stand in for the files in settings recovered from a book. The key is a file's SHA256.
	Metrics map[string]Metrics `json:"-"`
}

// Metrics are all that layout needs to know of a face, in thousandths of an em.
type Metrics = struct {
	Advances map[string]int `json:"advances"` // by character
	Kerning  map[string]int `json:"kerning"`  // by pair of characters
}

// An Erratum is one line of the errata of the previous edition.
type Erratum = struct {
	Page    string `json:"page"`
	Line    int    `json:"line"`
	Printed string `json:"printed"`
	Correct string `json:"correct"`
}
