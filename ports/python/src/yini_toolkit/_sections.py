"""The tree of sections, and the rules about names and levels in it (4.1, 5.3, 12, 13)."""

from typing import Any

from ._faults import Reporter
from ._lexer import Token


class _Section:
    __slots__ = ("empty_at", "entries", "is_kept", "name", "subsections")

    def __init__(self, name: str, is_kept: bool, empty_at: Token | None) -> None:
        self.name = name
        self.is_kept = is_kept  # A dropped section is still read for its faults.
        self.empty_at = empty_at
        self.entries: dict[str, Any] = {}
        self.subsections: set[str] = set()


class Sections:
    def __init__(self, reporter: Reporter) -> None:
        self._report, self._edition = reporter.report, reporter.edition
        self._minds_orphans = reporter.counts("orphan-member")
        self._minds_top_sections = reporter.counts("top-section-count")
        self._minds_empty = reporter.counts("empty-section")
        self._root = self._current = _Section("", True, None)
        self._open = [self._root]  # by level
        self.data = self._root.entries

    @property
    def has_header(self) -> bool:
        return self._current is not self._root

    def add_member(self, name: str, key: Token, value: object) -> None:
        section = self._current
        if self._minds_orphans and section is self._root:
            self._report("orphan-member", key, name=name)
        if name in section.entries:
            code = "duplicate-key/root" if section is self._root else "duplicate-key"
            self._report(code, key, name=name, section=section.name)
        else:
            section.entries[name] = value

    def add_section(self, markers: Token, name: str, key: Token) -> None:
        level, previous = self._level_of(markers), len(self._open) - 1
        if level > previous + 1:
            code = "level-skipped" if previous else "level-skipped/first"
            self._report(code, markers, level=level, previous=previous, deepest=previous + 1)
            level = previous + 1
        if level <= previous:
            self.close_from(level)
        parent = self._open[-1]
        parent.empty_at = None
        is_free = name not in parent.entries
        is_kept = is_free and parent.is_kept
        section = _Section(name, is_kept, key if is_kept and self._minds_empty else None)
        if is_free:
            if level == 1 and self._minds_top_sections and parent.subsections:
                self._report("top-section-count", key, name=name)
            parent.entries[name] = section.entries
            parent.subsections.add(name)
        else:
            code = "duplicate-section" if name in parent.subsections else "name-collision"
            self._report(code, key, name=name)
        self._current = section
        self._open.append(section)

    def close_from(self, level: int) -> None:
        while len(self._open) > level:
            section = self._open.pop()
            if section.empty_at and not section.entries:
                self._report("empty-section", section.empty_at, name=section.name)

    def _level_of(self, token: Token) -> int:
        kind, run, _ = token
        if len(run) == 1:
            return 1
        limits = self._edition.limits
        is_one_marker = run[0] in self._edition.spellings["MARKER"] and not run.strip(run[0])
        if is_one_marker and len(run) <= limits["markers"]:
            return len(run)
        markers = list(run) if is_one_marker else self._markers_in(run)
        is_numbered = kind != self._edition.types["MARKERS"]
        # As a float, a level of any length can be compared with the limit.
        digits = is_numbered and self._edition.numbers.split(run[len(markers[0]) :]).digits
        level = float(digits or len(markers))
        if level > limits["level"]:
            self._report("section-too-deep", token)
        elif len(set(markers)) > 1:
            self._report("mixed-markers", token)
        elif len(markers) > limits["markers"]:
            self._report("too-many-markers", token, count=len(markers))
        return int(min(level, limits["level"]))

    def _markers_in(self, run: str) -> list[str]:
        markers, offset = [], 0
        while True:
            if found := self._edition.spelling_at("MARKER", run, offset):
                markers.append(found)
            elif not (found := self._edition.spelling_at("MARKER_SEPARATOR", run, offset)):
                return markers
            offset += len(found)
