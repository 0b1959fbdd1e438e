import type { ReadOptions } from './options';
import { readYini } from './reader';

function read(text: string, options: ReadOptions) {
  const { data, diagnostics } = readYini(text, options);
  return [data, diagnostics.map(({ severity }) => severity)];
}

test.each([
  ['error', 1, ['error']],
  ['warn-and-keep-first', 1, ['warning']],
  ['warn-and-overwrite', 2, ['warning']],
  ['keep-first', 1, []],
  ['overwrite', 2, []],
] as const)('onDuplicateKey: %s', (onDuplicateKey, a, severities) => {
  expect(read('a = 1\na = 2', { onDuplicateKey })).toEqual([{ a }, severities]);
});

test.each([
  ['optional', []],
  ['warn-if-missing', ['warning']],
  ['required', ['error']],
] as const)('requireDocTerminator: %s outranks the mode', (requireDocTerminator, severities) => {
  for (const mode of ['lenient', 'strict'] as const) {
    expect(read('^ A', { mode, requireDocTerminator })).toEqual([{ A: {} }, severities]);
  }
});

test.each([
  ['allow', { a: null }, []],
  ['allow-with-warning', { a: null }, ['warning']],
  ['disallow', {}, ['error']],
] as const)('treatEmptyValueAsNull: %s', (treatEmptyValueAsNull, data, severities) => {
  expect(read('a =', { treatEmptyValueAsNull })).toEqual([data, severities]);
});

test.each([
  ['bigint', { a: 9007199254740993n }, []],
  ['number', { a: 2 ** 53 }, []],
  ['error', {}, ['error']],
] as const)('bigIntegers: %s', (bigIntegers, data, severities) => {
  expect(read('a = 9007199254740993', { bigIntegers })).toEqual([data, severities]);
});

test.each([
  ['^ A', 'a.yini', 'lenient'],
  ['^ A', 'a.STRICT.yini', 'strict'],
  ['// note\n@yini strict', 'a.yini', 'strict'],
  ['@yini lenient', 'a.strict.yini', 'lenient'],
  ['a = 1\n@yini strict', 'a.yini', 'lenient'],
])('mode: auto reads %j in %s as %s', (text, fileName, mode) => {
  expect(readYini(text, { mode: 'auto', fileName }).mode).toBe(mode);
});
