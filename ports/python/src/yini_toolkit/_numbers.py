"""The value of a number. The grammar has already decided that the text is one."""

import math
from typing import Any, NamedTuple


class NumberParts(NamedTuple):
    sign: str
    prefix: str
    base: int
    digits: str
    """In plain notation, without separators. A point and an exponent are part of it."""

    @property
    def digit_count(self) -> int:
        return sum(map(str.isdigit, self.digits)) if self.base == 10 else len(self.digits)

    def value_as(self, float_type: type[float]) -> int | float:
        if self.base == 10 and not self.digits.isdigit():
            return float_type(self.sign + self.digits)
        return int(self.sign + self.digits, self.base)


class Numbers:
    def __init__(self, meanings: dict[str, Any]) -> None:
        self.bases: list[dict[str, Any]] = meanings["bases"]
        self.deprecated_prefixes: list[str] = meanings["deprecatedPrefixes"]
        self.integer_bits: int = meanings["integerBits"]
        self.joins_spelling: bool = meanings["joined"] == "spelling"
        self.hash_hex_value: str = meanings["hashHexValue"]
        # Up to this length, a number that is written as in JSON needs no check.
        in_range = len(str(1 << self.integer_bits - 1)) - 1
        self.longest_usual = in_range if meanings["hasUsualDecimals"] else 0

    def split(self, literal: str) -> NumberParts:
        sign = self.bases[0]["characters"].get(literal[0])
        text = (literal[1:] if sign in ("-", "+") else literal).lower()
        # Ten, which stands first, is for what no prefix claims.
        for base in reversed(self.bases):
            characters = base["characters"]
            for prefix in base["prefixes"]:
                if text.startswith(prefix) and characters.keys() >= set(
                    rest := text[len(prefix) :]
                ):
                    digits = "".join(map(characters.get, rest))
                    return NumberParts("-" if sign == "-" else "", prefix, base["base"], digits)
        raise AssertionError(f"The lexer took {literal!r} for a number")

    def modern_prefix_of(self, radix: int) -> str:
        prefixes = next(base["prefixes"] for base in self.bases if base["base"] == radix)
        return next((each for each in prefixes if each not in self.deprecated_prefixes), "")

    def digits_of(self, radix: int) -> dict[str, str]:
        """Each digit of a base in both letter cases, and what it is in plain notation."""
        characters = next(base["characters"] for base in self.bases if base["base"] == radix)
        digits = {each: plain for each, plain in characters.items() if plain.isalnum()}
        return digits | {each.upper(): plain for each, plain in digits.items()}


def number_text(value: int | float) -> str:
    """A number as JavaScript writes it, which is how `+` joins its value to a string."""
    from decimal import Decimal  # Unlike `str`, it writes an integer of any length.

    if isinstance(value, int):
        return f"{Decimal(value):f}"
    if not math.isfinite(value):
        return str(Decimal(value))
    shortest = repr(value)
    if value == 0:
        return "0"
    if 1e-6 <= abs(value) < 1e21:
        return f"{Decimal(shortest):f}".removesuffix(".0")
    return shortest.replace("e-0", "e-")
