package eclipse

import (
	"slices"

	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

var (
	discInk   = pen.Ink{Width: 0.6, Tint: page.Black}
	unseenInk = pen.Hairline.Dashed(1.2, 1.2)
)

// discs shows the Sun and the Moon as the site sees them, with the zenith up: first, deepest and last, one under another.
func (p *plate) discs() {
	const (
		northRoom   = 1.5 // ems, for the mark on the Sun's limb
		captionRoom = 1.9
	)
	shown := p.shownPhases()
	pairs := make([]discPair, len(shown))
	tall := 0.0 // in radii of the Sun
	for i, phase := range shown {
		pairs[i] = p.discPair(phase)
		tall += pairs[i].bottom - pairs[i].top
	}
	if p.Failed() || len(pairs) == 0 {
		return
	}
	// Side by side, the discs at a contact span a little over four radii.
	room := p.Box.H - float64(len(pairs))*(northRoom+captionRoom)*p.Em
	radius := min(room/tall, (p.Box.W-2*northRoom*p.Em)/4.2)
	if radius <= 0 {
		p.TooSmall("the discs need more room")
		return
	}
	spare := (room - radius*tall) / float64(len(pairs))
	y := p.Box.Y + spare/2
	for i, pair := range pairs {
		above := northRoom * p.Em * max(0, min(1, 0.5+pair.north.Cos()))
		p.drawDiscs(pair, page.Point{X: p.Centre().X - radius*pair.moon.X/2, Y: y + above - radius*pair.top}, radius)
		y += radius*(pair.bottom-pair.top) + (northRoom+captionRoom)*p.Em
		p.Label(p.At(shown[i]).Phrase("eclipse_figure.phase"), p.InBox, func(w, h float64) []page.Rect {
			return []page.Rect{projection.Centred(page.Point{X: p.Centre().X, Y: y - captionRoom/2*p.Em}, w, h)}
		})
		y += spare
	}
}

// shownPhases returns the first and the last that the site sees, and the deepest if it falls between.
func (p *plate) shownPhases() []query.Row {
	seen := p.Rows(query.From(phases.Table).Having(phases.View, "site").Having(phases.Seen, "yes"))
	if len(seen) == 0 {
		return nil
	}
	deepest := schema.Eclipses.SiteGreatest.Of(p.First(query.From(schema.Eclipses.Table)))
	shown := []query.Row{seen[0], seen[len(seen)-1]}
	if i := slices.IndexFunc(seen, func(r query.Row) bool { return phases.Time.Of(r) == deepest }); i > 0 && i < len(seen)-1 {
		shown = slices.Insert(shown, 1, seen[i])
	}
	return shown
}

// A discPair is the Moon against a Sun of radius 1 at the origin.
type discPair struct {
	moon                    page.Point
	moonRadius, top, bottom float64
	north                   unit.Angle // from the vertex
}

func (p *plate) discPair(phase query.Row) discPair {
	sun, vertex := phases.Semidiameter.Of(phase), phases.CentreVertexAngle.Of(phase)
	moon := pen.OnSky(page.Point{}, vertex, float64(phases.Separation.Of(phase)/sun))
	radius := float64(phases.OcculterSemidiameter.Of(phase) / sun)
	return discPair{moon, radius, min(-1, moon.Y-radius), max(1, moon.Y+radius), vertex - phases.CentrePositionAngle.Of(phase)}
}

func (p *plate) drawDiscs(pair discPair, sunAt page.Point, radius float64) {
	sun := page.Circle(sunAt, radius)
	moon := page.Circle(page.Point{X: sunAt.X + radius*pair.moon.X, Y: sunAt.Y + radius*pair.moon.Y}, radius*pair.moonRadius)
	p.Paint(landTint, unseenInk, moon)
	p.Fill(page.Paper, sun)
	p.FillWithin(sun, 0.85, moon)
	p.Draw(discInk, sun)
	p.tick(sunAt, radius, pair.north, "short.north")
}

// tick marks a point of a disc's limb with a letter.
func (p *plate) tick(centre page.Point, radius float64, angle unit.Angle, phrase string) {
	tip := pen.OnSky(centre, angle, radius+0.35*p.Em)
	if p.LabelBeyond(p.Phrase(phrase), centre, tip) {
		p.Draw(pen.Hairline, pen.Segment(pen.OnSky(centre, angle, radius), tip))
	}
}
