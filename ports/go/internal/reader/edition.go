package reader

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
)

// The version of the tables' form that this package reads.
const tablesFormat = 1

// An Edition is one version of the language. It is safe for concurrent use.
type Edition struct {
	Limits Limits

	types      namedTypes
	lexer      *lexer
	blanks     [256]bool // by byte
	grammar    grammar
	automaton  atomic.Pointer[automaton]
	spellings  map[string][]string
	numbers    numbers
	words      []Kind        // by token type, and Invalid for what is no word
	forms      []*quotedForm // by token type
	codes      map[string]func() *code
	firstFault func() *firstFault
}

// Limits are the most that a text may have of each thing.
type Limits struct{ InputBytes, Depth, NumberDigits, Diagnostics, Markers, Level int }

// namedTypes are the token types that the listener tells apart.
type namedTypes struct {
	newline, strict, markers, equals, colon, name, verbatimName, number tokenType
	hexNumberOrMember, hexMember                                        tokenType
	shebang, hashHexValue, invisibleCharacters, unclosedComment         tokenType
	escape, stringText, controlCharacter                                tokenType
}

type meanings struct {
	Spellings map[string][]string
	Words     map[string]*bool
	Numbers   numbers
	Quoted    map[string]*quotedForm
	Escapes   map[string][]escape
}

// NewEdition decodes tables that `make generate` wrote. It panics if they are anything else.
func NewEdition(tables string) *Edition {
	fields := fieldsOf(tables)
	if format := decoded[int](fields["format"]); format != tablesFormat {
		panic(fmt.Sprintf("yini: the tables have the format %d, not %d", format, tablesFormat))
	}
	tokens := decoded[[]string](fields["tokens"])
	typeOf := func(name string) tokenType { return tokenType(slices.Index(tokens, name)) }
	meanings := decoded[meanings](fields["meanings"])

	e := &Edition{
		Limits: decoded[Limits](fields["limits"]),
		types: namedTypes{
			newline:             typeOf("NEWLINE"),
			strict:              typeOf("STRICT"),
			markers:             typeOf("MARKERS"),
			equals:              typeOf("EQUALS"),
			colon:               typeOf("COLON"),
			name:                typeOf("NAME"),
			verbatimName:        typeOf("VERBATIM_NAME"),
			number:              typeOf("NUMBER"),
			hexNumberOrMember:   typeOf("HEX_NUMBER_OR_MEMBER"),
			hexMember:           typeOf("HEX_MEMBER"),
			shebang:             typeOf("SHEBANG"),
			hashHexValue:        typeOf("HASH_HEX_VALUE"),
			invisibleCharacters: typeOf("INVISIBLE_CHARACTERS"),
			unclosedComment:     typeOf("UNCLOSED_COMMENT"),
			escape:              typeOf("ESCAPE"),
			stringText:          typeOf("STRING_TEXT"),
			controlCharacter:    typeOf("CONTROL_CHARACTER"),
		},
		lexer:      newLexer(fields["lexer"], len(tokens)),
		grammar:    newGrammar(fields["parser"], len(tokens)),
		spellings:  meanings.Spellings,
		numbers:    meanings.Numbers,
		words:      make([]Kind, len(tokens)),
		forms:      make([]*quotedForm, len(tokens)),
		codes:      newCodes(fields["codes"]),
		firstFault: lazily[*firstFault](fields["firstFault"]),
	}
	e.automaton.Store(newAutomaton(&e.grammar))
	e.blanks = e.lexer.blanksOf(typeOf("SPACE"))
	e.numbers.prepare()
	for name, value := range meanings.Words {
		switch {
		case value == nil:
			e.words[typeOf(name)] = Null
		case *value:
			e.words[typeOf(name)] = True
		default:
			e.words[typeOf(name)] = False
		}
	}
	for name, form := range meanings.Quoted {
		form.prepare(&meanings, &e.numbers)
		e.forms[typeOf(name)] = form
	}
	return e
}

// spellingAt returns the longest start of a text that is a spelling of the rule, in any letter case.
func (e *Edition) spellingAt(rule, text string) string {
	longest := 0
	for _, spelling := range e.spellings[rule] {
		if len(spelling) > longest && hasPrefixFold(text, spelling) {
			longest = len(spelling)
		}
	}
	return text[:longest]
}

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}
