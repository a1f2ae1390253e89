package face

import (
	"sync"

	"almanac/fonts"
	"almanac/internal/book"
	"almanac/internal/diag"
)

// A Family is the faces of one book. Symbols is always STIX Two Math.
type Family struct {
	Regular, Italic, Bold, Symbols *Face
}

var stix = sync.OnceValue(func() Family {
	builtIn := func(data []byte) *Face {
		file, err := parse(data, false)
		if err != nil {
			panic("a built-in font is damaged: " + err.Error())
		}
		return &Face{name: file.name(), source: file}
	}
	regular, italic, bold, math := fonts.STIXTwo()
	return Family{builtIn(regular), builtIn(italic), builtIn(bold), builtIn(math)}
})

// Load returns the faces of a user's font, or those of STIX Two if font is nil.
// A font that has metrics in place of its files can be measured, and is drawn with STIX's shapes.
func Load(font *book.Font) (Family, error) {
	family := stix()
	if font == nil {
		return family, nil
	}
	if font.Regular == nil {
		return Family{}, diag.Errorf("the font has no regular face").Hintf("name a .ttf or .otf file as font.regular")
	}
	regular, err := load(font.Regular, font.Metrics, family.Regular)
	if err != nil {
		return Family{}, err
	}
	styled := func(asset *book.Asset, standIn *Face) (*Face, error) {
		if asset == nil {
			return regular, nil
		}
		return load(asset, font.Metrics, standIn)
	}
	if family.Italic, err = styled(font.Italic, family.Italic); err != nil {
		return Family{}, err
	}
	if family.Bold, err = styled(font.Bold, family.Bold); err != nil {
		return Family{}, err
	}
	family.Regular = regular
	return family, nil
}

func load(asset *book.Asset, carried map[string]book.Metrics, standIn *Face) (*Face, error) {
	place := diag.Place{File: asset.Name}
	if asset.Data == nil {
		metrics, ok := carried[asset.SHA256]
		if !ok {
			return nil, place.Errorf("neither the font nor its metrics are at hand").
				Hintf("give the configuration that names it, with -c")
		}
		return &Face{name: standIn.name, source: measured{metrics, standIn}}, nil
	}
	file, err := parse(asset.Data, true)
	if err != nil {
		return nil, place.Errorf("%v", err).Hintf("use one TrueType (.ttf) or OpenType (.otf) file for each face")
	}
	if !embeddable(asset.Data) {
		return nil, place.Errorf("the font's licence flags forbid embedding its outlines").
			Hintf("a book must carry its type: choose another font")
	}
	file.lender = standIn
	return &Face{name: file.name(), source: file}, nil
}

// Styled returns the face for a style. Bold prevails.
func (f *Family) Styled(bold, italic bool) *Face {
	switch {
	case bold:
		return f.Bold
	case italic:
		return f.Italic
	}
	return f.Regular
}
