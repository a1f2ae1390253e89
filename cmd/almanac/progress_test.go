package main

import (
	"strings"
	"testing"
	"time"
)

func TestALogGetsFewLinesOfProgress(t *testing.T) {
	var log strings.Builder
	clock := time.Unix(0, 0)
	start := sheetProgress(&log, func() time.Time { return clock })
	done := start("copies/book.pdf", 80)
	for range 80 {
		done()
		clock = clock.Add(time.Second / 10)
	}
	start("page.png", 1)()
	if want := "book.pdf   1% (1/80)\nbook.pdf  63% (51/80)\nbook.pdf 100% (80/80)\n"; log.String() != want {
		t.Errorf("got %q", &log)
	}
}
