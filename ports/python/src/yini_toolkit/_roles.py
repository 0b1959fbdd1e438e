"""What the listener hears of each parser rule: the handlers of its role, and its `reports`."""

from collections.abc import Callable
from functools import partial
from typing import Any
from weakref import WeakKeyDictionary

from ._edition import Edition
from ._faults import Reporter
from ._lexer import Token
from ._listener import Listener
from ._parser import Events, Parser

Handler = Callable[[Listener, Token], None] | None

# For entering a rule, with its first token, and for leaving it, with its last.
# `make generate` reads the names here, to say which roles this port lacks.
ROLES: dict[str, tuple[Handler, Handler]] = {
    "document": (None, Listener.exit_document),
    "marker": (Listener.enter_statement, Listener.exit_marker),
    "terminator": (None, Listener.exit_terminator),
    "header": (Listener.enter_statement, Listener.exit_header),
    "member": (Listener.enter_statement, Listener.exit_member),
    "list": (Listener.enter_list, Listener.exit_collection),
    "item": (None, Listener.exit_item),
    "object": (Listener.enter_object, Listener.exit_collection),
    "field": (Listener.enter_field, Listener.exit_field),
    "separator": (None, Listener.exit_separator),
    "string": (None, Listener.exit_string),
    "number": (None, Listener.exit_number),
    "word": (None, Listener.exit_word),
    "keyedLiteral": (None, Listener.exit_keyed_literal),
    "operand": (Listener.enter_operand, Listener.exit_operand),
    "name": (None, None),
    "layout": (None, None),
    "through": (None, None),
}

_parsers: WeakKeyDictionary[Edition, dict[str, Parser]] = WeakKeyDictionary()


def parser_for(reporter: Reporter) -> Parser:
    """One for each edition and mode, which never hears of a report that does not count there."""
    edition = reporter.edition
    by_mode = _parsers.get(edition) or _parsers.setdefault(edition, {})
    if reporter.mode not in by_mode:
        edition.require_roles(ROLES)
        rules = [
            (rule["role"], [each for each in rule["reports"] if reporter.counts(each["code"])])
            for rule in edition.rules
        ]
        watched = {
            kind for _, reports in rules for each in reports for kind in each.get("after", ())
        }
        bind = partial(_events_of, rules, edition.lexer.hidden)
        by_mode[reporter.mode] = Parser(edition.parser, edition.start_rule, bind, watched)
    return by_mode[reporter.mode]


def _events_of(rules: list[Any], hidden: set[int], rule: int, previous: int) -> Events:
    role, reports = rules[rule]
    on_entry, on_exit = ROLES[role]
    entering = [(on_entry, True)] if on_entry else []
    leaving = [(on_exit, False)] if on_exit else []
    for report in reports:
        after = report.get("after", [previous])
        if previous in after or not hidden.isdisjoint(after):
            entering.append((Listener.enter_form, False))
            leaving.append((partial(Listener.exit_form, report=report), False))
    return tuple(entering), tuple(leaving)
