package picture

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

const side = 8

func square(level byte) *image.Gray {
	return &image.Gray{Pix: bytes.Repeat([]byte{level}, side*side), Stride: side, Rect: image.Rect(0, 0, side, side)}
}

// encoded writes to memory, which cannot fail.
func encoded(level byte) (asPNG, asJPEG []byte) {
	var a, b bytes.Buffer
	_, _ = png.Encode(&a, square(level)), jpeg.Encode(&b, square(level), nil)
	return a.Bytes(), b.Bytes()
}

// A tiffPage has two square strips, one below the other.
type tiffPage struct {
	compression, bits, photometric uint32
	strips                         [2][]byte
	tables                         []byte
}

func plainPage(top, bottom byte) tiffPage {
	return tiffPage{compression: 1, bits: 8, photometric: blackIsZero, strips: [2][]byte{square(top).Pix, square(bottom).Pix}}
}

func jpegPage(top, bottom byte) tiffPage {
	page := tiffPage{compression: compressedAsJPEG, bits: 8, photometric: blackIsZero}
	for i, level := range []byte{top, bottom} {
		_, data := encoded(level)
		frame := bytes.Index(data, []byte("\xff\xc0"))
		page.tables, page.strips[i] = append(bytes.Clone(data[:frame]), 0xff, 0xd9), append([]byte{0xff, 0xd8}, data[frame:]...)
	}
	return page
}

// faxPage is all zeros: each row is the one bit that says "as the row above", and then the block ends (ITU-T T.6).
func faxPage(photometric uint32) tiffPage {
	zeros := []byte{0xff, 0x00, 0x10, 0x01}
	return tiffPage{compression: faxGroup4, bits: 1, photometric: photometric, strips: [2][]byte{zeros, zeros}}
}

func tiffOf(pages ...tiffPage) []byte {
	const undefined, long = 7, 4
	order := binary.BigEndian
	data, link := []byte("MM\x00*\x00\x00\x00\x00"), 4
	put := func(part []byte) uint32 { data = append(data, part...); return uint32(len(data) - len(part)) }
	pair := func(a, b uint32) uint32 { return put(order.AppendUint32(order.AppendUint32(nil, a), b)) }
	for _, p := range pages {
		entries := [][4]uint32{
			{tagWidth, long, 1, side}, {tagHeight, long, 1, 2 * side}, {tagBits, long, 1, p.bits},
			{tagCompression, long, 1, p.compression}, {tagPhotometric, long, 1, p.photometric},
			{tagStripOffsets, long, 2, pair(put(p.strips[0]), put(p.strips[1]))}, {tagStripRows, long, 1, side},
			{tagStripSizes, long, 2, pair(uint32(len(p.strips[0])), uint32(len(p.strips[1])))},
			{tagJPEGTables, undefined, uint32(len(p.tables)), put(p.tables)},
		}
		order.PutUint32(data[link:], uint32(len(data)))
		data = order.AppendUint16(data, uint16(len(entries)))
		for _, e := range entries {
			data = order.AppendUint32(order.AppendUint32(order.AppendUint32(data, e[0]<<16|e[1]), e[2]), e[3])
		}
		link = int(put(make([]byte, 4)))
	}
	return data
}

func TestEverySheetIsDecoded(t *testing.T) {
	asPNG, asJPEG := encoded(64)
	for name, c := range map[string]struct{ data, corners []byte }{
		"png":  {asPNG, []byte{64, 64}},
		"jpeg": {asJPEG, []byte{64, 64}},
		"tiff": {tiffOf(plainPage(1, 2), jpegPage(32, 224), plainPage(3, 4)), []byte{1, 2, 32, 224, 3, 4}},
		"fax":  {tiffOf(faxPage(0), faxPage(blackIsZero)), []byte{255, 255, 0, 0}},
	} {
		f := Open(name, c.data)
		var corners []byte
		for i := range f.Sheets() {
			sheet, err := f.Picture(i)
			if err != nil {
				t.Fatal(err)
			}
			corners = append(corners, sheet.At(0, 0).(color.Gray).Y, sheet.At(side-1, sheet.Bounds().Dy()-1).(color.Gray).Y)
		}
		if !Is(c.data) || !bytes.Equal(corners, c.corners) {
			t.Errorf("%s has the corners %v, want %v", name, corners, c.corners)
		}
	}
}

func TestRefusalsTakeLittleMemory(t *testing.T) {
	vast, _ := encoded(0)
	cut := bytes.Clone(vast[:len(vast)-20])
	copy(vast[16:], "\x00\x00\x4e\x20\x00\x00\x4e\x20")
	binary.BigEndian.PutUint32(vast[29:], crc32.ChecksumIEEE(vast[12:29]))
	stripless := jpegPage(0, 0)
	stripless.strips[1] = nil
	for want, data := range map[string][]byte{
		"x: the picture has 20000 by 20000 pixels, and the limit is 80 million": vast,
		"x: the picture cannot be read: png":                                    cut,
		"x: the picture cannot be read: unexpected EOF":                         tiffOf(stripless),
		"x: the file has more than the limit of 2000 pages":                     tiffOf(make([]tiffPage, mostSheets+1)...),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := Open("x", data).Picture(0)
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; err == nil || !strings.HasPrefix(err.Error(), want) || taken > 1<<20 {
			t.Errorf("got %v after %d bytes, want %q", err, taken, want)
		}
	}
}

// ImageMagick writes these with libtiff, which shares nothing with our reader.
func TestWhatScannersWriteIsDecoded(t *testing.T) {
	if _, err := exec.LookPath("convert"); err != nil {
		t.Skip(err)
	}
	const width, height = 100, 60
	isInk := func(x, y int) bool { return (x/10+y/20)%3 == 0 }
	drawn := image.NewGray(image.Rect(0, 0, width, height))
	for i := range drawn.Pix {
		if !isInk(i%width, i/width) {
			drawn.Pix[i] = 255
		}
	}
	var original bytes.Buffer
	_ = png.Encode(&original, drawn)
	const tiled, oblong = "-define tiff:tile-geometry=32x16 ", "-sample 200%x100% -units PixelsPerInch -density 600x300 "
	for _, options := range []string{
		"-colorspace CMYK -depth 8 -compress LZW TIFF:-",
		"-type TrueColor -depth 8 -interlace plane -compress Zip TIFF:-",
		"-type TrueColorAlpha -depth 16 -compress LZW -define tiff:endian=msb TIFF:-",
		"-type Palette -compress RLE TIFF:-",
		"-depth 4 -compress None TIFF64:-",
		"-compress Fax TIFF:-",
		"-compress Group4 -define tiff:fill-order=lsb TIFF:-",
		tiled + "-colorspace CMYK -depth 8 -interlace plane -compress LZW TIFF64:-",
		tiled + "-type TrueColor -depth 8 -compress JPEG TIFF:-",
		tiled + "-compress Group4 TIFF:-",
		oblong + "-compress Group4 TIFF:-", oblong + "JPEG:-", oblong + "PNG:-",
		"-type TrueColor BMP3:-", "-define webp:lossless=true WEBP:-", "-quality 90 WEBP:-",
	} {
		command := exec.Command("convert", strings.Fields("PNG:- "+options)...)
		command.Stdin = bytes.NewReader(original.Bytes())
		data, err := command.Output()
		if err != nil {
			t.Fatal(options, err)
		}
		decoded, err := Open("x", data).Picture(0)
		if err != nil || decoded.Bounds().Inset(1).Union(drawn.Rect) != drawn.Rect || decoded.Bounds().Dx() < width {
			t.Errorf("%s: %v, or the wrong size", options, err)
			continue
		}
		for i := range width * height {
			if x, y := i%width, i/width; color.GrayModel.Convert(decoded.At(x, y)).(color.Gray).Y < 128 != isInk(x, y) {
				t.Errorf("%s: the pixel at %d, %d is wrong", options, x, y)
				break
			}
		}
	}
}

// Ghostscript writes each kind of fax coding, and the same page without any.
func TestFaxCodingsGiveTheSamePixels(t *testing.T) {
	if _, err := exec.LookPath("gs"); err != nil {
		t.Skip(err)
	}
	const drawing = "1 srand 300 {rand 3000 mod rand 200 mod rand 12 mod 0 360 arc fill} repeat 0 50 2900 2 rectfill 9 0 moveto 2999 199 lineto stroke showpage"
	var plain []uint8
	for _, device := range []string{"tiffpack", "tiffg3", "tiffg32d", "tiffg32d -dFillOrder=2 -dMaxStripSize=8000", "tiffg4"} {
		path := filepath.Join(t.TempDir(), "fax.tif")
		if err := exec.Command("gs", append(strings.Fields("-q -r72 -g3000x200 -dAdjustWidth=0 -sDEVICE="+device), "-o", path, "-c", drawing)...).Run(); err != nil {
			t.Fatal(device, err)
		}
		data, _ := os.ReadFile(path)
		decoded, err := Open("x", data).Picture(0)
		if err != nil {
			t.Fatal(device, err)
		}
		if pixels := decoded.(*image.Gray).Pix; plain == nil {
			plain = pixels
		} else if !bytes.Equal(pixels, plain) || !bytes.Contains(pixels, []byte{0, 255}) {
			t.Errorf("%s gives other pixels", device)
		}
	}
}

func TestAFineScanIsReducedAsItIsRead(t *testing.T) {
	page := reduction{size: image.Pt(9921, 14031)} // A4 at 1200 dots an inch
	for y := range 3 {
		page.add(0, y, []uint8{0, 0, 0, 255})
		page.add(4, y, []uint8{255, 0, 255, 255, 255})
	}
	if got := page.picture(); got.Rect.Size() != image.Pt(3307, 4677) || !bytes.Equal(got.Pix[:3], []uint8{0, 170, 255}) {
		t.Errorf("got %v pixels, which begin with %v", got.Rect.Size(), got.Pix[:3])
	}
}

func TestAFormatThatCannotBeReadIsNamed(t *testing.T) {
	data := []byte("\x00\x00\x00\x18ftypheic\x00\x00\x00\x00mif1heic")
	_, err := Open("IMG 1.HEIC", data).Picture(0)
	if !Is(data) || err == nil || !strings.Contains(err.Error(), "format HEIC") || !strings.Contains(err.Error(), `heif-convert "IMG 1.HEIC" "IMG 1".jpg`) {
		t.Errorf("got %v", err)
	}
}

func FuzzFax(f *testing.F) {
	f.Add([]byte("\x00\x1d\x9c\x00\x58\x00\x24\xd6\x70"), uint8(8), true)
	f.Fuzz(func(t *testing.T, data []byte, width uint8, twoDimensional bool) {
		const height = 3
		if rows, err := readFax(data, image.Pt(1+int(width), height), false, twoDimensional); err == nil {
			if n, _ := io.Copy(io.Discard, rows); n != int64(height*(width/8+1)) {
				t.Errorf("%d bytes were read", n)
			}
		}
	})
}

func FuzzPicture(f *testing.F) {
	asPNG, asJPEG := encoded(64)
	f.Add(asPNG)
	f.Add(asJPEG)
	f.Add(tiffOf(faxPage(0)))
	f.Add(tiffOf(jpegPage(32, 224), plainPage(1, 2)))
	f.Fuzz(func(t *testing.T, data []byte) {
		file := Open("x", bytes.Clone(data))
		if sheet, err := file.Picture(file.Sheets() - 1); err == nil && sheet.Bounds().Empty() {
			t.Error("a picture has no pixels")
		}
	})
}
