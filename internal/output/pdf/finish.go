package pdf

import (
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
	fonts, pen := j.fonts.addTo(f), ""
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
		outline, j.language(), f.addStream("/Type /Metadata /Subtype /XML", pieces{j.metadata()}), j.outputIntent(),
		j.pageLabels(), j.preferences(), j.attach()+j.enclose())
	return f.write(w, j.standard().version, catalogue, info)
}

func (j *job) finishSheet(i int, fonts, pen string) {
	f, number := j.skeleton, pageObject(i)
	f.setStream(number+1, flate, j.contents[i])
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
