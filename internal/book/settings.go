// Package book holds what, besides its edition, makes a book: the publisher's settings and files.
package book

import "io/fs"

// Version is the program's release. It is a constant so that the same input always gives the same bytes.
const Version = "1.1.0"

// The files that a book takes when its settings name none.
const (
	DefaultLanguage = "pt.yaml"
	DefaultTemplate = "coimbra.yaml"
)

// Package layout declares the types below again, with the meaning of each field, since go doc does not show the
// fields of another package's type. They are unnamed structs here, so that the two are assignable to each other
// for as long as their fields and tags agree.

// Settings say how an edition is printed. A zero value is the default.
type Settings = struct {
	Language            Source   `json:"language"`
	Template            Source   `json:"template"`
	Paper               string   `json:"paper,omitempty"`
	Sexagesimal         bool     `json:"sexagesimal,omitempty"`
	RightAscensionInArc bool     `json:"right_ascension_in_arc,omitempty"`
	Sections            []string `json:"sections,omitempty"`

	Title     string    `json:"title,omitempty"`
	Publisher string    `json:"publisher,omitempty"`
	Preface   string    `json:"preface,omitempty"`
	Logo      *Logo     `json:"logo,omitempty"`
	Font      *Font     `json:"font,omitempty"`
	Errata    []Erratum `json:"errata,omitempty"`

	CropMarks bool    `json:"crop_marks,omitempty"`
	Bleed     float64 `json:"bleed,omitempty"`
	Booklet   bool    `json:"booklet,omitempty"`

	Colour       bool     `json:"colour,omitempty"`
	Imprint      *Imprint `json:"imprint,omitempty"`
	ErrataVolume string   `json:"errata_volume,omitempty"`
	Cover        *Cover   `json:"cover,omitempty"`
	PDFX         *PDFX    `json:"pdf_x,omitempty"`

	Articles        []Article `json:"articles,omitempty"`
	MarkdownPreface *Article  `json:"markdown_preface,omitempty"`

	ErrataColumns []string `json:"errata_columns,omitempty"`

	Warn     func(error)         `json:"-"`
	Progress func(share float64) `json:"-"`
}

// A Source is a template or a language file.
type Source = struct {
	Name   string `json:"name"`
	Files  fs.FS  `json:"-"`
	Folder string `json:"-"`
}

// An Asset is a user's file that a book names by its hash, and does not carry.
type Asset = struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256"`
	Data   []byte `json:"-"`
}

// A Logo is a PNG or JPEG picture for the title page.
type Logo = struct {
	Asset
	Width  int `json:"width"`
	Height int `json:"height"`
}

// A Font is a family of TrueType or OpenType faces. Regular stands in for a missing one.
type Font = struct {
	Regular *Asset             `json:"regular"`
	Italic  *Asset             `json:"italic,omitempty"`
	Bold    *Asset             `json:"bold,omitempty"`
	Metrics map[string]Metrics `json:"-"`
}

// Metrics are all that layout needs to know of a face, in thousandths of an em.
type Metrics = struct {
	Advances map[string]int `json:"advances"`
	Kerning  map[string]int `json:"kerning"`
}

// An Erratum is one line of an errata sheet.
type Erratum = struct {
	Page    string `json:"page"`
	Line    int    `json:"line"`
	Printed string `json:"printed"`
	Correct string `json:"correct"`
}
