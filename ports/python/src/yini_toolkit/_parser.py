"""Runs the LL(1) table, and calls a listener's `enter_rule(first)` and `exit_rule(last)`."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ._edition import Edition
from ._lexer import EOF, NO_TOKEN, Token

Stack = tuple[tuple[int, int], ...]
"""The rules in progress from the outermost inward, each with the state that it is in."""

Event = tuple[Callable[[Any, Token], None], bool]
"""A method of the listener, and whether it is for entering a rule."""

# Each way of nesting makes its own stacks, so their cache must not grow without bound.
_MOST_CACHED_FRAMES = 200_000


class _Position:
    """All that the parser knows between two tokens, and what it has done there before."""

    __slots__ = ("stack", "steps")

    def __init__(self, stack: Stack) -> None:
        self.stack = stack
        self.steps: dict[int, tuple[list[Event], _Position]] = {}


class _Automaton:
    def __init__(self, edition: Edition, listener: type) -> None:
        self.rules: list[dict[str, Any]] = edition.parser["rules"]
        self.states: list[dict[str, Any]] = edition.parser["states"]
        names = [re.sub("(?=[A-Z])", "_", rule["name"]).lower() for rule in self.rules]
        self.on_enter = [getattr(listener, f"enter_{name}", None) for name in names]
        self.on_exit = [getattr(listener, f"exit_{name}", None) for name in names]
        self.positions: dict[Stack, _Position] = {}
        self.cached_frames = 0
        document = names.index("document")
        self.initial = _Position(((document, self.rules[document]["start"]),))

    def step(self, position: _Position, kind: int) -> tuple[list[Event], _Position] | None:
        """What happens up to taking a token of this type. None if it cannot stand here."""
        stack = list(position.stack)
        events: list[Event] = []
        while stack:
            rule, state = stack.pop()
            row = self.states[state]
            move = next((move for move in row["moves"] if kind in move["on"]), row.get("otherwise"))
            if move is None:
                return None
            if move == "return":
                if handler := self.on_exit[rule]:
                    events.append((handler, False))
                continue
            stack.append((rule, move["to"]))
            if "call" in move:
                stack.append((move["call"], self.rules[move["call"]]["start"]))
                if handler := self.on_enter[move["call"]]:
                    events.append((handler, True))
            elif kind != EOF:  # Matching the end of the input does not use it up.
                break
        if not stack and kind != EOF:
            return None
        return self._remember(position, kind, events, tuple(stack))

    def _remember(
        self, position: _Position, kind: int, events: list[Event], stack: Stack
    ) -> tuple[list[Event], _Position]:
        following = self.positions.get(stack)
        if following is None:
            following = _Position(stack)
            if self.cached_frames > _MOST_CACHED_FRAMES:
                return events, following
            self.positions[stack] = following
            self.cached_frames += len(stack)
        position.steps[kind] = events, following
        return events, following


class Stall(NamedTuple):
    """The parser has met a token that cannot follow what it has taken."""

    token: Token
    open_rules: set[str]
    expects: Callable[[int], bool]


_automata: dict[tuple[Edition, type], _Automaton] = {}


def parse(edition: Edition, tokens: Iterable[Token], listener: object) -> Stall | None:
    """Return None if the tokens are a sentence of the grammar."""
    key = edition, type(listener)
    automaton = _automata.get(key)
    if automaton is None or automaton.cached_frames > _MOST_CACHED_FRAMES:
        automaton = _automata[key] = _Automaton(*key)
    position = automaton.initial
    previous = NO_TOKEN
    for token in tokens:
        try:
            events, position = position.steps[token[0]]
        except KeyError:
            step = automaton.step(position, token[0])
            if step is None:
                return _stall(automaton, position, token)
            events, position = step
        if events:
            for handler, is_entering in events:
                handler(listener, token if is_entering else previous)
        previous = token
    return None


def _stall(automaton: _Automaton, position: _Position, token: Token) -> Stall:
    open_rules = {automaton.rules[rule]["name"] for rule, _ in position.stack}
    return Stall(token, open_rules, lambda kind: automaton.step(position, kind) is not None)
