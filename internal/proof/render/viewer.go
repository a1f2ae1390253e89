package render

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"strings"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
)

// A viewer is one instance of PDFium, with one file open. It does one thing at a time.
type viewer struct {
	pdfium.Pdfium
	document references.FPDF_DOCUMENT
	// drawn counts the sheets that it has drawn. PDFium keeps what it has read of each.
	drawn int
	// page is the latest sheet, which stays loaded since an imposed one is drawn a page at a time.
	page  references.FPDF_PAGE
	sheet int
}

func newViewer(data []byte) (*viewer, error) {
	pool, err := engine()
	if err != nil {
		return nil, fmt.Errorf("the renderer does not start: %w", err)
	}
	instance, err := pool.GetInstanceWithContext(context.Background())
	if err != nil {
		return nil, err
	}
	v := &viewer{Pdfium: instance}
	opened, err := v.OpenDocument(&requests.OpenDocument{FileReader: bytes.NewReader(data), FileReaderSize: int64(len(data))})
	if err != nil {
		v.close()
		return nil, err
	}
	v.document = opened.Document
	return v, nil
}

func (v *viewer) close() { _ = v.Close() } // its memory goes with it, whatever state it is in

// draw paints a sheet as it would be printed, without its annotations.
func (v *viewer) draw(sheet int, view View, size image.Point) (*image.Gray, error) {
	const white = 0xffffffff
	if err := v.load(sheet); err != nil {
		return nil, err
	}
	// Only in colour does PDFium place glyphs to a part of a pixel. In grey it shifts them to even out their spacing.
	made, err := v.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: size.X, Height: size.Y})
	if err != nil {
		return nil, err
	}
	if _, err := v.FPDFBitmap_FillRect(&requests.FPDFBitmap_FillRect{Bitmap: made.Bitmap, Width: size.X, Height: size.Y, Color: white}); err != nil {
		return nil, err
	}
	if _, err := v.FPDF_RenderPageBitmapWithMatrix(&requests.FPDF_RenderPageBitmapWithMatrix{
		Bitmap: made.Bitmap, Page: requests.Page{ByReference: &v.page}, Flags: enums.FPDF_RENDER_FLAG_PRINTING,
		Clipping: structs.FPDF_FS_RECTF{Right: float32(size.X), Bottom: float32(size.Y)},
		Matrix: structs.FPDF_FS_MATRIX{
			A: float32(view[0]), B: float32(view[1]), C: float32(view[2]), D: float32(view[3]), E: float32(view[4]), F: float32(view[5]),
		},
	}); err != nil {
		return nil, err
	}
	pixels, err := v.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: made.Bitmap})
	if err != nil {
		return nil, err
	}
	picture := greyOf(pixels.Buffer, size)
	_, err = v.FPDFBitmap_Destroy(&requests.FPDFBitmap_Destroy{Bitmap: made.Bitmap})
	return picture, err
}

func (v *viewer) load(sheet int) error {
	if v.drawn > 0 {
		if v.sheet == sheet {
			return nil
		}
		if _, err := v.FPDF_ClosePage(&requests.FPDF_ClosePage{Page: v.page}); err != nil {
			return err
		}
	}
	loaded, err := v.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: v.document, Index: sheet})
	if err == nil {
		v.page, v.sheet, v.drawn = loaded.Page, sheet, v.drawn+1
	}
	return err
}

// greyOf converts pixels of four bytes: blue, green, red and one that is not used. Most are bare paper.
func greyOf(pixels []byte, size image.Point) *image.Gray {
	const span = 16
	picture := &image.Gray{Pix: bytes.Repeat([]byte{0xff}, size.X*size.Y), Stride: size.X, Rect: image.Rectangle{Max: size}}
	paper := bytes.Repeat([]byte{0xff}, 4*span)
	for start := 0; start < len(picture.Pix); start += span {
		some := pixels[4*start : 4*min(start+span, len(picture.Pix))]
		if bytes.Equal(some, paper) {
			continue
		}
		for i := range len(some) / 4 {
			picture.Pix[start+i] = uint8((29*int(some[4*i]) + 150*int(some[4*i+1]) + 77*int(some[4*i+2])) >> 8) // ITU-R BT.601
		}
	}
	return picture
}

// cause words an error of PDFium's. It stops dead when it can have no more memory.
func cause(err error) string {
	if strings.Contains(err.Error(), "wasm error") {
		return fmt.Sprintf("it is damaged, or needs more than %d MB", mostMemory>>20)
	}
	first, _, _ := strings.Cut(err.Error(), "\n")
	return strings.TrimLeft(first, "0123456789: ")
}
