package face

import (
	"bytes"
	"math"
	"slices"

	"github.com/go-text/typesetting/font/cff"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// What package sfnt does not read of an editor's font: its substitutions, and some operators of CFF outlines.

// table returns one of a font's tables, or nothing.
func table(data []byte, tag string) []byte {
	loader, err := opentype.NewLoader(bytes.NewReader(data))
	if err != nil {
		return nil
	}
	raw, _ := loader.RawTable(opentype.MustNewTag(tag)) // a font need not have it
	return raw
}

// liningTabular returns what the features lnum and tnum make of a digit's glyph.
func liningTabular(gsub tables.Layout, glyph sfnt.GlyphIndex) sfnt.GlyphIndex {
	var lookups []uint16
	for i, record := range gsub.FeatureList.Records {
		if tag := record.Tag.String(); tag == "lnum" || tag == "tnum" {
			lookups = append(lookups, gsub.FeatureList.Features[i].LookupListIndices...)
		}
	}
	slices.Sort(lookups) // they apply in the font's order, whichever feature names them
	for _, i := range slices.Compact(lookups) {
		if int(i) < len(gsub.LookupList.Lookups) {
			glyph = sfnt.GlyphIndex(substitute(gsub.LookupList.Lookups[i], tables.GlyphID(glyph)))
		}
	}
	return glyph
}

// substitute applies a lookup, if it is one that puts one glyph for another.
func substitute(lookup tables.Lookup, glyph tables.GlyphID) tables.GlyphID {
	subtables, _ := lookup.AsGSUBLookups() // a damaged one substitutes nothing
	for _, subtable := range subtables {
		if extension, ok := subtable.(tables.ExtensionSubs); ok {
			subtable, _ = extension.Resolve()
		}
		single, ok := subtable.(tables.SingleSubs)
		if !ok || single.Data == nil || single.Data.Cov() == nil {
			continue
		}
		at, covered := single.Data.Cov().Index(glyph)
		if shift, ok := single.Data.(tables.SingleSubstData1); ok && covered {
			return glyph + tables.GlyphID(shift.DeltaGlyphID)
		}
		if list, ok := single.Data.(tables.SingleSubstData2); ok && covered && at < len(list.SubstituteGlyphIDs) {
			return list.SubstituteGlyphIDs[at]
		}
	}
	return glyph
}

// cffSegments returns a glyph's outline as sfnt would: on the grid, with y running down.
func cffSegments(outlines *cff.CFF, glyph sfnt.GlyphIndex, em sfnt.Units) (segments sfnt.Segments) {
	drawn, _, err := outlines.LoadGlyph(tables.GlyphID(glyph))
	if err != nil {
		return nil
	}
	onGrid := func(units float32) fixed.Int26_6 {
		return fixed.Int26_6(math.Round(float64(units) * grid / float64(em)))
	}
	for _, s := range drawn {
		segment := sfnt.Segment{Op: sfnt.SegmentOp(s.Op)} // the two packages number them alike
		for i, p := range s.Args {
			segment.Args[i] = fixed.Point26_6{X: onGrid(p.X), Y: onGrid(-p.Y)}
		}
		segments = append(segments, segment)
	}
	return segments
}
