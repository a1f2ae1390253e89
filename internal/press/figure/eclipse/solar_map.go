package eclipse

import (
	"slices"

	"almanac/edition"
	"almanac/internal/diag"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/schema"
	"almanac/internal/unit"
)

const pathTint = 0.3

// curveInks are the curves of a solar eclipse in the order of the key, and how each is drawn.
var curveInks = []struct {
	kind string
	ink  pen.Ink
}{
	{schema.CurvePath, pen.Thin.Accented()},
	{schema.CurveCentralLine, pen.Hairline.Accented()},
	{schema.CurveLimit, pen.Ink{Width: 1.1, Tint: page.Black, Accent: true}},
	{schema.CurveMagnitude, pen.Hairline},
	{schema.CurveOutline, pen.Ink{Width: 0.4, Tint: page.Black, Dash: []float64{2.2, 1.6}}},
	{schema.CurveContactOnHorizon, pen.Ink{Width: 0.65, Tint: page.Black, Accent: true}},
	{schema.CurveGreatestOnHorizon, pen.Ink{Width: 0.65, Tint: page.Black, Dash: []float64{5, 1.5, 1, 1.5}}},
}

// A mappedCurve is a curve with its lines on the page.
type mappedCurve struct {
	edition.Curve
	lines []page.Line
}

// eclipseMap shows all of the Earth that sees a solar eclipse.
func (p *plate) eclipseMap() {
	const (
		margin     = 4 * unit.Degree
		leastReach = 32 * unit.Degree
	)
	curves := slices.DeleteFunc(p.Curves(), func(c edition.Curve) bool {
		isOddTenth := c.Kind == schema.CurveMagnitude && c.Label%(edition.One/5) != 0
		return isOddTenth || p.sketch && (c.Kind == schema.CurveMagnitude || c.Kind == schema.CurveOutline || c.Kind == schema.CurveGreatestOnHorizon)
	})
	var extent []edition.Point
	for _, c := range curves {
		if c.Kind == schema.CurveLimit || c.Kind == schema.CurveContactOnHorizon {
			extent = append(extent, c.Points...)
		}
	}
	if extent == nil {
		p.Fail(diag.Errorf("this eclipse has no map of the Moon's shadow").Hintf(`guard the block with "when"`))
		return
	}
	if p.sketch {
		globe := projection.GlobeAround(extent, margin, unit.Turn/5, p.Centre(), min(p.Box.W, p.Box.H)/2)
		p.drawEclipse(globe, graticule(globe, 30), curves, []mapMark{{place: p.sitePlace(), sign: p.placeSign}})
		return
	}
	beside, above := p.graduationRoom()
	fitted := func() *projection.Globe {
		return projection.GlobeAround(extent, margin, leastReach, p.Centre(), min(p.Box.W/2-beside, p.Box.H/2-above))
	}
	_, showsSite := fitted().At(p.sitePlace())
	key := p.ReserveKey(p.eclipseKey(curves, showsSite))
	globe := fitted()
	if p.Failed() {
		return
	}
	grid := graticule(globe, gridStep(globe.Reach))
	p.drawEclipse(globe, grid, curves, append([]mapMark{p.siteMark()}, p.landmarks()...))
	p.graduate(globe, grid, 80*unit.Degree, func(page.Point) page.Point { return globe.Centre })
	p.DrawKey(key)
}

// gridStep returns the degrees between the lines of a graticule, for a map of that reach.
func gridStep(reach unit.Angle) int {
	switch {
	case reach > 55*unit.Degree:
		return 30
	case reach > 15*unit.Degree:
		return 10
	case reach > 4*unit.Degree:
		return 5
	}
	return 2
}

func (p *plate) landmarks() (marks []mapMark) {
	for _, r := range p.Rows(query.From(landmarks.Table).Having(landmarks.Event, "begins", "greatest", "ends")) {
		mark := mapMark{place: landmarkPlace(r), sign: p.starSign}
		if landmarks.Event.Of(r) != "greatest" {
			mark.words, mark.sign = p.Cite(r.Cell(landmarks.Event), "eclipse_figure"), p.contactSign
		}
		marks = append(marks, mark)
	}
	return marks
}

func (p *plate) eclipseKey(curves []edition.Curve, showsSite bool) (entries []pen.KeyEntry) {
	for _, style := range curveInks {
		if style.kind == schema.CurveCentralLine || !slices.ContainsFunc(curves, func(c edition.Curve) bool { return c.Kind == style.kind }) {
			continue
		}
		entry := pen.KeyEntry{Phrase: "eclipse_key." + style.kind, Sample: p.LineSample(style.ink)}
		if style.kind == schema.CurvePath {
			entry.Sample = p.AccentSample(pathTint)
		}
		entries = append(entries, entry)
	}
	entries = append(entries, pen.KeyEntry{Phrase: "eclipse_key.greatest", Sample: signSample(p.starSign)})
	if showsSite {
		entries = append(entries, pen.KeyEntry{Phrase: "eclipse_key.site", Sample: signSample(p.siteSign)})
	}
	return entries
}

// drawEclipse letters the map first, so that the lines can make way for the words.
func (p *plate) drawEclipse(m projection.Map, grid []gridLine, curves []edition.Curve, marks []mapMark) {
	var path []page.Line
	mapped := make([]mappedCurve, len(curves))
	for i, c := range curves {
		mapped[i] = mappedCurve{c, m.Line(c.Points)}
		p.Lines = append(p.Lines, mapped[i].lines...)
		if c.Kind == schema.CurvePath {
			path, p.Barriers = append(path, m.Region(c.Points)...), append(p.Barriers, mapped[i].lines...)
		}
	}
	if land, frontiers := p.land(m); p.sketch {
		p.Fill(2*landTint, land...)
		p.PaintAccent(2*pathTint, pen.Ink{}, path...)
	} else {
		p.nameMarks(m, marks)
		p.nameCurves(m, mapped)
		p.Fill(landTint, land...)
		p.PaintAccent(pathTint, pen.Ink{}, path...)
		p.Draw(coastInk, p.Broken(land)...) // last, so that the path hides no island
		p.Draw(frontierInk, p.Broken(frontiers)...)
	}
	p.drawGraticule(grid)
	for _, style := range curveInks {
		var lines []page.Line
		for _, c := range mapped {
			if c.Kind == style.kind {
				lines = append(lines, c.lines...)
			}
		}
		if p.sketch {
			style.ink.Width = canvas.ThinRule
		}
		p.Draw(style.ink, p.Broken(lines)...)
	}
	p.Draw(frameInk, m.Edge())
	p.drawMarks(m, marks)
}

// nameCurves gives the curves of equal magnitude their figures, and the outlines their hours.
func (p *plate) nameCurves(m projection.Map, curves []mappedCurve) {
	for _, c := range curves {
		for _, line := range c.lines {
			if c.Kind == schema.CurveMagnitude {
				p.nameLine(m, line, p.Cite(query.Literal(edition.KindNumber, edition.Value{N: c.Label}, "n.1"), ""), 0.5, 0.4)
			}
		}
	}
	for _, c := range curves {
		for _, line := range c.lines {
			switch {
			case c.Kind != schema.CurveOutline:
			case projection.Length(line) > 0.8*p.Box.H:
				p.nameLine(m, line, p.hourWords(c.Label), 0.25, 0.2)
				p.nameLine(m, line, p.hourWords(c.Label), 0.75, 0.2)
			default:
				p.nameLine(m, line, p.hourWords(c.Label), 0.5, 0.4)
			}
		}
	}
}

func (p *plate) hourWords(instant int64) []typeset.Span {
	format := "h m"
	if (instant+p.Shift(edition.Instant(instant)))%edition.Hour == 0 {
		format = "h"
	}
	return p.Cite(query.Literal(edition.KindInstant, edition.Value{N: instant}, format), "")
}
