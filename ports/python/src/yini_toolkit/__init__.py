"""Read YINI configuration files.

>>> loads("^ Server\\nport = 8080")
{'Server': {'port': 8080}}
"""

import codecs
import warnings
from collections.abc import Callable
from typing import IO, Any

from ._edition import Edition, edition_named
from ._faults import Reporter, YiniError, YiniWarning
from ._first_fault import report_stall
from ._floats import WrittenFloat, replace_floats
from ._listener import Listener
from ._roles import parser_for

__all__ = ["YiniError", "YiniWarning", "load", "loads"]

_BYTE_ORDER_MARK = "\ufeff"
_STRICT_SUFFIX = ".strict.yini"


def loads(
    text: str,
    strict: bool = False,
    spec: str | None = None,
    *,
    parse_float: Callable[[str], Any] = float,
    on_warning: Callable[[YiniWarning], object] | None = None,
) -> dict[str, Any]:
    """Return the data of a YINI text, or raise `YiniError` for its first error.

    `spec` names an edition, such as "rc7". Warnings go to `on_warning`, or else to `warnings.warn`.
    `parse_float` makes the value of each float from its digits, as `decimal.Decimal` can.
    """
    if not isinstance(text, str):
        raise TypeError(f"Expected str, not {type(text).__qualname__}; use load() for a file")
    edition = edition_named(spec)
    reporter = Reporter(edition, text.removeprefix(_BYTE_ORDER_MARK), strict)
    limit = edition.limits["inputBytes"]
    # A character is at most four bytes, so most texts need no counting.
    if len(text) * 4 > limit and len(text[: limit + 1].encode(errors="surrogatepass")) > limit:
        raise reporter.error("input-size", 0, limit=limit)
    return _read(reporter, parse_float, on_warning)


def load(
    file: IO[bytes],
    strict: bool = False,
    spec: str | None = None,
    *,
    parse_float: Callable[[str], Any] = float,
    on_warning: Callable[[YiniWarning], object] | None = None,
) -> dict[str, Any]:
    """Return the data of a file that was opened in binary mode. The rest is as for `loads`."""
    return _read(_opened(file, edition_named(spec), strict), parse_float, on_warning)


def _opened(file: IO[bytes], edition: Edition, strict: bool) -> Reporter:
    reporter = _decode(_bytes_of(file, edition), edition, strict)
    if str(getattr(file, "name", "")).lower().endswith(_STRICT_SUFFIX):
        reporter.report("strict-suffix", 0)
    return reporter


def _bytes_of(file: IO[bytes], edition: Edition) -> bytearray:
    """Read in pieces, so that an endless file ends at the limit."""
    limit = edition.limits["inputBytes"]
    if not isinstance(file.read(0), bytes):
        raise TypeError("The file must be opened in binary mode, as by open('app.yini', 'rb')")
    content = bytearray()
    while piece := file.read(1 << 16):
        content += piece
        if len(content) > limit:
            raise Reporter(edition, "", False).error("input-size", 0, limit=limit)
    return content


def _decode(content: bytearray, edition: Edition, strict: bool) -> Reporter:
    marks = {codecs.BOM_UTF16_LE: "utf-16le", codecs.BOM_UTF16_BE: "utf-16be"}
    encoding = marks.get(bytes(content[:2]), "utf-8")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as cause:
        before = content[: cause.start].decode(encoding).removeprefix(_BYTE_ORDER_MARK)
        details = {"byte": f"{content[cause.start]:02X}", "encoding": encoding.upper()}
        reporter = Reporter(edition, before, strict)
        raise reporter.error("invalid-encoding", len(before), **details) from None
    reporter = Reporter(edition, text.removeprefix(_BYTE_ORDER_MARK), strict)
    if encoding != "utf-8":
        reporter.report("utf16-encoding", 0)
    return reporter


def _read(
    reporter: Reporter,
    parse_float: Callable[[str], Any],
    on_warning: Callable[[YiniWarning], object] | None,
) -> dict[str, Any]:
    listener = Listener(reporter, float if parse_float is float else WrittenFloat)
    tokens = reporter.edition.lexer.tokens(reporter.text, 0, listener.noticed, listener.notice)
    if stall := parser_for(reporter).parse(tokens, listener):
        report_stall(stall, reporter)
    for warning in reporter.finish():
        if on_warning:
            on_warning(warning)
        else:
            warnings.warn(warning, stacklevel=3)
    if parse_float is not float:
        replace_floats(listener.sections.data, parse_float)
    return listener.sections.data
