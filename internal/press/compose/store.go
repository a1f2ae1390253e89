package compose

import (
	"sync"

	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// A store is room for the cells of tables, which are most of what a book allocates. One goroutine uses it at a time,
// and once a run of pages is drawn, its store serves another.
type store struct {
	cells   stock[[]entryLine]
	entries stock[entryLine]
	pieces  stock[typeset.Piece]
	tags    stock[query.Tag]
}

var spareStores = sync.Pool{New: func() any { return new(store) }}

func (s *store) release() {
	s.cells.next, s.entries.next, s.pieces.next, s.tags.next = 0, 0, 0, 0
	spareStores.Put(s)
}

// setInStore is setIn for the text of a table.
func (s *scope) setInStore(spans []typeset.Span, t typeset.Type) typeset.Line {
	line, err := s.Setter.LineIn(s.store.pieces.take(len(spans)), spans, t)
	if err != nil {
		s.Fail(err)
	}
	return line
}

// A stock hands out items, which it does not clear, from batches that it allocates.
type stock[T any] struct {
	batches []*[batch]T
	next    int
}

const batch = 128

func (s *stock[T]) take(n int) []T {
	if n > batch {
		return make([]T, n)
	}
	if room := batch - s.next%batch; room < n {
		s.next += room
	}
	if s.next/batch == len(s.batches) {
		s.batches = append(s.batches, new([batch]T))
	}
	taken := s.batches[s.next/batch][s.next%batch:][:n:n]
	s.next += n
	return taken
}
