package reader

import (
	"strings"
)

// A listener turns a sentence of the grammar into a tree and faults, role by role.
type listener struct {
	reporter
	tree  Tree
	open  []container // the sections by level, and then the lists and objects
	level int         // of the innermost section

	beforeForms []token // for each report of the rules in progress, the token before that rule

	first   token // of the statement at hand
	hashHex token // the last comment like `#336699`

	isJoining   bool
	joined      []byte
	joinedStart int32
	plus        token

	hasContent, hasMarker, hasTopSection, hasTerminator, hasMisplacedShebang bool

	// These could be reported on every line, and in most texts they are allowed.
	mindsOrphans, mindsTopSections bool
}

func (l *listener) enterDocument(token) {
	l.tree.text = l.text
	l.tree.nodes = append(l.tree.nodes, node{kind: Section})
	l.open = append(l.open, container{node: Root, free: Root + 1})
	l.mindsOrphans = l.counts("orphan-member")
	l.mindsTopSections = l.counts("top-section-count")
	if l.counts("mixed-line-endings") {
		l.checkLineBreaks()
	}
}

func (l *listener) exitDocument(last token) {
	hasHeader := l.level > 0
	l.closeSectionsFrom(1)
	l.pop()
	if !l.hasContent && !l.hasTerminator {
		l.report("empty-document", at(0))
	}
	if !hasHeader {
		l.report("top-section-count/none", at(0))
	}
	if !l.hasTerminator {
		end := len(l.text)
		if last.kind == l.edition.types.newline && int(last.end) == end {
			end = int(last.start)
		}
		l.report("missing-terminator", at(end))
	}
}

func (l *listener) checkLineBreaks() {
	if !strings.Contains(l.text, "\r") {
		return
	}
	first := ""
	for offset := 0; offset < len(l.text); offset++ {
		lineBreak := l.text[offset : offset+1]
		if lineBreak != "\r" && lineBreak != "\n" {
			continue
		}
		if strings.HasPrefix(l.text[offset:], "\r\n") {
			lineBreak = "\r\n"
		}
		if first != "" && lineBreak != first {
			l.report("mixed-line-endings", at(offset))
			return
		}
		first = lineBreak
		offset += len(lineBreak) - 1
	}
}

// notice sees each hidden token.
func (l *listener) notice(hidden token) {
	switch types := &l.edition.types; hidden.kind {
	case types.shebang:
		if hidden.start > 0 && !l.hasMisplacedShebang {
			l.hasMisplacedShebang = true
			l.report("misplaced-shebang", hidden)
		}
	case types.hashHexValue:
		l.hashHex = hidden
	case types.invisibleCharacters:
		l.report("invisible-character", hidden, "what", "an invisible character")
	case types.unclosedComment:
		l.report("unclosed-comment", hidden)
	}
}

func (l *listener) enterStatement(first token) {
	l.first = first
	l.unset()
}

func (l *listener) exitTerminator(token) { l.hasTerminator = true }

func (l *listener) exitMarker(last token) {
	if l.hasContent {
		l.report("misplaced-marker", l.first)
		return
	}
	if l.hasMarker {
		l.report("duplicate-marker", l.first)
	}
	l.hasMarker = true
	if isStrict := last.kind == l.edition.types.strict; last != l.first && isStrict != l.strict {
		l.report("mode-mismatch", last, "declared", modeName(isStrict), "mode", modeName(l.strict))
	}
}

func modeName(isStrict bool) string {
	if isStrict {
		return "strict"
	}
	return "lenient"
}

func (l *listener) exitMember(last token) {
	l.hasContent = true
	key := l.first
	if l.edition.keyed.has(key) {
		var colon token
		key, colon, _ = l.splitKeyed(key)
		l.report("colon-assignment", colon)
	}
	name := l.readText(key)
	if !l.hasValue() {
		l.setBlankValue(l.tree.textIn(name), last)
	}
	l.finishValue()
	l.addMember(name, key)
}

// setBlankValue decides what a member with nothing after its mark holds.
func (l *listener) setBlankValue(name string, mark token) {
	l.set(Null, mark.start, 0)
	if l.hashHex.start <= mark.start {
		if l.severityOf("missing-value") == severityWarning {
			l.report("missing-value/null", mark, "name", name)
		} else {
			l.report("missing-value", mark, "name", name)
		}
		return
	}
	numbers, place := &l.edition.numbers, l.hashHex
	prefix := l.edition.spellingAt("HASH_PREFIX", l.textOf(place))
	digits := l.textOf(place)[len(prefix):]
	_, length := numbers.inBase(16).leadingDigits(digits, len(digits))
	digits = digits[:length]
	place.end = place.start + int32(len(prefix)+length)
	switch {
	case numbers.HashHexValue == "missing":
		l.report("missing-value/hashHex", place, "name", name, "digits", digits)
	case l.severityOf("hash-hex") == severityError:
		l.report("hash-hex", place, "digits", digits)
	case numbers.HashHexValue == "null":
		l.report("hash-hex/blank", place, "digits", digits)
	default:
		l.setNumber(numbers.split(l.edition.spellings["HEX_PREFIX"][0]+digits), place)
		l.report("hash-hex/rescued", place, "digits", digits, "value", l.tree.Literal(l.top().free))
	}
}
