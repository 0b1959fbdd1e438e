package reader

import (
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// numbers give the value of a text that the grammar has taken for a number.
type numbers struct {
	Bases              []*base // Ten comes first.
	HasUsualDecimals   bool
	DeprecatedPrefixes []string
	IntegerBits        int
	Joined             string
	HashHexValue       string

	longestUsual int // Up to this length, a number that is written as in JSON needs no check.
}

type base struct {
	Base       int
	Prefixes   []string
	Characters map[string]string // each in lower case, and what it is in plain notation
}

type numberParts struct {
	sign, prefix string
	base         *base
	digits       string // in plain notation, with any point and exponent
}

// A float64 holds every number of this many digits exactly, and every power of ten up to there.
const exactDigits = 15

func (n *numbers) prepare() {
	if n.HasUsualDecimals {
		n.longestUsual = min(exactDigits, int(float64(n.IntegerBits-1)*math.Log10(2)))
	}
}

func (n *numbers) inBase(radix int) *base {
	return n.Bases[slices.IndexFunc(n.Bases, func(b *base) bool { return b.Base == radix })]
}

func (n *numbers) split(literal string) numberParts {
	var parts numberParts
	first, width := utf8.DecodeRuneInString(literal)
	switch n.Bases[0].Characters[string(first)] {
	case "-":
		parts.sign, literal = "-", literal[width:]
	case "+":
		literal = literal[width:]
	}
	literal = strings.ToLower(literal)
	// Ten is for what no prefix claims.
	for i := len(n.Bases) - 1; i >= 0; i-- {
		for _, prefix := range n.Bases[i].Prefixes {
			if rest, hasPrefix := strings.CutPrefix(literal, prefix); hasPrefix {
				if digits, ok := n.Bases[i].plain(rest); ok {
					parts.prefix, parts.base, parts.digits = prefix, n.Bases[i], digits
					return parts
				}
			}
		}
	}
	panic("yini: the lexer took " + strconv.Quote(literal) + " for a number")
}

func (b *base) plain(written string) (digits string, ok bool) {
	plain := make([]byte, 0, 32)
	for offset, character := range written {
		digit, ok := b.Characters[written[offset:offset+utf8.RuneLen(character)]]
		if !ok {
			return "", false
		}
		plain = append(plain, digit...)
	}
	return string(plain), true
}

// leadingDigits returns the low bits of the value, and the length, of the digits that start a text.
func (b *base) leadingDigits(text string, most int) (value, length int) {
	for ; most > 0 && length < len(text); most-- {
		character, width := utf8.DecodeRuneInString(text[length:])
		digit, err := strconv.ParseUint(b.Characters[string(unicode.ToLower(character))], b.Base, 8)
		if err != nil {
			break
		}
		value, length = value*b.Base+int(digit), length+width
	}
	return value, length
}

func (l *listener) exitNumber(literal token) {
	if l.edition.words[literal.kind].kind != Invalid {
		l.exitWord(literal)
		return
	}
	text := l.textOf(literal)
	if len(text) <= l.edition.numbers.longestUsual {
		if kind, bits := usualNumber(text); kind != Invalid {
			l.set(kind, literal.start, bits)
			return
		}
	}
	l.setNumber(l.edition.numbers.split(text), literal)
}

// usualNumber reads a short number of only ASCII digits, a point and a minus.
func usualNumber(text string) (Kind, uint64) {
	var digits, sign, point = int64(0), int64(1), -1
	for i := 0; i < len(text); i++ {
		switch character := text[i]; {
		case character-'0' <= 9:
			digits = digits*10 + int64(character-'0')
		case character == '.':
			point = i
		case character == '-':
			sign = -1
		default:
			return Invalid, 0
		}
	}
	if point < 0 {
		return Integer, uint64(sign * digits)
	}
	// Both operands are exact, so the quotient is the nearest float64.
	return Float, math.Float64bits(float64(sign) * float64(digits) / math.Pow10(len(text)-1-point))
}

func (l *listener) setNumber(parts numberParts, literal token) {
	isFloat := parts.base.Base == 10 && strings.ContainsAny(parts.digits, ".e")
	count := len(parts.digits)
	if isFloat {
		for _, mark := range []string{".", "e", "+", "-"} {
			count -= strings.Count(parts.digits, mark)
		}
	}
	if limit := l.edition.Limits.NumberDigits; count > limit {
		l.abort("number-length", literal, "limit", strconv.Itoa(limit))
		l.set(Null, literal.start, 0)
		return
	}
	if deprecated := l.edition.numbers.DeprecatedPrefixes; slices.Contains(deprecated, parts.prefix) {
		modern := ""
		if i := slices.IndexFunc(parts.base.Prefixes, func(p string) bool { return !slices.Contains(deprecated, p) }); i >= 0 {
			modern = parts.base.Prefixes[i]
		}
		l.report("deprecated-prefix", literal, "prefix", parts.prefix, "modern", modern)
	}
	if isFloat {
		l.setFloat(parts, literal)
	} else {
		l.setInteger(parts, literal)
	}
}

func (l *listener) setFloat(parts numberParts, literal token) {
	value, _ := strconv.ParseFloat(parts.sign+parts.digits, 64)
	l.set(Float, literal.start, math.Float64bits(value))
	if mantissa, _, _ := strings.Cut(parts.digits, "e"); math.IsInf(value, 0) {
		l.report("number-out-of-range", literal, "extreme", "large")
	} else if value == 0 && strings.Trim(mantissa, "0.") != "" {
		l.report("number-out-of-range", literal, "extreme", "close to zero")
	}
}

func (l *listener) setInteger(parts numberParts, literal token) {
	bits := l.edition.numbers.IntegerBits
	if value, err := strconv.ParseInt(parts.sign+parts.digits, parts.base.Base, min(bits, 64)); err == nil {
		l.set(Integer, literal.start, uint64(value))
		return
	}
	value, _ := new(big.Int).SetString(parts.sign+parts.digits, parts.base.Base)
	if value.IsInt64() {
		l.set(Integer, literal.start, uint64(value.Int64()))
	} else {
		l.set(BigInteger, literal.start, uint64(len(l.tree.integers)))
		l.tree.integers = append(l.tree.integers, value)
	}
	magnitude := value
	if value.Sign() < 0 {
		magnitude = new(big.Int).Not(value)
	}
	if magnitude.BitLen() >= bits {
		l.report("integer-out-of-range", literal, "bits", strconv.Itoa(bits))
	}
}

var asInJavaScript = strings.NewReplacer("e-0", "e-", "+Inf", "Infinity", "-Inf", "-Infinity")

// Literal writes a number, a boolean or null as JavaScript does, which is how it joins a string.
func (t *Tree) Literal(v Value) string {
	switch t.Kind(v) {
	case Integer:
		return strconv.FormatInt(t.Int(v), 10)
	case BigInteger:
		return t.BigInt(v).String()
	case Float:
		value := t.Float(v)
		if value == 0 {
			return "0"
		}
		if size := math.Abs(value); size >= 1e-6 && size < 1e21 {
			return strconv.FormatFloat(value, 'f', -1, 64)
		}
		return asInJavaScript.Replace(strconv.FormatFloat(value, 'e', -1, 64))
	case True, False:
		return strconv.FormatBool(t.Kind(v) == True)
	}
	return "null"
}
