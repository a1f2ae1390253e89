package book

import "cmp"

// An Imprint is what identifies a printing in the trade.
type Imprint = struct {
	ISBN      string `json:"isbn,omitempty"`
	ISSN      string `json:"issn,omitempty"`
	Copyright string `json:"copyright,omitempty"`
	Edition   string `json:"edition,omitempty"`
	Printing  int    `json:"printing,omitempty"`
	Corrected bool   `json:"corrected,omitempty"`
}

// A Cover says how the book's cover is made.
type Cover = struct {
	Picture  *Asset  `json:"picture,omitempty"`
	Back     string  `json:"back,omitempty"`
	BackFile string  `json:"back_file,omitempty"`
	Spine    float64 `json:"spine,omitempty"`
	Leaf     float64 `json:"leaf,omitempty"`
}

// PDFX says which press a book is made ready for.
type PDFX = struct {
	Condition string `json:"condition,omitempty"`
	Profile   *Asset `json:"profile,omitempty"`
}

// canonicalPress returns s with the cover's picture and the printer's profile known by their hashes.
func canonicalPress(s Settings) Settings {
	if s.Cover != nil {
		s.Cover = new(*s.Cover)
		s.Cover.Picture = hashed(s.Cover.Picture)
	}
	if s.PDFX != nil {
		s.PDFX = &PDFX{s.PDFX.Condition, hashed(s.PDFX.Profile)}
	}
	return s
}

func pressAssets(s Settings) (assets []*Asset) {
	if s.Cover != nil && s.Cover.Picture != nil {
		assets = append(assets, s.Cover.Picture)
	}
	if s.PDFX != nil && s.PDFX.Profile != nil {
		assets = append(assets, s.PDFX.Profile)
	}
	return assets
}

// Blurb returns the text for the back of the cover, as an article. It is empty if there is none.
func Blurb(s Settings) Article {
	c := cmp.Or(s.Cover, new(Cover))
	return Article{Name: cmp.Or(c.BackFile, "cover.back"), Text: c.Back}
}
