package schema

var WallDial = declareOnRequest[struct {
	*Table
	Declination Angle     `is:"How far the wall is turned from facing the equator; west is positive."`
	Azimuth     Direction `is:"The way that it faces, from north through east."`
	Elevation   Angle     `is:"The angle between the polar axis and the wall."`
	Substyle    Angle     `is:"The angle of the line from the centre through the style's foot, from straight down; to the right is positive."`
	CentreX     Number    `is:"How far to the right of the style's foot the hour lines meet."`
	CentreY     Number    `is:"How far above it they meet."`
}]("wall_dial", "The dial of a declining wall, if the configuration has one. Lengths are in heights of the style, and absent if over 100.")

var WallDialHours = declareOnRequest[struct {
	*Table
	Time      Minutes `key:"" is:"The time of day."`
	Angle     Angle   `is:"The hour line's angle at the centre, from straight down; to the right is positive."`
	JuneX     Number  `is:"The shadow's tip at the June solstice, to the right of the style's foot."`
	JuneY     Number  `is:"And above it."`
	EquinoxX  Number  `is:"The same at the equinoxes."`
	EquinoxY  Number  `is:"And above it."`
	DecemberX Number  `is:"The same at the December solstice."`
	DecemberY Number  `is:"And above it."`
}]("wall_dial_hours", "Each hour of apparent solar time at which the Sun can be both up and before the declining wall.")

var WallDialLines = declareOnRequest[struct {
	*Table
	Line   Term    `key:"" terms:"plate hour day day_again" is:"As in sundial_lines. A wall that the Sun leaves and comes back to has a second path on that day."`
	Number Integer `key:"" is:"An hour line's hour; for a path, the Sun's longitude, from −90 in December to 90 in June."`
	Point  Integer `key:"" is:"The point's position along the line, from 0."`
	X      Number  `is:"To the right."`
	Y      Number  `is:"Upward."`
}]("wall_dial_lines", "The drawing of the declining dial, as points from the style's foot.")
