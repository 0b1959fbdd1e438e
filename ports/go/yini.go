// Package yini reads YINI configuration files into Go values, much as encoding/json reads JSON.
//
// All of it is safe for concurrent use.
package yini

import (
	"cmp"
	"embed"
	"fmt"
	"io"
	"os"
	"reflect"
	"slices"
	"strings"
	"sync"

	"yini-toolkit/yini/internal/reader"
)

// Unmarshal reads a YINI text in lenient mode, and stores its data in the value that v points to.
//
// A section or an object fills a struct or a map, and a list fills a slice or an array that is long
// enough. A key goes to the exported field that has its name in a `yini:"name"` tag or as its own,
// or failing that, to one whose name differs only in letter case. A field with the tag "-" gets
// nothing, and the fields of an embedded struct are promoted as in encoding/json. A map's key type
// is a string, an integer or an [encoding.TextUnmarshaler].
//
// A string also fills an [encoding.TextUnmarshaler], or in base64 a []byte. Pointers are allocated as
// needed. Null sets a pointer, a map, a slice or an interface to nil, and leaves all else as it is.
//
// Nothing is rounded. An integer fills any integer or float type that holds it exactly, or a
// [math/big.Int]. A number with a point or an exponent never fills an integer type. It fills a
// float32 if that keeps its digits, as it does for 0.1 but not for 3.14159265359.
//
// An empty interface gets one of map[string]any, []any, string, bool, nil, float64, int64, and for
// an integer past int64, *big.Int. To keep the order of keys, fill an [Object].
//
// The first fault of the text, or else the first value that cannot be stored, is returned as an
// [*Error]. In the first case v is untouched, and in the second it may be partly filled.
//
// The strings in v share the memory of one copy of data.
func Unmarshal(data []byte, v any) error { return Options{}.Unmarshal(data, v) }

// UnmarshalFile is [Unmarshal] for the content of a file.
func UnmarshalFile(path string, v any) error { return Options{}.UnmarshalFile(path, v) }

// Options say how to read. The zero value is what [Unmarshal] uses.
type Options struct {
	// Strict chooses strict mode instead of lenient mode.
	Strict bool

	// Edition names exactly one edition of the language, such as "rc7".
	Edition string

	// DisallowUnknownFields makes it an error if a struct has no field for a key.
	DisallowUnknownFields bool

	// OnWarning is called with each warning of a text that has no error, in the order of the text.
	OnWarning func(*Error)
}

// Unmarshal is the package's [Unmarshal] with these options.
func (o Options) Unmarshal(data []byte, v any) error {
	edition, err := editionNamed(o.Edition)
	if err != nil {
		return err
	}
	return o.read(edition, reader.Input{Bytes: data, Strict: o.Strict}, v)
}

// UnmarshalFile is the package's [UnmarshalFile] with these options.
func (o Options) UnmarshalFile(path string, v any) error {
	edition, err := editionNamed(o.Edition)
	if err != nil {
		return err
	}
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	// One byte past the limit is enough to refuse even an endless file.
	data, err := io.ReadAll(io.LimitReader(file, int64(edition.Limits.InputBytes)+1))
	if err != nil {
		return err
	}
	return o.read(edition, reader.Input{Bytes: data, FileName: path, Strict: o.Strict}, v)
}

func (o Options) read(edition *reader.Edition, input reader.Input, v any) (err error) {
	target := reflect.ValueOf(v)
	if target.Kind() != reflect.Pointer || target.IsNil() {
		return &InvalidUnmarshalError{reflect.TypeOf(v)}
	}
	fault := edition.Read(input, func(tree *reader.Tree, warnings []reader.Diagnostic) {
		if o.OnWarning != nil {
			for _, warning := range warnings {
				o.OnWarning(errorOf(warning))
			}
		}
		d := decoder{Tree: tree, disallowUnknownFields: o.DisallowUnknownFields}
		err = d.store(reader.Root, target.Elem())
	})
	if fault != nil {
		return errorOf(*fault)
	}
	return err
}

//go:embed tables/*.json
var tables embed.FS

// editions decodes each edition when it is first asked for.
var editions = sync.OnceValue(func() map[string]func() (*reader.Edition, error) {
	byName := map[string]func() (*reader.Edition, error){}
	files, _ := tables.ReadDir("tables") // What is embedded can always be read.
	for _, file := range files {
		byName[strings.TrimSuffix(file.Name(), ".json")] = sync.OnceValues(func() (*reader.Edition, error) {
			content, _ := tables.ReadFile("tables/" + file.Name())
			return reader.NewEdition(string(content))
		})
	}
	return byName
})

func editionNamed(name string) (*reader.Edition, error) {
	if guest := reader.Guest.Load(); guest != nil {
		return guest, nil
	}
	if edition := editions()[cmp.Or(name, "default")]; edition != nil {
		return edition()
	}
	var names []string
	for known := range editions() {
		names = append(names, known)
	}
	slices.Sort(names)
	return nil, fmt.Errorf("yini: the edition must be one of %s, not %q", strings.Join(names, ", "), name)
}
