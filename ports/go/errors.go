package yini

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"yini-toolkit/yini/internal/reader"
)

// An Error is a fault in a text, or a value that cannot be stored. A warning has the same form.
type Error struct {
	Code    string // such as "YINI-4.3a", or one of the constants of this package
	Name    string // the code in words, such as "unquoted-string"
	Message string
	Help    string // what to do about it, if that is known

	Line, Column int // They count from 1, and columns count code points.

	Path string // of the value that cannot be stored, such as App.origins[1]
	Err  error  // what an UnmarshalText method returned
}

// The codes for a valid text whose data cannot be stored. All other codes are the language's.
const (
	CodeWrongType    = "GO-1" // a string for an int, say
	CodeDoesNotFit   = "GO-2" // a number that would overflow or be rounded, or a list that is too long
	CodeInvalidText  = "GO-3" // a string or a key that its type cannot parse
	CodeUnknownField = "GO-4" // see Options.DisallowUnknownFields
	CodeAmbiguousKey = "GO-5" // two keys for one field or one entry of a map
)

var codeNames = map[string]string{
	CodeWrongType:    "wrong-type",
	CodeDoesNotFit:   "does-not-fit",
	CodeInvalidText:  "invalid-text",
	CodeUnknownField: "unknown-field",
	CodeAmbiguousKey: "ambiguous-key",
}

func (e *Error) Error() string {
	message := e.Message
	if e.Path != "" {
		message = e.Path + ": " + message
	}
	return fmt.Sprintf("yini: %s (%s at line %d, column %d)", message, e.Code, e.Line, e.Column)
}

// Unwrap returns e.Err.
func (e *Error) Unwrap() error { return e.Err }

// An InvalidUnmarshalError says that [Unmarshal] was given something else than a pointer to fill.
type InvalidUnmarshalError struct{ Type reflect.Type }

func (e *InvalidUnmarshalError) Error() string {
	switch {
	case e.Type == nil:
		return "yini: Unmarshal(nil)"
	case e.Type.Kind() == reflect.Pointer:
		return "yini: Unmarshal(nil " + e.Type.String() + ")"
	}
	return "yini: Unmarshal(non-pointer " + e.Type.String() + ")"
}

func errorOf(d reader.Diagnostic) *Error {
	return &Error{Code: d.Code, Name: d.Name, Message: d.Message, Help: d.Help, Line: d.Line, Column: d.Column}
}

func (d *decoder) valueError(code string, v reader.Value, format string, arguments ...any) *Error {
	e := &Error{Code: code, Name: codeNames[code], Message: fmt.Sprintf(format, arguments...), Path: d.pathTo(v)}
	e.Line, e.Column = d.Place(v)
	return e
}

func (d *decoder) keyError(code string, v reader.Value, format string, arguments ...any) *Error {
	e := d.valueError(code, v, format, arguments...)
	e.Line, e.Column = d.KeyPlace(v)
	return e
}

func (e *Error) because(cause error) *Error {
	e.Err = cause
	e.Message += ": " + reader.Printable(cause.Error())
	return e
}

var kindNames = map[reader.Kind]string{
	reader.False:      "a boolean",
	reader.True:       "a boolean",
	reader.Integer:    "an integer",
	reader.BigInteger: "an integer",
	reader.Float:      "a float",
	reader.String:     "a string",
	reader.List:       "a list",
	reader.Object:     "an object",
	reader.Section:    "a section",
}

func (d *decoder) wrongType(v reader.Value, target reflect.Value) error {
	what := kindNames[d.Kind(v)]
	if v == reader.Root {
		what = "a document"
	}
	return d.valueError(CodeWrongType, v, "cannot store %s in %s", what, typeName(target))
}

func (d *decoder) doesNotFit(v reader.Value, target reflect.Value) error {
	return d.valueError(CodeDoesNotFit, v, "%s cannot hold %s exactly", target.Type(), reader.Shown(d.Literal(v)))
}

// typeName spares a message all the fields of a struct that has no name.
func typeName(target reflect.Value) string {
	name := target.Type().String()
	if before, _, hasStruct := strings.Cut(name, "struct {"); hasStruct {
		return before + "struct"
	}
	return name
}

// pathTo walks down from the root, so that storing need not keep track of where it is.
func (d *decoder) pathTo(v reader.Value) string {
	var path strings.Builder
	for parent := reader.Root; parent != v; {
		entry, index := parent+1, 0
		for d.Next(entry) <= v {
			entry, index = d.Next(entry), index+1
		}
		if d.Kind(parent) == reader.List {
			fmt.Fprintf(&path, "[%d]", index)
		} else {
			if parent != reader.Root {
				path.WriteByte('.')
			}
			path.WriteString(quotedIfOdd(d.Name(entry)))
		}
		parent = entry
	}
	return path.String()
}

func quotedIfOdd(name string) string {
	isOdd := func(c rune) bool { return c != '_' && c != '-' && !unicode.IsLetter(c) && !unicode.IsDigit(c) }
	if name == "" || strings.ContainsFunc(name, isOdd) {
		return strconv.Quote(name)
	}
	return name
}
