"""Serves `parse_float`. It runs once a text is accepted, so what it returns changes no verdict."""

from collections.abc import Callable
from typing import Any


class WrittenFloat(float):
    """A float that keeps its digits, in plain notation."""

    __slots__ = ("digits",)

    def __init__(self, digits: str) -> None:
        self.digits = digits


def replace_floats(data: dict[str, Any], parse_float: Callable[[str], Any]) -> None:
    pending: list[Any] = [data]
    while pending:
        collection = pending.pop()
        is_list = isinstance(collection, list)
        for key, value in enumerate(collection) if is_list else collection.items():
            if isinstance(value, WrittenFloat):
                collection[key] = parse_float(value.digits)
            elif isinstance(value, dict | list):
                pending.append(value)
