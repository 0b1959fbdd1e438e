package yini_test

import (
	"math"
	"os"
	"strings"
	"testing"

	"yini-toolkit/yini/internal/reader"
)

func TestWordMayBeAnyNumber(t *testing.T) {
	tables, err := os.ReadFile("tables/rc7.json")
	if err != nil {
		t.Fatal(err)
	}
	edition, err := reader.NewEdition(strings.NewReplacer(
		`"TRUE_WORD":true`, `"TRUE_WORD":{"number":"-Infinity"}`,
		`"FALSE_WORD":false`, `"FALSE_WORD":{"number":"-7"}`,
		`"NULL_WORD":null`, `"NULL_WORD":{"number":"NaN"}`,
	).Replace(string(tables)))
	if err != nil {
		t.Fatal(err)
	}
	reader.Guest.Store(edition)
	defer reader.Guest.Store(nil)

	var got struct {
		A float32
		B int8
		C float64
	}
	fill(t, "a = on\nb = off\nc = null", &got)
	if !math.IsInf(float64(got.A), -1) || got.B != -7 || !math.IsNaN(got.C) {
		t.Errorf("got %+v", got)
	}
}
