// `make lint` relies on these settings to refuse a circle, whatever kind of import closes it.
import { join } from 'node:path';
import { spawn, write } from './test-support/command';

const ROOT = join(__dirname, '..');
const LINTER = join(ROOT, 'node_modules/.bin/depcruise');

test.each([
  ["import { a } from './a'; export const b = () => a;", 1],
  ["import type { A } from './a'; export const b: A = 1;", 1],
  ["export const b: import('./a').A = 1;", 1],
  ["export const b = () => require('./a');", 1],
  ['export const b = 1;', 0],
])('%s gives %d errors', (text, status) => {
  write('src/a.ts', "import { b } from './b'; export const a = b; export type A = number;");
  write('src/b.ts', text);
  expect(spawn(LINTER, ['--config', join(ROOT, '.dependency-cruiser.js'), 'src'])).toMatchObject({
    status,
    stdout: expect.stringContaining(status ? 'error no-circle' : 'no dependency violations'),
  });
});
