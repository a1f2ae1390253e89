package pdf

import (
	"fmt"

	pictures "almanac/internal/input/picture"
	"almanac/internal/press/page"
)

// A picture is an image object.
type picture struct {
	name, entries string
	data          pieces
	doubts        []error
}

// picture paints an image, upright within its box, and returns the object that the sheet must name.
func (c *canvas) picture(name string, source page.Image, colour bool) (picture, error) {
	box := source.Box
	plate, err := pictures.Prepare(source.File, source.Data, box.W, colour)
	if err != nil {
		return picture{}, err
	}
	m := plate.Orientation.Matrix()
	c.op("q")
	c.op("cm /"+name+" Do Q", m[0]*box.W, m[1]*box.H, m[2]*box.W, m[3]*box.H, box.X+m[4]*box.W, c.height-box.Bottom()+m[5]*box.H)

	space, filter, data := "/DeviceGray", " /Filter /DCTDecode", pieces{plate.Data}
	if plate.RGB {
		space = calibratedRGB
	}
	if !plate.IsJPEG {
		filter, data = flate, deflate(plate.Data)
	}
	entries := fmt.Sprintf("/Type /XObject /Subtype /Image /Width %d /Height %d /ColorSpace %s /BitsPerComponent 8%s",
		plate.Width, plate.Height, space, filter)
	return picture{name, entries, data, plate.Doubts}, nil
}

// addPicture puts a picture into the file, warns of what is doubtful in it, and returns a reference to it.
func (j *job) addPicture(p picture) string {
	if j.options.Warn != nil {
		for _, doubt := range p.doubts {
			j.options.Warn(doubt)
		}
	}
	return j.skeleton.addStream(p.entries, p.data)
}
