import random

import pytest

from yini_toolkit._edition import edition_named

PIECES = [
    *"\"'`\\ \t\r\n#/*;-+._:=,[]{}^§<%019aAbcCeEfhnoRxz\0é😀",
    *["true", "off", "null", "hex:", "command", '"""', "://", "0x", "strict", "\\u00e9"],
]


@pytest.mark.parametrize("spec", [None, "rc5", "rc6", "rc7", "rc8-draft"])
def test_the_patterns_give_the_tokens_of_the_dfa(spec):
    edition = edition_named(spec)
    skipped = {edition.types["SPACE"], edition.types["LINE_COMMENT"]}
    noticed = set(edition.types.values()) - skipped
    chance = random.Random(1)
    for _ in range(10_000):
        text = "".join(chance.choices(PIECES, k=chance.randint(1, 8)))
        expected, offset = [], 0
        while offset < len(text):
            expected.append(edition.lexer.token_at(text, offset))
            offset += len(expected[-1][1])
        expected = [token for token in expected if token[0] not in skipped]
        found = []
        for token in edition.lexer.tokens(text, 0, noticed, found.append):
            found.append(token)
        assert found[:-1] == expected
