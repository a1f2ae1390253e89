package pen

import "almanac/internal/press/page"

// Dotted is the faintest ink, for a grid. It is solid, since a press's screen breaks up a fine line that is tinted.
var Dotted = Ink{Width: page.ThinnestLine, Tint: page.Black}.Dashed(0.4, 1.1)
