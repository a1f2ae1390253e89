package book

import (
	"archive/tar"
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
)

// EnclosureType names the stream in which a PDF/X file, which may have no attachments, carries the same files as tar.
const EnclosureType = "/AlmanacEnclosure"

// Limits of an enclosure, far above those of any book.
const (
	largestEnclosure = 256 << 20 // bytes
	mostEnclosed     = 2000
)

// Enclose packs files as the content of that stream.
func Enclose(files Files) ([]byte, error) {
	var packed bytes.Buffer
	w := tar.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if err := w.WriteHeader(&tar.Header{Name: name, Mode: 0o644, Size: int64(len(files[name]))}); err != nil {
			return nil, err
		}
		if _, err := w.Write(files[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return packed.Bytes(), err
}

// Enclosed returns the files in a PDF's enclosure, or nil if it has none. It needs no reader of PDF: a stream's
// dictionary is never compressed, and tar and deflate both mark their own ends.
func Enclosed(pdf []byte) (Files, error) {
	start := bytes.LastIndex(pdf, []byte(EnclosureType))
	if start < 0 {
		return nil, nil
	}
	_, data, _ := bytes.Cut(pdf[start:], []byte("stream"))
	data = bytes.TrimLeft(data, "\r\n")
	var content io.Reader = bytes.NewReader(data) // as a tool that inflates every stream leaves it
	if inflated, err := zlib.NewReader(bytes.NewReader(data)); err == nil {
		content = inflated
	}
	files, err := unpack(io.LimitReader(content, largestEnclosure))
	if _, deflated := content.(io.Closer); deflated && err == nil {
		_, err = io.Copy(io.Discard, io.LimitReader(content, 1<<20)) // on to the checksum
	}
	if err != nil {
		return nil, fmt.Errorf("the enclosed edition is damaged: %w", err)
	}
	return files, nil
}

func unpack(content io.Reader) (Files, error) {
	files, r := Files{}, tar.NewReader(content)
	for range mostEnclosed {
		header, err := r.Next()
		switch {
		case errors.Is(err, io.EOF):
			return files, nil
		case err != nil:
			return nil, err
		case header.Typeflag != tar.TypeReg || header.Size > largestEnclosure || len(header.PAXRecords) > 1: // a long name takes one
			return nil, fmt.Errorf("%.40q is no plain file of up to %d MB", header.Name, largestEnclosure>>20)
		}
		if files[header.Name], err = io.ReadAll(r); err != nil {
			return nil, err
		}
	}
	return nil, fmt.Errorf("it has over %d files", mostEnclosed-1)
}
