package reader

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

func (l *listener) exitWord(literal token) {
	word := l.edition.words[literal.kind]
	l.set(word.kind, literal.start, word.bits)
}

func (l *listener) exitString(literal token) {
	l.set(String, literal.start, uint64(l.readText(literal)))
	if form := l.edition.forms[literal.kind]; form != nil && form.Layout == "block" {
		l.checkMargin(form, literal)
	}
}

// readText reads a name or a string. A token without quotes stands for its own text.
func (l *listener) readText(t token) span {
	if form := l.edition.forms[t.kind]; form != nil {
		return form.read(&l.tree, t)
	}
	return spanOf(t.start, t.end)
}

// splitKeyed is for where a member stands, and the one token `hex:12` is three.
func (l *listener) splitKeyed(keyed token) (key, colon, value token) {
	lexer, types := l.edition.lexer, &l.edition.types
	name, rest := l.edition.cut("COLON", l.textOf(keyed))
	key = token{types.name, keyed.start, keyed.start + int32(len(name))}
	colon = token{types.colon, key.end, keyed.end - int32(len(rest))}
	if value = lexer.match(l.text[:keyed.end], colon.end, lexer.start); value.end != keyed.end {
		value = token{}
	}
	return key, colon, value
}

func (l *listener) exitKeyedLiteral(keyed token) {
	switch _, _, value := l.splitKeyed(keyed); {
	case l.edition.starts["string"].has(value):
		l.exitString(value)
	case l.edition.starts["number"].has(value), l.edition.starts["word"].has(value):
		l.exitNumber(value)
	default:
		l.set(Null, keyed.start, 0)
		l.report("invalid-digit/hexWord", keyed)
	}
}

func (l *listener) enterOperand(plus token) {
	l.plus = plus
	if l.isJoining {
		return
	}
	first := l.top().free
	l.isJoining, l.joined, l.joinedStart = true, l.joined[:0], l.tree.nodes[first].offset
	if l.tree.Kind(first) == String {
		l.joined = append(l.joined, l.tree.Text(first)...)
	} else {
		// Only `{ hex:1 + 2 }` gets here, since the parser cannot see into that token.
		l.report("concatenation-start", plus)
	}
}

func (l *listener) exitOperand(operand token) {
	if operand == l.plus { // In `"a"+1` the sign of the number is the operator.
		_, width := utf8.DecodeRuneInString(l.textOf(operand))
		operand.start += int32(width)
		l.exitNumber(operand)
	}
	value := l.top().free
	if l.tree.Kind(value) == String {
		l.joined = append(l.joined, l.tree.Text(value)...)
		return
	}
	l.report("non-string-operand", operand)
	if numbers := &l.edition.numbers; numbers.Joined == "spelling" && l.edition.words[operand.kind].kind == Invalid {
		if parts := numbers.split(l.textOf(operand)); parts.base.Base == 10 {
			l.joined = append(l.joined, parts.sign+strings.ReplaceAll(parts.digits, "+", "")...)
			return
		}
	}
	l.joined = append(l.joined, l.tree.Literal(value)...)
}

// finishValue ends a concatenation, if there is one.
func (l *listener) finishValue() {
	if l.isJoining {
		l.finishJoining()
	}
}

func (l *listener) finishJoining() {
	l.isJoining = false
	l.set(String, l.joinedStart, uint64(l.tree.keep(string(l.joined))))
}

func (l *listener) enterList(opener token)   { l.enterCollection(List, opener) }
func (l *listener) enterObject(opener token) { l.enterCollection(Object, opener) }

func (l *listener) enterCollection(kind Kind, opener token) {
	if limit := l.edition.Limits.Depth; len(l.open)-l.level > limit {
		l.abort("nesting-depth", opener, "limit", strconv.Itoa(limit))
	}
	l.push(kind, opener.start)
}

func (l *listener) exitCollection(token) {
	if c := l.top(); c.separator.kind != eof && !c.hasEntry {
		l.reportByKind("trailing-comma-in-list", "trailing-comma-in-object", c.separator)
	}
	l.pop()
}

func (l *listener) exitItem(token) {
	l.finishValue()
	list := l.top()
	list.hasEntry = true
	list.accept(&l.tree)
}

func (l *listener) enterField(key token) {
	if l.edition.keyed.has(key) {
		key, _, _ = l.splitKeyed(key)
	}
	l.top().key = key
}

func (l *listener) exitField(token) {
	l.finishValue()
	object := l.top()
	object.hasEntry = true
	if name := l.readText(object.key); object.claim(&l.tree, name, object.key) == Root {
		object.accept(&l.tree)
	} else {
		l.report("duplicate-member", object.key, "name", l.tree.textIn(name))
	}
}

func (l *listener) exitSeparator(separator token) {
	if c := l.top(); c.hasEntry {
		c.separator, c.hasEntry = separator, false
	} else {
		c.separator = token{}
		l.reportByKind("empty-item", "empty-member", separator)
	}
}

func (l *listener) reportByKind(inList, inObject string, place token) {
	if l.tree.Kind(l.top().node) == List {
		l.report(inList, place)
	} else {
		l.report(inObject, place)
	}
}
