package main

import (
	"runtime"
	"syscall"
)

// askForHugePages has the first so many bytes of the heap come in large pages, where Linux gives those only on request.
// Faulting them in one small page at a time takes a tenth of a book's time.
func askForHugePages(bytes int) {
	_ = syscall.Madvise(make([]byte, bytes), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()                                                    // frees that room, untouched, for what comes next
}
