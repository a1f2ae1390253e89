package eclipse

import (
	"math"
	"slices"

	"almanac/edition"
	"almanac/internal/press/canvas"
	"almanac/internal/press/figure/pen"
	"almanac/internal/press/figure/projection"
	"almanac/internal/press/page"
	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
	"almanac/internal/unit"
)

func landmarkPlace(r query.Row) edition.Point {
	return projection.Place(landmarks.Longitude.Of(r).Degrees(), landmarks.Latitude.Of(r).Degrees())
}

func (p *plate) sitePlace() edition.Point {
	return projection.Place(p.Edition.Spec.Site.Longitude, p.Edition.Spec.Site.Latitude)
}

// A mapMark is a named point of a map.
type mapMark struct {
	place edition.Point
	words []typeset.Span
	sign  func(page.Point)
}

func (p *plate) siteMark() mapMark {
	return mapMark{p.sitePlace(), p.Phrase("eclipse_figure.site"), p.siteSign}
}

// markRadius is that of the largest sign.
func (p *plate) markRadius() float64 { return 0.36 * p.Em }

func (p *plate) siteSign(at page.Point) {
	p.Paint(page.Paper, frameInk, page.Circle(at, p.markRadius()))
	p.Fill(page.Black, page.Circle(at, 0.5*p.markRadius()))
}

func (p *plate) placeSign(at page.Point) {
	p.Paint(page.Black, pen.Ink{Width: canvas.Hairline}, page.Circle(at, 0.5*p.markRadius()))
}

func (p *plate) contactSign(at page.Point) {
	p.Paint(page.Paper, frameInk, page.Circle(at, 0.6*p.markRadius()))
}

func (p *plate) starSign(at page.Point) {
	const rays = 8
	star := page.Line{Closed: true}
	for i := range 2 * rays {
		sin, cos := math.Sincos(math.Pi * float64(i) / rays)
		radius := p.markRadius() * (1.6 - 0.95*float64(i%2))
		star.Points = append(star.Points, page.Point{X: at.X + radius*sin, Y: at.Y - radius*cos})
	}
	p.Paint(page.Paper, pen.Thin, star)
}

func signSample(sign func(page.Point)) func(page.Rect) {
	return func(r page.Rect) { sign(r.Centre()) }
}

// nameMarks labels the marks: those of a crowd in columns on either side of it, with leaders, and then the rest in order.
// The signs are left for drawMarks, which goes over the curves.
func (p *plate) nameMarks(m projection.Map, marks []mapMark) {
	var spots []page.Point
	var words [][]typeset.Span
	for _, mark := range marks {
		if at, shown := m.At(mark.place); shown {
			p.Avoid(projection.Centred(at, 2*p.markRadius(), 2*p.markRadius()))
			if mark.words != nil {
				spots, words = append(spots, at), append(words, mark.words)
			}
		}
	}
	var left []int
	for i, end := range projection.Fanned(spots, 1.25*p.Em) {
		inColumn := func(w, h float64) []page.Rect {
			return []page.Rect{projection.Beyond(end, math.Copysign(1, end.X-spots[i].X), 0, w, h)}
		}
		if end == spots[i] {
			left = append(left, i)
		} else if _, ok := p.Label(words[i], m.Holds, inColumn); ok {
			p.AddLeader(pen.Segment(spots[i], end))
		} else {
			left = append(left, i)
		}
	}
	for _, i := range left {
		p.nameSpot(m, spots[i], words[i])
	}
}

// nameSpot sets words next to a point, or else at the end of a leader.
func (p *plate) nameSpot(m projection.Map, at page.Point, words []typeset.Span) {
	if _, ok := p.Label(words, m.Holds, func(w, h float64) []page.Rect { return projection.Around(at, 1.3*p.markRadius(), w, h) }); ok {
		return
	}
	var angles []unit.Angle
	for _, degrees := range []float64{0, 15, -15, 30, -30, 50, -50, 70, -70} {
		angles = append(angles, unit.Degrees(90+degrees), unit.Degrees(270-degrees))
	}
	p.LabelByLeader(words, m.Holds, at, 0, angles, 1.6, 2.6, 3.8)
}

func (p *plate) drawMarks(m projection.Map, marks []mapMark) {
	p.DrawLeaders()
	for _, mark := range slices.Backward(marks) {
		if at, shown := m.At(mark.place); shown {
			mark.sign(at)
		}
	}
}

// nameLine sets words astride a line, near a share of its length, unless the line is too short to be broken for them.
func (p *plate) nameLine(m projection.Map, line page.Line, words []typeset.Span, share, spread float64) {
	p.Label(words, m.Holds, func(w, h float64) []page.Rect {
		if projection.Length(line) < 2*w {
			return nil
		}
		return projection.Along(line, share, spread, w, h)
	})
}
