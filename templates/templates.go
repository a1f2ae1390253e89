// Package templates holds the built-in books, their pages and their language files.
package templates

import "embed"

// FS has the books (such as coimbra.yaml) with the folders of their pages, and the languages
// (pt.yaml, pt-BR.yaml, it.yaml), each with a folder of its own name.
//
//go:embed *.yaml */*.yaml
var FS embed.FS
