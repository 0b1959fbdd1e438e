import { join } from 'node:path';
import { outcomeOf } from '../../conformance/case';
import { loadCases } from '../../conformance/file-access';
import { isError } from '../../core/diagnostics/diagnostic';
import { YiniError } from '../../core/diagnostics/yini-error';
import { DEFAULT_LIMITS } from '../../core/limits';
import type { EditionName } from '../options';
import { readYini } from '../reader';
import { correctedForms } from '../test-support/corrected-forms';
import { documents } from '../test-support/documents';
import { upgradeYini } from './upgrade';

type Row = [spec: EditionName | undefined, to: EditionName, before: string, after: string];

test.each<Row>([
  [undefined, 'rc7', 'a = C"x\\n" + c\'y\' // C"z"\n', 'a = E"x\\n" + e\'y\' // C"z"\n'],
  [undefined, 'rc7', 'a = [%101, -%1_0, { hex:%1 }]', 'a = [0b101, -0b1_0, { hex:0b1 }]'],
  [undefined, 'rc7', 'color = #FF9900 // orange', 'color = 0xFF9900 // orange'],
  ['rc6', 'rc7', 'color = #FF9900', 'color = null #FF9900'],
  [undefined, 'rc7', 'a =\nb = // later\nc=\n', 'a = null\nb = null // later\nc=null\n'],
  [
    undefined,
    'rc7',
    'a = "" + 1.50 + 1e3 + -0 + 1e21 + 0xF',
    'a = "" + 1.5 + 1000 + 0 + "1e+21" + 0xF',
  ],
  [undefined, 'rc7', 'a = ""+18446744073709551616', 'a = ""+"18446744073709551616"'],
  [undefined, 'rc7', 'a = 1\r\nb = """x\ny"""\rc = 2\n', 'a = 1\r\nb = """x\r\ny"""\r\nc = 2\r\n'],
  [
    undefined,
    'rc7',
    '  a = /* one\n two */ 1 /* stays\n*/\n',
    '  /* one\n two */\n  a = 1 /* stays\n*/\n',
  ],
  [undefined, 'rc7', 'a = { b: 1, c:/*\n*/2 }', 'a = { b: 1, /*\n*/ c: 2 }'],
  [undefined, 'rc7', '`a\\b` = 1\n', '`a\\\\b` = 1\n// yini-upgraded-to: rc7\n'],
  [
    'rc5',
    'rc7',
    '€ A\n€€ B\nk: #F0, H" a  b "\nm:\n  1, // one\n  2\n',
    '^ A\n^^ B\nk = [0xF0, "a b"]\nm = [\n  1, // one\n  2]\n',
  ],
  ['rc7', 'rc8-draft', 'a = command"""\n  x\n  """\n', 'a = block"""\n  x\n  """\n'],
  [undefined, 'rc8-draft', 'a = C"\\01"\nb = """\x01\n"""', 'a = E"\\x001"\nb = E"""\\x01\n"""'],
  [undefined, 'rc7', 'a = [1 // one\n  --, 3\n  , 2]', 'a = [1, // one\n  --, 3\n  2]'],
  [
    'rc6',
    'rc7',
    'a = [C"" /*\n*/ , %1\n,\n{ b: 1\n, c: 2 }]',
    'a = [E"", /*\n*/ 0b1,\n{ b: 1\n, c: 2 }]',
  ],
  [
    undefined,
    'rc7',
    'a = [command"""\n x\n"""\n,command"""\n y\n"""\n, command"""\n z\n"""\n]',
    'a = ["x",\n"y",\ncommand"""\n z\n"""\n]',
  ],
  [undefined, 'rc8-draft', 'a = [command"""\n x\n"""\n, 2]', 'a = [block"""\n x\n""",\n2]'],
  [undefined, 'rc7', 'a = 1\n/END\n  --a = 2\n', 'a = 1\n/END\n  // --a = 2\n'],
  ['rc5', 'rc6', '^1/* c */A\n/END\n--x', '^1 /* c */A\n/END\n// --x'],
  [undefined, 'rc7', '^1/* one\ntwo */A\n', '/* one\ntwo */\n^1 A\n'],
  [undefined, 'rc6', 'a = "C:\\x\ty"', 'a = C"C:\\\\x\\ty"'],
  ['rc8-draft', 'rc7', 'a = [b"""\n x\n""", 1]', 'a = ["""x""", 1]'],
  ['rc7', 'rc5', "a = 'x\ty'", "a = C'x\\ty'"],
])('from %s to %s, %j becomes %j', (spec, to, before, after) => {
  expect(upgradeYini(before, { spec, to })).toBe(after);
  expect(upgradeYini(after, { spec, to })).toBe(after);
});

test.each<[string, EditionName, string]>([
  ['a = %1\r\nb =\nc = [C"", 0x8000000000000000]', 'rc7', '3:11 YINI-7.1d'],
  ['a = [%1 // one\n  , 0x8000000000000000]', 'rc7', '2:5 YINI-7.1d'],
  ['`\x7f` = 1', 'rc7', '1:1 YINI-3.4c'],
  ['^ A\nx =\n^ A', 'rc7', '3:3 YINI-12.2.1a'],
  ['a = 1\na = 2', 'rc7', '2:1 YINI-4.1'],
  ['^ A\n^^ B', 'rc8-draft', '2:4 YINI-5'],
  ['a = word', 'rc7', '1:5 YINI-4.3a'],
])('%j cannot be carried to %s', (text, to, fault) => {
  expect(() => upgradeYini(text, { to })).toThrow(YiniError);
  try {
    upgradeYini(text, { to });
  } catch ({ line, column, code }) {
    expect(`${line}:${column} ${code}`).toBe(fault);
  }
});

test('a refusal lists no form that would have been fixed', () => {
  expect(() => upgradeYini('a = [0x8000000000000000\n, 1]', { to: 'rc7' })).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining({ code: 'YINI-7.1d' })] }),
  );
});

test('the limit on diagnostics is none on the forms that are fixed', () => {
  const count = DEFAULT_LIMITS.diagnostics + 1;
  const upgraded = upgradeYini(`a = [0${'\n, 0'.repeat(count)}]`, { to: 'rc7' });
  expect(upgraded).toBe(`a = [0${',\n0'.repeat(count)}]`);
});

/** For a longer run: `DOCUMENTS=50000 SEED=7 npx jest upgrade` */
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 1000);
const SEED = Number(process.env.SEED ?? 1);

/** What has no spelling in the new edition, or draws a warning that only its author can settle. */
const NOT_CARRIED = /^(duplicate-|empty-|integer-out-of-range|verbatim-name)/;

const cases = loadCases(join(__dirname, '../../../spec-tests/yini')).map(({ input }) =>
  new TextDecoder().decode(input),
);

test.each<[EditionName | undefined, EditionName]>([
  [undefined, 'rc7'],
  [undefined, 'rc8-draft'],
  ['rc5', 'rc7'],
  ['rc6', 'rc7'],
  ['rc7', 'rc8-draft'],
])('upgrading any valid document from %s to %s keeps its data, and twice is once', (spec, to) => {
  const broken: string[] = [];
  let upgradedCount = 0;
  const texts = [...documents(SEED, DOCUMENTS, spec), ...correctedForms(SEED, DOCUMENTS / 5)];
  for (const text of [...cases, ...texts]) {
    const before = readYini(text, { spec });
    if (before.diagnostics.some(isError)) continue;
    try {
      const upgraded = upgradeYini(text, { spec, to });
      const after = outcomeOf(readYini(upgraded, { spec: to }));
      const holds = after.json === outcomeOf(before).json && after.diagnostics.length === 0;
      if (!holds || upgradeYini(upgraded, { spec, to }) !== upgraded)
        broken.push(JSON.stringify(text));
      upgradedCount += Number(upgraded !== text);
    } catch (error) {
      const isFair =
        error instanceof YiniError &&
        error.diagnostics.length > 0 &&
        error.diagnostics.every(({ name }) => NOT_CARRIED.test(name));
      if (!isFair) broken.push(`${JSON.stringify(text)} ${error}`);
    }
  }
  expect(broken.sort((a, b) => a.length - b.length).slice(0, 5)).toEqual([]);
  expect(upgradedCount).toBeGreaterThan(50);
});

test.each<EditionName>(['rc5', 'rc6', 'rc7', 'rc8-draft'])(
  'each corrected form is carried to %s, with all comments',
  (to) => {
    const notesIn = (text) => text.match(/note\d+/g)?.sort();
    for (const text of correctedForms(SEED, DOCUMENTS / 10)) {
      const upgraded = upgradeYini(text, { to });
      const { data, diagnostics } = readYini(upgraded, { spec: to });
      expect({ text, data, diagnostics, notes: notesIn(upgraded) }).toEqual({
        text,
        data: readYini(text).data,
        diagnostics: [],
        notes: notesIn(text),
      });
    }
  },
);
