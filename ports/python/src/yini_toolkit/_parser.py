"""Runs the LL(1) table, and tells a listener of the rules that it enters and leaves."""

from collections.abc import Callable, Container, Iterable
from functools import cache
from typing import Any, NamedTuple

from ._lexer import EOF, NO_TOKEN, Token

Event = tuple[Callable[[Any, Token], None], bool]
"""A method of the listener, and whether it gets the token at hand and not the last one taken."""

Events = tuple[tuple[Event, ...], tuple[Event, ...]]
"""For entering a rule, and for leaving it."""

Stack = tuple[tuple[int, int, tuple[Event, ...]], ...]
"""The rules in progress from the outermost inward, each with its state and its last events."""

# Each way of nesting makes its own stacks, so their cache must not grow without bound.
_MOST_CACHED_FRAMES = 200_000
_UNWATCHED = -1


class _Position:
    """All that the parser knows between two tokens, and what it has done there before."""

    __slots__ = ("previous", "stack", "steps")

    def __init__(self, stack: Stack, previous: int) -> None:
        self.stack = stack
        self.previous = previous
        self.steps: dict[int, tuple[list[Event], _Position]] = {}


class Stall(NamedTuple):
    """The parser has met a token that cannot follow what it has taken."""

    token: Token
    open_rules: set[str]
    expects: Callable[[int], bool]


class Parser:
    def __init__(
        self,
        tables: dict[str, Any],
        start_rule: int,
        bind: Callable[[int, int], Events],
        watched: Container[int],
    ) -> None:
        """`bind` is given a rule, and the type of the token before it if that is `watched`."""
        self._rules: list[dict[str, Any]] = tables["rules"]
        self._states: list[dict[str, Any]] = tables["states"]
        self._start_rule, self._bind, self._watched = start_rule, cache(bind), watched
        self._forget()

    def parse(self, tokens: Iterable[Token], listener: object) -> Stall | None:
        """Return None if the tokens are a sentence of the grammar."""
        if self._cached_frames > _MOST_CACHED_FRAMES:
            self._forget()
        position, previous = self._initial, NO_TOKEN
        for token in tokens:
            try:
                events, position = position.steps[token[0]]
            except KeyError:
                step = self._step(position, token[0])
                if step is None:
                    return self._stall(position, token)
                events, position = step
            if events:
                for handler, is_at_hand in events:
                    handler(listener, token if is_at_hand else previous)
            previous = token
        return None

    def _forget(self) -> None:
        self._positions: dict[tuple[Stack, int], _Position] = {}
        self._cached_frames = 0
        self._initial = _Position((), EOF)

    def _step(self, position: _Position, kind: int) -> tuple[list[Event], _Position] | None:
        """What happens up to taking a token of this type. None if it cannot stand here."""
        stack = list(position.stack)
        events: list[Event] = []

        def enter(rule: int) -> None:
            entering, leaving = self._bind(rule, position.previous)
            events.extend(entering)
            stack.append((rule, self._rules[rule]["start"], leaving))

        if not stack:
            enter(self._start_rule)
        while stack:
            rule, state, leaving = stack.pop()
            row = self._states[state]
            move = next((move for move in row["moves"] if kind in move["on"]), row.get("otherwise"))
            if move is None:
                return None
            if move == "return":
                events.extend(leaving)
                continue
            stack.append((rule, move["to"], leaving))
            if "call" in move:
                enter(move["call"])
            elif kind != EOF:  # Matching the end of the input does not use it up.
                break
        if not stack and kind != EOF:
            return None
        return self._remember(position, kind, events, tuple(stack))

    def _remember(
        self, position: _Position, kind: int, events: list[Event], stack: Stack
    ) -> tuple[list[Event], _Position]:
        key = stack, kind if kind in self._watched else _UNWATCHED
        following = self._positions.get(key)
        if following is None:
            following = _Position(*key)
            if self._cached_frames > _MOST_CACHED_FRAMES:
                return events, following
            self._positions[key] = following
            self._cached_frames += len(stack)
        position.steps[kind] = events, following
        return events, following

    def _stall(self, position: _Position, token: Token) -> Stall:
        rules = {self._start_rule, *(rule for rule, _, _ in position.stack)}
        names = {self._rules[rule]["name"] for rule in rules}
        return Stall(token, names, lambda kind: self._step(position, kind) is not None)
