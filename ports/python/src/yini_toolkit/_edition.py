"""An edition of YINI, as `make generate` wrote it into tables/."""

import json
import os
from functools import cache
from typing import Any

from ._lexer import Lexer
from ._numbers import Numbers
from ._quoted import QuotedForm

_FOLDER = os.path.join(os.path.dirname(__file__), "tables")
_FORMAT = 1


class Edition:
    def __init__(self, tables: dict[str, Any]) -> None:
        if tables["format"] != _FORMAT:
            raise RuntimeError(f"The tables have the format {tables['format']}, not {_FORMAT}")
        meanings = tables["meanings"]
        self.types: dict[str, int] = {name: kind for kind, name in enumerate(tables["tokens"])}
        self.lexer = Lexer(tables["lexer"], tables["patterns"])
        self.parser: dict[str, Any] = tables["parser"]
        self.limits: dict[str, int] = tables["limits"]
        self.codes: dict[str, Any] = tables["codes"]
        self.first_fault: dict[str, Any] = tables["firstFault"]
        self.spellings: dict[str, list[str]] = meanings["spellings"]
        self.numbers = Numbers(meanings["numbers"])
        self.words: dict[int, bool | None] = {
            self.types[name]: value for name, value in meanings["words"].items()
        }
        self.forms = {
            self.types[name]: QuotedForm(meaning, meanings, self.numbers)
            for name, meaning in meanings["quoted"].items()
        }

    def spelling_at(self, rule: str, text: str, offset: int = 0) -> str:
        """The longest spelling of a rule that stands at an offset, in lower case, or else ""."""
        spellings = (spelling.lower() for spelling in self.spellings[rule])
        found = (each for each in spellings if text[offset : offset + len(each)].lower() == each)
        return max(found, key=len, default="")


@cache
def edition_named(spec: str | None) -> Edition:
    names = sorted(name.removesuffix(".json") for name in os.listdir(_FOLDER))
    name = "default" if spec is None else spec
    if name not in names:
        raise ValueError(f"spec must be one of {', '.join(names)}, not {spec!r}")
    with open(os.path.join(_FOLDER, f"{name}.json"), "rb") as file:
        return Edition(json.load(file))
