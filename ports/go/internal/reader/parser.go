package reader

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"
)

// A grammar is the LL(1) table.
type grammar struct {
	Rules []struct {
		Name  string
		Start int
	}
	States []struct {
		Moves     []move
		Otherwise *move
	}
	typeCount int
}

type move struct {
	On   []tokenType
	Call *int
	To   *int // nil if the rule returns
}

func newGrammar(tables string, typeCount int) grammar {
	// A return is a move that leads nowhere.
	g := decoded[grammar](strings.ReplaceAll(tables, `"otherwise":"return"`, `"otherwise":{}`))
	g.typeCount = typeCount
	return g
}

func (g *grammar) moveOn(state int, kind tokenType) *move {
	moves := g.States[state].Moves
	for i := range moves {
		if slices.Contains(moves[i].On, kind) {
			return &moves[i]
		}
	}
	return g.States[state].Otherwise
}

// A frame is a rule in progress, and with its callers, all that the parser knows between two tokens.
type frame struct {
	caller      *position
	rule, state int
	heard       *binding
	previous    tokenType // of the last token taken, if that is watched
}

// A position is a frame, and what the parser has done there before.
type position struct {
	frame
	steps []atomic.Pointer[step] // by token type, and nil once the automaton is full
}

func (p *position) remember(kind tokenType, s *step) {
	if p.steps != nil {
		p.steps[kind].Store(s)
	}
}

// A step is all that happens up to taking a token.
type step struct {
	events []event
	next   *position // nil after the end of the text
}

// An event calls the listener with the token at hand, or else with the last one taken.
type event struct {
	handle   func(*listener, token)
	isAtHand bool
}

// A binding is what the listener hears of a rule.
type binding struct{ entering, leaving []event }

// An automaton remembers steps, so that a token costs one look-up. Goroutines share it.
type automaton struct {
	grammar   *grammar
	bindings  []ruleBindings
	watched   typeSet // the types after which some rule has a report
	initial   *position
	mutex     sync.Mutex
	positions map[frame]*position
}

// Each way of nesting has positions of its own, so a text could fill the memory with them.
const mostPositions = 8192

// automaton returns the one for this edition and mode, and the place where it is kept.
func (r *reporter) automaton() (*automaton, *atomic.Pointer[automaton]) {
	kept := &r.edition.automata[0]
	if r.strict {
		kept = &r.edition.automata[1]
	}
	if a := kept.Load(); a != nil {
		return a, kept
	}
	a := &automaton{grammar: &r.edition.grammar, positions: map[frame]*position{}}
	for index, rule := range a.grammar.Rules {
		meaning := r.edition.rules[rule.Name]
		a.bindings = append(a.bindings, r.bind(meaning))
		a.watched = append(a.watched, a.bindings[index].after...)
		if meaning.Role == "document" {
			a.initial = a.positionOf(frame{nil, index, rule.Start, a.bindings[index].following(eof), eof})
		}
	}
	kept.Store(a)
	return a, kept
}

func (a *automaton) positionOf(f frame) *position {
	found := a.positions[f]
	if found == nil {
		found = &position{frame: f}
		if len(a.positions) < mostPositions {
			found.steps = make([]atomic.Pointer[step], a.grammar.typeCount)
			a.positions[f] = found
		}
	}
	return found
}

// workOut returns nil if a token of this type cannot stand here.
func (a *automaton) workOut(from *position, kind tokenType) *step {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	rules := a.grammar.Rules
	result := new(step)
	for top := from.frame; ; {
		move := a.grammar.moveOn(top.state, kind)
		switch {
		case move == nil:
			return nil
		case move.To == nil:
			result.events = append(result.events, top.heard.leaving...)
			if top.caller != nil {
				top = top.caller.frame
				continue
			}
			if kind != eof {
				return nil
			}
			from.remember(kind, result)
			return result
		case move.Call != nil:
			top.state, top.previous = *move.To, eof
			heard := a.bindings[*move.Call].following(from.previous)
			top = frame{a.positionOf(top), *move.Call, rules[*move.Call].Start, heard, eof}
			result.events = append(result.events, top.heard.entering...)
		case kind == eof: // Matching the end of the input does not use it up.
			top.state = *move.To
		default:
			top.state, top.previous = *move.To, eof
			if slices.Contains(a.watched, kind) {
				top.previous = kind
			}
			result.next = a.positionOf(top)
			if result.next.steps != nil {
				from.remember(kind, result)
			}
			return result
		}
	}
}

// A stall is a token that cannot follow what the parser has taken.
type stall struct {
	token     token
	position  *position
	automaton *automaton
}

func (s *stall) expects(kind tokenType) bool { return s.automaton.workOut(s.position, kind) != nil }

func (s *stall) isIn(rule string) bool {
	for p := s.position; p != nil; p = p.caller {
		if s.automaton.grammar.Rules[p.rule].Name == rule {
			return true
		}
	}
	return false
}

// parse returns nil if the text is a sentence of the grammar, or has met a limit.
func (l *listener) parse() *stall {
	automaton, kept := l.automaton()
	text, lexer, blanks := l.text, l.edition.lexer, &l.edition.blanks
	position := automaton.initial
	var previous token
	for _, event := range position.heard.entering {
		event.handle(l, previous)
	}
	for offset := int32(0); position != nil && l.fatal == nil; {
		for int(offset) < len(text) && blanks[text[offset]] {
			offset++
		}
		next := lexer.match(text, offset, lexer.start)
		offset = next.end
		if lexer.hidden[next.kind] {
			l.notice(next)
			continue
		}
		var step *step
		if int(next.kind) < len(position.steps) {
			step = position.steps[next.kind].Load()
		} else {
			// It is full, and later texts should not pay for this one.
			kept.CompareAndSwap(automaton, nil)
		}
		if step == nil {
			if step = automaton.workOut(position, next.kind); step == nil {
				return &stall{next, position, automaton}
			}
		}
		for _, event := range step.events {
			if event.isAtHand {
				event.handle(l, next)
			} else {
				event.handle(l, previous)
			}
		}
		position, previous = step.next, next
	}
	return nil
}
