// The examples of the README and of docs/ run as tests. docs/contributing.md says how to write one.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { codesIn, outcomeOf } from '../src/conformance/case';
import { respellJson } from '../src/conformance/exact-json';
import { filesUnder } from '../src/conformance/file-access';
import { formatNamed } from '../src/formats/registry';
import { at, shell, spawn, write } from './test-support/command';
import { anchorsOf, linksOf } from './test-support/links';

const ROOT = join(__dirname, '..');
const PAGES = [
  'README.md',
  'spec-tests/README.md',
  ...filesUnder(join(ROOT, 'docs')).map((name) => `docs/${name}`),
]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: fs.readFileSync(join(ROOT, page), 'utf8') }));

const BLOCKS = PAGES.flatMap(({ page, text }) =>
  [...text.matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm)].map((match, index, all) => ({
    place: `${page}:${text.slice(0, match.index).split('\n').length}`,
    language: match[1],
    words: match[2].split(' ').filter(Boolean),
    code: match[3],
    json: all[index + 1]?.[1] === 'json' ? all[index + 1][3] : undefined,
  })),
);
const blocksIn = (isWanted: (language: string) => unknown) =>
  BLOCKS.filter(({ language }) => isWanted(language));

test.each(blocksIn((language) => formatNamed(language)?.isEditable))(
  '$place reads as it says',
  ({ language, words, code, json }) => {
    const options = {
      mode: words.includes('strict') ? 'strict' : 'lenient',
      spec: words.find((word) => word.startsWith('rc')),
    };
    const outcome = outcomeOf(
      formatNamed(language)!
        .load()
        .open(code, options as object),
    );
    // A line that is at fault names its code in a comment.
    expect(codesIn(outcome)).toEqual(code.match(/YINI-[\d.]*\d[a-z]?/g) ?? []);
    if (json !== undefined) expect(outcome.json).toBe(respellJson(json));
  },
);

describe('in a folder with the examples', () => {
  beforeEach(() => {
    fs.cpSync(join(ROOT, 'examples'), at(), { recursive: true });
    fs.mkdirSync(at('node_modules'));
    fs.symlinkSync(ROOT, at('node_modules/yini-toolkit'));
  });

  test.each(blocksIn((language) => language === 'console'))(
    '$place prints what it shows',
    ({ code }) => {
      const commands = code.split('\n').filter((line) => line.startsWith('$ '));
      expect(
        commands.map((line) => `${line}\n${shell(`exec 2>&1; ${line.slice(2)}`).stdout}`).join(''),
      ).toBe(code);
    },
  );

  test.each(blocksIn((language) => language === 'js'))('$place gives what it shows', ({ code }) => {
    const checked = code.replace(
      /^(\s*)(.*); \/\/ => (.*)$/gm,
      '$1assert.deepStrictEqual($2, $3);',
    );
    write('example.mjs', `import assert from 'node:assert';\n${checked}`);
    expect(checked).not.toBe(code);
    expect(spawn(process.execPath, ['example.mjs'])).toMatchObject({ status: 0, stderr: '' });
  });
});

const READMES = ['python', 'go', 'java'].map((port) => `ports/${port}/README.md`);
const ALL_PAGES = [...PAGES.map(({ page }) => page), ...READMES];

test.each(ALL_PAGES)('the links of %s lead somewhere', (page) => {
  const isDead = ({ path, anchor }) =>
    !fs.existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
  expect(linksOf(page).filter(isDead)).toEqual([]);
});

test('every page can be reached from the README', () => {
  const reached = new Set(['README.md']);
  for (const page of reached)
    for (const { path } of linksOf(page)) if (path.endsWith('.md')) reached.add(path);
  expect(ALL_PAGES.filter((page) => !reached.has(page))).toEqual([]);
});

test('the examples are formatted', () => {
  const check = shell(`yini format --check ${JSON.stringify(join(ROOT, 'examples'))}`);
  expect(check).toMatchObject({ status: 0, stderr: '' });
});

test('the paths that the architecture names exist', () => {
  const text = fs.readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8');
  const paths = [...text.matchAll(/`([\w-]+\/[\w./-]*)`/g)].map(([, path]) => path);
  expect(paths).toContain('src/yini/reader.ts');
  expect(paths.filter((path) => !fs.existsSync(join(ROOT, path)))).toEqual([]);
});
