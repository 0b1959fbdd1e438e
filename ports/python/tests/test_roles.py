import io
import json
import math
from decimal import Decimal
from pathlib import Path

import pytest

import yini_toolkit
from yini_toolkit._edition import Edition

TABLES = Path(yini_toolkit.__file__).parent / "tables" / "rc7.json"


@pytest.fixture
def tables(monkeypatch):
    """Those that the library reads, for a test to change."""
    changed = json.loads(TABLES.read_bytes())
    monkeypatch.setattr(yini_toolkit, "edition_named", lambda _spec: Edition(changed))
    return changed


def test_a_word_may_be_any_number(tables):
    numbers = {"TRUE_WORD": "-Infinity", "FALSE_WORD": "-7", "NULL_WORD": "0.10"}
    tables["meanings"]["words"] = {token: {"number": text} for token, text in numbers.items()}
    text = "a = [on, off, null]"
    assert repr(yini_toolkit.loads(text)["a"]) == repr([-math.inf, -7, 0.1])
    exact = yini_toolkit.load(io.BytesIO(text.encode()), parse_float=Decimal)
    assert repr(exact["a"]) == repr([Decimal("-Infinity"), -7, Decimal("0.10")])


def test_tables_with_an_unknown_role_are_refused(tables):
    tables["roles"].append("dottedName")
    with pytest.raises(RuntimeError, match="lacks: dottedName"):
        yini_toolkit.loads("")
