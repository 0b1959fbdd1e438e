package reader

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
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
	rules      map[string]ruleMeaning
	starts     map[string]typeSet // by role
	keyed      typeSet
	automata   [2]atomic.Pointer[automaton] // for lenient and for strict mode
	spellings  map[string][]string
	numbers    numbers
	words      []word        // by token type
	forms      []*quotedForm // by token type
	codes      map[string]func() *code
	firstFault func() *firstFault
}

// Guest, once set, stands in for every edition. The adapter sets it to try tables that are not embedded.
var Guest atomic.Pointer[Edition]

// A word is a token with a fixed value. Any other token has the kind Invalid.
type word struct {
	kind Kind
	bits uint64
}

// Limits are the most that a text may have of each thing.
type Limits struct{ InputBytes, Depth, NumberDigits, Diagnostics, Markers, Level int }

// namedTypes are the token types that the listener tells apart.
type namedTypes struct {
	newline, strict, markers, colon, name                       tokenType
	shebang, hashHexValue, invisibleCharacters, unclosedComment tokenType
	escape, stringText, controlCharacter                        tokenType
}

type meanings struct {
	Spellings map[string][]string
	Rules     map[string]ruleMeaning
	Starts    map[string]typeSet
	Words     map[string]any
	Numbers   numbers
	Quoted    map[string]*quotedForm
	Escapes   map[string][]escape
}

// NewEdition decodes tables that `make generate` wrote. It refuses those that are for another
// reader, and panics if they are damaged.
func NewEdition(tables string) (*Edition, error) {
	fields := fieldsOf(tables)
	if format := decoded[int](fields["format"]); format != tablesFormat {
		return nil, fmt.Errorf("yini: the tables have the format %d, not %d", format, tablesFormat)
	}
	if fields["roles"] == "" {
		return nil, errors.New("yini: the tables give no roles; write them again with `make generate`")
	}
	if err := requireRoles(decoded[[]string](fields["roles"])); err != nil {
		return nil, err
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
			colon:               typeOf("COLON"),
			name:                typeOf("NAME"),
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
		rules:      meanings.Rules,
		starts:     meanings.Starts,
		keyed:      meanings.Starts["keyedLiteral"],
		spellings:  meanings.Spellings,
		numbers:    meanings.Numbers,
		words:      make([]word, len(tokens)),
		forms:      make([]*quotedForm, len(tokens)),
		codes:      newCodes(fields["codes"]),
		firstFault: lazily[*firstFault](fields["firstFault"]),
	}
	e.blanks = e.lexer.blanksOf(typeOf("SPACE"))
	e.numbers.prepare()
	for name, value := range meanings.Words {
		e.words[typeOf(name)] = wordOf(value)
	}
	for name, form := range meanings.Quoted {
		form.prepare(&meanings, &e.numbers)
		e.forms[typeOf(name)] = form
	}
	return e, nil
}

func wordOf(value any) word {
	switch value {
	case nil:
		return word{kind: Null}
	case true:
		return word{kind: True}
	case false:
		return word{kind: False}
	}
	text := value.(map[string]any)["number"].(string)
	if integer, err := strconv.ParseInt(text, 10, 64); err == nil {
		return word{Integer, uint64(integer)}
	}
	float, _ := strconv.ParseFloat(text, 64)
	return word{Float, math.Float64bits(float)}
}

// cut returns what stands before and after the first of any of a rule's spellings.
func (e *Edition) cut(rule, text string) (before, after string) {
	for offset := range text {
		if found := e.spellingAt(rule, text[offset:]); found != "" {
			return text[:offset], text[offset+len(found):]
		}
	}
	return text, ""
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
