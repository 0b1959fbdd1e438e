"""Turns a sentence of the grammar into data and faults. Values are the base class's business."""

import re
from itertools import takewhile

from ._faults import Reporter
from ._lexer import NO_TOKEN, Token
from ._numbers import number_text
from ._sections import Sections
from ._values import ValueListener

_NOTICED = ("SHEBANG", "HASH_HEX_VALUE", "INVISIBLE_CHARACTERS", "UNCLOSED_COMMENT")
_OTHER_LINE_BREAK = {"\n": r"\r", "\r": r"\r?\n", "\r\n": r"\r(?!\n)|(?<!\r)\n"}


class Listener(ValueListener):
    def __init__(self, reporter: Reporter, float_type: type[float]) -> None:
        super().__init__(reporter, float_type)
        self.noticed = {self.types[name]: name for name in _NOTICED}
        self.sections = Sections(reporter)
        self._separators = (self.types["EQUALS"], self.types["COLON"])
        self._first = NO_TOKEN  # of the statement at hand
        self._hash_hex = NO_TOKEN  # the last comment like `#336699`
        self._has_content = self._has_marker = self._has_terminator = False
        self._has_misplaced_shebang = False
        self._check_line_breaks()

    def notice(self, token: Token) -> None:
        match self.noticed[token[0]]:
            case "SHEBANG" if token[2] > 0 and not self._has_misplaced_shebang:
                self._has_misplaced_shebang = True
                self.report("misplaced-shebang", token)
            case "HASH_HEX_VALUE":
                self._hash_hex = token
            case "INVISIBLE_CHARACTERS":
                self.report("invisible-character", token, what="an invisible character")
            case "UNCLOSED_COMMENT":
                self.report("unclosed-comment", token)

    def enter_member(self, first: Token) -> None:
        self._first = first

    enter_marker = enter_section_header = enter_member

    def exit_marker(self, last: Token) -> None:
        if self._has_content:
            self.report("misplaced-marker", self._first)
            return
        if self._has_marker:
            self.report("duplicate-marker", self._first)
        self._has_marker = True
        declared = "strict" if last[0] == self.types["STRICT"] else "lenient"
        if last is not self._first and declared != self.reporter.mode:
            self.report("mode-mismatch", last, declared=declared, mode=self.reporter.mode)

    def exit_section_header(self, key: Token) -> None:
        self._has_content = True
        level = self._level_of(self._first)
        self.sections.add_section(level, self._first, self.read_name(key), key)

    def exit_colon_in_section(self, colon: Token) -> None:
        self.report("colon-assignment", colon)

    def exit_member(self, last: Token) -> None:
        self._has_content = True
        key = self._first
        if key[0] in self._hex_members:
            key, colon, _ = self.split_hex_member(key)
            self.exit_colon_in_section(colon)
        name = self.read_name(key) if key[0] in self._forms else key[1]
        if last[0] in self._separators:
            self.value = self._blank_value(name, last)
        self.sections.add_member(name, key, self.take_value() if self._joined else self.value)

    def exit_terminator(self, _last: Token) -> None:
        self._has_terminator = True

    def exit_document(self, last: Token) -> None:
        self.sections.close_from(1)
        if not self._has_content and not self._has_terminator:
            self.report("empty-document", 0)
        if not self.sections.has_header:
            self.report("top-section-count/none", 0)
        if not self._has_terminator:
            kind, text, start = last
            end = len(self.reporter.text)
            ends_in_break = kind == self.types["NEWLINE"] and start + len(text) == end
            self.report("missing-terminator", start if ends_in_break else end)

    def _check_line_breaks(self) -> None:
        text = self.reporter.text
        if "\r" in text and self.reporter.counts("mixed-line-endings"):
            first = re.search(r"\r\n?|\n", text)
            if other := first and re.search(_OTHER_LINE_BREAK[first[0]], text):
                self.report("mixed-line-endings", other.start())

    def _level_of(self, token: Token) -> int:
        kind, run, _ = token
        if len(run) == 1:
            return 1
        limits = self.edition.limits
        is_one_marker = run[0] in self.edition.spellings["MARKER"] and not run.strip(run[0])
        if is_one_marker and len(run) <= limits["markers"]:
            return len(run)
        markers = list(run) if is_one_marker else self._markers_in(run)
        is_numbered = kind != self.types["MARKERS"]
        # As a float, a level of any length can be compared with the limit.
        digits = is_numbered and self.edition.numbers.split(run[len(markers[0]) :]).digits
        level = float(digits or len(markers))
        if level > limits["level"]:
            self.report("section-too-deep", token)
        elif len(set(markers)) > 1:
            self.report("mixed-markers", token)
        elif len(markers) > limits["markers"]:
            self.report("too-many-markers", token, count=len(markers))
        return int(min(level, limits["level"]))

    def _markers_in(self, run: str) -> list[str]:
        markers, offset = [], 0
        while True:
            if found := self.edition.spelling_at("MARKER", run, offset):
                markers.append(found)
            elif not (found := self.edition.spelling_at("MARKER_SEPARATOR", run, offset)):
                return markers
            offset += len(found)

    def _blank_value(self, name: str, equals: Token) -> object:
        """What a member with nothing after its `=` holds (8.2)."""
        numbers = self.edition.numbers
        kind, comment, start = self._hash_hex
        if start <= equals[2]:
            is_warning = self.reporter.severity_of("missing-value") == "warning"
            self.report("missing-value/null" if is_warning else "missing-value", equals, name=name)
            return None
        prefix = self.edition.spelling_at("HASH_PREFIX", comment)
        digits = "".join(takewhile(numbers.digits_of(16).__contains__, comment[len(prefix) :]))
        token = (kind, prefix + digits, start)
        if numbers.hash_hex_value == "missing":
            self.report("missing-value/hashHex", token, name=name, digits=digits)
        elif self.reporter.severity_of("hash-hex") == "error":
            self.report("hash-hex", token, digits=digits)
        elif numbers.hash_hex_value == "null":
            self.report("hash-hex/blank", token, digits=digits)
        else:
            parts = numbers.split(self.edition.spellings["HEX_PREFIX"][0] + digits)
            value = self.read_number(parts, token)
            self.report("hash-hex/rescued", token, digits=digits, value=number_text(value))
            return value
        return None
