import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseFile, YiniParseError } from '../index';
import { readFileUpTo } from './file-access';
import { thrownBy } from './test-support/thrown-by';

const folder = mkdtempSync(join(tmpdir(), 'yini-parse-file-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileWith(content: string | Uint8Array, name = 'app.yini'): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('reads a file whose suffix is in any letter case', () => {
  expect(parseFile(fileWith('a = 1', 'upper.YINI'))).toEqual({ a: 1 });
});

test('takes the positional options', () => {
  const { result, meta } = parseFile(fileWith('^ A\nb = 1'), true, 'ignore-errors', true);
  expect([result, meta.mode, meta.totalErrors]).toEqual([{ A: { b: 1 } }, 'strict', 1]);
});

test('refuses another suffix with a plain Error, whatever the options', () => {
  const error = thrownBy(() => parseFile(fileWith('a = 1', 'app.ini'), { throwOnError: false }));
  expect(error.constructor).toBe(Error);
  expect(error.message).toContain('must end in .yini');
});

test("lets Node's file errors through", () => {
  mkdirSync(join(folder, 'folder.yini'));
  const errorFor = (name: string) => thrownBy(() => parseFile(join(folder, name), false, 0));
  expect(errorFor('absent.yini')).toMatchObject({ code: 'ENOENT' });
  expect(errorFor('folder.yini')).toMatchObject({ code: 'EISDIR' });
});

test('names the file in an error', () => {
  const path = fileWith('\n\na: 1');
  const error = thrownBy(() => parseFile(path));
  expect(error).toBeInstanceOf(YiniParseError);
  expect(error).toMatchObject({ sourceType: 'File', fileName: path, line: 3 });
  expect(error.message).toContain(`Syntax Error in ${path}:3:`);
});

test('warns of a strict suffix that is read leniently', () => {
  const path = fileWith('a = 1', 'app.strict.yini');
  expect(thrownBy(() => parseFile(path, false, 2)).ruleName).toBe('strict-suffix');
});

test('reads another encoding only when asked', () => {
  const path = fileWith(Buffer.from('a = "é"', 'latin1'));
  expect(thrownBy(() => parseFile(path)).ruleName).toBe('invalid-encoding');
  expect(parseFile(path, { encoding: 'ISO-8859-1' })).toEqual({ a: 'é' });
});

test('describes the bytes of the file in meta', () => {
  const bytes = Buffer.from('\uFEFFa = "é"\n', 'utf16le');
  const path = fileWith(bytes);
  const { meta } = parseFile(path, { includeTiming: true });
  expect(meta.source).toMatchObject({
    sourceType: 'file',
    fileName: path,
    byteSize: bytes.length,
    sha256: createHash('sha256').update(bytes).digest('hex'),
  });
  expect(meta.timing.phase0).toEqual({ timeMs: expect.any(Number), name: 'Reading the file' });
});

describe('the size limit', () => {
  const text = 'a = 12345\n';

  test('admits a file of just that size', () => {
    expect(parseFile(fileWith(text), { limits: { inputBytes: 10 } })).toEqual({ a: 12345 });
  });

  test('refuses a larger one', () => {
    const options = { limits: { inputBytes: 5 } };
    expect(thrownBy(() => parseFile(fileWith(text), options)).ruleName).toBe('input-size');
    const { result, meta } = parseFile(fileWith(text), { ...options, includeMetadata: true });
    expect([result, meta.source.byteSize, meta.source.sha256]).toEqual([{}, 10, null]);
  });

  test('stops the reading one byte past it', () => {
    expect(readFileUpTo(fileWith(text), 5).bytes).toHaveLength(6);
  });

  test('holds for a file that is larger than it reported', () => {
    const fs = require('node:fs') as typeof import('node:fs');
    const stat = jest.spyOn(fs, 'fstatSync').mockReturnValue({ size: 0 } as never);
    const lengths = [5, 100].map((limit) => readFileUpTo(fileWith(text), limit).bytes.length);
    expect(stat).toHaveBeenCalled();
    stat.mockRestore();
    expect(lengths).toEqual([6, 10]);
  });
});
