package reader

import (
	"math"
	"math/big"
)

// A Kind is what a value is.
type Kind uint8

const (
	Invalid Kind = iota
	Null
	False
	True
	Integer    // that fits an int64
	BigInteger // that does not
	Float
	String
	List
	Object
	Section
)

// A Value is an index into a [Tree].
type Value int32

// Root is the section that holds the whole document.
const Root Value = 0

// A Tree holds the values of a text in one list, each before its entries. The nodes have no
// pointers, so the garbage collector passes over them.
type Tree struct {
	text      string
	nodes     []node
	rewritten []string // the strings and names that do not stand in the text as they are
	integers  []*big.Int
}

type node struct {
	kind     Kind
	offset   int32
	keyStart int32
	size     int32 // in nodes, with all its entries
	name     span
	bits     uint64 // a number, a span, an index into integers, or the count of entries
}

// A span is the start and the end of a part of the text, or an index into rewritten.
type span uint64

const isRewritten span = 1 << 63

func spanOf(start, end int32) span { return span(start)<<32 | span(end) }

func (t *Tree) keep(text string) span {
	t.rewritten = append(t.rewritten, text)
	return isRewritten | span(len(t.rewritten)-1)
}

func (t *Tree) textIn(s span) string {
	if s&isRewritten != 0 {
		return t.rewritten[uint32(s)]
	}
	return t.text[s>>32 : uint32(s)]
}

func (t *Tree) Kind(v Value) Kind     { return t.nodes[v].kind }
func (t *Tree) Name(v Value) string   { return t.textIn(t.nodes[v].name) }
func (t *Tree) Text(v Value) string   { return t.textIn(span(t.nodes[v].bits)) }
func (t *Tree) Int(v Value) int64     { return int64(t.nodes[v].bits) }
func (t *Tree) Float(v Value) float64 { return math.Float64frombits(t.nodes[v].bits) }

// BigInt returns an Integer or a BigInteger.
func (t *Tree) BigInt(v Value) *big.Int {
	if t.Kind(v) == Integer {
		return big.NewInt(t.Int(v))
	}
	return t.integers[t.nodes[v].bits]
}

// Len counts the entries of a list, an object or a section.
func (t *Tree) Len(v Value) int { return int(t.nodes[v].bits) }

// Next returns what follows a value and all its entries. These run from v+1 up to Next(v).
func (t *Tree) Next(v Value) Value { return v + Value(t.nodes[v].size) }

// Place returns where a value starts, which for a section is its name.
func (t *Tree) Place(v Value) (line, column int) {
	return new(cursor).advance(t.text, int(t.nodes[v].offset))
}

// KeyPlace returns where the name of a member or a section starts.
func (t *Tree) KeyPlace(v Value) (line, column int) {
	return new(cursor).advance(t.text, int(t.nodes[v].keyStart))
}
