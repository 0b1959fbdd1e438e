package reader

import (
	"fmt"
	"strings"
)

// roles holds what the listener does on entering a rule, with its first token, and on leaving it,
// with its last. `make generate` reads the names here, to say which roles this port lacks.
var roles = map[string]struct{ enter, exit func(*listener, token) }{
	"document":     {(*listener).enterDocument, (*listener).exitDocument},
	"marker":       {(*listener).enterStatement, (*listener).exitMarker},
	"terminator":   {nil, (*listener).exitTerminator},
	"header":       {(*listener).enterStatement, (*listener).exitHeader},
	"member":       {(*listener).enterStatement, (*listener).exitMember},
	"list":         {(*listener).enterList, (*listener).exitCollection},
	"item":         {nil, (*listener).exitItem},
	"object":       {(*listener).enterObject, (*listener).exitCollection},
	"field":        {(*listener).enterField, (*listener).exitField},
	"separator":    {nil, (*listener).exitSeparator},
	"string":       {nil, (*listener).exitString},
	"number":       {nil, (*listener).exitNumber},
	"word":         {nil, (*listener).exitWord},
	"keyedLiteral": {nil, (*listener).exitKeyedLiteral},
	"operand":      {(*listener).enterOperand, (*listener).exitOperand},
	"name":         {},
	"layout":       {},
	"through":      {},
}

type ruleMeaning struct {
	Role    string
	Reports []formFault
}

// A formFault is what a rule reports when it is left, perhaps only next to certain tokens.
type formFault struct {
	Code, Variant string
	After, Before typeSet
}

func requireRoles(used []string) error {
	var lacking []string
	for _, role := range used {
		if _, isKnown := roles[role]; !isKnown {
			lacking = append(lacking, role)
		}
	}
	if lacking != nil {
		return fmt.Errorf("yini: the tables use roles that this reader lacks: %s", strings.Join(lacking, ", "))
	}
	return nil
}

// bind returns what the listener hears of a rule. That leaves out a report that does not count.
func (r *reporter) bind(rule ruleMeaning) (b binding) {
	if enter := roles[rule.Role].enter; enter != nil {
		b.entering = []event{{enter, true}}
	}
	if exit := roles[rule.Role].exit; exit != nil {
		b.leaving = []event{{exit, false}}
	}
	for _, form := range rule.Reports {
		if r.counts(form.Code) {
			b.entering = append(b.entering, event{(*listener).enterForm, false})
			b.leaving = append(b.leaving, event{func(l *listener, last token) { l.exitForm(&form, last) }, false})
		}
	}
	return b
}

func (l *listener) enterForm(previous token) { l.beforeForms = append(l.beforeForms, previous) }

func (l *listener) exitForm(form *formFault, last token) {
	lexer, previous := l.edition.lexer, l.beforeForms[len(l.beforeForms)-1]
	l.beforeForms = l.beforeForms[:len(l.beforeForms)-1]
	isAfter := form.After == nil || form.After.has(previous)
	if !isAfter && previous.end == last.start || form.Before != nil && !form.Before.has(lexer.match(l.text, last.end, lexer.start)) {
		return
	}
	// A rule that matched nothing lies just after the last token.
	place := token{start: previous.end, end: last.end}
	for place.start < place.end {
		next := lexer.match(l.text, place.start, lexer.start)
		if !lexer.hidden[next.kind] {
			break
		}
		place.start, isAfter = next.end, isAfter || form.After.has(next)
	}
	if isAfter {
		l.report(form.Code+"/"+form.Variant, place)
	}
}
