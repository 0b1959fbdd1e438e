package reader

import (
	"encoding/json"
	"strings"
	"sync"
)

// Most programs read one small file, so decoding the tables is most of their cost. These functions
// cut the JSON into pieces, of which encoding/json gets only those that are needed.

func decoded[T any](piece string) (value T) {
	if err := json.Unmarshal([]byte(piece), &value); err != nil {
		panic("yini: the tables are damaged: " + err.Error())
	}
	return value
}

func lazily[T any](piece string) func() T {
	return sync.OnceValue(func() T { return decoded[T](piece) })
}

// fieldsOf returns the JSON of each field of an object, whose names must have no escapes.
func fieldsOf(object string) map[string]string {
	fields := map[string]string{}
	depth, start := 0, 0
	for i := 0; i < len(object); i++ {
		switch object[i] {
		case '"':
			for i++; object[i] != '"'; i++ {
				if object[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			if depth++; depth == 1 {
				start = i + 1
			}
		case '}', ']', ',':
			if depth == 1 {
				name, value, _ := strings.Cut(object[start:i], `":`)
				fields[strings.TrimLeft(name, "\n \"")] = value
				start = i + 1
			}
			if object[i] != ',' {
				depth--
			}
		}
	}
	return fields
}

// eachRow calls visit with each innermost list of a JSON text that holds only lists of naturals.
func eachRow(lists string, visit func(row []int)) {
	var row []int
	for i := 0; i < len(lists); i++ {
		number, start := 0, i
		for ; lists[i]-'0' <= 9; i++ {
			number = number*10 + int(lists[i]-'0')
		}
		if i > start {
			row = append(row, number)
		}
		if lists[i] == ']' && len(row) > 0 {
			visit(row)
			row = row[:0]
		}
	}
}
