import written from '../../grammar/first-fault.json';
import { isError } from '../../src/core/diagnostics/diagnostic';
import { tableEngine } from '../../src/core/engine/table/table-engine';
import { Source } from '../../src/core/text/source';
import { editionNamed } from '../../src/yini/edition';
import { readToFirstFault } from '../../src/yini/first-fault';
import { faultAt } from '../../src/yini/first-fault/naming';
import { Lookahead } from '../../src/yini/lookahead';
import { readYini } from '../../src/yini/reader';
import { editionWith, inJson } from '../compile/test-support/edition-with';

/** What the rows make of the first stall. */
function namedIn(text, spec) {
  const lookahead = new Lookahead(editionNamed(spec), new Source(text));
  const binding = () => [{ method() {}, receiver: 0 }];
  let named;
  tableEngine({
    grammar: lookahead.edition.grammar,
    source: lookahead.source,
    listener: { binding, noticedTokens: [], notice() {}, fault() {} },
    recovery: { repair: (stall) => ((named = faultAt(stall, lookahead)), { isLast: true }) },
  });
  return named;
}

/** The first error of the main reader, and that of the one that stops. */
function firstErrors(text, spec) {
  const { source, diagnostics } = readYini(text, { spec });
  const main = diagnostics.find(isError);
  const { error } = readToFirstFault(source, editionNamed(spec), 'lenient');
  return [
    `${main.name} at ${main.range.start.offset}`,
    `${error.code.name} at ${error.span.start}`,
  ];
}

const withRules = (...edits) => editionWith({ 'YiniRules.g4': edits }, 'rc7');
const NO_END_OF_FILE = ['(NEWLINE | MULTILINE_COMMENT | EOF)', '(NEWLINE | MULTILINE_COMMENT)'];
const MANDATORY_TERMINATOR = ['terminator? EOF', 'terminator EOF'];

/** No edition of the package stalls at these rows. */
const GRAMMARS = {
  'no terminator': () => withRules(MANDATORY_TERMINATOR),
  'no terminator or line break': () => withRules(MANDATORY_TERMINATOR, NO_END_OF_FILE),
  'no final line break': () => withRules(NO_END_OF_FILE),
};

test.each(Object.values(written.rows).flat())('the example of "$name" hits that row', (row) => {
  const spec = GRAMMARS[row.name]?.() ?? row.edition;
  const named = namedIn(row.example, spec);
  expect(named?.row.name).toBe(row.name);
  const error = `${named.code.name} at ${named.span.start}`;
  expect(firstErrors(row.example, spec)).toEqual([error, error]);
});

test.each([
  [{ ahead: ['COMA'], code: 'empty-item' }, 'COMA is no token, role or set'],
  [{ behind: 'COMMA', code: 'empty-item' }, 'behind must NOT have additional properties'],
  [{ when: ['inTrouble'], code: 'empty-item' }, 'inTrouble is no condition'],
  [{ when: ['inList', 'inObject'], code: 'empty-item' }, 'two conditions on opener'],
  [{ name: 'stray closer', code: 'empty-item' }, 'two rows have the name "stray closer"'],
  [{ example: undefined, code: 'empty-item' }, "required property 'example'"],
  [{ ahead: ['COMMA'] }, 'no code for COMMA'],
  [{ code: 'empty-item/other' }, 'has no variant other'],
  [{ code: 'malformed-line' }, 'expected is no detail'],
  [{ ahead: ['URL'], code: 'empty-item' }, 'no row reaches the token URL'],
])('generation refuses the row %j', (row, reason) => {
  const added = [{ name: 'added', example: '?', ...row }];
  const edit = inJson((file) => (file.rows = { added, ...file.rows }));
  expect(() => editionWith({ 'first-fault.json': edit })).toThrow(reason);
});

describe('a mistake token that is added and listed in codes.json', () => {
  const withArrow = (rule, tokens = ['ARROW']) =>
    editionWith({
      'YiniLexer.g4': [[/^URL :/m, `${rule}\nURL :`]],
      'codes.json': inJson(({ YINI }) => {
        const severity = { lenient: 'error', strict: 'error' };
        YINI.arrow = { code: 'YINI-4.9z', severity, message: 'No arrows.', help: '', tokens };
      }),
    });

  test.each(['a => 1', 'a = =>', '=> a', '^ a =>', 'a = [1 => 2]', 'a = { b => 2 }'])(
    'is named in %j',
    (text) => {
      const error = `arrow at ${text.indexOf('=>')}`;
      expect(firstErrors(text, withArrow("ARROW : '=>' ;"))).toEqual([error, error]);
    },
  );

  test.each([
    ["ARROW : '=>' -> channel(HIDDEN) ;", 'ARROW'],
    ["ARROW : '=>' ;", 'AROW'],
  ])('is refused if no row reaches it: %s as %s', (rule, token) => {
    expect(() => withArrow(rule, [token])).toThrow(`no row reaches the token ${token}`);
  });
});
