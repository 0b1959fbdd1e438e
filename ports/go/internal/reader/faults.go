package reader

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Diagnostic is a fault put in words, with its place.
type Diagnostic struct {
	Code, Name, Message, Help string
	Line, Column              int
}

type severity string

const (
	severityError   severity = "error"
	severityWarning severity = "warning"
)

type wording struct{ Message, Help string }

type code struct {
	wording
	Code     string
	Severity struct{ Lenient, Strict severity }
	Variants map[string]wording
}

func newCodes(tables string) map[string]func() *code {
	codes := map[string]func() *code{}
	for name, piece := range fieldsOf(tables) {
		codes[name] = lazily[*code](piece)
	}
	return codes
}

type fault struct {
	name    string // of a code, perhaps with a slash and a variant
	place   token
	details []string // names and values in turn
}

// A reporter collects the faults of one text.
type reporter struct {
	edition          *Edition
	text             string
	strict           bool
	errors, warnings []fault
	fatal            *fault // ends the reading, and is then the one error
	leftOut          int    // warnings past the limit
	firstLeftOut     token
}

func (r *reporter) textOf(t token) string { return r.text[t.start:t.end] }

func (r *reporter) severityOf(name string) severity {
	name, _, _ = strings.Cut(name, "/")
	if r.strict {
		return r.edition.codes[name]().Severity.Strict
	}
	return r.edition.codes[name]().Severity.Lenient
}

// counts reports whether a fault is an error or a warning here.
func (r *reporter) counts(name string) bool {
	severity := r.severityOf(name)
	return severity == severityError || severity == severityWarning
}

func (r *reporter) report(name string, place token, details ...string) {
	limit := r.edition.Limits.Diagnostics
	switch severity := r.severityOf(name); {
	case severity == severityError && len(r.errors) < limit:
		r.errors = append(r.errors, fault{name, place, slices.Clone(details)})
	case severity == severityWarning && len(r.warnings) < limit:
		r.warnings = append(r.warnings, fault{name, place, slices.Clone(details)})
	case severity == severityWarning:
		if r.leftOut++; r.leftOut == 1 {
			r.firstLeftOut = place
		}
	}
}

func (r *reporter) abort(name string, place token, details ...string) {
	if r.fatal == nil {
		r.fatal = &fault{name, place, details}
	}
}

func byPlace(a, b fault) int { return cmp.Compare(a.place.start, b.place.start) }

func (r *reporter) firstError() *Diagnostic {
	switch {
	case r.fatal != nil:
		return &r.worded(*r.fatal)[0]
	case len(r.errors) > 0:
		return &r.worded(slices.MinFunc(r.errors, byPlace))[0]
	}
	return nil
}

func (r *reporter) wordedWarnings() []Diagnostic {
	if r.leftOut > 0 {
		details := []string{"limit", strconv.Itoa(len(r.warnings)), "count", strconv.Itoa(r.leftOut)}
		r.warnings = append(r.warnings, fault{"too-many-diagnostics", r.firstLeftOut, details})
	}
	slices.SortStableFunc(r.warnings, byPlace)
	return r.worded(r.warnings...)
}

// worded takes faults in the order of the text.
func (r *reporter) worded(faults ...fault) []Diagnostic {
	var diagnostics []Diagnostic
	var place cursor
	for _, f := range faults {
		name, variant, _ := strings.Cut(f.name, "/")
		code := r.edition.codes[name]()
		message, _ := r.filled(cmp.Or(code.Variants[variant].Message, code.Message), f)
		help, isComplete := r.filled(cmp.Or(code.Variants[variant].Help, code.Help), f)
		if !isComplete {
			help = ""
		}
		line, column := place.advance(r.text, int(f.place.start))
		diagnostics = append(diagnostics, Diagnostic{code.Code, name, message, help, line, column})
	}
	return diagnostics
}

// filled replaces each {name} of a wording with that detail.
func (r *reporter) filled(template string, f fault) (text string, isComplete bool) {
	pieces := strings.Split(template, "{")
	text, isComplete = pieces[0], true
	for _, piece := range pieces[1:] {
		name, rest, isClosed := strings.Cut(piece, "}")
		if isClosed && name != "" && !strings.ContainsFunc(name, isNotInName) {
			if detail, isKnown := r.detail(name, f); isKnown {
				text += Shown(detail) + rest
				continue
			}
			isComplete = false
		}
		text += "{" + piece
	}
	return text, isComplete
}

func isNotInName(c rune) bool { return c != '_' && !unicode.IsLetter(c) && !unicode.IsDigit(c) }

func (r *reporter) detail(name string, f fault) (value string, isKnown bool) {
	for i := 0; i < len(f.details); i += 2 {
		if f.details[i] == name {
			return f.details[i+1], true
		}
	}
	text := r.textOf(f.place)
	switch {
	case name == "text", name == "found" && strings.Contains(text, `"`):
		return text, true
	case name == "found":
		return `"` + text + `"`, true
	case name == "codePoint":
		first, _ := utf8.DecodeRuneInString(text)
		return fmt.Sprintf("%04X", first), text != ""
	case len(r.edition.spellings[name]) > 0:
		return r.edition.spellings[name][0], true
	}
	return "", false
}

const longestDetail = 60

// Shown makes a user's text fit for a message, which stays one short line.
func Shown(detail string) string {
	count := 0
	for offset := range detail {
		if count++; count > longestDetail {
			return Printable(detail[:offset]) + "…"
		}
	}
	return Printable(detail)
}

// Printable escapes what could steer a terminal.
func Printable(text string) string {
	var shown strings.Builder
	for _, character := range text {
		if unicode.IsPrint(character) {
			shown.WriteRune(character)
		} else {
			shown.WriteString(strings.Trim(strconv.QuoteRuneToASCII(character), "'"))
		}
	}
	return shown.String()
}

// A cursor counts lines and code points on its way through a text.
type cursor struct{ offset, lines, columns int }

func (c *cursor) advance(text string, offset int) (line, column int) {
	for ; c.offset < offset; c.offset++ {
		switch character := text[c.offset]; {
		case character == '\n' && c.offset > 0 && text[c.offset-1] == '\r':
		case character == '\n' || character == '\r':
			c.lines, c.columns = c.lines+1, 0
		case utf8.RuneStart(character):
			c.columns++
		}
	}
	return c.lines + 1, c.columns + 1
}
