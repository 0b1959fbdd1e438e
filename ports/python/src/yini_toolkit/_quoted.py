"""The text of a string, or of a name between quotes."""

import re
from typing import Any

from ._numbers import Numbers

_LINE_OF_BLOCK = re.compile(r"(?:(?<=\n)|(?<=\r)(?!\n))[^\r\n]*(?=[\r\n])")


class Escapes:
    def __init__(self, escapes: list[dict[str, Any]], numbers: Numbers) -> None:
        self._characters = {each["spelling"]: each.get("character") for each in escapes}
        self._numeric: list[tuple[str, int, dict[int, str]]] = []
        choices = []
        for escape in sorted(escapes, key=lambda each: -len(each["spelling"])):
            choices.append(re.escape(escape["spelling"]))
            if "base" in escape:
                digits = numbers.digits_of(escape["base"])
                choices[-1] += f"[{re.escape(''.join(digits))}]{{1,{escape['most']}}}"
                self._numeric.append((escape["spelling"], escape["base"], str.maketrans(digits)))
        self._pattern = re.compile("|".join(choices))

    def replace_in(self, body: str) -> str:
        return self._pattern.sub(self._character_of, body)

    def _character_of(self, match: re.Match[str]) -> str:
        escape = match[0]
        return self._characters.get(escape) or next(
            chr(int(escape[len(lead) :].translate(plain), base))
            for lead, base, plain in self._numeric
            if escape.startswith(lead)
        )


class QuotedForm:
    """One kind of string or name."""

    def __init__(self, meaning: dict[str, Any], meanings: dict[str, Any], numbers: Numbers) -> None:
        prefixes, quotes = meaning["prefixes"], meaning["quotes"]
        self.openings: list[str] = [
            prefix.lower() + quote for prefix in prefixes for quote in quotes
        ]
        self.layout: str | None = meaning.get("layout")
        self.spans_lines: bool = meaning["spansLines"]
        escapes = meanings["escapes"].get(meaning.get("escapes"))
        self.escapes = Escapes(escapes, numbers) if escapes else None
        is_rewritten = self.spans_lines or self.layout or self.escapes
        self.is_verbatim = len(quotes[0]) == 1 and not is_rewritten
        self._special: list[int] = meaning["special"]
        self._width = len(quotes[0])
        self._spaces = "".join(meanings["spellings"]["MARGIN"])

    def read(self, literal: str) -> str:
        width = self._width
        # The opening quote is the first thing that looks like the closing one.
        body = literal[literal.index(literal[-width]) + width : -width]
        if self.spans_lines or self.layout:
            body = self._laid_out(body.replace("\r\n", "\n").replace("\r", "\n"))
        return self.escapes.replace_in(body) if self.escapes else body

    def may_hold(self, character: str) -> bool:
        if self.spans_lines and character in "\r\n":
            return True
        ranges = zip(self._special[::2], self._special[1::2], strict=True)
        return not any(first <= ord(character) <= last for first, last in ranges)

    def margin_fault(self, literal: str) -> tuple[int, int, bool] | None:
        """For the first line that breaks the margin: its offset, the margin, and if it is blank."""
        lines = list(_LINE_OF_BLOCK.finditer(literal))
        margin = self._margin_of([line[0] for line in lines], len(literal))
        is_above_text = True
        for line in lines:
            indent = self._indent_of(line[0])
            is_blank = indent == len(line[0])
            is_above_text &= is_blank
            if (is_above_text and indent > margin) if is_blank else indent < margin:
                return line.start(), margin, is_blank
        return None

    def _laid_out(self, body: str) -> str:
        if self.layout == "collapsed":
            return " ".join(re.findall("[^ \t\n]+", body))
        if self.layout == "block":
            lines = body.split("\n")[1:-1]
            margin = self._margin_of(lines, len(body))
            return "\n".join(line[min(margin, self._indent_of(line)) :] for line in lines)
        return body

    def _margin_of(self, lines: list[str], without_text: int) -> int:
        indents = (self._indent_of(line) for line in lines if line.strip(self._spaces))
        return next(indents, without_text)

    def _indent_of(self, line: str) -> int:
        return len(line) - len(line.lstrip(self._spaces))
