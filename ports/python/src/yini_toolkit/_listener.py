"""Turns a sentence of the grammar into data and faults, role by role."""

import re
from typing import Any

from ._faults import Reporter
from ._lexer import NO_TOKEN, Token, end_of
from ._literals import Literals
from ._sections import Sections

_NOTICED = ("SHEBANG", "HASH_HEX_VALUE", "INVISIBLE_CHARACTERS", "UNCLOSED_COMMENT")
_OTHER_LINE_BREAK = {"\n": r"\r", "\r": r"\r?\n", "\r\n": r"\r(?!\n)|(?<!\r)\n"}
_NO_VALUE = object()


class _Collection:
    """A list or an object that is being filled."""

    __slots__ = ("entries", "has_entry", "key", "separator")

    def __init__(self, entries: Any) -> None:
        self.entries = entries
        self.key = NO_TOKEN
        self.has_entry = False  # since the opener or the last separator
        self.separator: Token | None = None


class Listener:
    def __init__(self, reporter: Reporter, float_type: type[float]) -> None:
        self._reporter, self._report = reporter, reporter.report
        self._edition = edition = reporter.edition
        self._forms, self._words, self._float = edition.forms, edition.words, float_type
        self._keyed = edition.starts["keyedLiteral"]
        self._longest_usual = edition.numbers.longest_usual
        self._literals = Literals(reporter, float_type)
        self.sections = Sections(reporter)
        self.noticed = {edition.types[name]: name for name in _NOTICED}
        self._value: Any = _NO_VALUE  # The one last finished, which the rule around it takes.
        self._first = self._plus = NO_TOKEN  # of the statement and the operand at hand
        self._hash_hex = NO_TOKEN  # the last comment like `#336699`
        self._open: list[_Collection] = []
        self._joined: list[str] = []
        self._before_forms: list[Token] = []
        self._has_content = self._has_marker = self._has_terminator = self._has_shebang = False
        if "\r" in (text := reporter.text) and reporter.counts("mixed-line-endings"):
            first = re.search(r"\r\n?|\n", text)
            if other := first and re.search(_OTHER_LINE_BREAK[first[0]], text):
                self._report("mixed-line-endings", other.start())

    def notice(self, token: Token) -> None:
        match self.noticed[token[0]]:
            case "SHEBANG" if token[2] > 0 and not self._has_shebang:
                self._has_shebang = True
                self._report("misplaced-shebang", token)
            case "HASH_HEX_VALUE":
                self._hash_hex = token
            case "INVISIBLE_CHARACTERS":
                self._report("invisible-character", token, what="an invisible character")
            case "UNCLOSED_COMMENT":
                self._report("unclosed-comment", token)

    def exit_document(self, last: Token) -> None:
        self.sections.close_from(1)
        if not self._has_content and not self._has_terminator:
            self._report("empty-document", 0)
        if not self.sections.has_header:
            self._report("top-section-count/none", 0)
        if not self._has_terminator:
            end = len(self._reporter.text)
            ends_in_break = last[0] == self._edition.types["NEWLINE"] and end_of(last) == end
            self._report("missing-terminator", last[2] if ends_in_break else end)

    def enter_statement(self, first: Token) -> None:
        self._first, self._value = first, _NO_VALUE

    def exit_marker(self, last: Token) -> None:
        if self._has_content:
            return self._report("misplaced-marker", self._first)
        if self._has_marker:
            self._report("duplicate-marker", self._first)
        self._has_marker = True
        declared = "strict" if last[0] == self._edition.types["STRICT"] else "lenient"
        if last is not self._first and declared != self._reporter.mode:
            self._report("mode-mismatch", last, declared=declared, mode=self._reporter.mode)

    def exit_terminator(self, _last: Token) -> None:
        self._has_terminator = True

    def exit_header(self, key: Token) -> None:
        self._has_content = True
        self.sections.add_section(self._first, self._literals.text(key), key)

    def exit_member(self, last: Token) -> None:
        self._has_content = True
        key = self._first
        if key[0] in self._keyed:
            key, colon, _ = self._literals.split_keyed(key)
            self._report("colon-assignment", colon)
        name = self._literals.text(key) if key[0] in self._forms else key[1]
        if self._value is _NO_VALUE:
            self._value = self._literals.blank(name, last, self._hash_hex)
        self.sections.add_member(name, key, self._join() if self._joined else self._value)

    def enter_list(self, opener: Token) -> None:
        self._enter_collection(opener, [])

    def enter_object(self, opener: Token) -> None:
        self._enter_collection(opener, {})

    def exit_item(self, _last: Token) -> None:
        collection = self._open[-1]
        collection.has_entry = True
        collection.entries.append(self._join() if self._joined else self._value)

    def enter_field(self, key: Token) -> None:
        self._open[-1].key = self._literals.split_keyed(key)[0] if key[0] in self._keyed else key

    def exit_field(self, _last: Token) -> None:
        collection = self._open[-1]
        collection.has_entry = True
        if (name := self._literals.text(collection.key)) in collection.entries:
            self._report("duplicate-member", collection.key, name=name)
        collection.entries.setdefault(name, self._join() if self._joined else self._value)

    def exit_separator(self, separator: Token) -> None:
        collection = self._open[-1]
        collection.separator = separator if collection.has_entry else None
        if not collection.has_entry:
            is_list = isinstance(collection.entries, list)
            self._report("empty-item" if is_list else "empty-member", separator)
        collection.has_entry = False

    def exit_collection(self, _last: Token) -> None:
        collection = self._open.pop()
        self._value = collection.entries
        if collection.separator and not collection.has_entry:
            kind = "list" if isinstance(self._value, list) else "object"
            self._report(f"trailing-comma-in-{kind}", collection.separator)

    def exit_string(self, token: Token) -> None:
        form, text = self._forms.get(token[0]), token[1]
        is_usual = form and form.is_verbatim and text[0] == text[-1]  # With no prefix.
        self._value = text[1:-1] if is_usual else self._literals.string(token)

    def exit_number(self, token: Token) -> None:
        kind, text, _ = token
        if kind in self._words:
            self.exit_word(token)
        elif len(text) <= self._longest_usual and not text.strip("0123456789.-"):
            self._value = self._float(text) if "." in text else int(text)
        else:
            self._value = self._literals.number(text, token)

    def exit_word(self, token: Token) -> None:
        word = self._words[token[0]]
        self._value = self._float(word) if isinstance(word, str) else word

    def exit_keyed_literal(self, token: Token) -> None:
        *_, literal = self._literals.split_keyed(token)
        if literal[0] in self._edition.starts["string"]:
            self.exit_string(literal)
        elif literal[0] in self._edition.starts["number"] | self._edition.starts["word"]:
            self.exit_number(literal)
        else:
            self._value = None
            self._report("invalid-digit/hexWord", token)

    def enter_operand(self, plus: Token) -> None:
        self._plus = plus
        # Only `{ hex:1 + 2 }` gets here without a string: the parser cannot see into that token.
        if not isinstance(self._value, str):
            self._report("concatenation-start", plus)
        if not self._joined:
            self._joined.append(self._value if isinstance(self._value, str) else "")

    def exit_operand(self, operand: Token) -> None:
        if operand is self._plus:  # In `"a"+1` the sign of the number is the operator.
            self.exit_number(operand := (operand[0], operand[1][1:], operand[2] + 1))
        if not isinstance(self._value, str):
            self._value = self._literals.operand_text(operand, self._value)
        self._joined.append(self._value)

    def enter_form(self, previous: Token) -> None:
        self._before_forms.append(previous)

    def exit_form(self, last: Token, report: dict[str, Any]) -> None:
        self._reporter.report_form(report, self._before_forms.pop(), last)

    def _join(self) -> str:
        """Joining only at the end keeps a long concatenation linear."""
        text, self._joined = "".join(self._joined), []
        return text

    def _enter_collection(self, opener: Token, entries: Any) -> None:
        if len(self._open) == (limit := self._edition.limits["depth"]):
            raise self._reporter.error("nesting-depth", opener, limit=limit)
        self._open.append(_Collection(entries))
