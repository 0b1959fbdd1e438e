package reader

import (
	"slices"
	"strings"
	"unicode/utf8"
)

type tokenType int32

const eof tokenType = 0

// A token is a part of the text. One that is not there is the zero value.
type token struct {
	kind       tokenType
	start, end int32
}

// at is a place with no text.
func at(offset int) token { return token{start: int32(offset), end: int32(offset)} }

// A lexer is a DFA over classes of code points. A state is the offset of its row in cells. The row
// holds the type that the state accepts, its index into runs or 0, and then the target of each
// class. State 0 is dead.
type lexer struct {
	cells        []int32
	runs         []*run
	start        int32
	modes        map[string]int32
	hidden       []bool // by token type
	asciiColumns [utf8.RuneSelf]int32
	firsts       []rune // the first code point of each range
	columns      []int32
	endColumn    int32
}

const (
	runColumn        = 1
	firstClassColumn = 2

	leadsNowhere = -1 // in place of a run, for a state that ends its token
)

func newLexer(tables string, typeCount int) *lexer {
	fields := fieldsOf(tables)
	width := firstClassColumn + decoded[int](fields["classCount"])
	x := &lexer{
		cells:     make([]int32, 0, width*strings.Count(fields["states"], "[")),
		runs:      []*run{nil},
		modes:     map[string]int32{},
		hidden:    make([]bool, typeCount),
		endColumn: int32(width - 1),
	}

	modes := decoded[[]struct {
		Name  string
		Start int
	}](fields["modes"])
	for _, mode := range modes {
		x.modes[mode.Name] = int32(mode.Start * width)
	}
	x.start = x.modes[modes[0].Name]

	eachRow(fields["ranges"], func(pairs []int) {
		for i := 0; i < len(pairs); i += 2 {
			x.firsts = append(x.firsts, rune(pairs[i]))
			x.columns = append(x.columns, int32(firstClassColumn+pairs[i+1]))
		}
	})
	for character := range x.asciiColumns {
		x.asciiColumns[character] = x.columnOf(rune(character))
	}

	matches := decoded[[]struct {
		Type   tokenType
		Hidden bool
	}](fields["matches"])
	for _, match := range matches {
		x.hidden[match.Type] = match.Hidden
	}
	eachRow(fields["states"], func(written []int) {
		x.cells = x.cells[:len(x.cells)+width]
		row := x.cells[len(x.cells)-width:]
		row[0] = int32(matches[written[0]].Type)
		targets := row[firstClassColumn:]
		for class := range targets {
			targets[class] = int32(written[1] * width)
		}
		for i := 2; i < len(written); i += 2 {
			targets[written[i]] = int32(written[i+1] * width)
		}
		if run := x.runOf(int32(len(x.cells) - width)); run != nil {
			row[runColumn] = int32(len(x.runs))
			x.runs = append(x.runs, run)
		} else if tokenType(row[0]) != eof && slices.Max(targets) == 0 {
			row[runColumn] = leadsNowhere
		}
	})
	return x
}

func (x *lexer) columnOf(character rune) int32 {
	index, isFirst := slices.BinarySearch(x.firsts, character)
	if !isFirst {
		index--
	}
	return x.columns[index]
}

// match returns the longest token that starts at an offset, from the start state of a mode.
func (x *lexer) match(text string, start, state int32) token {
	found := token{eof, start, start}
	for offset := int(start); offset < len(text); {
		if character := text[offset]; character < utf8.RuneSelf {
			state = x.cells[state+x.asciiColumns[character]]
			offset++
		} else {
			character, width := utf8.DecodeRuneInString(text[offset:])
			state = x.cells[state+x.columnOf(character)]
			offset += width
		}
		if state == 0 {
			return found
		}
		if index := x.cells[state+runColumn]; index > 0 {
			offset = x.runs[index].end(text, offset)
		} else if index == leadsNowhere {
			return token{tokenType(x.cells[state]), start, int32(offset)}
		}
		if kind := tokenType(x.cells[state]); kind != eof {
			found.kind, found.end = kind, int32(offset)
		}
	}
	if kind := tokenType(x.cells[x.cells[state+x.endColumn]]); kind != eof && int(start) < len(text) {
		return token{kind, start, int32(len(text))}
	}
	return found
}

// visible returns the first token from an offset on that is not hidden from the parser.
func (x *lexer) visible(text string, offset int32) token {
	for {
		next := x.match(text, offset, x.start)
		if !x.hidden[next.kind] {
			return next
		}
		offset = next.end
	}
}
