package compose

import (
	"reflect"
	"sync"

	"almanac/internal/press/query"
	"almanac/internal/press/typeset"
)

// A store is room for the parts of tables, which are most of what a book allocates. One goroutine uses it at a time,
// and once a run of pages is drawn, the room serves others.
type store struct {
	columns stock[column]
	lines   stock[tableLine]
	cells   stock[[]entryLine]
	entries stock[entryLine]
	pieces  stock[typeset.Piece]
	tags    stock[query.Tag]
}

var spareColumns, spareLines, spareCells, spareEntries, sparePieces, spareTags sync.Pool

func newStore() *store {
	s := new(store)
	s.columns.spare, s.lines.spare, s.cells.spare = &spareColumns, &spareLines, &spareCells
	s.entries.spare, s.pieces.spare, s.tags.spare = &spareEntries, &sparePieces, &spareTags
	return s
}

func (s *store) release() {
	for _, each := range []interface{ release() }{&s.columns, &s.lines, &s.cells, &s.entries, &s.pieces, &s.tags} {
		each.release()
	}
}

// setInStore is setIn for the text of a table.
func (s *scope) setInStore(spans []typeset.Span, t typeset.Type) typeset.Line {
	line, err := s.Setter.LineIn(s.store.pieces.take(len(spans)), spans, t)
	if err != nil {
		s.Fail(err)
	}
	return line
}

// A stock hands out items from batches. It takes spare ones before it allocates any.
type stock[T any] struct {
	spare   *sync.Pool // of *[]T
	batches []*[]T
	rest    []T // of the last batch
}

const batchBytes = 16<<10 - 8 // the allocator adds a header of 8

func (s *stock[T]) take(n int) []T {
	if n > len(s.rest) {
		length := batchBytes / int(reflect.TypeFor[T]().Size())
		if n > length {
			return make([]T, n)
		}
		batch, ok := s.spare.Get().(*[]T)
		if !ok {
			batch = new(make([]T, length))
		}
		s.batches, s.rest = append(s.batches, batch), *batch
	}
	taken := s.rest[:n:n]
	s.rest = s.rest[n:]
	return taken
}

func (s *stock[T]) release() {
	for _, batch := range s.batches {
		clear(*batch) // or it would keep its book alive while the next is made
		s.spare.Put(batch)
	}
	s.batches, s.rest = nil, nil
}
