import { parse as parseYaml } from 'yaml';
import { convert, read, type Warning } from '../../../api/formats';
import type { Notice } from '../../../core/diagnostics/diagnostic';
import { converted } from '../../conversion/test-support/converted';
import { codec } from './codec';

const faults = (text: string) =>
  codec
    .open(text, {})
    .diagnostics.map(({ range: { start }, code }) => `${start.line}:${start.column} ${code}`);

describe('a closing bracket under its key', () => {
  test.each([
    ['test: [\n  "x",\n]\n', '3:1'],
    ['a:\r\n  b: {\r\n    c: 1 # d\r\n  }\r\n  e: &f !!seq [\r\n   g\r\n  ]\r\nh: *f', '4:3'],
    ['- [\n  a\n]\n- b: [\n    c\n  ]', '3:1'],
    ['a: [\n]\nb: |\n  {\n  }\n  ]\nc: >-\n\n  ] x\n  y\nd: "e\n ]"\nf: g\n ]', '2:1'],
    ['\uFEFFa: [\n "b |",\n] # c\n', '3:1'],
  ])('is read as another reader does in %j, with one warning', (text, place) => {
    expect(read(text, { from: 'yaml' })).toEqual(parseYaml(text));
    expect(faults(text)).toEqual([`${place} CONVERT-shallow-bracket`]);
  });

  test('may be followed by more on its line', () => {
    expect(read('a: [{\n  b: 1\n}, {\n  c: 2\n}]', { from: 'yaml' })).toEqual({
      a: [{ b: 1 }, { c: 2 }],
    });
  });

  test.each([
    ['a: [b,\nc]', '2:1'],
    ['a:\n  b: [\n    c\n]', '4:1'],
    ['a: [\n]\nb: "c\n]"', '4:1'],
    ['a: [\n]\nb: c\n]', '4:1'],
    ['a: [\n]\nb: |\n c\n]', '5:1'],
    ['a: [\n]\nb: [\n]\nc: [d e: : ,,]', '5:10'],
  ])('leaves %j an error, in its place', (text, place) => {
    expect(faults(text)).toEqual([`${place} CONVERT-malformed-input`]);
  });

  test('keeps the comments and spellings in their places', () => {
    expect(converted('a: [\n  1.50, # b\n]\n# c\nd: 0xFF', { from: 'yaml' }).text).toBe(
      'a = [\n    1.50 // b\n]\n// c\nd = 0xFF\n',
    );
  });
});

test.each([
  [
    'a: &x {b: 1}\nc: *x\nd:\n  <<: *x',
    [expect.stringMatching(/^2 notice CONVERT-expanded-aliases 2 aliases are/)],
  ],
  ['a: &x "*x"', []],
])('the aliases of %j draw no warning, and one notice at most', (text, expected) => {
  const remarks: string[] = [];
  const note = ({ range, severity, code, message }: Warning | Notice) =>
    remarks.push(`${range!.start.line} ${severity} ${code} ${message}`);
  convert(text, { from: 'yaml', onWarning: note, onNotice: note });
  expect(remarks).toEqual(expected);
});
