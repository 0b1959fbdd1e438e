import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { safeWrite } from './safe-write';

let folder: string;
const at = (name: string): string => join(folder, name);
const read = (name: string): string => fs.readFileSync(at(name), 'utf8');

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'yini-'));
  fs.writeFileSync(at('file'), 'old');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('keeps permissions and symbolic links', () => {
  fs.chmodSync(at('file'), 0o640);
  fs.symlinkSync('file', at('link'));
  safeWrite(at('link'), 'new');
  expect(read('file')).toBe('new');
  expect(fs.statSync(at('file')).mode & 0o777).toBe(0o640);
  expect(fs.readlinkSync(at('link'))).toBe('file');
});

test('creates the file that a dangling link names', () => {
  fs.symlinkSync('later', at('link'));
  safeWrite(at('link'), Uint8Array.of(0x61));
  expect(read('later')).toBe('a');
});

test('leaves the old file whole, and nothing else, when writing fails halfway', () => {
  const failing = (sink: (text: string) => void): void => {
    sink('x'.repeat(200_000));
    sink('x');
    throw new Error('halfway');
  };
  expect(() => safeWrite(at('file'), failing)).toThrow('halfway');
  expect(read('file')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['file']);
});

test('splits no character between two chunks', () => {
  const text = `a${'😀'.repeat(100_000)}`;
  safeWrite(at('file'), text);
  expect(read('file') === text).toBe(true);
});

test('refuses a loop of links', () => {
  fs.symlinkSync('loop', at('loop'));
  expect(() => safeWrite(at('loop'), '')).toThrow(/^Cannot write .*symbolic links/);
});
