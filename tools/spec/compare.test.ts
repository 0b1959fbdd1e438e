import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { editionWith, inJson } from '../compile/test-support/edition-with';
import { compareEditions, plainCaseOf } from './compare';
import { describeCases, describeDifferences, describeImpact } from './describe';
import { loadSuites } from './suites';

const { cases } = loadSuites(['yini'])[0];

const own = cases.filter(({ options }) => options.spec === 'rc8-draft').map(plainCaseOf);
const before = editionWith({}, 'rc8-draft');

test('a mandatory terminator is shown by plain examples, on two screens', () => {
  const after = editionWith(
    { 'YiniRules.g4': [['terminator? EOF', 'terminator EOF']] },
    'rc8-draft',
  );
  const impact = compareEditions(before, after, JSON.parse(JSON.stringify(own)));

  expect(JSON.parse(JSON.stringify(impact))).toEqual(impact);
  expect(impact.differences.map(({ kind }) => kind)).toEqual(['lost']);
  expect(impact.differences[0].examples.map(({ text }) => text)).toContain('a = 0');
  expect(impact.cases.length).toBeGreaterThan(5);
  const lines = describeImpact(impact);
  expect(lines.join('\n')).toContain('YINI-3.5a: the document does not end with /END');
  expect(lines.length).toBeLessThan(60);
});

test('a new token is tried where its alternatives stand, and where it takes a name away', () => {
  const after = editionWith(
    {
      'YiniLexer.g4': [['NAME            :', "INF : 'inf' ;\nNAME :"]],
      'YiniRules.g4': [['numberLiteral  :', 'numberLiteral : INF |']],
      'meanings.json': inJson((file) => void (file.words.INF = { number: 'Infinity' })),
    },
    'rc8-draft',
  );
  const { differences } = compareEditions(before, after, own);
  expect(differences.map(({ kind, examples }) => [kind, examples[0].text])).toEqual([
    ['gained', expect.stringMatching(/^a(:| =) inf$/)],
    ['lost', 'inf = 0'],
  ]);
});

test('a case keeps its bytes as plain data', () => {
  const plain = (...bytes) => plainCaseOf({ ...cases[0], input: Uint8Array.from(bytes) }).input;
  expect(plain(0xef, 0xbb, 0xbf, 0x61)).toBe('\uFEFFa');
  expect(plain(0x61, 0xff)).toEqual([0x61, 0xff]);
});

test("the comparison loads where there is nothing of Node's", () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(__dirname, 'compare.ts')],
    platform: 'browser',
    globalName: 'loaded',
    bundle: true,
    write: false,
  });
  const code = `${outputFiles[0].text}; typeof loaded.compareEditions`;
  expect(runInNewContext(code, { TextDecoder, TextEncoder })).toBe('function');
});

describe('what is long is cut', () => {
  const long = 'x'.repeat(500);

  test('an outcome, around the place where the two part', () => {
    const [before, after] = [1, 2].map((last) => ({
      verdict: 'accepted' as const,
      json: `["${long}",${last}]`,
      diagnostics: [],
      wording: [],
    }));
    const examples = [{ text: long, mode: 'lenient' as const, before, after }];
    expect(describeDifferences([{ kind: 'value', examples, hasMore: false }])).toEqual([
      '  Another value:',
      `    "${'x'.repeat(60)}"… (500 characters)`,
      expect.stringMatching(/^ +before: …x{28}",1\]$/),
      expect.stringMatching(/^ +after: {2}…x{28}",2\]$/),
    ]);
  });

  test('a case, around the line that changed, and a list of cases', () => {
    const changed = Array.from({ length: 25 }, (_, index) => ({
      format: 'yini',
      name: `${index}.yini`,
      text: `${'a = 1\n'.repeat(40)}b = ${long}\n`,
      before: { json: '{}', diagnostics: [] },
      after: { diagnostics: ['41:5 error YINI-4.3a'] },
    }));
    const lines = describeCases(changed);
    expect(lines.slice(2, 4)).toEqual(['    | … up to line 37', '    | a = 1']);
    expect(lines[6]).toMatch(/^ +\| b = x{100}…$/);
    expect(lines.at(-1)).toBe('  and 15 more');
    expect(describeCases(changed, 25).filter((line) => line.includes('after:'))).toHaveLength(25);
  });
});
