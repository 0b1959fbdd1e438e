// The grammars, the codes, the cases and the manual must cover each other. A failure names each gap.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ALL_CODES } from '../src/core/diagnostics/all-codes';
import { codesIn } from '../src/conformance/case';
import { rescannedRuns } from '../src/conformance/test-support/rescans';
import type { Code } from '../src/core/diagnostics/catalogue';
import { gapsIn, grammarIn, loadSuites, ROOT } from '../tools/spec/suites';

const suites = loadSuites();
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const cited = new Set(
  suites.flatMap(({ cases }) => cases.flatMap(({ expected }) => codesIn(expected))),
);
const familyOf = (code: string) => code.split('-')[0].toLowerCase();

test.each(suites)(
  'the cases of $format reach each token, and each element of each rule',
  (suite) => {
    expect(gapsIn(suite)).toEqual([]);
  },
);

test.each(suites.flatMap(({ folders }) => folders))(
  'the lexer of %s takes linear time on runs of one or two characters',
  (folder) => {
    expect(rescannedRuns(grammarIn(folder).tables.lexer)).toEqual([]);
  },
);

test('a token or an element without a case is named', () => {
  const vsml = suites.find(({ format }) => format === 'vsml')!;
  const cases = vsml.cases.filter(({ input }) => !new TextDecoder().decode(input).includes('='));
  expect(gapsIn({ ...vsml, cases })).toEqual(
    expect.arrayContaining(['the token EQUALS', 'in the rule entry, VALUE_TEXT (element 3)']),
  );
});

test('each case cites codes that exist', () => {
  expect([...cited].filter((code) => !ALL_CODES.some((known) => known.code === code))).toEqual([]);
});

test('each code of reading has a case', () => {
  const needsCase = ({ code, name, section, wrong }: Code) =>
    section && (familyOf(code) === 'yini' || wrong || name === 'invalid-encoding');
  const missing = ALL_CODES.filter((code) => needsCase(code) && !cited.has(code.code));
  expect(missing.map(({ code }) => code)).toEqual([]);
});

test("each code's section stands in its specification", () => {
  const missing = ALL_CODES.filter(({ code, section }) => {
    if (section === undefined) return false;
    const page = read(
      familyOf(code) === 'yini' ? 'docs/spec.md' : `docs/formats/${familyOf(code)}.md`,
    );
    return !new RegExp(
      `^(#+|\\|) ([\\d.]+(,| and) )*${section.replaceAll('.', '\\.')}[ ,]`,
      'm',
    ).test(page);
  });
  expect(missing.map(({ code }) => code)).toEqual([]);
});
