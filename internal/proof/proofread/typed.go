package proofread

import (
	"cmp"
	"context"
	"path/filepath"
	"strings"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/press/locale"
	"almanac/internal/proof"
	"almanac/internal/proof/typed"
)

func (r *Run) checkTyped(ctx context.Context, path string, data []byte) (*proof.Report, error) {
	if before := r.reference; before != nil && before.doc != nil { // further scans are still of that book
		defer func() { r.reference = before }()
	}
	if err := r.useConfigured(ctx); err != nil {
		return nil, err
	}
	names := typed.Names{}
	languages := []book.Source{r.config.Settings.Language}
	for _, name := range config.Languages() {
		languages = append(languages, book.Source{Name: name + ".yaml"})
	}
	for _, source := range languages {
		language, err := locale.Load(source)
		if err != nil {
			return nil, err
		}
		names.AddLanguage(language)
	}
	stem := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
	if r.Table == "" && r.reference.Edition.Table(stem) == nil {
		return nil, diag.Place{File: path}.Errorf("it is not known which table this is").Hintf("name it, as in --table moon or --table sun")
	}
	return typed.Check(path, data, typed.Reference{
		Table: cmp.Or(r.Table, stem), Year: r.config.Spec.Year, Names: names,
		Edition: r.editionOf(ctx), Warn: r.Warn,
	})
}
