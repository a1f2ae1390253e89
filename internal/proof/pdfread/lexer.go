package pdfread

import (
	"bytes"
	"math"
	"strconv"
	"strings"
)

// A token is an operand or an operator of a content stream or a character map.
type token struct {
	kind   tokenKind
	number float64
	text   []byte
}

// is reports whether t is that operator or bracket.
func (t token) is(text string) bool { return t.kind >= bracketToken && string(t.text) == text }

type tokenKind uint8

const (
	endOfData tokenKind = iota
	numberToken
	stringToken
	nameToken
	// bracketToken opens or closes an array or a dictionary. Their elements are plain operands.
	bracketToken
	operatorToken
)

// A lexer splits a file or a stream into tokens.
type lexer struct {
	data []byte
	at   int
}

func isSpace(c byte) bool {
	return c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f' || c == 0
}

// delimiters marks the bytes that end a word.
var delimiters = func() (marks [256]bool) {
	for c := range marks {
		marks[c] = isSpace(byte(c)) || strings.IndexByte("()<>[]{}/%", byte(c)) >= 0
	}
	return marks
}()

func (l *lexer) more() bool { return l.at < len(l.data) }

func (l *lexer) take() byte {
	l.at++
	return l.data[l.at-1]
}

func (l *lexer) accept(c byte) bool {
	if l.more() && l.data[l.at] == c {
		l.at++
		return true
	}
	return false
}

func (l *lexer) next() token {
	if number, ok := l.shortDecimal(); ok {
		return token{kind: numberToken, number: number}
	}
	for l.more() {
		switch c := l.take(); {
		case !delimiters[c]:
			l.at--
			return classify(l.word())
		case isSpace(c):
		case c == '%':
			for l.more() && l.data[l.at] != '\n' && l.data[l.at] != '\r' {
				l.at++
			}
		case c == '(':
			return token{kind: stringToken, text: l.literalString()}
		case c == '<' && !l.accept('<'):
			return token{kind: stringToken, text: l.hexString()}
		case c == '/':
			return token{kind: nameToken, text: unescapeName(l.word())}
		default:
			return token{kind: bracketToken, text: l.data[l.at-1 : l.at]}
		}
	}
	return token{}
}

func (l *lexer) word() []byte {
	rest, length := l.data[l.at:], 0
	for length < len(rest) && !delimiters[rest[length]] {
		length++
	}
	l.at += length
	return rest[:length]
}

func classify(word []byte) token {
	if word[0] > '9' || word[0] == '\'' || word[0] == '"' {
		return token{kind: operatorToken, text: word}
	}
	number, err := strconv.ParseFloat(string(word), 64)
	if err != nil || math.IsInf(number, 0) {
		number = 0 // as viewers read it
	}
	return token{kind: numberToken, number: number}
}

// shortDecimal reads the next token if it is one. An outlined page has half a million, which strconv would take long over.
func (l *lexer) shortDecimal() (number float64, ok bool) {
	const exactDigits = 15
	data, at, sign := l.data, l.at, 1.0
	for at < len(data) && (data[at] == ' ' || data[at] == '\n') {
		at++
	}
	if l.at = at; at < len(data) && data[at] == '-' {
		at, sign = at+1, -1
	}
	var digits, divisor int64 // which is 0 before the point
	start := at
	for ; at < len(data); at++ {
		if c := data[at]; c-'0' <= 9 {
			digits, divisor = 10*digits+int64(c-'0'), 10*divisor
		} else if c != '.' || divisor != 0 {
			break
		} else {
			divisor = 1
		}
	}
	if at == start || at-start > exactDigits || at < len(data) && !delimiters[data[at]] {
		return 0, false
	}
	l.at = at
	return sign * float64(digits) / float64(max(1, divisor)), true
}

func unescapeName(name []byte) []byte {
	if bytes.IndexByte(name, '#') < 0 {
		return name
	}
	parts := bytes.Split(name, []byte("#"))
	out := bytes.Clone(parts[0])
	for _, part := range parts[1:] {
		code := min(2, len(part))
		out = append(append(out, (&lexer{data: part[:code]}).hexString()...), part[code:]...)
	}
	return out
}

func (l *lexer) literalString() []byte {
	rest := l.data[l.at:]
	for i, c := range rest {
		if c == ')' {
			l.at += i + 1
			return rest[:i:i]
		}
		if c == '(' || c == '\\' {
			break
		}
	}
	out := make([]byte, 0, 16)
	for depth := 1; l.more(); {
		c := l.take()
		switch c {
		case '\\':
			out = l.escape(out)
			continue
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return out
			}
		}
		out = append(out, c)
	}
	return out
}

func (l *lexer) escape(out []byte) []byte {
	var octal byte
	start := l.at
	for l.more() && l.at < start+3 && '0' <= l.data[l.at] && l.data[l.at] <= '7' {
		octal = octal<<3 | (l.take() - '0')
	}
	switch {
	case l.at > start:
		return append(out, octal)
	case l.accept('\r'):
		l.accept('\n')
		return out
	case l.accept('\n') || !l.more():
		return out
	}
	c := l.take()
	if i := strings.IndexByte("nrtbf", c); i >= 0 {
		c = "\n\r\t\b\f"[i]
	}
	return append(out, c)
}

func (l *lexer) hexString() []byte {
	var out []byte
	for high := true; l.more() && !l.accept('>'); {
		digit := strings.IndexByte("0123456789abcdef0123456789ABCDEF", l.take())
		if digit < 0 {
			continue
		}
		if high {
			out = append(out, byte(digit%16<<4))
		} else {
			out[len(out)-1] |= byte(digit % 16)
		}
		high = !high
	}
	return out
}

// skipPicture passes over the data of an inline picture, to an EI that plain text follows.
func (l *lexer) skipPicture() {
	const lookAhead = 8
	binary := func(r rune) bool { return r > '~' || r < ' ' && r != '\n' && r != '\r' && r != '\t' }
	for ; l.at+2 <= len(l.data); l.at++ {
		if l.data[l.at] != 'E' || l.data[l.at+1] != 'I' {
			continue
		}
		after := l.data[l.at+2 : min(len(l.data), l.at+2+lookAhead)]
		if (len(after) == 0 || isSpace(after[0])) && !bytes.ContainsFunc(after, binary) {
			l.at += 2
			return
		}
	}
	l.at = len(l.data)
}
