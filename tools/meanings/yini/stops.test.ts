// An edit of the main grammar that has no meaning stops generation, and names its rule.
import { compileEditions } from '../../compile/compile';
import { inMemory } from '../../compile/in-memory';
import { editionWith, TEXTS, textsWith } from '../../compile/test-support/edition-with';

function joinEdited(before: string, after: string): void {
  const path = ['YiniLexer.g4', 'YiniRules.g4', 'meanings.json'].find((each) =>
    TEXTS[each].includes(before),
  );
  if (path === undefined) throw new Error('The text to edit is gone.');
  editionWith({ [path]: [[before, after]] });
}

test.each<[what: string, before: string, after: string, stop: RegExp]>([
  [
    'an escape with a rule of its own',
    'fragment NAME_ESCAPE : BACKTICK_ESCAPE',
    "fragment SPACE_ESCAPE : '\\\\_' ;\nfragment NAME_ESCAPE : SPACE_ESCAPE | BACKTICK_ESCAPE",
    /SPACE_ESCAPE .* \\_,[^]*"SPACE_ESCAPE": "U\+\?{4}"/,
  ],
  [
    'an escape in a name',
    'BACKTICK (NAME_ESCAPE |',
    "BACKTICK (NAME_ESCAPE | '\\\\.' |",
    /BACKTICKED_NAME .* \\\.,[^]*NAME_ESCAPE/,
  ],
  [
    'a doubled quote in a raw string',
    'QUOTE (RAW_TAB |',
    'QUOTE (RAW_TAB | \'""\' |',
    /RAW_STRING .* "",/,
  ],
  [
    'escapes in a raw string',
    'QUOTE (RAW_TAB |',
    'QUOTE (RAW_TAB | QUOTE_ESCAPE |',
    /QUOTE_ESCAPE .* \\",[^]*"RAW_STRING"/,
  ],
  [
    'an escape with digits',
    '| BYTE_LEAD HEX_PAIR',
    "| BYTE_LEAD HEX_PAIR | '\\\\d' DIGIT DIGIT",
    /FULL_ESCAPE .* \\d,[^]*"base": \?\?/,
  ],
  [
    'an escape in braces',
    '| BYTE_LEAD HEX_PAIR',
    "| BYTE_LEAD HEX_PAIR | UNIT_LEAD '{' HEX_PAIR '}'",
    /FULL_ESCAPE .* { follows UNIT_LEAD/,
  ],
  ['an escape past the last code point', "'0010')", "'0011')", /FULL_ESCAPE .* past U\+10FFFF/],
  [
    'one spelling for two escapes',
    ": '\\\\v' ;",
    ": '\\\\v' | '\\\\n' ;",
    /VERTICAL_TAB_ESCAPE .* \\n cannot be told/,
  ],
  [
    'a base',
    '| HEX_PREFIX (DIGIT_SEPARATOR? HEX_DIGIT)+',
    "| HEX_PREFIX (DIGIT_SEPARATOR? HEX_DIGIT)+ | '0t' [0-2]+",
    /UNSIGNED_NUMBER .* 0t,[^]*"NEW_PREFIX": { "base": \?\?/,
  ],
  [
    'octal with a bare zero',
    '| HEX_PREFIX (DIGIT_SEPARATOR? HEX_DIGIT)+',
    "| HEX_PREFIX (DIGIT_SEPARATOR? HEX_DIGIT)+ | '0' OCTAL_DIGIT+",
    /UNSIGNED_NUMBER .* 0,[^]*"bases"/,
  ],
  [
    'a unit after a number',
    '| FRACTION) EXPONENT?',
    "| FRACTION) EXPONENT? 'k'?",
    /UNSIGNED_NUMBER .* k,/,
  ],
  [
    'a word as a number',
    '| FRACTION) EXPONENT?',
    "| FRACTION) EXPONENT? | 'inf'",
    /UNSIGNED_NUMBER .* inf,/,
  ],
  ['a digit', ': [0-9a-f] ;', ': [0-9a-g] ;', /HEX_DIGIT .* 17 digits/],
  [
    'a digit with no worth',
    'DIGIT | DUODECIMAL_TEN |',
    "DIGIT | 't' | DUODECIMAL_TEN |",
    /DUODECIMAL_DIGIT .* t,[^]*"digits"/,
  ],
  [
    'one prefix for two bases',
    ": '0o' ;",
    ": '0o' | '0x' ;",
    /OCTAL_PREFIX .* 0x could be in base 16/,
  ],
  [
    'a prefix that a decimal number may start with',
    ": '0o' ;",
    ": '0e' ;",
    /OCTAL_PREFIX .* 0e could be in base 10/,
  ],
  [
    'a second closing quote',
    "fragment APOSTROPHE   : '\\'' ;",
    "fragment APOSTROPHE   : '\\'' | '´' ;",
    /APOSTROPHE .* one spelling/,
  ],
  [
    'a word that is taken',
    "'false' | 'no'",
    "'false' | 'yes' | 'no'",
    /FALSE_WORD allows yes, .* TRUE_WORD/,
  ],
  ['a marker that starts a comment', '[^§><]', '[^§><#]', /MARKER allows #, .* LINE_COMMENT/],
  [
    'bare words as values',
    'value : concatenation |',
    'value : NAME | concatenation |',
    /through value, allows name EQUALS NAME[^]*move it to a rule with the role "string"/,
  ],
  [
    'several values in a member',
    'name EQUALS value? ;',
    'name EQUALS inlineList* ;',
    /rule member allows name EQUALS inlineList/,
  ],
  [
    'a token as a string',
    ': RAW_STRING | RAW_TRIPLE_STRING',
    ': TRIPLE_APOSTROPHES | RAW_STRING | RAW_TRIPLE_STRING',
    /TRIPLE_APOSTROPHES [^]*"quoted"/,
  ],
  [
    'a meaning whose rule is gone',
    '"TAB_ESCAPE"',
    '"TABULATOR_ESCAPE"',
    /TABULATOR_ESCAPE .* no such rule/,
  ],
  [
    'a line whose question marks are still there',
    '"U+0009"',
    '"U+????"',
    /escapes\/TAB_ESCAPE must match/,
  ],
])('%s', (_what, before, after, stop) => {
  expect(() => joinEdited(before, after)).toThrow(stop);
});

test('a meaning whose spelling is in no edition', () => {
  const texts = textsWith({
    'meanings.json': [['"TAB_ESCAPE"', `"'\\\\e'": "U+001B", "TAB_ESCAPE"`]],
  });
  expect(() => compileEditions(texts, inMemory)).toThrow(/'\\e' .* no rule spells it/);
});
