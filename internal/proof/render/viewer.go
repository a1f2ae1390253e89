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

	"almanac/internal/input/picture"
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
func (v *viewer) draw(sheet int, view View, size image.Point, manner Manner) (*image.Gray, error) {
	const finest, finestStored = 2.1, 3 // beyond which a whole picture takes too much memory
	if err := v.load(sheet); err != nil {
		return nil, err
	}
	if manner.Plain && manner.Fineness > 1 && manner.Fineness < finestStored { // stretching it is slow, and leaves seams between strips
		if stored, err := v.stored(); err == nil && size.In(stored.Rect) {
			return picture.Shrink(stored, size), nil
		}
	}
	switch {
	case manner.Glyphs: // only in colour does PDFium place them to a part of a pixel
		return v.paint(view, size, enums.FPDF_BITMAP_FORMAT_BGRX, 0, func(pixels []byte) *image.Gray {
			return greyOf(pixels, size, bgrx)
		})
	case manner.Fineness > 1 && manner.Fineness < finest: // it is quick to copy a picture, and slow to reduce one
		fine := Size(float64(size.X), float64(size.Y), manner.Fineness)
		view = view.stretched(float64(fine.X)/float64(size.X), float64(fine.Y)/float64(size.Y))
		return v.paint(view, fine, enums.FPDF_BITMAP_FORMAT_GRAY, enums.FPDF_RENDER_FLAG_RENDER_NO_SMOOTHIMAGE, func(pixels []byte) *image.Gray {
			return picture.Shrink(padded(pixels, fine), size)
		})
	}
	return v.paint(view, size, enums.FPDF_BITMAP_FORMAT_GRAY, 0, func(pixels []byte) *image.Gray {
		return unpadded(pixels, size)
	})
}

// paint draws the loaded sheet in PDFium's own memory, from which take copies it.
func (v *viewer) paint(view View, size image.Point, format enums.FPDF_BITMAP_FORMAT, flags enums.FPDF_RENDER_FLAG, take func([]byte) *image.Gray) (*image.Gray, error) {
	const white = 0xffffffff
	made, err := v.FPDFBitmap_CreateEx(&requests.FPDFBitmap_CreateEx{Width: size.X, Height: size.Y, Format: format, Pointer: uint64(0)})
	if err != nil {
		return nil, err
	}
	if _, err := v.FPDFBitmap_FillRect(&requests.FPDFBitmap_FillRect{Bitmap: made.Bitmap, Width: size.X, Height: size.Y, Color: white}); err != nil {
		return nil, err
	}
	if _, err := v.FPDF_RenderPageBitmapWithMatrix(&requests.FPDF_RenderPageBitmapWithMatrix{
		Bitmap: made.Bitmap, Page: requests.Page{ByReference: &v.page}, Flags: flags | enums.FPDF_RENDER_FLAG_PRINTING,
		Clipping: structs.FPDF_FS_RECTF{Right: float32(size.X), Bottom: float32(size.Y)},
		Matrix: structs.FPDF_FS_MATRIX{
			A: float32(view[0]), B: float32(view[1]), C: float32(view[2]), D: float32(view[3]), E: float32(view[4]), F: float32(view[5]),
		},
	}); err != nil {
		return nil, err
	}
	return v.spend(made.Bitmap, take)
}

// spend lends a bitmap's pixels to take, and frees it.
func (v *viewer) spend(bitmap references.FPDF_BITMAP, take func([]byte) *image.Gray) (*image.Gray, error) {
	pixels, err := v.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: bitmap})
	if err != nil {
		return nil, err
	}
	taken := take(pixels.Buffer)
	_, err = v.FPDFBitmap_Destroy(&requests.FPDFBitmap_Destroy{Bitmap: bitmap})
	return taken, err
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

// cause words an error of PDFium's. It stops dead when it can have no more memory.
func cause(err error) string {
	if strings.Contains(err.Error(), "wasm error") {
		return fmt.Sprintf("it is damaged, or needs more than %d MB", mostMemory>>20)
	}
	first, _, _ := strings.Cut(err.Error(), "\n")
	return strings.TrimLeft(first, "0123456789: ")
}
