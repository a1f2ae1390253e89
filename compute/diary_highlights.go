package compute

import "almanac/internal/unit"

// The limits of a highlight. The page of highlights states them.
const (
	richShower   = 15 // meteors an hour, at the site
	closeMeeting = 2 * unit.Degree
)

// chooseHighlights marks the entries that are remarkable in themselves, and those that are the year's best of their kind.
func (y *year) chooseHighlights(entries []diaryEntry) {
	best, merits := map[string]*diaryEntry{}, map[string]float64{}
	for i := range entries {
		n := &entries[i]
		if !y.inYear(n.ut) {
			continue
		}
		n.highlight = n.highlight || y.isRemarkable(n)
		if contest, merit := n.contest(); contest != "" && (best[contest] == nil || merit > merits[contest]) {
			best[contest], merits[contest] = n, merit
		}
	}
	for _, n := range best {
		n.highlight = true
	}
}

func (y *year) isRemarkable(n *diaryEntry) bool {
	nakedEye := func(term string) bool {
		return term == "mercury" || term == "venus" || term == "mars" || term == "jupiter" || term == "saturn"
	}
	seen := n.look != nil
	switch n.kind {
	case "march_equinox", "june_solstice", "september_equinox", "december_solstice", "transit":
		return true
	case "solar_eclipse", "lunar_eclipse":
		return seen || n.detail != "partial" && n.detail != "penumbral"
	case "opposition":
		return seen && nakedEye(n.body)
	case "greatest_elongation":
		return seen && n.body == "venus"
	case "meeting":
		return seen && nakedEye(n.body) && *n.angle <= closeMeeting && (nakedEye(n.other) || y.brightness(targetNamed(n.other), n.ut) <= brightMagnitude)
	case "occultation":
		return nakedEye(n.body) || *n.magnitude <= brightMagnitude
	}
	return false
}

// contest names the kind of which only the year's best is a highlight, if the entry is of one, and gives its merit.
func (n *diaryEntry) contest() (name string, merit float64) {
	switch {
	case n.kind == "full_moon":
		return n.kind, -float64(n.distance)
	case n.kind == "greatest_elongation" && n.body == "mercury" && n.look != nil:
		return n.detail, n.look.altitude.Degrees()
	case n.kind == "meeting" && n.body == "moon" && n.other == "venus" && n.look != nil:
		return n.kind, -n.separation.Degrees()
	}
	return "", 0
}

// rank orders the highlights by how little a crowded page would miss them.
func (n *diaryEntry) rank() int {
	switch {
	case n.sight == "unseen":
		return 4
	case n.kind == "full_moon", n.kind == "meeting" && n.body == "moon":
		return 3
	case n.look == nil: // the seasons, which the year's page has too
		return 2
	case n.kind == "meeting", n.kind == "greatest_elongation":
		return 1
	}
	return 0
}
