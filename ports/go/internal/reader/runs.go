package reader

import (
	"bytes"
	"slices"
	"unicode/utf8"
)

// A run holds 1 for each byte on which a state of the lexer leads to itself. Most of a comment or a
// string is such bytes, and passing over them is much faster than taking their steps.
type run [256]uint8

// A state that stays on fewer ASCII characters than this, as in a number or a name, is soon left.
const fewestOfRun = 80

// runOf returns nil for a state in which a run would not pay.
func (x *lexer) runOf(state int32) *run {
	stays := func(column int32) bool { return x.cells[state+column] == state }
	if state == 0 || !slices.Contains(x.cells[state+firstClassColumn:state+x.endColumn], state) {
		return nil
	}
	r := new(run)
	for b := range r {
		if b >= utf8.RuneSelf || stays(x.asciiColumns[b]) {
			r[b] = 1
		}
	}
	if bytes.Count(r[:utf8.RuneSelf], []byte{1}) < fewestOfRun {
		return nil
	}
	// A first byte stays only if every character that it starts does. The bytes after it then follow.
	for i, first := range x.firsts {
		last := utf8.MaxRune
		if i+1 < len(x.firsts) {
			last = x.firsts[i+1] - 1
		}
		if last >= utf8.RuneSelf && !stays(x.columns[i]) {
			clear(r[firstByteOf(max(first, utf8.RuneSelf)) : firstByteOf(last)+1])
		}
	}
	return r
}

// firstByteOf is for a code point past ASCII. Unlike package utf8, it takes a surrogate too.
func firstByteOf(character rune) int {
	switch {
	case character < 1<<11:
		return 0xC0 | int(character>>6)
	case character < 1<<16:
		return 0xE0 | int(character>>12)
	}
	return 0xF0 | int(character>>18)
}

// end returns the first offset, from the start of a character on, whose byte is not of the run.
func (r *run) end(text string, offset int) int {
	for ; offset+8 <= len(text); offset += 8 {
		b := text[offset : offset+8]
		if r[b[0]]&r[b[1]]&r[b[2]]&r[b[3]]&r[b[4]]&r[b[5]]&r[b[6]]&r[b[7]] == 0 {
			break
		}
	}
	for offset < len(text) && r[text[offset]] != 0 {
		offset++
	}
	return offset
}

// blanksOf returns the ASCII characters that can start only a hidden token of this type, and only
// one in which each character would start another. The parser need not find where such a token ends.
func (x *lexer) blanksOf(kind tokenType) (blanks [256]bool) {
	for character, column := range x.asciiColumns {
		state := x.cells[x.start+column]
		blanks[character] = tokenType(x.cells[state]) == kind && x.hidden[kind]
		for next := int32(firstClassColumn); blanks[character] && next <= x.endColumn; next++ {
			target := x.cells[state+next]
			blanks[character] = target == 0 || target == state && x.cells[x.start+next] == state
		}
	}
	return blanks
}
