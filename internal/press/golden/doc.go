// Package golden has only tests, which guard what the built-in books show: a golden file for each kind of page,
// and an assertion of meaning for each figure. Each book's cases have a file of their own.
//
// To refresh the goldens, run this, and look at the PDF of changed pages that it names:
//
//	go test ./internal/press/golden -update -v
package golden
