// What the readers take for granted, and the libraries do not promise.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EVENT_ID, parseEvents } from 'js-yaml';
import { dependencies } from '../../../package.json';
import { formatNamed } from '../registry';

test.each(['js-yaml', 'smol-toml'])('users get the version of %s that is tested', (name) => {
  const manifest = join(__dirname, '../../../node_modules', name, 'package.json');
  expect(dependencies[name]).toBe(JSON.parse(readFileSync(manifest, 'utf8')).version);
});

test.each([
  ['a flow list', '[', 'x,', ']'],
  ['a flow map', '{', 'a: b,', '}'],
  ['pairs in a list', '[', 'a: b,', ']'],
  ['a block list', '', '- x\n', ''],
  ['a block map', '', 'a: b\n', ''],
  ['nested collections', '', '- [{}]\n', ''],
  ['aliases', '- &a x\n', '- *a\n', ''],
])('js-yaml looks at maxDepth in step with the nodes of %s', (_, open, item, close) => {
  let looks = 0;
  const maxDepth = { valueOf: () => (looks++, 100) } as number;
  const events = parseEvents(open + item.repeat(100) + close, { maxDepth });
  const nodes = events.filter(({ type }) => type !== EVENT_ID.POP && type !== EVENT_ID.DOCUMENT);
  expect(looks).toBeGreaterThan(nodes.length / 2);
  expect(looks).toBeLessThanOrEqual(nodes.length * 2);
});

test.each(
  [
    ['a = 1\na = 2', 'CONVERT-duplicate-key'],
    ['[a]\n[a]', 'CONVERT-duplicate-key'],
    ['a = 1\n[[a]]', 'CONVERT-duplicate-key'],
    ['t = { a = 1, a = 2 }', 'CONVERT-duplicate-key'],
    ['t = { a = {}, a.b = 2 }', 'CONVERT-duplicate-key'],
    [`a = ${'['.repeat(5000)}`, 'LIMIT-nesting-depth'],
    [`a = ${'{ a = '.repeat(5000)}`, 'LIMIT-nesting-depth'],
    ['redefine excessively nested', 'CONVERT-malformed-input'],
  ].map(([text, code]) => ({ text, code, shown: JSON.stringify(text.slice(0, 30)) })),
)("smol-toml's message for $shown tells $code", ({ text, code }) => {
  const { diagnostics } = formatNamed('toml')!.load().open(text, {});
  expect(diagnostics).toMatchObject([{ code }]);
  expect(diagnostics[0].message).not.toMatch(/Invalid TOML document|\^/);
});
