package book

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"image"
	_ "image/jpeg" // the kinds of logo
	_ "image/png"
	"path/filepath"
	"strings"

	"almanac/internal/diag"
)

// mostLogoPixels bounds the memory that decoding a logo takes.
const mostLogoPixels = 25_000_000

// Canonical returns s in the one form that a book records: with the default language and template named,
// and each user's file known by its bare name and its hash.
func Canonical(s Settings) (Settings, error) {
	s.Language.Name = cmp.Or(s.Language.Name, DefaultLanguage)
	s.Template.Name = cmp.Or(s.Template.Name, DefaultTemplate)
	s.Paper = strings.ToLower(s.Paper)
	s, err := canonicalArticles(canonicalPress(s))
	if err != nil {
		return s, err
	}
	if s.Font != nil {
		s.Font = &Font{hashed(s.Font.Regular), hashed(s.Font.Italic), hashed(s.Font.Bold), s.Font.Metrics}
	}
	if s.Logo == nil || s.Logo.Data == nil {
		return s, nil
	}
	place := diag.Place{File: s.Logo.Name}
	size, _, err := image.DecodeConfig(bytes.NewReader(s.Logo.Data))
	if err != nil {
		return s, place.Errorf("the logo cannot be read: %v", err).Hintf("save it as PNG or JPEG")
	}
	if pixels := int64(size.Width) * int64(size.Height); pixels == 0 || pixels > mostLogoPixels {
		return s, place.Errorf("the logo has %d by %d pixels", size.Width, size.Height).
			Hintf("it may have up to %d million; 1200 across is ample", mostLogoPixels/1_000_000)
	}
	s.Logo = &Logo{*hashed(&s.Logo.Asset), size.Width, size.Height}
	return s, nil
}

func hashed(a *Asset) *Asset {
	if a == nil || a.Data == nil {
		return a
	}
	sum := sha256.Sum256(a.Data)
	return &Asset{Name: filepath.Base(a.Name), SHA256: hex.EncodeToString(sum[:]), Data: a.Data}
}

// Assets returns the user's files that s names: pictures, faces and the printer's profile.
func Assets(s Settings) []*Asset {
	assets := append(pressAssets(s), articleAssets(s)...)
	if s.Logo != nil {
		assets = append(assets, &s.Logo.Asset)
	}
	if s.Font != nil {
		for _, asset := range []*Asset{s.Font.Regular, s.Font.Italic, s.Font.Bold} {
			if asset != nil {
				assets = append(assets, asset)
			}
		}
	}
	return assets
}
