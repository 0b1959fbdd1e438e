package reader

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A quotedForm is one kind of string, or of name between quotes.
type quotedForm struct {
	Prefixes, Quotes []string
	Escapes, Layout  string
	SpansLines       bool
	Special          []rune // pairs of a first and a last

	hasByteQuotes bool
	escapes       *escapes
	margin        string // the characters that it is made of
}

type escape struct {
	Spelling, Character string
	Base, Most          int

	digits *base
}

// escapes are those of one kind of string. They all start with the same character.
type escapes struct {
	lead   string
	byNext [256][]escape // by the byte after the lead, the longest first

	// By the same byte, what the escape stands for if it ends there and that is one byte, and else 0.
	plainByNext [256]byte
}

func (f *quotedForm) prepare(meanings *meanings, numbers *numbers) {
	f.margin = strings.Join(meanings.Spellings["MARGIN"], "")
	f.hasByteQuotes = len(strings.Join(f.Quotes, "")) == len(f.Quotes)
	list := meanings.Escapes[f.Escapes]
	if len(list) == 0 {
		return
	}
	f.escapes = &escapes{lead: string([]rune(list[0].Spelling)[0])}
	slices.SortStableFunc(list, func(a, b escape) int { return len(b.Spelling) - len(a.Spelling) })
	for _, e := range list {
		if e.Base != 0 {
			e.digits = numbers.inBase(e.Base)
		}
		for next := range f.escapes.byNext {
			if rest := e.Spelling[len(f.escapes.lead):]; rest == "" || rest[0] == byte(next) {
				f.escapes.byNext[next] = append(f.escapes.byNext[next], e)
			}
		}
	}
	for next, candidates := range f.escapes.byNext {
		if len(candidates) > 0 && len(candidates[0].Spelling) == len(f.escapes.lead)+1 && len(candidates[0].Character) == 1 {
			f.escapes.plainByNext[next] = candidates[0].Character[0]
		}
	}
}

// read returns the text that a literal stands for.
func (f *quotedForm) read(t *Tree, literal token) span {
	start, end := literal.start+1, literal.end-1
	if !f.hasByteQuotes || t.text[literal.start] != t.text[end] {
		start, end = f.bodyOf(t.text[literal.start:literal.end])
		start, end = literal.start+start, literal.start+end
	}
	isLaidOut := f.SpansLines || f.Layout != ""
	if !isLaidOut && f.escapes == nil {
		return spanOf(start, end)
	}
	body := t.text[start:end]
	if isLaidOut {
		body = f.laidOut(strings.ReplaceAll(strings.ReplaceAll(body, "\r\n", "\n"), "\r", "\n"))
	}
	if f.escapes != nil {
		body = f.escapes.replaceIn(body)
	}
	return t.keep(body)
}

// bodyOf returns where the text between the quotes lies. The same quote opens and closes.
func (f *quotedForm) bodyOf(literal string) (start, end int32) {
	quote := f.Quotes[0]
	for _, other := range f.Quotes[1:] {
		if strings.HasSuffix(literal, other) {
			quote = other
		}
	}
	return int32(strings.Index(literal, quote) + len(quote)), int32(len(literal) - len(quote))
}

func (e *escapes) replaceIn(body string) string {
	next := strings.Index(body, e.lead)
	if next < 0 {
		return body
	}
	var text strings.Builder
	text.Grow(len(body))
	for ; next >= 0; next = strings.Index(body, e.lead) {
		text.WriteString(body[:next])
		if after := next + len(e.lead); after < len(body) && e.plainByNext[body[after]] != 0 {
			text.WriteByte(e.plainByNext[body[after]])
			body = body[after+1:]
		} else {
			body = body[next+e.writeFirst(&text, body[next:]):]
		}
	}
	text.WriteString(body)
	return text.String()
}

// writeFirst writes what the escape at the start of a text stands for, and returns its length.
func (e *escapes) writeFirst(out *strings.Builder, text string) int {
	if len(text) > len(e.lead) {
		candidates := e.byNext[text[len(e.lead)]]
		for i := range candidates {
			escape := &candidates[i]
			rest, found := strings.CutPrefix(text, escape.Spelling)
			if !found {
				continue
			}
			if escape.digits == nil {
				out.WriteString(escape.Character)
				return len(escape.Spelling)
			}
			if codePoint, length := escape.digits.leadingDigits(rest, escape.Most); length > 0 {
				out.WriteRune(rune(codePoint))
				return len(escape.Spelling) + length
			}
		}
	}
	out.WriteString(e.lead)
	return len(e.lead)
}

func (f *quotedForm) mayHold(character rune) bool {
	if f.SpansLines && (character == '\r' || character == '\n') {
		return true
	}
	for i := 0; i < len(f.Special); i += 2 {
		if f.Special[i] <= character && character <= f.Special[i+1] {
			return false
		}
	}
	return true
}

func (f *quotedForm) laidOut(body string) string {
	switch f.Layout {
	case "collapsed":
		return strings.Join(strings.FieldsFunc(body, func(c rune) bool { return c == ' ' || c == '\t' || c == '\n' }), " ")
	case "block":
		var text strings.Builder
		margin := f.marginOf(body)
		eachInnerLine(body, func(line string, _ int) bool {
			for count := min(margin, f.indentOf(line)); count > 0; count-- {
				_, width := utf8.DecodeRuneInString(line)
				line = line[width:]
			}
			text.WriteString(line)
			text.WriteByte('\n')
			return true
		})
		return strings.TrimSuffix(text.String(), "\n")
	}
	return body
}

// eachInnerLine visits the lines between the first line break and the last, while visit returns true.
func eachInnerLine(block string, visit func(line string, offset int) bool) {
	for start := 0; ; {
		length := strings.IndexAny(block[start:], "\r\n")
		if length < 0 || start > 0 && !visit(block[start:start+length], start) {
			return
		}
		if start += length + 1; strings.HasPrefix(block[start-1:], "\r\n") {
			start++
		}
	}
}

// indentOf counts characters.
func (f *quotedForm) indentOf(line string) int {
	return utf8.RuneCountInString(strings.TrimSuffix(line, strings.TrimLeft(line, f.margin)))
}

func (f *quotedForm) isBlank(line string) bool { return strings.TrimLeft(line, f.margin) == "" }

// marginOf returns the indent of the first line that has text. With no such line, all is margin.
func (f *quotedForm) marginOf(block string) int {
	margin := len(block)
	eachInnerLine(block, func(line string, _ int) bool {
		if f.isBlank(line) {
			return true
		}
		margin = f.indentOf(line)
		return false
	})
	return margin
}

// checkMargin reports the first line of a block that breaks its margin.
func (l *listener) checkMargin(form *quotedForm, literal token) {
	margin, isAboveText := form.marginOf(l.textOf(literal)), true
	eachInnerLine(l.textOf(literal), func(line string, offset int) bool {
		indent, place := form.indentOf(line), at(int(literal.start)+offset)
		isBlank := form.isBlank(line)
		isAboveText = isAboveText && isBlank
		switch {
		case isAboveText && indent > margin:
			l.report("block-margin/blank", place, "margin", strconv.Itoa(margin))
		case !isBlank && indent < margin:
			l.report("block-margin", place, "margin", strconv.Itoa(margin))
		default:
			return true
		}
		return false
	})
}
