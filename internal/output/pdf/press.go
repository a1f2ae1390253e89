package pdf

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"time"

	"almanac/internal/book"
)

// A standard is what a file says of itself, so that it is known for PDF/A or PDF/X.
type standard struct {
	version     string // of PDF
	information string // entries of the information dictionary
	metadata    string // properties in XMP
}

// standard is PDF/A-3b, unless the file is for a press: then PDF/X-1a (ISO 15930-1), or in colour PDF/X-4 (ISO 15930-7).
func (j *job) standard() standard {
	const (
		archival = "<pdfaid:part>3</pdfaid:part>\n<pdfaid:conformance>B</pdfaid:conformance>"
		forPress = `<pdfxid:GTS_PDFXVersion>%s</pdfxid:GTS_PDFXVersion>
<pdf:Trapped>False</pdf:Trapped>
<xmp:MetadataDate>%s</xmp:MetadataDate>
<xmpMM:DocumentID>uuid:%s</xmpMM:DocumentID>
<xmpMM:VersionID>1</xmpMM:VersionID>
<xmpMM:RenditionClass>default</xmpMM:RenditionClass>`
	)
	if j.options.Intent == nil {
		return standard{version: "1.7", metadata: archival}
	}
	s, name := standard{version: "1.3", information: " /GTS_PDFXConformance (PDF/X-1a:2001)"}, "PDF/X-1:2001"
	if j.doc.Colour {
		s, name = standard{version: "1.6"}, "PDF/X-4"
	}
	s.information += " /GTS_PDFXVersion (" + name + ") /Trapped /False"
	s.metadata = fmt.Sprintf(forPress, name, j.date().Format(time.RFC3339), j.documentID())
	return s
}

// documentID is made from the pages, so that the same book always has the same one.
func (j *job) documentID() string {
	hash := sha256.New()
	for _, content := range j.contents {
		for _, piece := range content {
			hash.Write(piece)
		}
	}
	return book.UUID(hash.Sum(nil))
}

// pressIntent names the printing condition, or gives its profile, or both.
func (j *job) pressIntent() string {
	intent := j.options.Intent
	entries := "/OutputConditionIdentifier (Custom)"
	if intent.Condition != "" {
		entries = "/OutputConditionIdentifier (" + intent.Condition + ") /RegistryName (http://www.color.org)"
	}
	if intent.Profile != nil {
		entries += " /DestOutputProfile " + j.skeleton.addStream("/N 4"+flate, deflate(intent.Profile))
	}
	return fmt.Sprintf("<</Type /OutputIntent /S /GTS_PDFX %s /OutputCondition %s /Info %[2]s>>", entries, text(intent.Description))
}

// enclose stands in for attach in a file for the press, since PDF/X-1a allows no file specification.
// The files go as the program's private data (ISO 32000-1, 14.5), which other programs pass over.
func (j *job) enclose() string {
	if j.enclosure == nil {
		return ""
	}
	return fmt.Sprintf("/PieceInfo <</Almanac <</LastModified (%s) /Private %s>>>>",
		j.date().Format(pdfDate), j.skeleton.addStream("/Type "+book.EnclosureType+flate, j.enclosure))
}

func (j *job) packEnclosure() error {
	files := book.Files{}
	for _, attachment := range j.options.Attachments {
		content, err := attachment.content()
		if err != nil {
			return err
		}
		files[attachment.Name] = slices.Concat(content...)
	}
	enclosed, err := book.Enclose(files)
	j.enclosure = deflate(enclosed)
	return err
}
