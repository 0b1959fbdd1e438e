"""The lexer's DFA, and the regular expressions derived from it for the common tokens."""

import re
from bisect import bisect_right
from collections.abc import Callable, Container, Iterator
from typing import Any

Token = tuple[int, str, int]
"""The type, the text and the offset."""

EOF = 0
NO_TOKEN: Token = (EOF, "", 0)


def end_of(token: Token) -> int:
    return token[2] + len(token[1])


class Lexer:
    def __init__(self, tables: dict[str, Any], patterns: dict[str, Any]) -> None:
        self._modes: dict[str, int] = {mode["name"]: mode["start"] for mode in tables["modes"]}
        self.hidden = {match["type"] for match in tables["matches"] if match.get("hidden")}
        self._start: int = tables["modes"][0]["start"]
        self._firsts: list[int] = tables["ranges"][::2]
        self._classes: list[int] = tables["ranges"][1::2]
        self._end_class: int = tables["classCount"] - 1
        self._rows: list[list[int]] = tables["states"]
        self._accepted: list[int] = [
            row[0] and tables["matches"][row[0]]["type"] for row in self._rows
        ]
        self._known: list[dict[str, int]] = [{} for _ in self._rows]
        # The last group matches where no other does.
        groups = [f"({token['pattern']})" for token in patterns["tokens"]] + ["()"]
        self._common = re.compile(f"{patterns['skipped']}(?:{'|'.join(groups)})")
        self._group_types: list[int] = [EOF, *(token["type"] for token in patterns["tokens"]), EOF]

    def tokens(
        self,
        text: str,
        offset: int = 0,
        noticed: Container[int] = (),
        notice: Callable[[Token], None] | None = None,
    ) -> Iterator[Token]:
        """The parser's tokens, then EOF. Hidden ones of the `noticed` types go to `notice`."""
        types = self._group_types
        while True:
            for match in self._common.finditer(text, offset):
                group: int = match.lastindex  # type: ignore[assignment]
                kind = types[group]
                if not kind:
                    break
                yield kind, match[group], match.start(group)
            token = kind, found, start = self.token_at(text, match.end())
            if kind not in self.hidden:
                yield token
            elif kind in noticed and notice:
                notice(token)
            if kind == EOF:
                return
            offset = start + len(found)

    def token_at(self, text: str, start: int, mode: str | None = None) -> Token:
        """The longest match, by the DFA alone."""
        known, accepted = self._known, self._accepted
        state = self._modes[mode] if mode else self._start
        kind, end = EOF, start
        for offset in range(start, len(text)):
            character = text[offset]
            target = known[state].get(character)
            state = self._step(state, character) if target is None else target
            if not state:
                break
            if accepted[state]:
                kind, end = accepted[state], offset + 1
        else:
            if start < len(text) and (at_end := accepted[self._target(state, self._end_class)]):
                kind, end = at_end, len(text)
        return kind, text[start:end], start

    def _step(self, state: int, character: str) -> int:
        target = self._target(state, self._classes[bisect_right(self._firsts, ord(character)) - 1])
        # Keeping every character would let a text fill the memory.
        if len(self._known[state]) < 512:
            self._known[state][character] = target
        return target

    def _target(self, state: int, character_class: int) -> int:
        row = self._rows[state]
        classes = row[2::2]
        return row[3 + 2 * classes.index(character_class)] if character_class in classes else row[1]
