package reader

import (
	"fmt"
	"slices"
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

// ruleBindings spare a rule the cost of its reports, unless it follows a token that one of them names.
type ruleBindings struct {
	usual, withReports *binding
	after              typeSet
}

func (b *ruleBindings) following(previous tokenType) *binding {
	if slices.Contains(b.after, previous) {
		return b.withReports
	}
	return b.usual
}

// bind leaves out the reports that do not count in this mode.
func (r *reporter) bind(rule ruleMeaning) ruleBindings {
	var plain binding
	if enter := roles[rule.Role].enter; enter != nil {
		plain.entering = []event{{enter, true}}
	}
	if exit := roles[rule.Role].exit; exit != nil {
		plain.leaving = []event{{exit, false}}
	}
	full := plain
	b := ruleBindings{usual: &plain, withReports: &full}
	isHidden := func(kind tokenType) bool { return r.edition.lexer.hidden[kind] }
	for _, form := range rule.Reports {
		if !r.counts(form.Code) {
			continue
		}
		full.entering = append(full.entering, event{(*listener).enterForm, false})
		full.leaving = append(full.leaving, event{func(l *listener, last token) { l.exitForm(&form, last) }, false})
		if b.after = append(b.after, form.After...); form.After == nil || slices.ContainsFunc(form.After, isHidden) {
			b.usual = &full
		}
	}
	return b
}

func (l *listener) enterForm(previous token) { l.beforeForms = append(l.beforeForms, previous) }

func (l *listener) exitForm(form *formFault, last token) {
	lexer, previous := l.edition.lexer, l.beforeForms[len(l.beforeForms)-1]
	l.beforeForms = l.beforeForms[:len(l.beforeForms)-1]
	if form.Before != nil && !form.Before.has(lexer.match(l.text, last.end, lexer.start)) {
		return
	}
	// A rule that matched nothing lies just after the last token.
	place := token{start: previous.end, end: last.end}
	isAfter := form.After == nil || form.After.has(previous)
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
