package scan

import (
	"maps"
	"slices"

	"almanac/internal/press/page"
)

// gapStep is the length of the pieces in which a line is followed, in points.
const gapStep = 2.0

// A piece of a line has the ink that it should have and the ink that is seen.
type piece struct {
	at             page.Point
	expected, seen float32
}

// findGaps follows each straight, unbroken line that is wider than the thinnest, and returns where the picture has lost some of one. A comparison
// of pictures must allow for lines that are pale or astray, and so misses the loss of a hairline, or of half a double rule.
// seen is at readingScale, with noise of that deviation, and drawn at drawingScale.
func findGaps(seen, drawn *plane, p *page.Page, noise, thinnest float64) (gaps []page.Rect) {
	const oneIn = 25 // pieces that the lines of one width may lose before the loss is the picture's
	byWidth := map[float64][][]piece{}
	for _, path := range p.Paths {
		if path.Width <= thinnest || path.Filled || path.Dash != nil || path.Clip != nil {
			continue
		}
		for _, line := range path.Lines {
			for from, to := range segments(line) {
				byWidth[path.Width] = append(byWidth[path.Width], follow(seen, drawn, from, to))
			}
		}
	}
	for _, width := range slices.Sorted(maps.Keys(byWidth)) {
		all, frail := slices.Concat(byWidth[width]...), 0
		var found []page.Rect
		for _, pieces := range byWidth[width] {
			// A hairline seems stronger than it is beside a heavy rule.
			some, lost := gapsIn(pieces, min(usualInk(pieces, seenInk), usualInk(thinned(all, 101), seenInk)), float32(noise))
			found, frail = append(found, some...), frail+lost
		}
		if oneIn*frail < len(all) {
			gaps = append(gaps, found...)
		}
	}
	return gaps
}

func seenInk(p piece) float32 { return p.seen }

func usualInk(pieces []piece, ink func(piece) float32) float32 {
	var inks []float32
	for _, p := range pieces {
		if p.expected > 0 {
			inks = append(inks, ink(p))
		}
	}
	return quantile(inks, 0.6)
}

// follow measures a line piece by piece. It expects nothing on a tint, or where another line crosses.
func follow(seen, drawn *plane, from, to page.Point) []piece {
	const astray, palestTint = 0.5, 0.05 // points, and of black
	length := page.Distance(from, to)
	along := page.Point{X: (to.X - from.X) / length, Y: (to.Y - from.Y) / length}
	pieces, samples := make([]piece, int(length/gapStep)), make([]float32, 8)
	for i := range pieces {
		start := page.Point{X: from.X + along.X*gapStep*float64(i), Y: from.Y + along.Y*gapStep*float64(i)}
		darkest := func(ink *plane, scale float64) (most float32) {
			step := gapStep * scale / float64(len(samples))
			for aside := -astray; aside <= astray; aside += astray / 2 {
				ink.sampleAlong(samples, page.Point{X: (start.X - aside*along.Y) * scale, Y: (start.Y + aside*along.X) * scale}, page.Point{X: along.X * step, Y: along.Y * step})
				var sum float32
				for _, sample := range samples {
					sum += sample
				}
				most = max(most, sum/float32(len(samples)))
			}
			return most
		}
		tinted := func(side float64) bool {
			beside := func(aside float64) float32 {
				return drawn.sample((start.X-side*aside*along.Y)*drawingScale, (start.Y+side*aside*along.X)*drawingScale)
			}
			return min(beside(1.5), beside(3), beside(4.5)) > palestTint
		}
		if pieces[i].at = start; !tinted(-1) && !tinted(1) {
			pieces[i].expected, pieces[i].seen = darkest(drawn, drawingScale), darkest(seen, readingScale)
		}
	}
	return pieces
}

// gapsIn returns the stretches of a line of that strength that end sharply and are nearly bare, and how many pieces are so in shorter ones.
func gapsIn(pieces []piece, strength, noise float32) (gaps []page.Rect, lost int) {
	const shortest, around, edge = 4, 12, 3 // pieces
	const bare, whole, faintest, aboveNoise = 0.3, 0.7, 0.12, 2.5
	due := usualInk(pieces, func(p piece) float32 { return p.expected })
	if strength < max(faintest, aboveNoise*noise) {
		return nil, 0
	}
	for start := 0; start < len(pieces); start++ {
		end := start
		for end < len(pieces) && pieces[end].seen < bare*strength && pieces[end].expected > whole*due {
			end++
		}
		if end-start < shortest {
			lost, start = lost+end-start, end
			continue
		}
		// The line may fade into a shadow, or stray from its place; but then it is not whole close by.
		before, after := pieces[max(0, start-around):start], pieces[end:min(len(pieces), end+around)]
		sharp := func(side, next []piece) bool {
			return len(side) < edge || usualInk(side, seenInk) > whole*strength && slices.ContainsFunc(next, func(p piece) bool { return p.seen > whole*strength })
		}
		if sharp(before, before[max(0, len(before)-edge):]) && sharp(after, after[:min(len(after), edge)]) {
			gaps = append(gaps, page.Bounds(pieces[start].at, pieces[min(end, len(pieces)-1)].at).Inset(-gapStep/2))
		} else {
			lost += shortest
		}
		start = end
	}
	return gaps, lost
}
