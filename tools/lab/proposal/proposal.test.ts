import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readYini } from '../../../src/yini/reader';
import { compileEdition } from '../../compile/compile';
import { inMemory } from '../../compile/in-memory';
import { editionWith, TEXTS } from '../../compile/test-support/edition-with';
import { fragmentOf, linkOf } from './link';
import { newLinesIn, patchOf } from './patch';
import { UNTOUCHED } from './proposal';
import { workedProposals } from './worked';

const RULES = 'YiniRules.g4';
const EDITIONS = [UNTOUCHED.edition, 'rc7'];
const rules = TEXTS[RULES];

const EDITS = {
  'one line': { [RULES]: rules.replace('value? ;', 'value ;') },
  'two files': { [RULES]: `// é😀\n${rules}`, 'meanings.json': `${TEXTS['meanings.json']}\n` },
  'no last line break': { [RULES]: rules.trimEnd() },
  'an emptied file': { [RULES]: '' },
  'lines that look like a patch': { [RULES]: `${rules}++ b/x\n-- a/x\n@@ -1 +1 @@\n\\ No\n` },
  'every line of a long file': { 'codes.json': TEXTS['codes.json'].replaceAll('  ', '\t').trim() },
};

describe.each(Object.entries(EDITS))('%s', (_, edits) => {
  test('git applies the patch', () => {
    const folder = mkdtempSync(join(tmpdir(), 'yini-patch-'));
    const fileAt = (path) => join(folder, 'grammar', path);
    try {
      mkdirSync(join(folder, 'grammar'));
      for (const path of Object.keys(edits)) writeFileSync(fileAt(path), TEXTS[path]);
      const input = patchOf(TEXTS, edits);
      execFileSync('git', ['apply'], { cwd: folder, input, stdio: 'pipe' });
      for (const [path, text] of Object.entries(edits))
        expect(readFileSync(fileAt(path), 'utf8')).toBe(text);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test('the link gives it back', () => {
    const experiment = { edition: 'rc7', edits, sample: 'a = "&#%+"\n', mode: 'strict' };
    expect(linkOf(fragmentOf(experiment, TEXTS), TEXTS, EDITIONS)).toEqual(experiment);
  });
});

describe('a link', () => {
  const fragment = fragmentOf({ ...UNTOUCHED, edits: EDITS['one line'] }, TEXTS);
  const opened = (text, texts = TEXTS) => linkOf(text, texts, EDITIONS);

  test('holds only the difference, which finds its place after lines have moved', () => {
    expect(fragment.length).toBeLessThan(700);
    const { edits } = opened(fragment, { ...TEXTS, [RULES]: `// 1\n// 2\n${rules}` });
    expect(edits).toEqual({ [RULES]: `// 1\n// 2\n${EDITS['one line'][RULES]}` });
  });

  test.each([
    ['another version', fragment.replace('-member', '-other'), /another version of YiniRules/],
    ['a cut', fragment.slice(0, fragment.indexOf('-member')), /damaged or cut short/],
    ['no patch at all', '#patch=hello', /left out/],
    ['an unknown edition', fragment.replace('rc8-draft', 'rc0'), /no edition "rc0"/],
    ...['meanings.schema.json', '../Makefile', '__proto__'].map((path) => [
      path,
      fragment.replaceAll(RULES, path),
      /which the lab does not/,
    ]),
  ])('with %s opens without its edits, and says why', (_, text, complaint) => {
    expect(opened(text)).toMatchObject({ complaint: expect.stringMatching(complaint) });
    expect(opened(text).edits).toEqual({});
  });

  test('is refused where a browser would refuse it', () => {
    expect(fragmentOf({ ...UNTOUCHED, sample: 'a'.repeat(1e6) }, TEXTS)).toBeUndefined();
  });
});

test('new lines are numbered as in the new text', () => {
  expect(newLinesIn('x\na\nc\ny\nz\n', 'a\nb\nc\n')).toEqual([1, 4, 5]);
});

test('each worked proposal does to its sample what it says', () => {
  const outcomes = workedProposals(TEXTS).map(({ edition, edits, sample }) => {
    const spec = compileEdition({ ...TEXTS, ...edits }, edition, inMemory);
    const { data, diagnostics } = readYini(sample, { spec });
    return [Object.values(data)[0], ...diagnostics.map(({ name }) => name)];
  });
  expect(outcomes).toEqual([
    [{ cache: true, logging: true, tracing: false }],
    [{ port: 8080, timeout: '30s', retries: ['250ms', '2m'] }],
    [{ users: 100, bytes: Infinity, inf: 'still a name' }],
    [{ name: 'Harbour', Server: { port: 8080 } }, 'repeated-markers'],
  ]);
});

test.each([
  'comma : COMMA { run() } ;',
  'comma : { run() }? COMMA ;',
  'comma @init { run() } : COMMA ;',
  'comma returns [int a = run()] : COMMA ;',
])('a proposal holds no code, which its patch would bring into generated/: %s', (rule) => {
  const edit = { [RULES]: [[/comma +: COMMA ;/, rule]] };
  expect(() => editionWith(edit)).toThrow('A grammar holds no code.');
});
