package compose

import (
	"sort"

	"almanac/internal/press/canvas"
	"almanac/internal/press/page"
)

// A tableBox is a table, or the piece of one that a page holds.
type tableBox struct {
	*grid
	body  []tableLine
	parts [][]placedLine
}

// A placedLine is a line with what parts it from the one above.
type placedLine struct {
	*tableLine
	spaced, ruled bool
}

// More of a table's measures, in ems of its figures.
const (
	unitsHeight = 0.85
	bodyPadding = 0.35
	bandPadding = 0.12
	rulePadding = 0.2
)

// box deals lines into the parts that stand side by side, evenly and in whole clusters.
func (g *grid) box(body []tableLine) *tableBox {
	t := &tableBox{grid: g, body: body}
	share := (len(body) + g.parts - 1) / g.parts
	if whole := (share + g.cluster - 1) / max(1, g.cluster) * g.cluster; g.cluster > 0 && share > g.cluster && whole*(g.parts-1) < len(body) {
		share = whole
	}
	even := share*(g.parts-1) >= len(body) // equal shares would leave the last part empty
	for left := g.parts; len(body) > 0; left-- {
		if even {
			share = (len(body) + left - 1) / left
		}
		taken := min(share, len(body))
		if left == 1 {
			taken = len(body)
		} else if taken > 1 && taken < len(body) && body[taken-1].band != nil && body[taken].opening != nil {
			taken-- // a group's opening goes with its lines
		}
		t.parts, body = append(t.parts, g.place(reopened(body[:taken]))), body[taken:]
	}
	return t
}

// reopened repeats the opening of a group that a part takes up in the middle.
func reopened(part []tableLine) []tableLine {
	if opening := part[0].opening; opening != nil {
		return append([]tableLine{*opening}, part...)
	}
	return part
}

// place parts groups by a rule, and clusters by a space. A break in a run of days starts a new cluster,
// and no line is left to be a cluster by itself.
func (g *grid) place(part []tableLine) []placedLine {
	placed := make([]placedLine, len(part))
	follows := func(i int) bool {
		return i < len(part) && part[i].group == part[i-1].group && part[i].band == nil && part[i-1].band == nil
	}
	count := 0
	for i := range part {
		placed[i].tableLine = &part[i]
		switch {
		case i == 0:
			placed[i].ruled = part[i].band != nil && len(g.units) > 0
		case !follows(i):
			placed[i].ruled, count = part[i].group != part[i-1].group, 0
		case g.cluster > 0 && (g.skipsDays(part, i) || count >= g.cluster && follows(i+1) && !g.skipsDays(part, i+1)):
			placed[i].spaced, count = true, 0
		}
		count++
	}
	return placed
}

// skipsDays reports whether days are missing before line i of a table that leaves lines out by rank.
func (g *grid) skipsDays(part []tableLine, i int) bool {
	if !g.ranked {
		return false
	}
	before, dated := part[i-1].date()
	date, _ := part[i].date()
	return dated && date > before+1
}

// extent returns a line's height with the gap above it: so many points, and so many times the leading.
func (g *grid) extent(line placedLine) (points, leadings float64) {
	if line.ruled {
		points += 2 * rulePadding * g.size
	}
	if line.spaced {
		leadings += g.spacing
	}
	if line.band != nil {
		height, _ := line.band.height()
		return points + height + 2*bandPadding*g.size - g.closest*g.size*bandGive, leadings + bandGive
	}
	return points + float64(line.depth-1)*tightLeading*g.size, leadings + 1
}

// bandGive is how much a band opens as the lines do, as a share of one line's opening.
const bandGive = 0.6

func (t *tableBox) partExtent(part []placedLine) (points, leadings float64) {
	for _, line := range part {
		p, l := t.extent(line)
		points, leadings = points+p, leadings+l
	}
	return points, leadings
}

func (g *grid) titleHeight() float64 {
	if g.title == nil {
		return 0
	}
	height, _ := g.title.height()
	return height + 2*headPadding*g.title.size
}

// topHeight is that of all above the first line.
func (g *grid) topHeight() float64 {
	height := frameGap + canvas.ThickRule/2 + g.titleHeight() + sum(g.tiers) + bodyPadding*g.size
	if len(g.units) > 0 {
		height += unitsHeight * g.size
	}
	return height
}

func (g *grid) footHeight() float64 { return bodyPadding*g.size + frameGap + canvas.ThickRule/2 }

func (t *tableBox) heightAt(leading float64) float64 {
	tallest := 0.0
	for _, part := range t.parts {
		points, leadings := t.partExtent(part)
		tallest = max(tallest, points+leadings*leading*t.size)
	}
	return t.topHeight() + tallest + t.footHeight()
}

func (t *tableBox) height() (natural, stretch float64) {
	natural = t.heightAt(t.closest)
	return natural, t.heightAt(looseLeading) - natural
}

func (t *tableBox) shrink(room float64) box {
	if !t.ranked {
		return t
	}
	return t.box(bestRanks(t.body, func(kept []tableLine) bool { return t.box(kept).heightAt(easyLeading) <= room }))
}

// split breaks between groups if it can, else between clusters, and leaves a few lines on either page.
func (t *tableBox) split(room float64, must bool) (head, rest box) {
	const fewest = 3
	if t.keep && !must {
		return nil, nil
	}
	fitting := sort.Search(len(t.body)-1, func(n int) bool { return t.box(t.body[:n+1]).heightAt(t.closest) > room })
	grouped := t.body[0].group != t.body[len(t.body)-1].group
	for _, allowed := range []func(n int) bool{
		func(n int) bool { return grouped && t.body[n].group != t.body[n-1].group && n >= fitting/2 },
		func(n int) bool {
			return n >= fewest*t.grid.parts && len(t.body)-n >= max(fewest, t.grid.parts) && n%(max(1, t.cluster)*t.grid.parts) == 0 &&
				t.body[n-1].band == nil && t.body[n].band == nil
		},
		func(int) bool { return must },
	} {
		for n := fitting; n > 0; n-- {
			if allowed(n) && t.box(t.body[:n]).heightAt(t.closest) <= room {
				return t.box(t.body[:n]), t.box(t.body[n:])
			}
		}
	}
	return nil, nil
}

// leadingFor returns the leading, in points, at which the table is that tall.
func (t *tableBox) leadingFor(r page.Rect) float64 {
	leading := looseLeading * t.size
	for _, part := range t.parts {
		points, leadings := t.partExtent(part)
		leading = min(leading, (r.H-t.topHeight()-t.footHeight()-points)/leadings)
	}
	return leading
}
