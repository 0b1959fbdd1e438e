package yini_test

import (
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"net"
	"net/netip"
	"reflect"
	"testing"
	"time"

	"yini-toolkit/yini"
)

// storeAs reads `v = literal` into a field that has the type of the sample.
func storeAs(literal string, sample any) (any, error) {
	target := reflect.New(reflect.StructOf([]reflect.StructField{{Name: "V", Type: reflect.TypeOf(sample)}}))
	err := yini.Unmarshal([]byte("v = "+literal), target.Interface())
	return target.Elem().Field(0).Interface(), err
}

func pointerTo[T any](value T) *T { return &value }

func TestValuesThatFit(t *testing.T) {
	type colour string
	twoToThe64 := new(big.Int).Lsh(big.NewInt(1), 64)
	for _, c := range []struct {
		literal string
		want    any
	}{
		{"on", true},
		{"'red'", colour("red")},
		{"-128", int8(-128)},
		{"-9223372036854775808", int64(math.MinInt64)},
		{"0xFFFF_FFFF_FFFF_FFFF", uint64(math.MaxUint64)},
		{"18446744073709551616", twoToThe64},
		{"7", *big.NewInt(7)},
		{"9007199254740992", float64(1 << 53)},
		{"0.1", float32(0.1)},
		{"1000", time.Microsecond},
		{"3", pointerTo(pointerTo(3))},
		{"'aGk='", []byte("hi")},
		{"[104, 105]", []byte("hi")},
		{"'2024-02-29T12:00:00Z'", time.Date(2024, 2, 29, 12, 0, 0, 0, time.UTC)},
		{"'10.0.0.1'", net.ParseIP("10.0.0.1")},
		{"[]", []int{}},
		{"[1, null]", []*int{pointerTo(1), nil}},
		{"[1, 2]", [3]int{1, 2}},
		{"{}", map[string]int{}},
		{"{ a: [1], b: [2] }", map[colour][]int{"a": {1}, "b": {2}}},
		{"{ `-1`: 1 }", map[int8]int{-1: 1}},
		{"{ `::1`: 1 }", map[netip.Addr]int{netip.IPv6Loopback(): 1}},
		{"{ a: { x: 1 }, b: {} }", map[string]struct{ X int }{"a": {1}, "b": {}}},
		{"{ b: 1, a: [{}] }", yini.Object{{"b", int64(1)}, {"a", []any{yini.Object{}}}}},
		{
			"[1, 1.0, 18446744073709551616, off, null, '', [], {}]",
			[]any{int64(1), 1.0, twoToThe64, false, nil, "", []any{}, map[string]any{}},
		},
	} {
		t.Run(fmt.Sprintf("%s as %T", c.literal, c.want), func(t *testing.T) {
			got, err := storeAs(c.literal, c.want)
			expect(t, err, nil)
			expect(t, got, c.want)
		})
	}
}

func TestValuesThatAreRefused(t *testing.T) {
	type circle *circle
	for _, c := range []struct {
		literal string
		sample  any
		code    string
	}{
		{"'1'", 0, yini.CodeWrongType},
		{"1", "", yini.CodeWrongType},
		{"1", false, yini.CodeWrongType},
		{"true", 0, yini.CodeWrongType},
		{"1.5", 0, yini.CodeWrongType},
		{"1e3", 0, yini.CodeWrongType},
		{"1.5", new(big.Int), yini.CodeWrongType},
		{"1", []int{}, yini.CodeWrongType},
		{"[]", struct{}{}, yini.CodeWrongType},
		{"[]", yini.Object{}, yini.CodeWrongType},
		{"{}", []int{}, yini.CodeWrongType},
		{"{}", time.Time{}, yini.CodeWrongType},
		{"{}", map[bool]int{}, yini.CodeWrongType},
		{"1", new(io.Reader), yini.CodeWrongType},
		{"1", make(chan int), yini.CodeWrongType},
		{"1", circle(nil), yini.CodeWrongType},
		{"128", int8(0), yini.CodeDoesNotFit},
		{"-1", uint(0), yini.CodeDoesNotFit},
		{"9223372036854775808", int64(0), yini.CodeDoesNotFit},
		{"18446744073709551616", uint64(0), yini.CodeDoesNotFit},
		{"9007199254740993", 0.0, yini.CodeDoesNotFit},
		{"16777217", float32(0), yini.CodeDoesNotFit},
		{"3.14159265359", float32(0), yini.CodeDoesNotFit},
		{"1e39", float32(0), yini.CodeDoesNotFit},
		{"1e-50", float32(0), yini.CodeDoesNotFit},
		{"[1, 2, 3]", [2]int{}, yini.CodeDoesNotFit},
		{"{ `256`: 1 }", map[uint8]int{}, yini.CodeDoesNotFit},
		{"'?'", []byte{}, yini.CodeInvalidText},
		{"'noon'", time.Time{}, yini.CodeInvalidText},
		{"{ a: 1 }", map[int]int{}, yini.CodeInvalidText},
		{"{ a: 1 }", map[netip.Addr]int{}, yini.CodeInvalidText},
		{"{ `1`: 1, `01`: 2 }", map[int]int{}, yini.CodeAmbiguousKey},
		{"{ port: 1, PORT: 2 }", struct{ Port int }{}, yini.CodeAmbiguousKey},
	} {
		t.Run(fmt.Sprintf("%s as %T", c.literal, c.sample), func(t *testing.T) {
			_, err := storeAs(c.literal, c.sample)
			expect(t, faultOf(t, err).Code, c.code)
		})
	}
}

func TestAValueErrorHasPathAndPlace(t *testing.T) {
	var data map[string]map[string]map[string][]map[string]int
	err := yini.Unmarshal([]byte("^ App\n^^ `Mail out`\nhosts = [{ port: 1 },\n  { port: 'x' }]"), &data)
	expect(t, err.Error(), `yini: App."Mail out".hosts[1].port: cannot store a string in int (GO-1 at line 4, column 11)`)
}

func TestTheErrorOfUnmarshalTextIsWrapped(t *testing.T) {
	_, err := storeAs("'noon'", time.Time{})
	expect(t, errors.As(err, new(*time.ParseError)), true)
}

func TestWhatTheTextDoesNotSetStays(t *testing.T) {
	type config struct {
		Host    string
		Port    int
		Proxy   *string
		Tags    []string
		Weights map[string]int
		Plugin  any
	}
	defaultTags := []string{"a", "b"}
	got := config{"localhost", 80, new(string), defaultTags, map[string]int{"a": 1}, &config{Host: "inner"}}
	fill(t, "port = null\nproxy = null\ntags = ['c']\nweights = { b: 2 }\nplugin = { port: 1 }", &got)
	expect(t, got, config{"localhost", 80, nil, []string{"c"}, map[string]int{"a": 1, "b": 2}, &config{Host: "inner", Port: 1}})
	expect(t, defaultTags, []string{"a", "b"})
}
