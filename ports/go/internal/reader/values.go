package reader

import (
	"strconv"
	"strings"
)

func (l *listener) exitWord(word token) { l.set(l.edition.words[word.kind], word.start, 0) }

func (l *listener) exitString(literal token) {
	form := l.edition.forms[literal.kind]
	l.set(String, literal.start, uint64(form.read(&l.tree, literal)))
	if form.Layout == "block" {
		l.checkMargin(form, literal)
	}
}

func (l *listener) readName(key token) span {
	form := l.edition.forms[key.kind]
	if form == nil {
		return spanOf(key.start, key.end)
	}
	if key.kind == l.edition.types.verbatimName {
		l.report("verbatim-name", key)
	}
	return form.read(&l.tree, key)
}

func (l *listener) isHexMember(t token) bool {
	return t.kind == l.edition.types.hexNumberOrMember || t.kind == l.edition.types.hexMember
}

// splitHexMember is for where a member stands, and the one token `hex:12` is three.
func (l *listener) splitHexMember(member token) (key, colon, value token) {
	lexer, types := l.edition.lexer, &l.edition.types
	name, rest, _ := strings.Cut(l.textOf(member), l.edition.spellings["COLON"][0])
	key = token{types.name, member.start, member.start + int32(len(name))}
	colon = token{types.colon, key.end, member.end - int32(len(rest))}
	if value = lexer.match(l.text[:member.end], colon.end, lexer.start); value.end != member.end {
		value = token{}
	}
	return key, colon, value
}

func (l *listener) exitHexMember(member token) {
	switch _, _, value := l.splitHexMember(member); {
	case l.edition.forms[value.kind] != nil:
		l.exitString(value)
	case l.edition.words[value.kind] != Invalid:
		l.exitWord(value)
	case value.kind == l.edition.types.number || value.kind == l.edition.types.hexNumberOrMember:
		l.exitNumber(value)
	default:
		l.set(Null, member.start, 0)
		l.report("invalid-digit/hexWord", member)
	}
}

func (l *listener) enterJoinedOperand(plus token) {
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

func (l *listener) exitJoinedOperand(operand token) {
	if operand == l.plus { // In `"a"+1` the sign of the number is the operator.
		operand.start++
		l.exitNumber(operand)
	}
	value := l.top().free
	if l.tree.Kind(value) == String {
		l.joined = append(l.joined, l.tree.Text(value)...)
		return
	}
	l.report("non-string-operand", operand)
	if numbers := &l.edition.numbers; numbers.Joined == "spelling" && l.edition.words[operand.kind] == Invalid {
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
	if c := l.top(); c.comma.kind != eof && !c.hasEntry {
		l.reportByKind("trailing-comma-in-list", "trailing-comma-in-object", c.comma)
	}
	l.pop()
}

func (l *listener) exitItem(token) {
	l.finishValue()
	list := l.top()
	list.hasEntry = true
	list.accept(&l.tree)
}

func (l *listener) enterObjectMember(key token) {
	if l.isHexMember(key) {
		key, _, _ = l.splitHexMember(key)
	}
	l.top().key = key
}

func (l *listener) exitEqualsInObject(equals token) { l.report("equals-in-object", equals) }

func (l *listener) exitObjectMember(token) {
	l.finishValue()
	object := l.top()
	object.hasEntry = true
	if name := l.readName(object.key); object.claim(&l.tree, name, object.key) == Root {
		object.accept(&l.tree)
	} else {
		l.report("duplicate-member", object.key, "name", l.tree.textIn(name))
	}
}

func (l *listener) exitComma(comma token) {
	if c := l.top(); c.hasEntry {
		c.comma, c.hasEntry = comma, false
	} else {
		c.comma = token{}
		l.reportByKind("empty-item", "empty-member", comma)
	}
}

func (l *listener) reportByKind(inList, inObject string, place token) {
	if l.tree.Kind(l.top().node) == List {
		l.report(inList, place)
	} else {
		l.report(inObject, place)
	}
}
