// Gen draws the example's picture: a total eclipse, with a corona of streamers. It is a drawing, and no model of the Sun.
//
//	go run ./examples/editor/gen > examples/editor/coroa.jpg
package main

import (
	"image"
	"image/color"
	"image/jpeg"
	"log"
	"math"
	"os"
)

const width, height, moon = 1500, 860, 150 // pixels

// streamers have a direction and a breadth, in radians, and a reach, in radii of the Moon.
var streamers = [][3]float64{{0.2, 0.22, 1.5}, {-0.42, 0.16, 1}, {2.85, 0.18, 1.1}, {-2.8, 0.25, 1.6}, {1.05, 0.13, 0.45}, {-2, 0.12, 0.4}}

func main() {
	picture := image.NewGray(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			picture.SetGray(x, y, color.Gray{Y: uint8(22 + 233*brightness(float64(x-width/2)/moon, float64(height/2-y)/moon))})
		}
	}
	if err := jpeg.Encode(os.Stdout, picture, &jpeg.Options{Quality: 80}); err != nil {
		log.Fatal(err)
	}
}

func brightness(x, y float64) float64 {
	above, angle := math.Hypot(x, y)-1, math.Atan2(y, x)
	if above < 0 {
		return max(0, 1+above*moon/2)
	}
	light := 2.4*math.Exp(-above/0.13) + 0.5*math.Exp(-above/0.6)
	for _, s := range streamers {
		aside := math.Remainder(angle-s[0], 2*math.Pi) / s[1] * math.Sqrt(1+above)
		light += 0.8 * math.Exp(-aside*aside/4-above/s[2])
	}
	rays := 1 + 0.07*math.Sin(37*angle+2*math.Sin(5*angle)) + 0.05*math.Sin(83*angle+3*math.Sin(11*angle))
	return 1 - math.Exp(-light*rays)
}
