package pdf

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
)

// finish completes fpdf's skeleton, and writes the file.
func (j *job) finish(w io.Writer) error {
	f := j.skeleton
	info, catalogue := len(f.objects)-2, len(f.objects)-1
	outline := regexp.MustCompile(`/Outlines \d+ 0 R`).Find(f.objects[catalogue])
	if outline != nil {
		outline = slices.Concat(outline, []byte(" /PageMode /UseOutlines"))
	}
	fonts, err := j.finishFonts()
	if err != nil {
		return err
	}
	pen := ""
	if len(j.options.Marks) > 0 || j.palette() == screen {
		pen = " /ColorSpace <</Pen " + calibratedRGB + ">>"
	}
	f.objects[resourcesObject] = fmt.Appendf(nil, "<</Font <<%s>>%s>>", fonts, pen)
	for i := range j.sheets {
		j.finishSheet(i, fonts, pen)
	}
	f.objects[info] = j.information()
	f.objects[catalogue] = fmt.Appendf(nil,
		"<</Type /Catalog /Pages 1 0 R %s\n/Lang (%s) /Metadata %s\n/OutputIntents [%s]\n/PageLabels <</Nums [%s]>>\n%s\n%s>>",
		outline, j.language(), f.add(stream("/Type /Metadata /Subtype /XML", j.metadata())), j.outputIntent(),
		j.pageLabels(), j.preferences(), j.attach()+j.enclose())
	return f.write(w, j.standard().version, catalogue, info)
}

// finishFonts gives the fonts their true names and maps to Unicode, and returns their entries for the resources.
func (j *job) finishFonts() (string, error) {
	f := j.skeleton
	var entries strings.Builder
	for i, font := range j.fonts {
		name := "/utf8" + fontKey(i)
		var naming []int // the font, its descendant and its descriptor
		for number, body := range f.objects {
			if bytes.HasPrefix(body, []byte("<</Type /Font")) && bytes.Contains(body, []byte(name)) {
				naming = append(naming, number)
			}
		}
		if len(naming) != 3 {
			return "", errSkeleton
		}
		trueName := "/" + font.subsetName()
		for _, number := range naming {
			f.replace(number, name, trueName)
		}
		f.objects[naming[0]+toUnicodeOffset] = stream("", font.toUnicode())
		fmt.Fprintf(&entries, "/F%d %s ", i, reference(naming[0]))
	}
	return entries.String(), nil
}

func (j *job) finishSheet(i int, fonts, pen string) {
	f, number := j.skeleton, pageObject(i)
	f.objects[number+1] = stream(flate, j.contents[i])
	f.replace(number, "/Contents ", "/TrimBox "+j.paper.box(0)+" /BleedBox "+j.paper.box(j.paper.bleed)+"\n/Contents ")
	f.replace(number, "/Subtype /Link", "/Subtype /Link /F 4") // PDF/A has every annotation flagged to print
	if len(j.pictures[i]) == 0 {
		return
	}
	var entries strings.Builder
	for _, picture := range j.pictures[i] {
		fmt.Fprintf(&entries, "/%s %s ", picture.name, j.addPicture(picture))
	}
	f.replace(number, "/Resources "+reference(resourcesObject),
		fmt.Sprintf("/Resources <</Font <<%s>>%s /XObject <<%s>>>>", fonts, pen, entries.String()))
}

// preferences ask a viewer to show spreads as they lie in the book, and a printer to turn the paper the right way.
func (j *job) preferences() string {
	if j.options.Intent != nil || j.options.Folds != nil {
		return "" // PDF/X is older than these entries, and a cover has no spreads
	}
	if j.options.Booklet {
		return "/ViewerPreferences <</DisplayDocTitle true /Duplex /DuplexFlipShortEdge>>"
	}
	return "/PageLayout /TwoPageRight /ViewerPreferences <</DisplayDocTitle true /Duplex /DuplexFlipLongEdge>>"
}

// attach adds the attachments, and returns the catalogue's entries for them.
func (j *job) attach() string {
	if len(j.attachments) == 0 {
		return ""
	}
	type entry struct{ key, file string }
	var entries []entry
	for i, a := range j.options.Attachments {
		content := j.skeleton.add(stream(fmt.Sprintf("/Type /EmbeddedFile /Subtype /%s /Params <</Size %d /ModDate (%s)>>%s",
			strings.ReplaceAll(a.MediaType, "/", "#2F"), len(a.Data), j.date().Format(pdfDate), flate), j.attachments[i]))
		entries = append(entries, entry{text(a.Name), j.skeleton.add(fmt.Appendf(nil,
			"<</Type /Filespec /F <%X> /UF %s /AFRelationship /Source /EF <</F %s /UF %[3]s>>>>", a.Name, text(a.Name), content))})
	}
	slices.SortFunc(entries, func(a, b entry) int {
		return cmp.Compare(strings.TrimSuffix(a.key, ">"), strings.TrimSuffix(b.key, ">"))
	})
	var names, files strings.Builder
	for _, e := range entries {
		fmt.Fprintf(&names, "%s %s\n", e.key, e.file)
		fmt.Fprintf(&files, "%s ", e.file)
	}
	return fmt.Sprintf("/Names <</EmbeddedFiles <</Names [%s]>>>>\n/AF [%s]", names.String(), files.String())
}
