package layout

// An Imprint is what identifies a printing in the trade. Its texts are printed as they are given.
type Imprint = struct {
	ISBN      string `json:"isbn,omitempty"` // with its hyphens
	ISSN      string `json:"issn,omitempty"`
	Copyright string `json:"copyright,omitempty"`
	// Edition is a number, or words of the publisher's own.
	Edition  string `json:"edition,omitempty"`
	Printing int    `json:"printing,omitempty"` // from 1
	// Corrected says that this printing mends the one before.
	Corrected bool `json:"corrected,omitempty"`
}

// A Cover says how the book's cover is made.
type Cover = struct {
	// Picture is a PNG or JPEG for the front. Without one, the year's sky is drawn there.
	Picture *Asset `json:"picture,omitempty"`
	Back    string `json:"back,omitempty"` // Markdown
	// BackFile is what messages call Back. If it ends in .txt, Back is plain text.
	BackFile string `json:"back_file,omitempty"`
	// Spine is its width in millimetres. By default it is that of the book's leaves.
	Spine float64 `json:"spine,omitempty"`
	// Leaf is the paper's thickness in millimetres, by default 0.1.
	Leaf float64 `json:"leaf,omitempty"`
}

// PDFX says which press a book is made ready for.
type PDFX = struct {
	// Condition names a registered printing condition, by default FOGRA39.
	Condition string `json:"condition,omitempty"`
	// Profile is the printer's ICC profile, which a book in colour needs.
	Profile *Asset `json:"profile,omitempty"`
}
