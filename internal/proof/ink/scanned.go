package ink

// ScannedGaps is for the ink that a scan lacks, at two pixels to the point. A line may be pale there, and a point astray.
var ScannedGaps = Tolerance{window: 2, reach: 3, gain: 3, floor: 22, fewest: 24}

// ScannedMarks is for the ink that is added to a scan, at two pixels to the point, whose paper has noise of that deviation;
// black is 1. It passes over dust, and over the print that shows through from the back.
func ScannedMarks(noise float64) Tolerance {
	const showThrough, aboveNoise = 0.34, 5
	return Tolerance{window: 1, reach: 3, gain: 2.5, floor: int(255 * max(showThrough, aboveNoise*noise)), fewest: 16}
}
