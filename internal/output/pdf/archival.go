package pdf

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"html"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/language"

	"almanac/internal/book"
)

const (
	producer = "Almanac " + book.Version
	pdfDate  = "D:20060102150405Z"
	// calibratedRGB has sRGB's white and primaries. PDF/A allows it beside a grey output intent.
	calibratedRGB = "[/CalRGB <</WhitePoint [0.9505 1 1.089] /Gamma [2.2 2.2 2.2] " +
		"/Matrix [0.4124 0.2126 0.0193 0.3576 0.7152 0.1192 0.1805 0.0722 0.9505]>>]"
)

// date stands for every date in the file, so that the day of the run leaves no trace.
func (j *job) date() time.Time {
	return time.Date(cmp.Or(j.doc.Year, 2000), time.January, 1, 0, 0, 0, 0, time.UTC)
}

func (j *job) language() string { return language.Make(j.doc.Language).String() }

// oneLine drops what XML cannot hold, so that the information dictionary and the metadata agree.
func oneLine(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsGraphic(r) }), " ")
}

func (j *job) information() []byte {
	author := ""
	if name := oneLine(j.doc.Author); name != "" {
		author = " /Author " + text(name)
	}
	return fmt.Appendf(nil, "<</Title %s%s /Producer (%s) /CreationDate (%s) /ModDate (%[4]s)%s>>",
		text(oneLine(j.doc.Title)), author, producer, j.date().Format(pdfDate), j.standard().information)
}

// metadata is the XMP packet, which declares the file's standard.
func (j *job) metadata() []byte {
	creator := ""
	if name := oneLine(j.doc.Author); name != "" {
		creator = "<dc:creator><rdf:Seq><rdf:li>" + html.EscapeString(name) + "</rdf:li></rdf:Seq></dc:creator>\n"
	}
	return fmt.Appendf(nil, `<?xpacket begin="%c" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
 xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/" xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/">
%s
<dc:format>application/pdf</dc:format>
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
%s<dc:language><rdf:Bag><rdf:li>%s</rdf:li></rdf:Bag></dc:language>
<pdf:Producer>%s</pdf:Producer>
<xmp:CreateDate>%s</xmp:CreateDate>
<xmp:ModifyDate>%[7]s</xmp:ModifyDate>
</rdf:Description>
</rdf:RDF>
</x:xmpmeta>
<?xpacket end="r"?>`, '\ufeff', j.standard().metadata,
		html.EscapeString(oneLine(j.doc.Title)), creator, j.language(), producer, j.date().Format(time.RFC3339))
}

const greyName = "Grey, gamma 2.2"

// outputIntent says what the file's greys mean. A grey profile keeps them on the black plate.
func (j *job) outputIntent() string {
	if j.options.Intent != nil {
		return j.pressIntent()
	}
	return fmt.Sprintf("<</Type /OutputIntent /S /GTS_PDFA1 /OutputConditionIdentifier (Custom) /Info (%s) /DestOutputProfile %s>>",
		greyName, j.skeleton.addStream("/N 1"+flate, deflate(greyProfile())))
}

// greyProfile is the least monochrome display profile that ICC.1:2001-04 allows.
func greyProfile() []byte {
	long := func(n int) string { return string(binary.BigEndian.AppendUint32(nil, uint32(n))) }
	zeros := func(n int) string { return strings.Repeat("\x00", n) }
	const (
		headerSize, entrySize = 128, 12
		version2              = 0x02100000
		gamma                 = "\x02\x33" // 2.2, with 8 bits of fraction
		otherScripts          = 78         // a description's empty Unicode and Macintosh parts
	)
	d50 := long(0xf6d6) + long(0x10000) + long(0xd32d)
	tags := [][2]string{
		{"cprt", "text" + zeros(4) + "No copyright\x00"},
		{"desc", "desc" + zeros(4) + long(len(greyName)+1) + greyName + zeros(1+otherScripts)},
		{"kTRC", "curv" + zeros(4) + long(1) + gamma},
		{"wtpt", "XYZ " + zeros(4) + d50},
	}
	start := headerSize + 4 + entrySize*len(tags)
	directory, body := long(len(tags)), ""
	for _, tag := range tags {
		directory += tag[0] + long(start+len(body)) + long(len(tag[1]))
		body += tag[1] + zeros(-len(tag[1])&3)
	}
	date := long(2000<<16|1) + long(1<<16) + zeros(4)
	header := long(start+len(body)) + zeros(4) + long(version2) + "mntrGRAYXYZ " + date + "acsp" + zeros(28) + d50
	return slices.Concat([]byte(header), make([]byte, headerSize-len(header)), []byte(directory+body))
}
