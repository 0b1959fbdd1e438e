// Edits of the grammar that are tried in memory, and through `make generate` and the ports.
import type { Edits } from '../../../tools/compile/test-support/edition-with';

/** New spellings in place of the old ones, a new escape, and a new draft edition. */
export const RESPELT: Edits = {
  'YiniLexer.g4': [
    ["OCTAL_PREFIX      : '0o'", "OCTAL_PREFIX      : '0q'"],
    ["'0x' | HEX_WORD", "'16#' | HEX_WORD"],
    ["'true' | 'yes' | 'on'", "'aye'"],
    ["NULL_SPELLING  : 'null'", "NULL_SPELLING  : 'nil'"],
    ["CLASSIC_PREFIX  : 'c'", "CLASSIC_PREFIX  : 'esc'"],
    ['[^§><]', "'=>' | [§]"],
    ["'/end'", "'/stop'"],
    ["EQUALS        : '='", "EQUALS        : '<-'"],
    [": '\\\\n' ;", ": '\\\\lf' ;"],
    ["('//' REST_OF_LINE |", "('!!' REST_OF_LINE |"],
    ['| DIGIT_ESCAPE\n', "| DIGIT_ESCAPE | '\\\\e'\n"],
  ],
  'meanings.json': [['"escapes": {\n', `"escapes": {\n"'\\\\e'": "U+001B",\n`]],
  'editions/YiniRc9DraftLexer.g4': () => `lexer grammar YiniRc9DraftLexer;
options { tokenVocab = YiniLexer; caseInsensitive = true; }
import YiniRc8DraftLexer;
fragment FALSE_SPELLING : 'false' | 'never' ;
`,
  'editions/YiniRc9DraftParser.g4': () => `parser grammar YiniRc9DraftParser;
options { tokenVocab = YiniRc9DraftLexer; }
import YiniRules;
`,
};

export const RESPELT_TEXT =
  '=> A\nk <- [0q17, 16#ff, AYE, nil, esc"a\\lfb\\e"] !! note\n=>=> B\n/stop\n';
export const RESPELT_DATA = { A: { k: [15, 255, true, null, 'a\nb\x1b'], B: {} } };
export const OLD_VALUES = ['0o17', '0xff', 'true', 'null', 'c"x"', 'esc"\\n"'];
