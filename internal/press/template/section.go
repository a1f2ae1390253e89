package template

import (
	"almanac/internal/diag"
)

// A Section is a part of the book that the publisher can choose and order.
type Section struct {
	Place diag.Place `yaml:"-"`
	// Title is its entry in the contents, and its running head.
	Title    string `yaml:"title"`
	Front    bool   `yaml:"front"` // numbered in Roman, if no other kind comes before it
	Plain    bool   `yaml:"plain"` // with no running head or folio
	Opens    string `yaml:"opens"` // right, left or any
	Clock    string `yaml:"clock"`
	Contents bool   `yaml:"contents"` // lists the book's entries after its blocks
	Key      bool   `yaml:"key"`      // its lists keep only the entries whose label is printed elsewhere in the book
	// Needs are tables without which it is left out, beyond those that its blocks name.
	Needs  []string `yaml:"needs"`
	Blocks []Block  `yaml:"blocks"`
}

// A Page starts a page.
type Page struct {
	Place   diag.Place `yaml:"-"`
	Head    string     `yaml:"head"`
	Numeral string     `yaml:"numeral"`
	Entry   string     `yaml:"entry"`    // in the contents
	Outline string     `yaml:"bookmark"` // in the PDF's bookmarks only
	Blocks  []Block    `yaml:"blocks"`
}
