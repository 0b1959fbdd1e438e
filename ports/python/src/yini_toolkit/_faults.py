"""Faults, and their wording and severity as the tables give them."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple, TypeVar

from ._edition import Edition
from ._lexer import Token, end_of

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_LONGEST_DETAIL = 60


class _Diagnostic(Exception):
    def __init__(
        self, code: str, name: str, message: str, help: str | None, line: int, column: int
    ) -> None:
        super().__init__(code, name, message, help, line, column)
        self.code = code
        self.name = name
        self.message = message
        self.help = help
        self.line = line
        self.column = column

    def __str__(self) -> str:
        return f"{self.message} ({self.code} at line {self.line}, column {self.column})"


class YiniError(_Diagnostic, ValueError):
    """The first error of a text: `code`, `name`, `message`, `help`, `line` and `column`."""

    __module__ = "yini_toolkit"


class YiniWarning(_Diagnostic, UserWarning):
    """A fault that does not stop the reading. It has the attributes of `YiniError`."""

    __module__ = "yini_toolkit"


_Kind = TypeVar("_Kind", bound=_Diagnostic)


class _Fault(NamedTuple):
    offset: int
    name: str
    """The name of a code, perhaps with a slash and a variant."""
    details: dict[str, object]


class Reporter:
    """Collects the faults of one text."""

    def __init__(self, edition: Edition, text: str, strict: bool) -> None:
        self.edition = edition
        self.text = text
        self.mode = "strict" if strict else "lenient"
        self._faults: dict[str, list[_Fault]] = {"error": [], "warning": []}
        self._left_out: _Fault | None = None
        self._left_out_count = 0

    def severity_of(self, name: str) -> str:
        severity: str = self.edition.codes[name.partition("/")[0]]["severity"][self.mode]
        return severity

    def counts(self, name: str) -> bool:
        """Whether a fault is an error or a warning here."""
        return self.severity_of(name) in self._faults

    def report(self, name: str, place: Token | int, /, **details: object) -> None:
        severity = self.severity_of(name)
        faults = self._faults.get(severity)
        if faults is None:
            return
        if len(faults) < self.edition.limits["diagnostics"]:
            faults.append(_fault(name, place, details))
        elif severity == "warning":
            self._left_out = self._left_out or _fault("too-many-diagnostics", place, {})
            self._left_out_count += 1

    def report_form(self, report: dict[str, Any], previous: Token, last: Token) -> None:
        """One of the `reports` of a rule that came after `previous`, and ended with `last`."""
        lexer, end = self.edition.lexer, end_of(last)
        if "before" in report and lexer.token_at(self.text, end)[0] not in report["before"]:
            return
        # A rule that matched nothing lies just after the last token.
        start, passed = end_of(previous), {previous[0]}
        while start < end and (token := lexer.token_at(self.text, start))[0] in lexer.hidden:
            passed.add(token[0])
            start = end_of(token)
        if not passed.isdisjoint(report.get("after", passed)):
            text = self.text[start : min(end, start + _LONGEST_DETAIL + 1)]
            self.report(f"{report['code']}/{report.get('variant', '')}", (last[0], text, start))

    def refuse(self, name: str, place: Token, /, **details: object) -> None:
        """Report an error, whatever severity its code has."""
        self._faults["error"].append(_fault(name, place, details))

    def overrule(self, offset: int) -> None:
        self._faults["error"] = [fault for fault in self._faults["error"] if fault.offset != offset]

    def error(self, name: str, place: Token | int, /, **details: object) -> YiniError:
        """An error to raise at once."""
        return next(self._worded(YiniError, [_fault(name, place, details)]))

    def finish(self) -> list[YiniWarning]:
        """Raise the error that stands first in the text, or return the warnings."""
        if errors := self._faults["error"]:
            raise next(self._worded(YiniError, errors))
        faults = self._faults["warning"]
        if self._left_out:
            details: dict[str, object] = {"limit": len(faults), "count": self._left_out_count}
            faults.append(self._left_out._replace(details=details))
        return list(self._worded(YiniWarning, faults)) if faults else []

    def _worded(self, kind: type[_Kind], faults: list[_Fault]) -> Iterator[_Kind]:
        text = self.text
        line, line_start, counted = 1, 0, 0
        for offset, full_name, details in sorted(faults, key=lambda fault: fault.offset):
            passed = text[counted:offset]
            line += passed.count("\n") + passed.count("\r") - passed.count("\r\n")
            if (last_break := max(passed.rfind("\n"), passed.rfind("\r"))) >= 0:
                line_start = counted + last_break + 1
            counted = offset
            name, _, variant = full_name.partition("/")
            code = self.edition.codes[name]
            wording = code | code["variants"].get(variant, {})
            message = self._filled(wording["message"], details) or wording["message"]
            advice = self._filled(wording["help"], details)
            yield kind(code["code"], name, message, advice, line, offset - line_start + 1)

    def _filled(self, template: str, details: dict[str, object]) -> str | None:
        """None if a detail is not known."""
        known = {rule: each[0] for rule, each in self.edition.spellings.items() if each} | details
        if any(name not in known for name in _PLACEHOLDER.findall(template)):
            return None
        return _PLACEHOLDER.sub(lambda found: _shown(str(known[found[1]])), template)


def _fault(name: str, place: Token | int, details: dict[str, object]) -> _Fault:
    if isinstance(place, int):
        return _Fault(place, name, details)
    _, text, offset = place
    found = text if '"' in text else f'"{text}"'
    code_point = f"{ord(text[:1] or ' '):04X}"
    return _Fault(offset, name, {"text": text, "found": found, "codePoint": code_point, **details})


def _shown(detail: str) -> str:
    """A message stays one short line, and cannot steer a terminal."""
    start = detail[:_LONGEST_DETAIL]
    shown = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in start)
    return shown if start == detail else f"{shown}…"
