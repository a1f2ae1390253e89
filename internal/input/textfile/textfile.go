// Package textfile reads text and tables as people, Windows and spreadsheets save them.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"

	"almanac/internal/diag"
)

// ReadBytes returns the content of any file, unless it has more than limit bytes. The file is then one of the Inputs.
func ReadBytes(path string, limit int64) ([]byte, error) {
	NoteInputs(path)
	f, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer func() { _ = f.Close() }()
	var data bytes.Buffer
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		if info.Size() > limit {
			return nil, TooLarge(path, limit)
		}
		data.Grow(int(info.Size()) + bytes.MinRead)
	}
	if _, err := data.ReadFrom(io.LimitReader(f, limit+1)); err != nil {
		return nil, unreadable(path, err)
	}
	if int64(data.Len()) > limit {
		return nil, TooLarge(path, limit)
	}
	return data.Bytes(), nil
}

func unreadable(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("cannot read %s: %w", path, err)
}

// TooLarge is the refusal of a file that has more than limit bytes.
func TooLarge(name string, limit int64) error {
	size := fmt.Sprintf("%d kB", limit>>10)
	if limit >= 1<<20 {
		size = fmt.Sprintf("%d MB", limit>>20)
	}
	return diag.Place{File: name}.Errorf("the file is larger than the limit of %s", size).Hintf("is it the right file?")
}

// Decode reads UTF-8, UTF-16, UTF-32 or Windows-1252. The text that it returns has no byte-order
// mark, its lines end in "\n", and its accents are composed. Messages call the file name.
func Decode(name string, data []byte) (string, error) {
	if wide := wideEncoding(data); wide != nil {
		var err error
		if data, err = wide.NewDecoder().Bytes(data); err != nil {
			return "", diag.Place{File: name}.Errorf("the text is damaged: %v", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 || bytes.HasPrefix(data, []byte("%PDF-")) {
		return "", diag.Place{File: name}.Errorf("this is not a text file").
			Hintf("save it as plain text, or from a spreadsheet as CSV")
	}
	text := strings.TrimLeft(mendUTF8(data), "\ufeff")
	text = strings.TrimSuffix(text, "\x1a") // how DOS ended a file
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	return norm.NFC.String(text), nil
}

// wideEncoding knows UTF-16 and UTF-32 by their marks, and unmarked UTF-16 by two plain characters.
func wideEncoding(data []byte) encoding.Encoding {
	if len(data) < 2 {
		return nil
	}
	start := string(data[:min(4, len(data))])
	zeros := func(i int) bool { return len(start) == 4 && start[i] == 0 && start[i+2] == 0 && start[1-i] != 0 }
	switch {
	case start == "\xff\xfe\x00\x00":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case start == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case start[:2] == "\xff\xfe" || zeros(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case start[:2] == "\xfe\xff" || zeros(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// mendUTF8 reads as Windows-1252 each line that is not UTF-8, so a file that two editors have touched survives.
func mendUTF8(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for line := range bytes.Lines(bytes.TrimPrefix(data, []byte("\ufeff"))) {
		if utf8.Valid(line) {
			text.Write(line)
			continue
		}
		for _, b := range line {
			text.WriteRune(charmap.Windows1252.DecodeByte(b))
		}
	}
	return text.String()
}
