package yini_test

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"sync"
	"testing"

	"yini-toolkit/yini"
)

const example = "../../examples/app.yini"

func fill(t *testing.T, text string, v any) {
	t.Helper()
	if err := yini.Unmarshal([]byte(text), v); err != nil {
		t.Fatal(err)
	}
}

func expect(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func faultOf(t *testing.T, err error) *yini.Error {
	t.Helper()
	var fault *yini.Error
	if !errors.As(err, &fault) {
		t.Fatalf("got %v, want a *yini.Error", err)
	}
	return fault
}

func TestAFaultHasCodeAndPlaceAndLeavesTheTargetAlone(t *testing.T) {
	var data map[string]any
	err := yini.Unmarshal([]byte("a = 1\r\n`😀` = word"), &data)
	expect(t, err.Error(), "yini: text needs quotes (YINI-4.3a at line 2, column 7)")
	expect(t, faultOf(t, err).Name, "unquoted-string")
	expect(t, data, map[string]any(nil))
}

func TestTheErrorThatStandsFirstIsReturned(t *testing.T) {
	fault := faultOf(t, yini.Options{Strict: true}.Unmarshal([]byte("a = [1,]"), new(any)))
	expect(t, fault.Column, 1)
}

func TestWarningsEndAtTheLimit(t *testing.T) {
	var names []string
	options := yini.Options{OnWarning: func(warning *yini.Error) { names = append(names, warning.Name) }}
	expect(t, options.Unmarshal([]byte(strings.Repeat("a = 1\n", 1500)), new(any)), nil)
	expect(t, names[999:], []string{"duplicate-key", "too-many-diagnostics"})
}

func TestEditionPicksTheLanguage(t *testing.T) {
	text := []byte("a: none")
	var data any
	expect(t, yini.Options{Edition: "rc8-draft"}.Unmarshal(text, &data), nil)
	expect(t, data, map[string]any{"a": nil})
	expect(t, faultOf(t, yini.Options{Edition: "rc7"}.Unmarshal(text, &data)).Name, "colon-assignment")
	if err := (yini.Options{Edition: "rc4"}).Unmarshal(text, &data); !strings.Contains(fmt.Sprint(err), "rc7") {
		t.Errorf("got %v, want a list of the editions", err)
	}
}

func TestUnmarshalFile(t *testing.T) {
	var config struct {
		App struct{ Server struct{ Port int } }
	}
	expect(t, yini.UnmarshalFile(example, &config), nil)
	expect(t, config.App.Server.Port, 8080)

	err := yini.UnmarshalFile(filepath.Join(t.TempDir(), "missing.yini"), &config)
	expect(t, errors.Is(err, fs.ErrNotExist), true)
}

func TestTheTargetMustBeAPointer(t *testing.T) {
	for _, target := range []any{nil, map[string]any{}, (*int)(nil)} {
		var invalid *yini.InvalidUnmarshalError
		if err := yini.Unmarshal([]byte("a = 1"), target); !errors.As(err, &invalid) {
			t.Errorf("got %v for %#v", err, target)
		}
	}
}

func TestResultsOutliveTheInputAndLaterCalls(t *testing.T) {
	text := []byte(`a = ["plain", C"tab\t", "x" + "y"]`)
	var data any
	expect(t, yini.Unmarshal(text, &data), nil)
	clear(text)
	fill(t, `b = ["other", C"\nnew", "1" + "2"]`, new(any))
	expect(t, data, map[string]any{"a": []any{"plain", "tab\t", "xy"}})
}

func TestAHugeInputGetsOneShortError(t *testing.T) {
	for name, text := range map[string]string{
		"nesting-depth":    "a = " + strings.Repeat("[{a:", 100_000),
		"number-length":    "a = " + strings.Repeat("1", 50_000),
		"malformed-header": "^" + strings.Repeat("1", 50_000),
		"unclosed-string":  "a = C'" + strings.Repeat(`\n`, 200_000),
		"input-size":       "#" + strings.Repeat("é", 32<<20),
	} {
		fault := faultOf(t, yini.Unmarshal([]byte(text), new(any)))
		if fault.Name != name || len(fault.Error()) > 200 {
			t.Errorf("got %.300v, want a short %s", fault, name)
		}
	}
}

func TestADuplicateIsFoundInASectionOfAnySize(t *testing.T) {
	var text strings.Builder
	for size := 1; size <= 600; size++ {
		fmt.Fprintf(&text, "key%d = %[1]d\n", size)
		var data map[string]int
		fill(t, fmt.Sprintf("%skey1 = 0\nkey%d = 0", &text, size), &data)
		expect(t, []int{len(data), data["key1"], data[fmt.Sprint("key", size)]}, []int{size, 1, size})
	}
}

// nested returns a text and its value. Each new way of nesting adds to the parser's shared cache.
func nested(chance *rand.Rand, depth int) (string, any) {
	if depth == 0 {
		return "1", int64(1)
	}
	text, value := nested(chance, depth-1)
	if chance.Intn(2) == 0 {
		return "[" + text + "]", []any{value}
	}
	return "{a: " + text + "}", map[string]any{"a": value}
}

func TestConcurrentUse(t *testing.T) {
	var group sync.WaitGroup
	for seed, edition := range []string{"", "", "", "rc6", "rc6", "rc6", "rc7", "rc7"} {
		group.Add(1)
		go func() {
			defer group.Done()
			options, chance := yini.Options{Edition: edition}, rand.New(rand.NewSource(int64(seed)))
			for range 50 {
				text, want := nested(chance, 40)
				var got struct{ Value any }
				expect(t, options.Unmarshal([]byte("value = "+text), &got), nil)
				expect(t, got.Value, want)
				expect(t, options.Unmarshal([]byte("value = ["+text), &got) != nil, true)
			}
		}()
	}
	group.Wait()
}

// A plain `go test` runs only the seeds.
func FuzzUnmarshal(f *testing.F) {
	paths, _ := filepath.Glob("../../spec-tests/yini/*/*.yini")
	if len(paths) == 0 {
		f.Fatal("found no conformance cases to start from")
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(text, uint8(len(text)))
	}
	editions := []string{"", "rc5", "rc6", "rc7", "rc8-draft"}
	f.Fuzz(func(t *testing.T, text []byte, choice uint8) {
		options := yini.Options{Strict: choice%2 == 1, Edition: editions[int(choice)%len(editions)]}
		var data map[string]any
		if err := options.Unmarshal(text, &data); err == nil {
			expect(t, data != nil, true)
		} else if fault := faultOf(t, err); fault.Message == "" || strings.ContainsAny(fault.Error(), "\r\n\x1b") {
			t.Errorf("got %q, want one line of words", fault)
		}
	})
}
