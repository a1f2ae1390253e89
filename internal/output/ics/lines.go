package ics

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// longestLine is in octets, without the line's end (RFC 5545, 3.1).
const longestLine = 75

// lines is an iCalendar stream being written.
type lines struct{ bytes.Buffer }

// raw writes a property whose value is the program's own, folding it between characters.
func (l *lines) raw(name, value string) {
	line, room := name+":"+value, longestLine
	for len(line) > room {
		for !utf8.RuneStart(line[room]) {
			room--
		}
		l.WriteString(line[:room] + "\r\n ")
		line, room = line[room:], longestLine-len(" ")
	}
	l.WriteString(line + "\r\n")
}

// text writes a property of type TEXT (3.3.11), unless it is empty. Whatever it holds stays within its value.
func (l *lines) text(name, value string) {
	var escaped strings.Builder
	for _, r := range strings.ReplaceAll(strings.TrimSpace(value), "\r\n", "\n") {
		switch {
		case r == '\\', r == ';', r == ',':
			escaped.WriteString(`\` + string(r))
		case strings.ContainsRune("\n\r\u0085\u2028\u2029", r):
			escaped.WriteString(`\n`)
		case unicode.IsControl(r), unicode.IsSpace(r):
			escaped.WriteByte(' ')
		default:
			escaped.WriteRune(r)
		}
	}
	if escaped.Len() > 0 {
		l.raw(name, escaped.String())
	}
}
