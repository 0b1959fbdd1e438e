// Every reader and tool follows an edition that was compiled in memory.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, lint, parseDocument, upgrade } from '../../src/api/edit';
import { stringify } from '../../src/api/stringify';
import { lineOf, outcomeOf } from '../../src/conformance/case';
import { judge } from '../../src/conformance/judge';
import { Source } from '../../src/core/text/source';
import { editionNamed } from '../../src/yini/edition';
import { readToFirstFault } from '../../src/yini/first-fault';
import { ENGINES } from '../../src/yini/options';
import { readYini } from '../../src/yini/reader';
import { tablesFile } from '../ports/tables';
import { tryCases } from '../spec/outcomes';
import { suiteUnder } from '../spec/suites';
import { editionWith, inJson, TEXTS } from './test-support/edition-with';

test('with no edit, an edition has the tables that are committed', () => {
  const committed = readFileSync(join(__dirname, '../../generated/tables/rc7.json'), 'utf8');
  expect(tablesFile(editionWith({}))).toBe(committed);
});

test("under ANTLR's interpreters, the cases give what is expected", () => {
  const { cases, open } = suiteUnder([editionWith({}), editionWith({}, 'default')]);
  const failed = cases.filter(
    (each) => judge(each.expected, outcomeOf(open(each, 'reference'))).length > 0,
  );
  expect(cases).not.toEqual([]);
  expect(failed.map(({ name }) => name)).toEqual([]);
});

test('a change of the parser reuses the work on the lexer', () => {
  const edited = editionWith({ 'YiniRules.g4': [['(STRICT | LENIENT)?', 'STRICT?']] });
  const { lexer, parser } = editionWith({}).grammar.tables;
  expect(edited.grammar.tables.lexer).toBe(lexer);
  expect(edited.grammar.tables.parser).not.toEqual(parser);
});

describe('a proposal with a new word, a token before all others, and changes of codes', () => {
  const severity = { lenient: 'error', strict: 'error' };
  const spec = editionWith({
    'YiniLexer.g4': [
      [/^NEWLINE/m, "ARROW : '->' ;\nNEWLINE"],
      ["'true' | 'yes'", "'aye' | 'yes'"],
    ],
    'codes.json': inJson(({ YINI }) => {
      YINI.arrow = {
        code: 'YINI-4.9z',
        severity,
        message: 'No arrows.',
        help: '',
        tokens: ['ARROW'],
      };
      Object.assign(YINI['duplicate-key'], { code: 'YINI-4.9y', message: 'Twice.', severity });
      delete YINI['duplicate-key'].editions;
      delete YINI['duplicate-key'].variants;
    }),
  });

  test.each(ENGINES)('the %s engine reads by it', (engine) => {
    const { data, diagnostics } = readYini('a = [aye]\nb = ->\na = 1\n', { spec, engine });
    expect(data).toMatchObject({ a: [true] });
    expect(diagnostics.map((each) => `${lineOf(each)} ${each.message}`)).toEqual([
      '2:5 error YINI-4.9z No arrows.',
      '3:1 error YINI-4.9y Twice.',
    ]);
  });

  test('the edition of the package that has its name stays as it is', () => {
    const { diagnostics } = readYini('a = true\na = 1\n', { spec: 'rc7' });
    expect(diagnostics).toMatchObject([{ name: 'duplicate-key', severity: 'warning' }]);
  });

  test('the reader with no recovery reads by it', () => {
    const read = (text) => readToFirstFault(new Source(text), editionNamed(spec), 'lenient');
    expect(read('a = aye').data).toEqual({ a: true });
    expect(read('a = ->').error.code.code).toBe('YINI-4.9z');
    expect(read('a = 1\na = 2').error.code.code).toBe('YINI-4.9y');
  });

  test('the tools that write follow it', () => {
    expect(stringify({ a: true }, { spec })).toBe('a = aye\n');
    expect(format('a   =aye', { spec })).toBe('a = aye\n');
    const document = parseDocument('a = 1\n', { spec });
    document.set('b', true);
    expect(String(document)).toBe('a = 1\nb = aye\n');
    expect(upgrade('a = true\n', { spec: 'rc7', to: spec })).toBe('a = aye\n');
  });

  test('lint follows it', () => {
    const { text } = lint('^ A\na = "aye"\n/END\n', { spec, fix: true });
    expect(lint(text, { spec }).map(({ name }) => name)).toEqual(['quoted-literal']);
  });

  test("the ports' tables have its token and its code", () => {
    const { tokens, codes } = JSON.parse(tablesFile(spec));
    expect([tokens.at(-1), codes.arrow.code]).toEqual(['ARROW', 'YINI-4.9z']);
  });

  test('the cases judge it', () => {
    const failedUnder = (edition) =>
      tryCases(suiteUnder([edition])).filter(({ status }) => status === 'failed');
    expect(failedUnder(editionWith({}))).toEqual([]);
    const stricter = editionWith({ 'YiniRules.g4': [[' | BLOCK_STRING', '']] });
    expect(failedUnder(stricter)).not.toEqual([]);
  });
});

test("lint knows a proposal's warning by its name", () => {
  const severity = { lenient: 'warning', strict: 'warning' };
  const old = { code: 'YINI-4.9z', severity, message: 'Old.', help: '' };
  const spec = editionWith({ 'codes.json': inJson(({ YINI }) => (YINI.old = old)) });
  const text = '// yini-lint-disable old\n^ A\na = 1\n/END\n';
  expect(lint(text, { spec, disable: ['old'] })).toEqual([]);
  expect(lint(text, { spec: 'rc7' })).toMatchObject([{ name: 'unknown-rule' }]);
});

describe('a fault names its file, its line and its rule', () => {
  const [LEXER, RULES] = ['YiniLexer.g4', 'YiniRules.g4'];
  test.each([
    [RULES, /^item .*/m, 'item : valu ;', 'item', 'undefined rule: valu'],
    [RULES, /^item .*/m, 'item : ( ;', 'item', 'syntax error'],
    [RULES, /^item .*/m, 'item : VALUE ;', 'item', 'token VALUE'],
    [RULES, /^item .*/m, 'item : item value | value ;', 'item', 'left-recursive'],
    [RULES, /^item .*/m, 'item : value | NUMBER ;', 'item', 'not LL(1)'],
    [LEXER, /^COLON .*/m, "COLON : ':' -> hide ;", 'COLON', 'lexer command hide'],
    ['meanings.json', '"TAB_ESCAPE"', '"TABULATOR"', 'TABULATOR', 'no such rule'],
    ['meanings.json', '"U+0009"', '"U+????"', undefined, 'must match'],
    ['codes.json', '"strict": "error"', '"strict": "fatal"', undefined, 'allowed values'],
    ['codes.json', '"help":', 'help:', undefined, 'cannot be read'],
    ['first-fault.json', '"ahead": ["', '"ahead": ["COMA|', 'COMA', 'COMA is no token'],
  ])('%s: %s becomes %s', (file, from, to, rule, reason) => {
    const line = TEXTS[file].split(from)[0].split('\n').length;
    expect(() => editionWith({ [file]: [[from, to]] }, 'rc6')).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(reason),
        place: { file, line, rule },
      }),
    );
  });
});

test('the main meanings must have every field', () => {
  const edit = inJson((meanings) => delete meanings.words);
  expect(() => editionWith({ 'meanings.json': edit })).toThrow("required property 'words'");
});
