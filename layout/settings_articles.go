package layout

// An Article is an editor's text, with the files that it names. The manual's page on articles explains its marks.
type Article = struct {
	// Name is that of its file, without the folder. The text is Markdown, unless the name ends in .txt.
	Name string `json:"name"`
	Text string `json:"text"`
	// After is the section of the template that it follows; by default, the last.
	After string `json:"after,omitempty"`
	// Pictures and Tables, which are the text of CSV files, go by the names that Text gives them.
	Pictures map[string]*Picture `json:"pictures,omitempty"`
	Tables   map[string]string   `json:"tables,omitempty"`
	// Folder is where messages say that it lies.
	Folder string `json:"-"`
}

// A Picture is a PNG or JPEG file of an article. Give its Asset; Write finds its size.
type Picture = struct {
	Asset
	Width  int `json:"width"` // pixels, once it is upright
	Height int `json:"height"`
}
