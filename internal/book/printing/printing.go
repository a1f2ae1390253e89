// Package printing knows the conditions that presses work to, and says which one a book's settings intend.
package printing

import (
	"cmp"
	"encoding/binary"
	"maps"
	"slices"
	"strings"

	"almanac/internal/book"
	"almanac/internal/diag"
)

// defaultCondition is the one that European printers most often ask for.
const defaultCondition = "FOGRA39"

// conditions are reference names in the ICC's registry of CMYK characterization data, with what each describes.
var conditions = map[string]string{
	"FOGRA29":         "Offset printing on uncoated white paper",
	"FOGRA30":         "Offset printing on uncoated yellowish paper",
	"FOGRA39":         "Offset printing on coated paper",
	"FOGRA47":         "Offset printing on uncoated white paper",
	"FOGRA51":         "Offset printing on premium coated paper",
	"FOGRA52":         "Offset printing on wood-free uncoated paper",
	"IFRA26":          "Coldset offset printing on newsprint",
	"CGATS TR 001":    "SWOP web offset printing on coated paper",
	"CGATS TR 003":    "SWOP web offset printing on grade 3 coated paper",
	"CGATS TR 006":    "GRACoL sheet offset printing on grade 1 coated paper",
	"JC200103":        "Japan Color 2001 offset printing on coated paper",
	"CGATS21-2-CRPC6": "Premium coated paper, GRACoL 2013",
}

// ParseCondition returns a condition's name as the registry spells it.
func ParseCondition(text string) (string, error) {
	bare := strings.NewReplacer(" ", "", "-", "", "_", "").Replace
	names := slices.Sorted(maps.Keys(conditions))
	for _, name := range names {
		if strings.EqualFold(bare(name), bare(text)) {
			return name, nil
		}
	}
	return "", diag.Errorf("unknown printing condition %.40q", text).
		Hintf("write %s; or leave it out, and name the printer's ICC file as the profile", strings.Join(names, ", "))
}

// An Intent is the press that a file is made for.
type Intent struct {
	// Condition is a registered name, or else empty, when only the Profile describes the press.
	Condition   string
	Description string
	Profile     []byte // for four inks; nil if the Condition is enough
}

// IntentOf returns the intent of a book's settings, or nil if they ask for no PDF/X.
func IntentOf(s book.Settings) (*Intent, error) {
	switch {
	case s.PDFX == nil:
		return nil, nil
	case s.PDFX.Profile == nil && s.Colour:
		return nil, diag.Errorf("PDF/X in colour needs the ICC profile of the press").
			Hintf("ask the printer for it, and name it under press, as in profile: PSOcoated_v3.icc")
	}
	intent, condition := new(Intent), s.PDFX.Condition
	if profile := s.PDFX.Profile; profile == nil {
		condition = cmp.Or(condition, defaultCondition)
	} else if err := checkProfile(profile, s.Colour); err != nil {
		return nil, err
	} else {
		intent.Profile, intent.Description = profile.Data, profile.Name
	}
	if condition == "" {
		return intent, nil
	}
	var err error
	intent.Condition, err = ParseCondition(condition)
	intent.Description = conditions[intent.Condition]
	return intent, err
}

// checkProfile reads a profile's header (ICC.1:2010, 7.2).
func checkProfile(profile *book.Asset, colour bool) error {
	const headerSize, hint = 128, "ask the printer for the CMYK output profile of the press, a file that ends in .icc or .icm"
	place, data := diag.Place{File: profile.Name}, profile.Data
	switch {
	case len(data) < headerSize || string(data[36:40]) != "acsp":
		return place.Errorf("not an ICC profile").Hintf(hint)
	case int64(binary.BigEndian.Uint32(data)) > int64(len(data)):
		return place.Errorf("the ICC profile is cut short").Hintf(hint)
	case string(data[12:20]) != "prtrCMYK":
		return place.Errorf("the ICC profile is not that of a press with four inks").Hintf(hint)
	case data[8] > 4:
		return place.Errorf("the ICC profile is of version %d, and PDF/X-4 takes up to 4", data[8]).Hintf(hint)
	case data[8] > 2 && !colour:
		return place.Errorf("the ICC profile is of version %d, and PDF/X-1a takes only 2", data[8]).
			Hintf("leave the profile out: a book in one ink needs only the name of its condition")
	}
	return nil
}
