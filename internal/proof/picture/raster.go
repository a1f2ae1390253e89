package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"math"
	"slices"
)

// The values of tagPhotometric.
const whiteIsZero, blackIsZero, rgb, paletted, cmyk = 0, 1, 2, 3, 5

// A raster is how a TIFF's page holds its pixels: in blocks, which are strips or tiles, of one plane or several.
type raster struct {
	directory
	block                              image.Point
	offsets, sizes                     field
	bits, samples, planes, photometric int
	// colours counts the samples that are no extras. The one after them may be the opacity.
	colours                 int
	hasOpacity, differenced bool
	// greys holds the grey of each value of a sample, or of its high byte.
	greys [256]uint8
}

// decode returns the page in grey, reduced to what is of use.
func (d directory) decode() (image.Image, error) {
	r, err := newRaster(d)
	if err != nil {
		return nil, err
	}
	size := d.size()
	across, down := (size.X-1)/r.block.X+1, (size.Y-1)/r.block.Y+1
	if int64(across)*int64(down)*int64(r.planes) > min(r.offsets.count, r.sizes.count) {
		return nil, errors.New("its strips do not fill it")
	}
	read := r.readSamples
	if d.value(tagCompression, uncompressed) == compressedAsJPEG {
		read = r.readJPEG
	}
	page := reduction{size: size}
	for i := range across * down {
		corner := image.Pt(i%across*r.block.X, i/across*r.block.Y)
		shown := image.Rectangle{corner, corner.Add(r.block)}.Intersect(image.Rectangle{Max: size}).Size()
		var planes [][]byte
		for plane := range r.planes {
			planes = append(planes, d.part(r.offsets.value(plane*across*down+i), r.sizes.value(plane*across*down+i)))
		}
		if err := read(planes, shown, func(y int, row []uint8) { page.add(corner.X, corner.Y+y, row) }); err != nil {
			return nil, err
		}
	}
	return page.picture(), nil
}

func newRaster(d directory) (*raster, error) {
	const widest, mostSamples, separate, horizontal = 1 << 16, 8, 2, 2
	r := &raster{
		directory: d, block: image.Pt(d.size().X, min(d.size().Y, d.value(tagStripRows, math.MaxInt32))),
		offsets: d.field(tagStripOffsets), sizes: d.field(tagStripSizes),
		bits: d.value(tagBits, 1), samples: d.value(tagSamples, 1), planes: 1, photometric: d.value(tagPhotometric, whiteIsZero),
		differenced: d.value(tagPredictor, 1) == horizontal,
	}
	if width := d.value(tagTileWidth, 0); width > 0 {
		r.block, r.offsets, r.sizes = image.Pt(width, d.value(tagTileHeight, 0)), d.field(tagTileOffsets), d.field(tagTileSizes)
	}
	if d.value(tagPlanar, 1) == separate {
		r.planes = r.samples
	}
	r.colours = map[int]int{whiteIsZero: 1, blackIsZero: 1, paletted: 1, rgb: 3, cmyk: 4}[r.photometric]
	r.hasOpacity = r.samples > r.colours && d.value(tagExtraSamples, 0) != 0
	isJPEG := d.value(tagCompression, uncompressed) == compressedAsJPEG
	switch {
	case r.block.X < 1 || r.block.Y < 1 || r.block.X > widest || r.block.Y > math.MaxInt32/2 || r.block.X > d.size().X+widest/16:
		return nil, fmt.Errorf("it has blocks of %d by %d pixels", r.block.X, r.block.Y)
	case r.samples < max(1, r.colours) || r.samples > mostSamples || r.bits == 0 || 16%r.bits != 0 || d.value(tagSampleFormat, 1) != 1:
		return nil, fmt.Errorf("its pixels have %d samples of %d bits", r.samples, r.bits)
	case r.colours == 0 && !isJPEG:
		return nil, fmt.Errorf("its colours are of the kind %d", r.photometric)
	}
	r.fillGreys()
	return r, nil
}

func (r *raster) fillGreys() {
	values, palette := 1<<min(8, r.bits), r.field(tagPalette)
	for i := range values {
		switch r.greys[i] = uint8(255 * i / (values - 1)); r.photometric {
		case whiteIsZero:
			r.greys[i] = ^r.greys[i]
		case paletted:
			r.greys[i] = uint8(luma(int(palette.value(i)), int(palette.value(values+i)), int(palette.value(2*values+i))) >> 8)
		}
	}
}

// luma weighs red, green and blue as ITU-R BT.601 does.
func luma(red, green, blue int) int { return (77*red + 150*green + 29*blue) >> 8 }

// readSamples gives visit each row of a block, in grey, as far as the page shows it.
func (r *raster) readSamples(planes [][]byte, shown image.Point, visit func(y int, row []uint8)) (err error) {
	step := r.samples / r.planes
	readers, unpacked := make([]io.Reader, r.planes), make([][]uint8, r.planes)
	for i, data := range planes {
		if readers[i], err = r.decompressor(data, image.Pt(r.block.X, shown.Y)); err != nil {
			return err
		}
		unpacked[i] = make([]uint8, shown.X*step)
	}
	var channels [][]uint8 // each with a sample at every step
	for i := range r.samples {
		channels = append(channels, unpacked[i/step][i%step:])
	}
	packed, row := make([]byte, (r.block.X*step*r.bits+7)/8), make([]uint8, shown.X)
	for y := range shown.Y {
		for i, reader := range readers {
			if _, err := io.ReadFull(reader, packed); err != nil {
				return fmt.Errorf("a strip is cut short: %w", err)
			}
			r.unpack(unpacked[i], packed, step)
		}
		r.mix(row, channels, step)
		visit(y, row)
	}
	return nil
}

// unpack gives each sample a byte, and undoes the predictor.
func (r *raster) unpack(samples []uint8, packed []byte, step int) {
	switch r.bits {
	case 16:
		for i := range samples {
			value := r.order.Uint16(packed[2*i:])
			if r.differenced && i >= step {
				value += r.order.Uint16(packed[2*(i-step):])
				r.order.PutUint16(packed[2*i:], value)
			}
			samples[i] = r.greys[value>>8]
		}
	case 8:
		for i := range samples {
			if r.differenced && i >= step {
				packed[i] += packed[i-step]
			}
			samples[i] = r.greys[packed[i]]
		}
	default:
		bits := uint(r.bits)
		for i := range uint(len(samples)) {
			samples[i] = r.greys[packed[i*bits/8]<<(i*bits%8)>>((8-bits)%8)]
		}
	}
}

// mix turns the channels of a row into grey, on white paper.
func (r *raster) mix(row []uint8, channels [][]uint8, step int) {
	if r.samples == 1 {
		copy(row, channels[0])
		return
	}
	for x := range row {
		at := x * step
		grey := int(channels[0][at])
		if r.colours > 1 {
			grey = luma(grey, int(channels[1][at]), int(channels[2][at]))
		}
		if r.photometric == cmyk {
			grey = (255 - grey) * (255 - int(channels[3][at])) / 255
		}
		if r.hasOpacity && r.photometric != whiteIsZero && r.photometric != paletted {
			grey = 255 - (255-grey)*int(channels[r.colours][at])/255
		}
		row[x] = uint8(grey)
	}
}

// readJPEG reads a block that is a JPEG, which shares its tables with the others. Of several planes, the first serves.
func (r *raster) readJPEG(planes [][]byte, shown image.Point, visit func(y int, row []uint8)) error {
	start, end, tables := []byte("\xff\xd8"), []byte("\xff\xd9"), r.field(tagJPEGTables)
	data := slices.Concat(start, bytes.TrimSuffix(bytes.TrimPrefix(r.part(tables.at, tables.count), start), end), bytes.TrimPrefix(planes[0], start))
	size, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return err
	}
	if size.Width < shown.X || size.Height < shown.Y || size.Height > mostPixels/size.Width {
		return errors.New("a strip does not fit it")
	}
	block, err := jpeg.Decode(bytes.NewReader(data))
	if err != nil {
		return err
	}
	if colour, ok := block.(*image.YCbCr); ok { // or else red, green and blue, of which the first serves as well
		block = &image.Gray{Pix: colour.Y, Stride: colour.YStride, Rect: colour.Rect}
	}
	grey, ok := block.(*image.Gray)
	if !ok {
		grey = image.NewGray(block.Bounds())
		draw.Draw(grey, grey.Rect, block, image.Point{}, draw.Src)
	}
	for y := range shown.Y {
		visit(y, grey.Pix[y*grey.Stride:][:shown.X])
	}
	return nil
}

// A reduction averages the pixels of a picture of that size over squares. It takes no memory until it is given some.
type reduction struct {
	size, reduced image.Point
	side          int
	sums          []uint16
}

func (r *reduction) add(left, y int, row []uint8) {
	const usefulPixels = 20e6
	if r.sums == nil {
		r.side = int(math.Ceil(math.Sqrt(float64(r.size.X) * float64(r.size.Y) / usefulPixels)))
		r.reduced = r.size.Div(r.side)
		r.sums = make([]uint16, (r.reduced.X+1)*(r.reduced.Y+1))
	}
	sums, at, filled := r.sums[y/r.side*(r.reduced.X+1):], left/r.side, left%r.side
	for _, grey := range row {
		sums[at] += uint16(grey)
		if filled++; filled == r.side {
			at, filled = at+1, 0
		}
	}
}

func (r *reduction) picture() *image.Gray {
	grey := image.NewGray(image.Rectangle{Max: r.reduced})
	for y := range r.reduced.Y {
		for x, sum := range r.sums[y*(r.reduced.X+1):][:r.reduced.X] {
			grey.Pix[y*grey.Stride+x] = uint8(sum / uint16(r.side*r.side))
		}
	}
	return grey
}
