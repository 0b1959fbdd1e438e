import { join } from 'node:path';
import { codesIn, outcomeOf } from '../src/conformance/case';
import { loadCases } from '../src/conformance/file-access';
import { judge } from '../src/conformance/judge';
import { verdictOf } from '../src/core/catalogue';
import { tokensOf } from '../src/core/engine/vocabulary';
import { Source } from '../src/core/source';
import { CODES } from '../src/yini/codes';
import { EDITIONS, ENGINES } from '../src/yini/options';
import { readYini } from '../src/yini/read';
import { syntaxOf } from '../src/yini/syntax';

const cases = loadCases(join(__dirname, 'yini'));
const codes = Object.values(CODES);

describe.each(ENGINES)('the %s engine', (engine) => {
  test.each(cases.map((each) => [each.name, each] as const))(
    '%s',
    (fileName, { input, options, expected }) => {
      const reading = readYini(input, { ...options, fileName, engine });
      expect(judge(expected, outcomeOf(reading))).toEqual([]);
    },
  );
});

test('every code has a case', () => {
  const cited = new Set(cases.flatMap(({ expected }) => codesIn(expected)));
  expect(codes.map(({ code }) => code).filter((code) => !cited.has(code))).toEqual([]);
});

test('every token that a document can hold has a case', () => {
  const seen = new Set<string>();
  for (const { input, options } of cases) {
    const { grammar } = syntaxOf(EDITIONS.find((edition) => edition === options.spec));
    const source = new Source(new TextDecoder().decode(input));
    for (const { type } of tokensOf(grammar, source)) seen.add(grammar.tables.tokens[type]);
  }
  // The tokens after STRAY_CHARACTER are the parts of a faulty string.
  const { tokens } = syntaxOf().grammar.tables;
  const wanted = tokens.slice(1, tokens.indexOf('STRAY_CHARACTER') + 1);
  expect(wanted.filter((name) => !seen.has(name))).toEqual([]);
});

test.each(codes.filter(({ wrong }) => wrong !== undefined))(
  'the examples of $name stand on either side of its rule',
  (code) => {
    const mode = verdictOf(code, 'lenient') === 'allowed' ? 'strict' : 'lenient';
    const codesOf = (text = '') => codesIn(outcomeOf(readYini(text, { mode })));
    expect(codesOf(code.wrong)).toEqual([code.code]);
    expect(codesOf(code.right)).toEqual([]);
  },
);
