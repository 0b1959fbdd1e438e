// Package reader turns the bytes of a YINI file into a tree of values. All that it knows of the
// language comes from the tables of an [Edition]; docs/tables.md describes them.
package reader

import (
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"unicode/utf16"
	"unicode/utf8"
)

const (
	byteOrderMark = "\uFEFF"
	strictSuffix  = ".strict.yini"

	// A tree that has grown past this many nodes is not kept for the next text.
	mostPooledNodes = 1 << 20
)

// Input is a text to read, and how.
type Input struct {
	Bytes    []byte
	FileName string
	Strict   bool
}

var listeners = sync.Pool{New: func() any { return new(listener) }}

// Read returns the first error of a text, or else calls use with its values and its warnings.
// The tree is valid only during that call, but the strings that it gives are valid for good.
func (e *Edition) Read(input Input, use func(tree *Tree, warnings []Diagnostic)) *Diagnostic {
	l := listeners.Get().(*listener)
	defer l.release()
	l.reporter = reporter{edition: e, strict: input.Strict}

	l.decode(input.Bytes)
	if strings.HasSuffix(strings.ToLower(input.FileName), strictSuffix) {
		l.report("strict-suffix", at(0))
	}
	if l.fatal == nil {
		if stall := l.parse(); stall != nil {
			l.reportStall(stall)
		}
	}
	if first := l.firstError(); first != nil {
		return first
	}
	use(&l.tree, l.wordedWarnings())
	return nil
}

func (l *listener) release() {
	if cap(l.tree.nodes) > mostPooledNodes {
		return
	}
	clear(l.open[:cap(l.open)])
	clear(l.tree.rewritten)
	*l = listener{tree: Tree{nodes: l.tree.nodes[:0], rewritten: l.tree.rewritten[:0]}, open: l.open[:0], beforeForms: l.beforeForms[:0]}
	listeners.Put(l)
}

// decode sets the text. If a byte is invalid, the text is what stands before it.
func (r *reporter) decode(data []byte) {
	if limit := r.edition.Limits.InputBytes; len(data) > limit {
		r.abort("input-size", at(0), "limit", strconv.Itoa(limit))
		return
	}
	var text, encoding string
	var used int
	switch string(data[:min(2, len(data))]) {
	case "\xFF\xFE":
		text, used = fromUTF16(data, binary.LittleEndian)
		encoding = "UTF-16LE"
	case "\xFE\xFF":
		text, used = fromUTF16(data, binary.BigEndian)
		encoding = "UTF-16BE"
	default:
		text, used = fromUTF8(data)
		encoding = "UTF-8"
	}
	r.text = strings.TrimPrefix(text, byteOrderMark)
	if used < len(data) {
		r.abort("invalid-encoding", at(len(r.text)), "byte", fmt.Sprintf("%02X", data[used]), "encoding", encoding)
	} else if encoding != "UTF-8" {
		r.report("utf16-encoding", at(0))
	}
}

func fromUTF8(data []byte) (text string, used int) {
	if utf8.Valid(data) {
		return string(data), len(data)
	}
	for {
		character, width := utf8.DecodeRune(data[used:])
		if character == utf8.RuneError && width == 1 {
			return string(data[:used]), used
		}
		used += width
	}
}

func fromUTF16(data []byte, order binary.ByteOrder) (text string, used int) {
	var decoded strings.Builder
	for used+2 <= len(data) {
		character, width := rune(order.Uint16(data[used:])), 2
		if utf16.IsSurrogate(character) {
			if used+4 > len(data) {
				break
			}
			character, width = utf16.DecodeRune(character, rune(order.Uint16(data[used+2:]))), 4
			if character == utf8.RuneError {
				break
			}
		}
		decoded.WriteRune(character)
		used += width
	}
	return decoded.String(), used
}
