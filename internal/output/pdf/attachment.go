package pdf

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// An Attachment is a file that the PDF carries.
type Attachment struct {
	Name      string
	MediaType string
	Data      []byte
	// Make, if not nil, gives the data, in pieces. It is called while the pages are painted.
	Make func() ([][]byte, error)
}

func (a Attachment) content() (pieces, error) {
	if a.Make != nil {
		return a.Make()
	}
	return pieces{a.Data}, nil
}

// packed is a stream's data, with the size that it had.
type packed struct {
	deflated pieces
	size     int
}

func pack(data pieces) packed { return packed{deflate(data...), data.size()} }

// packing returns the tasks that make the attachments ready.
func (j *job) packing() (tasks []func() error) {
	if j.options.Intent != nil && len(j.options.Attachments) > 0 {
		return append(tasks, j.packEnclosure)
	}
	j.attachments = make([]packed, len(j.options.Attachments))
	for i, attachment := range j.options.Attachments {
		tasks = append(tasks, func() error {
			data, err := attachment.content()
			j.attachments[i] = pack(data)
			return err
		})
	}
	return tasks
}

// attach adds the attachments, and returns the catalogue's entries for them.
func (j *job) attach() string {
	if len(j.attachments) == 0 {
		return ""
	}
	type entry struct{ key, file string }
	var entries []entry
	for i, a := range j.options.Attachments {
		content := j.skeleton.addStream(fmt.Sprintf("/Type /EmbeddedFile /Subtype /%s /Params <</Size %d /ModDate (%s)>>%s",
			strings.ReplaceAll(a.MediaType, "/", "#2F"), j.attachments[i].size, j.date().Format(pdfDate), flate), j.attachments[i].deflated)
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
