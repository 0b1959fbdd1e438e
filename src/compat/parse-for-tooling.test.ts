import { parseForTooling } from '../index';

test('gives the recovered data, and errors before warnings', () => {
  expect(parseForTooling('a = 1\na = 2\nb = word\n')).toStrictEqual({
    ok: false,
    result: { a: 1 },
    diagnostics: [
      {
        severity: 'error',
        code: 'syntax-error',
        message: expect.any(String),
        line: 3,
        column: 5,
        endLine: 3,
        endColumn: 9,
        rule: 'YINI-4.3a',
        ruleName: 'unquoted-string',
        help: 'write b = "word"',
      },
      expect.objectContaining({ severity: 'warning', code: 'duplicate-key', line: 2 }),
    ],
  });
});

test('is ok with warnings, and ignores the options about failing and printing', () => {
  const printed = jest.spyOn(console, 'error');
  const options = { failLevel: 2, logDiagnostics: true, includeMetadata: true } as const;
  expect(parseForTooling('a = 1\na = 2', options)).toMatchObject({ ok: true, result: { a: 1 } });
  expect(printed).not.toHaveBeenCalled();
});

test('says nothing of a byte order mark or a missing final line break', () => {
  expect(parseForTooling('\uFEFFa = 1').diagnostics).toEqual([]);
});

test.each([
  ['', 'empty-document'],
  ['a = { b: 1, b: 2 }', 'duplicate-key'],
  ['^ A\n^ A', 'duplicate-section'],
  ['a = 1\n#!/bin/sh', 'misplaced-shebang'],
  ['a = 1\n@yini', 'misplaced-directive'],
  ['@yini strict\na = 1', 'YINI_MODE_MISMATCH'],
  ['a = C"\\z"', 'invalid-escape-sequence'],
  ['a = "open', 'unterminated-string'],
  ['a = """open', 'unterminated-string'],
  ['a = #336699', 'syntax-warning'],
])('%j has the code %s', (text, code) => {
  expect(parseForTooling(text).diagnostics).toMatchObject([{ code }]);
});

test.each([
  ['^ A', 'missing-document-terminator'],
  ['^ A\na = [1,]\n/END', 'trailing-comma'],
  ['^ A\na = { b: 1, }\n/END', 'trailing-comma'],
])('%j read strictly has the code %s', (text, code) => {
  expect(parseForTooling(text, { strictMode: true }).diagnostics).toMatchObject([{ code }]);
});

test.each([
  [undefined, {}, /^text must be/],
  ['a = 1', { spec: 'rc1' }, /^spec must be/],
])('answers the bad call (%j, %j) with a parser-error', (text, options, message) => {
  expect(parseForTooling(text as never, options as never)).toEqual({
    ok: false,
    result: {},
    diagnostics: [
      { severity: 'error', code: 'parser-error', message: expect.stringMatching(message) },
    ],
  });
});
