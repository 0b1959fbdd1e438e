package reader

import (
	"slices"
	"unicode/utf8"
)

type typeSet []tokenType

func (s typeSet) has(t token) bool { return slices.Contains(s, t.kind) }

// firstFault names the mistake behind a stall. It comes from grammar/first-fault.json.
type firstFault struct {
	Rows                        []row
	Brackets                    [][2]tokenType
	Fillers, Barriers, Comments typeSet
}

type row struct {
	Code, Variant            string
	Details                  map[string]string
	In, At                   string
	Expects, ExpectsNo, Part typeSet
	Starts, From, After      []string
	Touches                  *bool
	Anchors                  map[string]typeSet
	Ahead                    []struct {
		Types typeSet
		Kind  string
	}
	IsLastCharacter, Overrules bool
}

// closerOf returns eof if the token opens nothing.
func (f *firstFault) closerOf(t token) tokenType {
	for _, pair := range f.Brackets {
		if pair[0] == t.kind {
			return pair[1]
		}
	}
	return eof
}

func (f *firstFault) isCloser(t token) bool {
	return slices.ContainsFunc(f.Brackets, func(pair [2]tokenType) bool { return pair[1] == t.kind })
}

// A scene is a stall and the tokens around it.
type scene struct {
	*reporter
	*firstFault
	stall   *stall
	anchors map[string]token
}

// reportStall lets the first row that fits decide. The last one fits every stall.
func (r *reporter) reportStall(stall *stall) {
	s := scene{reporter: r, firstFault: r.edition.firstFault(), stall: stall}
	s.findAnchors()
	for _, row := range s.Rows {
		if !s.fits(&row) {
			continue
		}
		place, ok := s.placeOf(&row)
		if !ok {
			continue
		}
		if row.Overrules {
			r.errors = slices.DeleteFunc(r.errors, func(f fault) bool { return f.place.start == s.anchors["last"].start })
		}
		found := fault{name: row.Code + "/" + row.Variant, place: place}
		for name, value := range row.Details {
			found.details = append(found.details, name, value)
		}
		r.errors = append(r.errors, found)
		return
	}
	panic("yini: no row of the tables fits a syntax error")
}

func (s *scene) fits(row *row) bool {
	for name, types := range row.Anchors {
		if !types.has(s.anchors[name]) {
			return false
		}
	}
	start := s.stall.token.start
	return (row.In == "" || s.stall.isIn(row.In)) &&
		(row.Touches == nil || *row.Touches == (s.anchors["previous"].end == start)) &&
		(row.Starts == nil || slices.ContainsFunc(row.Starts, func(word string) bool { return hasPrefixFold(s.text[start:], word) })) &&
		(row.Expects == nil || slices.ContainsFunc(row.Expects, s.stall.expects)) &&
		!slices.ContainsFunc(row.ExpectsNo, s.stall.expects)
}

// placeOf fails if the text from the stall on is not as the row says.
func (s *scene) placeOf(row *row) (place token, ok bool) {
	place = s.stall.token
	next, hasRun := place, false
	for _, step := range row.Ahead {
		isRun := step.Kind == "*"
		if hasRun = hasRun || isRun; !isRun && !step.Types.has(next) {
			return place, false
		}
		if step.Kind == "@" {
			place.start = next.start
		}
		for step.Types.has(next) && next.kind != eof {
			if step.Kind != "&" {
				place.end = next.end
			}
			if next = s.edition.lexer.visible(s.text, next.end); !isRun {
				break
			}
		}
	}
	if row.At != "" {
		place.start = s.anchors[row.At].start
		if !hasRun {
			place.end = s.anchors[row.At].end
		}
	}
	if row.Part != nil {
		part := s.faultyPart(row.IsLastCharacter)
		return part, part.kind != eof && row.Part.has(part)
	}
	place.end = max(place.start, place.end)
	return s.narrowed(place, row), true
}

func (s *scene) narrowed(place token, row *row) token {
	for start := place.start; start < place.end; start++ {
		for _, word := range row.From {
			if hasPrefixFold(s.text[start:place.end], word) {
				return token{start: start, end: start + int32(len(word))}
			}
		}
	}
	for start := place.end - 1; start >= place.start; start-- {
		for _, word := range row.After {
			if hasPrefixFold(s.text[start:place.end], word) {
				return token{start: start + int32(len(word)), end: place.end}
			}
		}
	}
	return place
}

// faultyPart returns the first part of the stalling string that may not stand there.
func (s *scene) faultyPart(mustBeLast bool) token {
	literal, lexer, types := s.stall.token, s.edition.lexer, &s.edition.types
	text := s.text[:literal.end]
	form, opening := s.edition.formOpening(s.textOf(literal))
	_, lastWidth := utf8.DecodeLastRuneInString(text)
	for offset := literal.start + int32(opening); form != nil && offset < literal.end; {
		part := lexer.match(text, offset, lexer.modes["STRING_PARTS"])
		offset = part.end
		if part.kind == types.escape || part.kind == types.stringText {
			continue
		}
		if part.kind == types.controlCharacter || form.escapes == nil {
			// Where a backslash is text, it may have taken a control character with it.
			last, width := utf8.DecodeLastRuneInString(s.textOf(part))
			if last >= ' ' || form.mayHold(last) {
				continue
			}
			part.kind, part.start = types.controlCharacter, part.end-int32(width)
		}
		if !mustBeLast || int(part.start) >= len(text)-lastWidth {
			return part
		}
	}
	return token{}
}

// formOpening returns the form whose prefix and quote are the longest start of a text, and their length.
func (e *Edition) formOpening(text string) (found *quotedForm, length int) {
	for _, form := range e.forms {
		if form == nil {
			continue
		}
		for _, prefix := range form.Prefixes {
			for _, quote := range form.Quotes {
				if opening := prefix + quote; len(opening) > length && hasPrefixFold(text, opening) {
					found, length = form, len(opening)
				}
			}
		}
	}
	return found, length
}

func (s *scene) findAnchors() {
	lexer := s.edition.lexer
	var previous, last, closed, comment, opener token
	var openers []token
	for offset := int32(0); offset < s.stall.token.start; {
		next := lexer.match(s.text, offset, lexer.start)
		offset = next.end
		if lexer.hidden[next.kind] {
			if s.Comments.has(next) {
				comment = next
			}
			continue
		}
		if previous = next; s.Fillers.has(next) {
			continue
		}
		last, closed = next, token{}
		if s.closerOf(next) != eof {
			openers = append(openers, next)
		} else if s.isCloser(next) && len(openers) > 0 {
			closed, openers = openers[len(openers)-1], openers[:len(openers)-1]
		}
	}
	if comment.start <= last.start {
		comment = token{}
	}
	if len(openers) > 0 {
		opener = openers[len(openers)-1]
	}
	s.anchors = map[string]token{
		"previous": previous,
		"last":     last,
		"closed":   closed,
		"comment":  comment,
		"opener":   opener,
		"unclosed": s.unclosed(openers, previous),
	}
}

// unclosed reads on until the open brackets are closed, and returns the first that lacks its closer.
func (s *scene) unclosed(openers []token, previous token) token {
	for next := s.stall.token; len(openers) > 0; previous, next = next, s.edition.lexer.visible(s.text, next.end) {
		innermost := openers[len(openers)-1]
		switch {
		case next.kind == eof, s.Barriers.has(next) && s.Fillers.has(previous):
			return innermost
		case s.closerOf(next) != eof:
			openers = append(openers, next)
		case next.kind == s.closerOf(innermost):
			openers = openers[:len(openers)-1]
		case s.isCloser(next):
			return innermost
		}
	}
	return token{}
}
