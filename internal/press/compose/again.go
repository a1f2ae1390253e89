package compose

import (
	"almanac/internal/book"
	"almanac/internal/press/page"
)

// A purpose says how a setting differs from that of a new book. The zero value differs in nothing.
type purpose struct {
	program, fingerprint string // as the imprint gives them
	galley               bool
	sink                 Sink
}

// Again lays a book out from what it carries, with its own imprint.
func Again(b *book.Contents) (*page.Document, error) {
	return setBook(b.Edition, b.Settings, purpose{program: b.Program, fingerprint: b.Fingerprint})
}

// Galley is Again on pages so large that nothing is split, repeated or left out for want of room, and with
// everything that any page break could bring out. Each page's Parts tell which that is. It is not for printing.
func Galley(b *book.Contents) (*page.Document, error) {
	return setBook(b.Edition, b.Settings, purpose{program: b.Program, fingerprint: b.Fingerprint, galley: true})
}

// A galley's pages are so many times as wide and as tall as the book's.
const (
	galleyWidths  = 1.5
	galleyHeights = 10_000
)
