import io
import pickle
from decimal import Decimal
from pathlib import Path

import pytest

from yini_toolkit import YiniError, YiniWarning, load, loads

EXAMPLE = Path(__file__).parents[3] / "examples" / "app.yini"


def error_of(text, **options):
    with pytest.raises(YiniError) as caught:
        loads(text, **options)
    return caught.value


def test_reads_the_example():
    with EXAMPLE.open("rb") as file:
        assert load(file)["App"]["Server"]["port"] == 8080


def test_values_have_native_types():
    values = loads("a = [1, 1.0, 1e3, 0xFF, 9007199254740993, on, null, C'\\t', {}]")["a"]
    assert repr(values) == repr([1, 1.0, 1000.0, 255, 9007199254740993, True, None, "\t", {}])


def test_parse_float_gets_every_digit_of_each_float():
    text = b"a = [0.10, { b: -1_0.5E+2 }, 3]\n^ C\nd = 0.1234567890123456789012"
    data = load(io.BytesIO(text), parse_float=Decimal)
    expected = {
        "a": [Decimal("0.10"), {"b": Decimal("-10.5e2")}, 3],
        "C": {"d": Decimal("0.1234567890123456789012")},
    }
    assert repr(data) == repr(expected)


def test_parse_float_changes_no_verdict_and_no_string():
    assert loads("a = 1.50\nb = '' + 1e21", parse_float=str) == {"a": "1.50", "b": "1e+21"}
    assert error_of("a = 1e999", parse_float=Decimal).name == "number-out-of-range"


def test_an_error_is_a_value_error_that_survives_pickling():
    error = pickle.loads(pickle.dumps(error_of("a = 1\r\n`😀` = word")))
    assert isinstance(error, ValueError)
    assert str(error) == "text needs quotes (YINI-4.3a at line 2, column 7)"
    assert (error.name, error.line, error.column) == ("unquoted-string", 2, 7)


def test_the_error_that_stands_first_is_raised():
    assert error_of("a = [1,]", strict=True).column == 1


def test_warnings_are_issued_or_handed_over():
    with pytest.warns(YiniWarning, match='"a" is set twice') as issued:
        assert loads("a = 1\na = 2") == {"a": 1}
    assert issued[0].filename == __file__
    handed = []
    loads("a = 1\n" * 1500, on_warning=handed.append)
    assert (len(handed), handed[0].line, handed[-1].name) == (1001, 2, "too-many-diagnostics")


def test_spec_picks_the_edition():
    assert loads("a: none", spec="rc8-draft") == {"a": None}
    assert error_of("a: none", spec="rc7").name == "colon-assignment"
    with pytest.raises(ValueError, match="rc7"):
        loads("", spec="rc4")


def test_text_and_bytes_are_not_mixed_up():
    with pytest.raises(TypeError, match="binary mode"):
        load(io.StringIO("a = 1"))
    with pytest.raises(TypeError, match="Expected str"):
        loads(b"a = 1")


@pytest.mark.parametrize(
    ("number", "text"),
    [("1e3", "1000"), ("1e21", "1e+21"), ("1e-7", "1e-7"), ("1e-6", "0.000001"), ("-0.0", "0")],
)
def test_a_joined_number_is_written_as_in_the_other_implementations(number, text):
    assert loads(f"a = '' + {number}") == {"a": text}


def test_the_longest_integer_can_be_joined():
    assert len(loads("a = '' + 0x" + "F" * 4096)["a"]) == 4933


@pytest.mark.parametrize(
    ("lead", "piece", "count", "name"),
    [
        ("a = ", "[{a:", 100_000, "nesting-depth"),
        ("a = ", "1", 50_000, "number-length"),
        ("^", "1", 50_000, "malformed-header"),
        ("a = C'", "\\n", 200_000, "unclosed-string"),
        ("#", "é", 32 * 1024 * 1024, "input-size"),
    ],
)
def test_a_huge_input_gets_one_short_error(lead, piece, count, name):
    error = error_of(lead + piece * count)
    assert error.name == name
    assert len(str(error)) < 200
