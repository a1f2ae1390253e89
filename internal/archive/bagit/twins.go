package bagit

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"sync"
)

// A memory holds the bytes of the payload that a verifier has hashed, while they fit.
type memory struct {
	bytes.Buffer
	spans map[string][2]int
}

const largestMemory = 32 << 20 // bytes

var memories = sync.Pool{New: func() any { return &memory{spans: map[string][2]int{}} }}

func (m *memory) isFull() bool { return m.Len() > largestMemory }

func (m *memory) Write(data []byte) (int, error) {
	if m.isFull() {
		return len(data), nil
	}
	return m.Buffer.Write(data)
}

// OpenTwins is Open for two copies of a bag. If the first is intact and the second has the same bytes,
// the second needs no hashing.
func OpenTwins(first, second string) (*Bag, *Bag) {
	m := memories.Get().(*memory)
	defer memories.Put(m)
	m.Reset()
	clear(m.spans)
	v := newVerifier(first)
	v.memory = m
	if v.verify(); !v.Intact() || len(v.Notes) > 0 || m.isFull() || !v.isRepeatedIn(second) {
		return v.Bag, Open(second)
	}
	twin := *v.Bag
	twin.folder = second
	return v.Bag, &twin
}

func (v *verifier) isRepeatedIn(folder string) bool {
	other := newVerifier(folder)
	if !other.walk() || len(other.Problems)+len(other.Notes) > 0 || !slices.Equal(other.files, v.files) {
		return false
	}
	return !slices.ContainsFunc(v.files, func(name string) bool {
		data, isTag := v.tags[name]
		if span := v.memory.spans[name]; !isTag {
			data = v.memory.Bytes()[span[0]:span[1]]
		}
		return !holds(filepath.Join(folder, name), data)
	})
}

func holds(path string, data []byte) bool {
	f, err := os.Open(path)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	buffer := buffers.Get().(*[128 << 10]byte)
	defer buffers.Put(buffer)
	for {
		size, err := f.Read(buffer[:])
		rest, isSame := bytes.CutPrefix(data, buffer[:size])
		if data = rest; !isSame || err != nil {
			return isSame && err == io.EOF && len(data) == 0
		}
	}
}
