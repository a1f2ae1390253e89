package render

import (
	"errors"
	"image"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/requests"
)

var errNotPlain = errors.New("it is no plain picture")

// stored returns the pixels of the loaded sheet, which has nothing but the strips of one picture.
func (v *viewer) stored() (whole *image.Gray, err error) {
	objects, err := v.FPDFPage_CountObjects(&requests.FPDFPage_CountObjects{Page: requests.Page{ByReference: &v.page}})
	if err != nil {
		return nil, err
	}
	for i := range objects.Count {
		strip, err := v.strip(i)
		switch {
		case err != nil:
			return nil, err
		case strip == nil, whole != nil && strip.Stride != whole.Stride:
			return nil, errNotPlain
		case whole == nil:
			whole = strip
		default:
			whole.Pix, whole.Rect.Max.Y = append(whole.Pix, strip.Pix...), whole.Rect.Max.Y+strip.Rect.Max.Y
		}
	}
	if whole == nil {
		return nil, errNotPlain
	}
	return whole, nil
}

// strip decodes one of the sheet's pictures. It is nil if that has an opacity.
func (v *viewer) strip(index int) (*image.Gray, error) {
	object, err := v.FPDFPage_GetObject(&requests.FPDFPage_GetObject{Page: requests.Page{ByReference: &v.page}, Index: index})
	if err != nil {
		return nil, err
	}
	decoded, err := v.FPDFImageObj_GetBitmap(&requests.FPDFImageObj_GetBitmap{ImageObject: object.PageObject})
	if err != nil {
		return nil, err
	}
	format, noFormat := v.FPDFBitmap_GetFormat(&requests.FPDFBitmap_GetFormat{Bitmap: decoded.Bitmap})
	across, noWidth := v.FPDFBitmap_GetWidth(&requests.FPDFBitmap_GetWidth{Bitmap: decoded.Bitmap})
	down, noHeight := v.FPDFBitmap_GetHeight(&requests.FPDFBitmap_GetHeight{Bitmap: decoded.Bitmap})
	if err := errors.Join(noFormat, noWidth, noHeight); err != nil {
		return nil, err
	}
	size := image.Pt(across.Width, down.Height)
	return v.spend(decoded.Bitmap, func(pixels []byte) *image.Gray {
		switch format.Format {
		case enums.FPDF_BITMAP_FORMAT_GRAY:
			return unpadded(pixels, size)
		case enums.FPDF_BITMAP_FORMAT_BGR:
			return greyOf(pixels, size, bgr)
		default:
			return nil
		}
	})
}
