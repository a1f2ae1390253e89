package proofread

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"almanac/internal/diag"
	"almanac/internal/input/config"
	"almanac/internal/input/textfile"
	"almanac/internal/proof"
)

var (
	tableExtensions = []string{".csv", ".tsv"}
	// Some of these cannot be read, and are taken so that the report says how to convert them.
	pictureExtensions = []string{".png", ".jpg", ".jpeg", ".tif", ".tiff", ".heic", ".heif", ".avif", ".webp", ".jp2", ".jxl", ".bmp", ".gif", ".djvu", ".pbm", ".pgm", ".ppm", ".pnm"}
)

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Files returns the paths, with each folder replaced by the files in and below it, but for the run's own outputs.
// PDFs come first, since one may be the book, and then the rest by name, with page-9 before page-10.
func (r *Run) Files(paths []string, outputs ...string) (files []string) {
	for _, path := range paths {
		if info, err := os.Stat(path); err != nil || !info.IsDir() {
			files = append(files, path)
			continue
		}
		found := slices.DeleteFunc(r.filesIn(path), func(file string) bool {
			return slices.ContainsFunc(outputs, func(output string) bool { return textfile.SameFile(file, output) })
		})
		if len(found) == 0 {
			r.refuse(path, diag.Place{File: path}.Errorf("the folder holds nothing to proofread").Hintf("%s", kindsOfFile))
		}
		rank := func(file string) int {
			if extensionOf(file) == ".pdf" {
				return 0
			}
			return 1
		}
		slices.SortFunc(found, func(a, b string) int {
			return cmp.Or(rank(a)-rank(b), cmp.Compare(sortingName(a), sortingName(b)), cmp.Compare(a, b))
		})
		files = append(files, found...)
	}
	return files
}

// sortingName gives all the numbers in a name one length, and its letters one case.
func sortingName(path string) string {
	const longest = 20
	return numbers.ReplaceAllStringFunc(strings.ToLower(path), func(digits string) string {
		return strings.Repeat("0", max(0, longest-len(digits))) + digits
	})
}

var numbers = regexp.MustCompile(`\d+`)

func (r *Run) filesIn(folder string) (files []string) {
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error { // which returns no error
		path, base, extension := filepath.Join(folder, name), filepath.Base(name), extensionOf(name)
		litter := name != "." && (strings.HasPrefix(base, ".") || textfile.IsLitter(base))
		switch {
		case err != nil:
			r.refuse(path, diag.Place{File: path}.Errorf("the folder cannot be read: %v", cmp.Or(errors.Unwrap(err), err)))
		case litter && entry.IsDir():
			return fs.SkipDir
		case litter, entry.IsDir():
		case extension == ".pdf" || slices.Contains(pictureExtensions, extension) || slices.Contains(tableExtensions, extension):
			files = append(files, path)
		default:
			r.Report.Skip(path + ", which is no PDF, picture or table")
		}
		return nil
	})
	return files
}

// CheckAll proofreads the files. One that cannot be read goes into the report, and the rest go on.
func (r *Run) CheckAll(ctx context.Context, files []string) error {
	for i, path := range files {
		before := r.reference
		err := r.check(ctx, path)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil:
			r.refuse(path, err)
			r.reference = cmp.Or(before, r.reference)
			r.bookLost = r.bookLost || r.reference == nil && extensionOf(path) == ".pdf"
		case i == 0 && r.reference.whole:
			r.Report.Files[0].Original = slices.ContainsFunc(files[1:], func(file string) bool { return !isTyped(file) })
		}
	}
	r.collate()
	return nil
}

func (r *Run) collate() {
	if r.book != nil {
		r.Report.Collate(r.book)
	}
}

func (r *Run) refuse(path string, err error) {
	r.Report.Refuse(path, err)
	if !slices.Contains(r.refusals, err) { // a fault of the configuration is that of every file
		r.refusals = append(r.refusals, err)
	}
}

// Refusals returns why files could not be proofread in this run, or nil if all could.
func (r *Run) Refusals() error { return errors.Join(r.refusals...) }

// needsLostBook refuses a picture whose book could not be read. Held to the built-in edition, it would be full of faults.
func (r *Run) needsLostBook(path string) error {
	if r.bookLost && r.reference == nil && !r.Named && !r.Overridden && !config.AtHand() {
		return diag.Place{File: path}.Errorf("the book that it would be held to could not be read").Hintf("name a sound PDF before it, or the configuration with -c")
	}
	return nil
}

// ReadReport reads a report that an earlier run wrote as JSON.
func ReadReport(path string) (*proof.Report, error) {
	const largest = 64 << 20
	data, err := textfile.ReadBytes(path, largest)
	if err != nil {
		return nil, err
	}
	text, err := textfile.Decode(path, data) // PowerShell saves a redirected report as UTF-16
	if err != nil {
		return nil, err
	}
	if strings.TrimSpace(text) == "" {
		return nil, diag.Place{File: path}.Errorf("the report is empty").Hintf("send the new report to another file than the one that it carries on")
	}
	return proof.ReadJSON(path, []byte(text))
}

// CarryOn adds to the report an earlier one, which was read from that file.
func (r *Run) CarryOn(path string, earlier *proof.Report) {
	if err := r.Report.CarryOn(earlier); err != nil {
		r.refuse(path, diag.Place{File: path}.Wrap(err))
	}
	r.collate()
}
