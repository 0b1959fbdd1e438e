"""The part of the listener that reads values (sections 6 to 10 of the specification)."""

import json
import math
from typing import Any

from ._faults import Reporter
from ._lexer import NO_TOKEN, Token
from ._numbers import NumberParts, number_text


class _Collection:
    """A list or an object that is being filled."""

    __slots__ = ("comma", "entries", "has_entry", "key")

    def __init__(self, entries: Any) -> None:
        self.entries = entries
        self.key = NO_TOKEN
        self.has_entry = False  # since the opener or the last comma
        self.comma: Token | None = None


class ValueListener:
    def __init__(self, reporter: Reporter, float_type: type[float]) -> None:
        self.reporter = reporter
        self.report = reporter.report
        self.edition = edition = reporter.edition
        self.types = edition.types
        self.value: Any = None  # The value last finished. The rule around it takes it from here.
        self._float = float_type
        self._forms = edition.forms
        self._longest_usual = edition.numbers.longest_usual
        self._hex_members = (self.types["HEX_NUMBER_OR_MEMBER"], self.types["HEX_MEMBER"])
        self._open: list[_Collection] = []
        self._joined: list[str] = []
        self._plus = NO_TOKEN

    def exit_string_literal(self, token: Token) -> None:
        kind, text, start = token
        form = self._forms[kind]
        if form.is_verbatim and text[0] == text[-1]:  # With no prefix, as most strings are.
            self.value = text[1:-1]
            return
        self.value = form.read(text)
        if form.layout == "block" and (fault := form.margin_fault(text)):
            offset, margin, is_blank = fault
            name = "block-margin/blank" if is_blank else "block-margin"
            self.report(name, start + offset, margin=margin)

    def exit_number_literal(self, token: Token) -> None:
        text = token[1]
        if len(text) <= self._longest_usual and not text.strip("0123456789.-"):
            self.value = self._float(text) if "." in text else int(text)
        else:
            self.value = self.read_number(self.edition.numbers.split(text), token)

    def exit_boolean_literal(self, token: Token) -> None:
        self.value = self.edition.words[token[0]]

    exit_null_literal = exit_boolean_literal

    def exit_hex_member(self, token: Token) -> None:
        *_, literal = self.split_hex_member(token)
        if literal[0] in self._forms:
            self.exit_string_literal(literal)
        elif literal[0] in self.edition.words:
            self.exit_boolean_literal(literal)
        elif literal[0] == self.types["NUMBER"] or literal[0] == self._hex_members[0]:
            self.exit_number_literal(literal)
        else:
            self.value = None
            self.report("invalid-digit/hexWord", token)

    def enter_joined_operand(self, plus: Token) -> None:
        self._plus = plus
        if self._joined:
            return
        # Only `{ hex:1 + 2 }` gets here without a string: the parser cannot see into that token.
        if not isinstance(self.value, str):
            self.report("concatenation-start", plus)
            self.value = ""
        self._joined.append(self.value)

    def exit_joined_operand(self, operand: Token) -> None:
        if operand is self._plus:  # In `"a"+1` the sign of the number is the operator.
            operand = (operand[0], operand[1][1:], operand[2] + 1)
            self.exit_number_literal(operand)
        if not isinstance(self.value, str):
            self.report("non-string-operand", operand)
            self.value = self._text_of(operand)
        self._joined.append(self.value)

    def take_value(self) -> Any:
        """The finished value. Joining only now keeps a long concatenation linear."""
        if self._joined:
            self.value = "".join(self._joined)
            self._joined.clear()
        return self.value

    def enter_inline_list(self, opener: Token) -> None:
        self._enter_collection(opener, [])

    def enter_inline_object(self, opener: Token) -> None:
        self._enter_collection(opener, {})

    def exit_item(self, _last: Token) -> None:
        collection = self._open[-1]
        collection.has_entry = True
        collection.entries.append(self.take_value() if self._joined else self.value)

    def enter_object_member(self, first: Token) -> None:
        is_hex = first[0] in self._hex_members
        self._open[-1].key = self.split_hex_member(first)[0] if is_hex else first

    def exit_equals_in_object(self, equals: Token) -> None:
        self.report("equals-in-object", equals)

    def exit_object_member(self, _last: Token) -> None:
        collection = self._open[-1]
        collection.has_entry = True
        name, value = self.read_name(collection.key), self.take_value()
        if name in collection.entries:
            self.report("duplicate-member", collection.key, name=name)
        else:
            collection.entries[name] = value

    def exit_comma(self, comma: Token) -> None:
        collection = self._open[-1]
        if collection.has_entry:
            collection.comma = comma
            collection.has_entry = False
        else:
            collection.comma = None
            is_list = isinstance(collection.entries, list)
            self.report("empty-item" if is_list else "empty-member", comma)

    def exit_inline_list(self, _closer: Token) -> None:
        collection = self._open.pop()
        self.value = collection.entries
        if collection.comma and not collection.has_entry:
            is_list = isinstance(self.value, list)
            name = "trailing-comma-in-list" if is_list else "trailing-comma-in-object"
            self.report(name, collection.comma)

    enter_colon_list = enter_inline_list
    exit_colon_list = exit_inline_object = exit_inline_list

    def read_name(self, token: Token) -> str:
        form = self._forms.get(token[0])
        if form is None:
            return token[1]
        if token[0] == self.types["VERBATIM_NAME"]:
            self.report("verbatim-name", token)
        return form.read(token[1])

    def read_number(self, parts: NumberParts, token: Token) -> int | float:
        numbers, limit = self.edition.numbers, self.edition.limits["numberDigits"]
        if len(parts.digits) > limit and parts.digit_count > limit:
            raise self.reporter.error("number-length", token, limit=limit)
        if parts.prefix in numbers.deprecated_prefixes:
            prefixes = next(
                each["prefixes"] for each in numbers.bases if each["base"] == parts.base
            )
            modern = next(
                (each for each in prefixes if each not in numbers.deprecated_prefixes), ""
            )
            self.report("deprecated-prefix", token, prefix=parts.prefix, modern=modern)
        value = parts.value_as(self._float)
        if isinstance(value, int):
            if value >> numbers.integer_bits - 1 not in (0, -1):
                self.report("integer-out-of-range", token, bits=numbers.integer_bits)
        elif math.isinf(value):
            self.report("number-out-of-range", token, extreme="large")
        elif value == 0 and parts.digits.partition("e")[0].strip("0."):
            self.report("number-out-of-range", token, extreme="close to zero")
        return value

    def split_hex_member(self, token: Token) -> tuple[Token, Token, Token]:
        """Where a member stands, the one token `hex:12` is a name, a colon and a value."""
        _, text, start = token
        name, colon, rest = text.partition(self.edition.spellings["COLON"][0])
        kind, matched, _ = self.edition.lexer.token_at(rest, 0)
        return (
            (self.types["NAME"], name, start),
            (self.types["COLON"], colon, start + len(name)),
            (kind, rest, start + len(name + colon)) if matched == rest else NO_TOKEN,
        )

    def _text_of(self, operand: Token) -> str:
        if operand[0] in self.edition.words:
            return json.dumps(self.value)
        parts = self.edition.numbers.split(operand[1])
        if self.edition.numbers.joins_spelling and parts.base == 10:
            return parts.sign + parts.digits.replace("+", "")
        return number_text(self.value)

    def _enter_collection(self, opener: Token, entries: Any) -> None:
        limit = self.edition.limits["depth"]
        if len(self._open) == limit:
            raise self.reporter.error("nesting-depth", opener, limit=limit)
        self._open.append(_Collection(entries))
