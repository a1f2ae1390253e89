package config

import (
	"strings"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
)

// Limits of the files that a configuration names.
const (
	largestPreface = 256 << 10 // bytes
	largestReport  = 8 << 20
	largestAsset   = 32 << 20
)

func (r *reader) inputText(name string, limit int64) (path, text string, err error) {
	path, data, err := r.input(name, limit)
	if err == nil {
		text, err = textfile.Decode(path, data)
	}
	if err == nil && strings.TrimSpace(text) == "" { // as a failed save leaves it
		r.config.Warnings = append(r.config.Warnings, diag.Errorf("the file %s is empty", path).Hintf("save it again, or leave it out of the configuration"))
	}
	return path, text, err
}

func (r *reader) asset(name string) (*book.Asset, error) {
	path, data, err := r.input(name, largestAsset)
	if err == nil && len(data) == 0 {
		err = diag.Errorf("the file %s is empty", path)
	}
	return &book.Asset{Name: path, Data: data}, err
}

func (r *reader) logo(name string) (*book.Logo, error) {
	asset, err := r.asset(name)
	return &book.Logo{Asset: *asset}, err
}

func (r *reader) font(f font) *book.Font {
	if f.Regular.text+f.Italic.text+f.Bold.text == "" {
		return nil
	}
	return &book.Font{
		Regular: read(r, r.required(f.Regular, "font.regular", "Serif.otf"), r.asset),
		Italic:  read(r, f.Italic, r.asset),
		Bold:    read(r, f.Bold, r.asset),
	}
}
