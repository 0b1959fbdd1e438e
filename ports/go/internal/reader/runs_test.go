package reader

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func eachEdition(t *testing.T, test func(*testing.T, *Edition)) {
	paths, _ := filepath.Glob("../../tables/*.json")
	if len(paths) == 0 {
		t.Fatal("found no tables")
	}
	for _, path := range paths {
		tables, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		edition, err := NewEdition(string(tables))
		if err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, edition) })
	}
}

// stepByStep returns the same lexer with no shortcuts.
func stepByStep(x lexer) *lexer {
	x.cells = slices.Clone(x.cells)
	for cell := runColumn; cell < len(x.cells); cell += int(x.endColumn) + 1 {
		x.cells[cell] = 0
	}
	return &x
}

func TestRunsChangeNoToken(t *testing.T) {
	eachEdition(t, func(t *testing.T, e *Edition) {
		if len(e.lexer.runs) < 2 {
			t.Fatal("the lexer has no runs")
		}
		plain := stepByStep(*e.lexer)
		for _, opening := range []string{"", "//", "# ", "/*", ";", "--", "`", "'", `"`, `C"`, `"""`, `C"""`} {
			// The characters on both sides of each change of class, at each place within eight bytes.
			for _, first := range e.lexer.firsts {
				for padding := range 18 {
					character := max(first-rune(padding%2), 0)
					text := opening + strings.Repeat("x", padding/2) + string(character) + "é😀 and more*/`'\"\"\""
					got, want := e.lexer.match(text, 0, e.lexer.start), plain.match(text, 0, plain.start)
					if got != want {
						t.Fatalf("got %v, want %v for %q", got, want, text)
					}
				}
			}
		}
	})
}

func TestOnlySpaceAndTabAreBlanks(t *testing.T) {
	eachEdition(t, func(t *testing.T, e *Edition) {
		if e.blanks != [256]bool{' ': true, '\t': true} {
			t.Errorf("got %v", e.blanks)
		}
	})
}
