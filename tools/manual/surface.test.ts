import { readFileSync } from 'node:fs';
import { surface, SURFACE_FILE } from './surface';

const recorded = readFileSync(SURFACE_FILE, 'utf8').trimEnd().split('\n');
let current: string[];
beforeAll(() => void (current = surface()), 120_000);

test('nothing has left the public surface', () => {
  expect(recorded.filter((line) => !current.includes(line))).toEqual([]);
});

test('nothing has joined it unrecorded; `make surface` records it', () => {
  expect(current.filter((line) => !recorded.includes(line))).toEqual([]);
});
