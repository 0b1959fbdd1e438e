"""Names the mistake behind a stall, by the rows that come from grammar/first-fault.json."""

from collections import deque
from typing import Any

from ._edition import Edition
from ._faults import Reporter
from ._lexer import EOF, NO_TOKEN, Token, end_of
from ._parser import Stall

Row = dict[str, Any]


def report_stall(stall: Stall, reporter: Reporter) -> None:
    """The first row that fits decides. The last one fits every stall."""
    scene = _Scene(stall, reporter.edition, reporter.text)
    for row in reporter.edition.first_fault["rows"]:
        if scene.fits(row) and (place := scene.place_of(row)):
            if row.get("overrules"):
                reporter.overrule(scene.anchors["last"][2])
            name = f"{row['code']}/{row.get('variant', '')}"
            reporter.refuse(name, place, **row.get("details", {}))
            return
    raise AssertionError("No row fits")


class _Scene:
    """A stall and the tokens around it."""

    def __init__(self, stall: Stall, edition: Edition, text: str) -> None:
        self.stall = stall
        self.edition = edition
        self.text = text
        self.closers: dict[int, int] = dict(edition.first_fault["brackets"])
        self.anchors = self._find_anchors()

    def fits(self, row: Row) -> bool:
        _, _, start = self.stall.token
        touches = end_of(self.anchors["previous"]) == start
        return (
            all(self.anchors[name][0] in kinds for name, kinds in row["anchors"].items())
            and ("in" not in row or row["in"] in self.stall.open_rules)
            and row.get("touches", touches) == touches
            and any(
                self.text[start : start + len(word)].lower() == word.lower()
                for word in row.get("starts", [""])
            )
            and ("expects" not in row or any(map(self.stall.expects, row["expects"])))
            and not any(map(self.stall.expects, row.get("expectsNo", [])))
        )

    def place_of(self, row: Row) -> Token | None:
        """None if the text from the stall on is not as the row says."""
        start, end = self.stall.token[2], end_of(self.stall.token)
        ahead = self.edition.lexer.tokens(self.text, start)
        token = next(ahead)
        for step in row["ahead"]:
            kind = step.get("kind")
            if kind != "*" and token[0] not in step["types"]:
                return None
            if kind == "@":
                start = token[2]
            while token[0] in step["types"] and token[0] != EOF:
                end = end if kind == "&" else end_of(token)
                token = next(ahead)
                if kind != "*":
                    break
        if "at" in row:
            start = self.anchors[row["at"]][2]
            if all(step.get("kind") != "*" for step in row["ahead"]):
                end = end_of(self.anchors[row["at"]])
        if "part" in row:
            return self._faulty_part(row)
        return self._narrowed(row, start, end)

    def _narrowed(self, row: Row, start: int, end: int) -> Token:
        written = self.text[start:end].lower()
        find = written.find if "from" in row else written.rfind
        words = [word.lower() for word in row.get("from") or row.get("after", [])]
        if found := [(find(word), len(word)) for word in words if word in written]:
            offset, length = min(found)
            start += offset
            start, end = (start, start + length) if "from" in row else (start + length, end)
        return EOF, self.text[start:end], start

    def _faulty_part(self, row: Row) -> Token | None:
        """The first part of a string that may not stand there, if it is of the row's kind."""
        _, string, start = self.stall.token
        types, lowered = self.edition.types, string.lower()
        control = types["CONTROL_CHARACTER"]
        openings = [(each, form) for form in self.edition.forms.values() for each in form.openings]
        if not (fitting := [pair for pair in openings if lowered.startswith(pair[0])]):
            return None
        opening, form = max(fitting, key=lambda pair: len(pair[0]))
        offset = len(opening)
        while offset < len(string):
            kind, part, _ = self.edition.lexer.token_at(string, offset, "STRING_PARTS")
            offset += len(part)
            if kind in (types["ESCAPE"], types["STRING_TEXT"]):
                continue
            if kind == control or not form.escapes:
                # Where a backslash is text, it may have taken a control character with it.
                kind, part = control, part[-1]
                if part >= " " or form.may_hold(part):
                    continue
            if row.get("isLastCharacter") and offset - len(part) < len(string) - 1:
                continue
            return (kind, part, start + offset - len(part)) if kind in row["part"] else None
        return None

    def _find_anchors(self) -> dict[str, Token]:
        data, lexer = self.edition.first_fault, self.edition.lexer
        previous = last = closed = NO_TOKEN
        comments = deque([NO_TOKEN], maxlen=1)
        openers: list[Token] = []
        for token in lexer.tokens(self.text, 0, data["comments"], comments.append):
            kind = token[0]
            if token[2] >= self.stall.token[2]:
                break
            previous = token
            if kind in data["fillers"]:
                continue
            last, closed = token, NO_TOKEN
            if kind in self.closers:
                openers.append(token)
            elif kind in self.closers.values():
                closed = openers.pop() if openers else NO_TOKEN
        return {
            "previous": previous,
            "last": last,
            "closed": closed,
            "comment": comments[0] if comments[0][2] > last[2] else NO_TOKEN,
            "opener": openers[-1] if openers else NO_TOKEN,
            "unclosed": self._unclosed(openers.copy(), previous),
        }

    def _unclosed(self, openers: list[Token], previous: Token) -> Token:
        """Read on until the open brackets are closed, and give the first that lacks its closer."""
        data = self.edition.first_fault
        ahead = self.edition.lexer.tokens(self.text, self.stall.token[2])
        while openers:
            token = next(ahead)
            kind = token[0]
            if kind == EOF or (kind in data["barriers"] and previous[0] in data["fillers"]):
                return openers[-1]
            if kind in self.closers:
                openers.append(token)
            elif kind in self.closers.values():
                opener = openers.pop()
                if self.closers[opener[0]] != kind:
                    return opener
            previous = token
        return NO_TOKEN
