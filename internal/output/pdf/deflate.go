package pdf

import (
	"sync"

	"github.com/klauspost/compress/zlib"
)

// flate is the entry of a deflated stream's dictionary.
const flate = " /Filter /FlateDecode"

// pieces are the stretches of a stream's data, in order. They are never joined, which would copy the whole book.
type pieces [][]byte

func (p pieces) size() (bytes int) {
	for _, piece := range p {
		bytes += len(piece)
	}
	return bytes
}

// A spool keeps what is written to it in blocks, so that nothing moves as it grows. A stream starts where the last one ended.
type spool struct {
	full  pieces
	block []byte
}

func (s *spool) Write(data []byte) (int, error) {
	const blockSize = 32 << 10
	for rest := data; len(rest) > 0; {
		if len(s.block) == cap(s.block) {
			s.full, s.block = append(s.full, s.block), make([]byte, 0, blockSize)
		}
		fits := min(len(rest), cap(s.block)-len(s.block))
		s.block, rest = append(s.block, rest[:fits]...), rest[fits:]
	}
	return len(data), nil
}

// take returns what has been written since it was last called.
func (s *spool) take() (written pieces) {
	written, s.full = s.full, nil
	written, s.block = append(written, s.block), s.block[len(s.block):]
	return written
}

type deflater struct {
	*zlib.Writer
	out spool
}

var deflaters = sync.Pool{New: func() any {
	writer, _ := zlib.NewWriterLevel(nil, zlib.BestSpeed) // it fails only for an unknown level
	return &deflater{Writer: writer}
}}

func deflate(data ...[]byte) pieces {
	d := deflaters.Get().(*deflater)
	defer deflaters.Put(d)
	d.Reset(&d.out)
	for _, piece := range data {
		_, _ = d.Write(piece) // a spool takes everything
	}
	_ = d.Close()
	return d.out.take()
}
