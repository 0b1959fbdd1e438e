"""The value of a token, and what is wrong with it (sections 6 to 8 of the specification)."""

import json
import math
from itertools import takewhile
from typing import Any

from ._faults import Reporter
from ._lexer import NO_TOKEN, Token
from ._numbers import number_text


class Literals:
    def __init__(self, reporter: Reporter, float_type: type[float]) -> None:
        self._reporter, self._report, self._float = reporter, reporter.report, float_type
        self._edition, self._numbers = reporter.edition, reporter.edition.numbers

    def text(self, token: Token) -> str:
        """Of a name or a string. A token without quotes stands for its own text."""
        form = self._edition.forms.get(token[0])
        return form.read(token[1]) if form else token[1]

    def string(self, token: Token) -> str:
        form = self._edition.forms.get(token[0])
        if form and form.layout == "block" and (fault := form.margin_fault(token[1])):
            offset, margin, is_blank = fault
            name = "block-margin/blank" if is_blank else "block-margin"
            self._report(name, token[2] + offset, margin=margin)
        return form.read(token[1]) if form else token[1]

    def number(self, text: str, place: Token) -> int | float:
        numbers, limit = self._numbers, self._edition.limits["numberDigits"]
        parts = numbers.split(text)
        if len(parts.digits) > limit and parts.digit_count > limit:
            raise self._reporter.error("number-length", place, limit=limit)
        if parts.prefix in numbers.deprecated_prefixes:
            modern = numbers.modern_prefix_of(parts.base)
            self._report("deprecated-prefix", place, prefix=parts.prefix, modern=modern)
        value = parts.value_as(self._float)
        if isinstance(value, int):
            if value >> numbers.integer_bits - 1 not in (0, -1):
                self._report("integer-out-of-range", place, bits=numbers.integer_bits)
        elif math.isinf(value):
            self._report("number-out-of-range", place, extreme="large")
        elif value == 0 and parts.digits.partition("e")[0].strip("0."):
            self._report("number-out-of-range", place, extreme="close to zero")
        return value

    def operand_text(self, operand: Token, value: Any) -> str:
        """What a number or a word adds to a string that it is joined to."""
        self._report("non-string-operand", operand)
        if self._numbers.joins_spelling and operand[0] not in self._edition.words:
            parts = self._numbers.split(operand[1])
            if parts.base == 10:
                return parts.sign + parts.digits.replace("+", "")
        return json.dumps(value) if isinstance(value, bool | None) else number_text(value)

    def split_keyed(self, token: Token) -> tuple[Token, Token, Token]:
        """Where a member stands, the one token `hex:12` is a name, a colon and a value."""
        _, text, start = token
        name, colon, rest = self._edition.partition("COLON", text)
        kind, matched, _ = self._edition.lexer.token_at(rest, 0)
        return (
            (self._edition.types["NAME"], name, start),
            (self._edition.types["COLON"], colon, start + len(name)),
            (kind, rest, start + len(name + colon)) if matched == rest else NO_TOKEN,
        )

    def blank(self, name: str, mark: Token, hash_hex: Token) -> object:
        """What a member holds that has nothing after its mark, but perhaps `#336699` (8.2)."""
        kind, comment, start = hash_hex
        if start <= mark[2]:
            is_warning = self._reporter.severity_of("missing-value") == "warning"
            self._report("missing-value/null" if is_warning else "missing-value", mark, name=name)
            return None
        prefix = self._edition.spelling_at("HASH_PREFIX", comment)
        is_digit = self._numbers.digits_of(16).__contains__
        digits = "".join(takewhile(is_digit, comment[len(prefix) :]))
        place = (kind, prefix + digits, start)
        if self._numbers.hash_hex_value == "missing":
            self._report("missing-value/hashHex", place, name=name, digits=digits)
        elif self._reporter.severity_of("hash-hex") == "error":
            self._report("hash-hex", place, digits=digits)
        elif self._numbers.hash_hex_value == "null":
            self._report("hash-hex/blank", place, digits=digits)
        else:
            value = self.number(self._edition.spellings["HEX_PREFIX"][0] + digits, place)
            self._report("hash-hex/rescued", place, digits=digits, value=number_text(value))
            return value
        return None
