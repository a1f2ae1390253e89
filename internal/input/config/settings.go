package config

import (
	"cmp"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"almanac/internal/book"
	"almanac/internal/diag"
	"almanac/internal/input/textfile"
	"almanac/internal/press/page"
	"almanac/internal/unit"
)

// Limits of the settings, all well above real use.
const (
	longestLine = 300 // characters of a title or a publisher
	widestBleed = 20  // millimetres
)

// Languages returns the names of the built-in languages.
func Languages() []string { return []string{"pt", "pt-BR", "it"} }

// Templates returns the names of the built-in templates.
func Templates() []string { return []string{"coimbra", "firenze", "yearbook", "nautical"} }

func (r *reader) settings(f *file) book.Settings {
	s := book.Settings{
		Language:            read(r, f.Language, func(text string) (book.Source, error) { return language(r.folder, text) }),
		Template:            read(r, f.Template, func(text string) (book.Source, error) { return templateSource(r.folder, text) }),
		Paper:               read(r, f.Paper, parsePaper),
		Sexagesimal:         r.either(f.Notation, "notation", "decimal-minutes", "sexagesimal"),
		RightAscensionInArc: r.either(f.RightAscension, "right_ascension", "hours", "arc"),
		Title:               read(r, f.Title, parseLine),
		Publisher:           read(r, f.Publisher, parseLine),
		Preface:             read(r, f.Preface, r.preface),
		Logo:                read(r, f.Logo, r.logo),
		Font:                r.font(f.Font),
		CropMarks:           f.Press.CropMarks,
		Bleed:               read(r, f.Press.Bleed, parseBleed),
		Booklet:             f.Press.Booklet,
	}
	r.forArticles(f, &s)
	r.forPress(f, &s)
	for _, section := range parted(f.Sections, ",;") {
		section.text = textfile.Key(section.text)
		s.Sections, r.config.sections = append(s.Sections, section.text), append(r.config.sections, section)
	}
	s, err := book.Canonical(s)
	if err != nil {
		r.fail(err)
	}
	return s
}

// Apply puts the overrides of language, template and paper into s.
func (o Overrides) Apply(s *book.Settings) (err error) {
	if o.Language != "" {
		if s.Language, err = language(".", o.Language); err != nil {
			return err
		}
	}
	if o.Template != "" {
		if s.Template, err = templateSource(".", o.Template); err != nil {
			return err
		}
	}
	if o.Paper != "" {
		s.Paper, err = parsePaper(o.Paper)
	}
	return err
}

// language takes a tag such as pt-PT, or a language's name, for a built-in file.
func language(folder, text string) (book.Source, error) {
	if !isPath(text) {
		text = cmp.Or(builtInLanguage(text), text)
	}
	return source(folder, text, "language", Languages())
}

func templateSource(folder, text string) (book.Source, error) {
	return source(folder, text, "template", Templates())
}

func isPath(text string) bool {
	extension := strings.ToLower(filepath.Ext(text))
	return strings.ContainsAny(text, `/\`) || extension == ".yaml" || extension == ".yml"
}

// source finds a built-in file by its name, or else a user's own by its path.
func source(folder, text, what string, builtIn []string) (book.Source, error) {
	if i := slices.IndexFunc(builtIn, func(name string) bool { return strings.EqualFold(name, text) }); i >= 0 {
		return book.Source{Name: builtIn[i] + ".yaml"}, nil
	}
	path := locate(folder, text)
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		return book.Source{Name: filepath.Base(path), Files: os.DirFS(filepath.Dir(path)), Folder: filepath.Dir(path)}, nil
	}
	if isPath(text) {
		return book.Source{}, diag.Errorf("there is no %s file %s", what, path).
			Hintf("almanac init --templates FOLDER writes out the built-in files to start from")
	}
	fault := diag.Errorf("unknown %s %.40q", what, text)
	if len(text) > 2 { // any two letters are near some tag
		if nearest, ok := diag.Nearest(text, builtIn); ok {
			return book.Source{}, fault.Hintf("did you mean %q?", nearest)
		}
	}
	return book.Source{}, fault.Hintf("write %s, or the path of a %s file", strings.Join(builtIn, ", "), what)
}

// parsePaper returns a name, or a size in the form 170x240mm.
func parsePaper(text string) (string, error) {
	plain := strings.ToLower(strings.Join(strings.Fields(text), ""))
	if name := strings.TrimPrefix(textfile.Key(text), "us_"); slices.Contains(page.PaperNames(), name) {
		return name, nil
	}
	m := regexp.MustCompile(`^([\d.,]+)(?:mm|cm|in)?[x×*]([\d.,]+)(mm|cm|in|)$`).FindStringSubmatch(plain)
	if m == nil {
		return "", diag.Errorf("unknown paper %.40q", text).
			Hintf("write %s, or a width and height such as 170x240mm", strings.Join(page.PaperNames(), ", "))
	}
	scale := page.Millimetre * map[string]float64{"": 1, "mm": 1, "cm": 10, "in": 25.4}[m[3]]
	width, widthErr := unit.ParseNumber(m[1])
	height, heightErr := unit.ParseNumber(m[2])
	paper := page.PaperName(width*scale, height*scale)
	_, _, err := page.PaperSize(paper)
	return paper, cmp.Or(widthErr, heightErr, err)
}

func parseBleed(text string) (float64, error) {
	bleed, err := unit.ParseNumber(cutUnit(text, "mm"))
	if err != nil || bleed < 0 || bleed > widestBleed {
		return 0, diag.Errorf("bleed cannot be %.40q", text).Hintf("give 0 to %d millimetres; printers usually ask for 3", widestBleed)
	}
	return bleed, nil
}

func parseLine(text string) (string, error) {
	if text = oneLine(text); len([]rune(text)) > longestLine {
		return "", diag.Errorf("the text is longer than the limit of %d characters", longestLine).Hintf("a longer one can go in the preface")
	}
	return text, nil
}
