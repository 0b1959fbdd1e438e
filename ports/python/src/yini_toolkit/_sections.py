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
        self._report = reporter.report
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

    def add_section(self, level: int, markers: Token, name: str, key: Token) -> None:
        previous = len(self._open) - 1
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
