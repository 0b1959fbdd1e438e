"""Says in the batch protocol whether ANTLR's parser takes each file for a sentence."""

import json
import sys
from pathlib import Path

from antlr4 import CommonTokenStream, InputStream
from antlr4.error.ErrorListener import ErrorListener
from YiniLexer import YiniLexer
from YiniParser import YiniParser


class RefusalError(Exception):
    pass


class Refuser(ErrorListener):  # type: ignore[misc]  # The runtime has no types.
    def syntaxError(self, *_: object) -> None:
        raise RefusalError


def is_sentence(text: str) -> bool:
    lexer = YiniLexer(InputStream(text))
    parser = YiniParser(CommonTokenStream(lexer))
    for recognizer in (lexer, parser):
        recognizer.removeErrorListeners()
        recognizer.addErrorListener(Refuser())
    try:
        parser.document()
    except RefusalError:
        return False
    return True


# The parser calls itself for each level of nesting.
sys.setrecursionlimit(20_000)
for line in sys.stdin.buffer:
    content = Path(json.loads(line)["input"]).read_bytes()
    print(json.dumps({"exit": 0 if is_sentence(content.decode("utf-8-sig")) else 1}), flush=True)
