package projection

import (
	"cmp"
	"slices"

	"almanac/internal/press/page"
)

// Fanned returns where the name of each point should start. A point that stands alone keeps its own place.
// Those of a crowd go to a column on its left or right, in order of height and a line apart.
func Fanned(points []page.Point, line float64) []page.Point {
	const mostInCrowd = 16 // beyond which the columns would be longer than they are useful
	ends := slices.Clone(points)
	for _, crowd := range crowds(points, 1.7*line) {
		if len(crowd) < 3 || len(crowd) > mostInCrowd {
			continue
		}
		slices.SortStableFunc(crowd, func(a, b int) int { return cmp.Compare(points[a].X, points[b].X) })
		left, right, half := points[crowd[0]].X-0.8*line, points[crowd[len(crowd)-1]].X+0.6*line, (len(crowd)+1)/2
		stackAt(left, crowd[:half], ends, line)
		stackAt(right, crowd[half:], ends, line)
	}
	return ends
}

// crowds parts points into sets that are linked by steps of less than a reach.
func crowds(points []page.Point, reach float64) (all [][]int) {
	taken := make([]bool, len(points))
	for first := range points {
		if taken[first] {
			continue
		}
		crowd := []int{first}
		taken[first] = true
		for i := 0; i < len(crowd); i++ {
			for other, at := range points {
				if !taken[other] && page.Distance(at, points[crowd[i]]) < reach {
					crowd, taken[other] = append(crowd, other), true
				}
			}
		}
		all = append(all, crowd)
	}
	return all
}

// stackAt moves some points to x, and pushes them apart to a line from each other without moving their mean height.
func stackAt(x float64, which []int, points []page.Point, line float64) {
	slices.SortStableFunc(which, func(a, b int) int { return cmp.Compare(points[a].Y, points[b].Y) })
	pushed := 0.0
	for k, i := range which[1:] {
		y := max(points[i].Y, points[which[k]].Y+line)
		pushed, points[i].Y = pushed+y-points[i].Y, y
	}
	for _, i := range which {
		points[i] = page.Point{X: x, Y: points[i].Y - pushed/float64(len(which))}
	}
}
