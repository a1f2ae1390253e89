package compose

import (
	"slices"
)

// A makeUp fills one page after another, with pictures where they fit and each footnote under its call.
type makeUp struct {
	scope
	room    float64
	content stack
	owed    stack // of footnotes that run over from the page before
	printed map[noteCall]bool
	margin  float64 // at the left of the footnotes
}

func (m *makeUp) done() bool { return len(m.content)+len(m.owed) == 0 }

// next returns a page's content. It is empty if the next block is taller than a page.
func (m *makeUp) next() stack {
	text, rest := m.content.fitFloating(m.room, true)
	notes, calls := m.notesUnder(text)
	if len(notes) == 0 {
		m.content = rest
		return text
	}
	// Lines go over to the next page until the notes fit, unless that leaves it half empty: then a note runs over.
	const leastFilled, leastText = 0.8, 0.3
	for heightOf(slices.Concat(text, m.foot(notes))) > m.room {
		shorter, after := m.content.fitFloating(heightOf(text)-1, false)
		fewer, called := m.notesUnder(shorter)
		filled := heightOf(shorter) + heightOf(m.foot(fewer))
		noteCanStart := heightOf(text)+heightOf(m.foot(fewer))+4*m.Design.Prose < m.room
		if len(shorter) == 0 || noteCanStart && (filled < leastFilled*m.room || heightOf(shorter) < leastText*m.room) {
			break
		}
		text, rest, notes, calls = shorter, after, fewer, called
	}
	for _, call := range calls {
		m.printed[call] = true
	}
	m.content = rest
	foot, owed := m.foot(notes).fit(m.room-heightOf(slices.Concat(text, stack{{box: blank(0)}})), len(text) == 0)
	if len(foot) <= footOpening {
		m.owed = notes
		return text
	}
	m.owed = owed
	return slices.Concat(text, foot)
}

// notesUnder returns the footnotes of a page that has that text, and the calls that are new on it.
func (m *makeUp) notesUnder(text stack) (notes stack, calls []noteCall) {
	notes = slices.Clone(m.owed)
	for waiting := callsIn(text); len(waiting) > 0 && !m.Failed(); waiting = waiting[1:] {
		if call := waiting[0]; !m.printed[call] && !slices.Contains(calls, call) {
			note := call.set(m.scope)
			notes, calls, waiting = append(notes, note...), append(calls, call), append(waiting, callsIn(note)...)
			m.margin = writer{m.scope, call.manuscript}.measure(m.Design.Body(0).W).left
		}
	}
	return notes, calls
}

// footOpening counts the items that foot puts before the notes.
const footOpening = 2

// foot returns notes under their rule, at the bottom of the page.
func (m *makeUp) foot(notes stack) stack {
	if len(notes) == 0 {
		return nil
	}
	em := m.Design.Prose
	return slices.Concat(stack{{box: blank(1.2 * em), spring: 1}, {box: noteRule{m.margin, em}}}, notes)
}

// fitFloating is fit, but a picture that must wait for the next page lets the text after it fill this one.
func (s stack) fitFloating(room float64, must bool) (head, rest stack) {
	head, rest = s.fit(room, must)
	waiting := 0
	for waiting < len(rest) && rest[waiting].floats {
		waiting++
	}
	if waiting == 0 || len(head) == 0 {
		return head, rest
	}
	end := waiting
	for end < len(rest) && !rest[end].floats { // pictures keep their order
		end++
	}
	for end > waiting && rest[end-1].keep {
		end--
	}
	filled, left := slices.Concat(head, rest[waiting:end]).fit(room, false)
	if len(filled) <= len(head) {
		return head, rest
	}
	return filled, slices.Concat(rest[:waiting], left, rest[end:])
}
