"""An edition of YINI, as `make generate` wrote it into tables/."""

import json
import os
import re
from collections.abc import Container
from functools import cache
from typing import Any

from ._lexer import Lexer
from ._numbers import Numbers
from ._quoted import QuotedForm

_FOLDER = os.path.join(os.path.dirname(__file__), "tables")
_FORMAT = 1


class TablesError(RuntimeError):
    """The tables are not for this reader."""


class Edition:
    def __init__(self, tables: dict[str, Any]) -> None:
        if tables["format"] != _FORMAT:
            raise TablesError(f"The tables have the format {tables['format']}, not {_FORMAT}")
        if "roles" not in tables:
            raise TablesError("The tables give no roles. Write them again with `make generate`")
        meanings = tables["meanings"]
        self._roles: list[str] = tables["roles"]
        self.rules: list[dict[str, Any]] = [
            {"reports": [], **meanings["rules"][rule["name"]]} for rule in tables["parser"]["rules"]
        ]
        self.start_rule = [rule["role"] for rule in self.rules].index("document")
        self.starts: dict[str, set[int]] = {
            role: set(kinds) for role, kinds in meanings["starts"].items()
        }
        self.types: dict[str, int] = {name: kind for kind, name in enumerate(tables["tokens"])}
        self.lexer = Lexer(tables["lexer"], tables["patterns"])
        self.parser: dict[str, Any] = tables["parser"]
        self.limits: dict[str, int] = tables["limits"]
        self.codes: dict[str, Any] = tables["codes"]
        self.first_fault: dict[str, Any] = tables["firstFault"]
        self.spellings: dict[str, list[str]] = meanings["spellings"]
        self.numbers = Numbers(meanings["numbers"])
        self.words = {self.types[name]: _value_of(word) for name, word in meanings["words"].items()}
        self.forms = {
            self.types[name]: QuotedForm(meaning, meanings, self.numbers)
            for name, meaning in meanings["quoted"].items()
        }

    def require_roles(self, known: Container[str]) -> None:
        if lacking := ", ".join(role for role in self._roles if role not in known):
            raise TablesError(f"The tables use roles that this reader lacks: {lacking}")

    def partition(self, rule: str, text: str) -> tuple[str, str, str]:
        """As `str.partition`, at the first of any of a rule's spellings."""
        spellings = sorted(self.spellings[rule], key=len, reverse=True)
        found = re.search("|".join(map(re.escape, spellings)), text)
        return (text[: found.start()], found[0], text[found.end() :]) if found else (text, "", "")

    def spelling_at(self, rule: str, text: str, offset: int = 0) -> str:
        """The longest spelling of a rule that stands at an offset, in lower case, or else ""."""
        spellings = (spelling.lower() for spelling in self.spellings[rule])
        found = (each for each in spellings if text[offset : offset + len(each)].lower() == each)
        return max(found, key=len, default="")


def _value_of(word: dict[str, str] | bool | None) -> int | str | None:
    """A float stays text, from which `parse_float` can make its own."""
    if not isinstance(word, dict):
        return word
    return int(word["number"]) if word["number"].lstrip("-").isdigit() else word["number"]


@cache
def edition_named(spec: str | None) -> Edition:
    names = sorted(name.removesuffix(".json") for name in os.listdir(_FOLDER))
    name = "default" if spec is None else spec
    if name not in names:
        raise ValueError(f"spec must be one of {', '.join(names)}, not {spec!r}")
    with open(os.path.join(_FOLDER, f"{name}.json"), "rb") as file:
        return Edition(json.load(file))
