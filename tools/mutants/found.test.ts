// Edits under which a promise was once broken, each with the text that showed it.
import { editionWith } from '../compile/test-support/edition-with';
import { breachesOn } from './promises';

const lexer = (from, to) => ({ 'YiniLexer.g4': [[from, to]] });
const parser = (from, to) => ({ 'YiniRules.g4': [[from, to]] });

test.each([
  [
    'triple quotes, the escape \\u and the level ^1 are gone',
    {
      'YiniLexer.g4': [
        [`TRIPLE_QUOTE : '"""'`, 'TRIPLE_QUOTE : NEVER'],
        ['| UNIT_LEAD BASIC_PLANE', ''],
        ['[1-9] DIGIT* ;', '[1-9] DIGIT+ ;'],
      ],
    },
    ['a = b', 'a = C"\\udaaa\\udeaa"', '^1 A'],
  ],
  [
    'a command string needs a line, and an unclosed string takes the next line',
    {
      'YiniLexer.g4': [
        ['(BLOCK_LINE NEWLINE)*', '(BLOCK_LINE NEWLINE)+'],
        ['(QUOTE ~["\\r\\n]* | APOSTROPHE', '(QUOTE ~["\\r]* | APOSTROPHE'],
      ],
    },
    ['a = command"""\n"""', 'a = "\nb'],
  ],
  ['a sign is no operator', lexer(`PLUS_SIGN       : '+'`, `PLUS_SIGN : '+' | '*'`), ['a = ""*0']],
  [
    'a line break must follow /END',
    parser('lateDisabledLine)?)*', 'lateDisabledLine)?)+'),
    ['a = 1'],
  ],
  ['classic strings are gone', parser('| CLASSIC_STRING ', ''), ['a = b"""\n\n\n"""', "a = C'"]],
  ['numbers are gone', parser('concatenation | plainScalar', 'concatenation'), ['a = #a']],
  ['a document needs a line', parser('line* terminator?', 'line+ terminator?'), ['0[', '0{']],
])('no promise is broken where %s', (_, edits, texts) => {
  const edition = editionWith(edits);
  expect(texts.flatMap((text) => breachesOn(text, edition, 1))).toEqual([]);
});

test.each([
  ['STRING_TEXT', '~[\\\\\\u0000-\\u001F]+', '~[\\\\\\u0000-\\u001Fa]+', 'no token matches'],
  ['RAW_STRING', `(RAW_TAB | ~['`, `(RAW_TAB | CLASSIC | ~['`, 'too many ways'],
  ['URL', 'URL_SCHEME : [a-z]+', `URL_SCHEME : [ab]* 'a' ${'[ab] '.repeat(14)}`, '10000 states'],
])('generation stops at an edit of %s', (rule, from, to, reason) => {
  expect(() => editionWith(lexer(from, to))).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(reason),
      place: expect.objectContaining({ rule }),
    }),
  );
});
