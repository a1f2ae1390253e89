package schema

var Sundials = declare[struct {
	*Table
	Dial        Term   `key:"" terms:"@dials" is:"The dial."`
	Facing      Term   `terms:"north south" is:"The pole of the sky that its face sees."`
	Elevation   Angle  `is:"The angle between the polar axis and the plane."`
	Centre      Number `is:"How far behind the style's foot the hour lines meet."`
	Equinoctial Number `is:"How far before the foot the shadow passes at the equinoxes."`
	Radius      Number `is:"The distance from the style's tip to the equinoctial line."`
	June        Number `is:"The noon shadow at the June solstice."`
	December    Number `is:"The noon shadow at the December solstice."`
}]("sundials", "The horizontal and the vertical dial of the site. Lengths are in heights of the style, and absent if over 100.")

var SundialHours = declare[struct {
	*Table
	Dial        Term    `key:"" terms:"@dials" is:"The dial."`
	Afternoon   Minutes `key:"" is:"The time of day, from noon on."`
	Morning     Minutes `is:"The time that mirrors it before noon."`
	Angle       Angle   `is:"The angle between the hour line and the noon line."`
	Equinoctial Number  `is:"The line's distance from noon, along the equinoctial."`
	June        Number  `is:"The shadow's length at the June solstice."`
	December    Number  `is:"The shadow's length at the December solstice."`
}]("sundial_hours", "Each half hour of apparent solar time that a dial can show.")

var SundialLines = declare[struct {
	*Table
	Dial   Term    `key:"" terms:"@dials" is:"The dial."`
	Line   Term    `key:"" terms:"plate hour day" is:"Two corners of the plate, an hour line, or the shadow's path as the Sun enters a sign."`
	Number Integer `key:"" is:"An hour line's hour; for a path, the Sun's longitude, from −90 in December to 90 in June."`
	Point  Integer `key:"" is:"The point's position along the line, from 0."`
	X      Number  `is:"To the right."`
	Y      Number  `is:"Upward."`
}]("sundial_lines", "The drawing of each dial, as points from the style's foot.")

var DecliningWalls = declare[struct {
	*Table
	Turn      Angle `key:"" is:"How far the wall is turned, from 5° to 90°."`
	Slant     Angle `is:"The substyle's angle with the plumb line."`
	Elevation Angle `is:"The polar axis's angle with the wall."`
	HourAngle Angle `is:"The hour angle at which the shadow falls on the substyle."`
}]("declining_walls", "The angles from which the dial of a wall that does not face the equator is drawn.")
