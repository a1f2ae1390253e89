package book

import (
	"maps"
	"path/filepath"
	"slices"

	"almanac/internal/input/picture"
)

// An Article is an editor's text, with the files that it names.
type Article = struct {
	Name     string              `json:"name"`
	Text     string              `json:"text"`
	After    string              `json:"after,omitempty"`
	Pictures map[string]*Picture `json:"pictures,omitempty"`
	Tables   map[string]string   `json:"tables,omitempty"`
	Folder   string              `json:"-"`
}

// A Picture is a PNG or JPEG file of an article.
type Picture = struct {
	Asset
	Width  int `json:"width"`
	Height int `json:"height"`
}

// Articles returns all that s has in Markdown: its preface, if it is so written, and its articles.
func Articles(s Settings) []Article {
	if s.MarkdownPreface == nil {
		return s.Articles
	}
	return slices.Concat([]Article{*s.MarkdownPreface}, s.Articles)
}

// canonicalArticles returns s with the pictures of its articles measured, and known by their hashes.
func canonicalArticles(s Settings) (Settings, error) {
	all := slices.Clone(Articles(s))
	for i := range all {
		a := &all[i]
		a.Pictures = maps.Clone(a.Pictures)
		for _, name := range slices.Sorted(maps.Keys(a.Pictures)) {
			p := a.Pictures[name]
			if p == nil || p.Data == nil {
				continue
			}
			header, err := picture.Inspect(filepath.Join(a.Folder, name), p.Data)
			if err != nil {
				return s, err
			}
			a.Pictures[name] = &Picture{*hashed(&Asset{Name: name, Data: p.Data}), header.Width, header.Height}
		}
	}
	if s.MarkdownPreface != nil {
		s.MarkdownPreface, all = &all[0], all[1:]
	}
	s.Articles = all
	return s, nil
}

func articleAssets(s Settings) (assets []*Asset) {
	for _, a := range Articles(s) {
		for _, name := range slices.Sorted(maps.Keys(a.Pictures)) {
			if p := a.Pictures[name]; p != nil {
				assets = append(assets, &p.Asset)
			}
		}
	}
	return assets
}
