import { applyEdits, remove } from '../../../core/text/text-edit';
import { readYini } from '../../reader';

test.each([
  ['k = [\n  1,\n  2\nz = 1', 'k = [\n  1,\n  2\n]\nz = 1'],
  ['k = [\n  1,\n  2, // two\n\n^ Next', 'k = [\n  1,\n  2, // two\n]\n\n^ Next'],
  ['  k = [\r\n    1\r\n', '  k = [\r\n    1\r\n  ]\r\n'],
  ['k = [\n1,\n2\n/END', 'k = [\n1,\n2\n]\n/END'],
  ['k = [1, 2,\n     3 // three', 'k = [1, 2,\n     3] // three'],
  ['k = {\n  a: 1,\n  b: [2]\nz = 1', 'k = {\n  a: 1,\n  b: [2]\n}\nz = 1'],
  ['k = [{\n  a: 1\nz = 1', 'k = [{\n  a: 1\n}]\nz = 1'],
  ['k = [\n  [1, 2,\n  [3]\n]', 'k = [\n  [1, 2],\n  [3]\n]'],
  ['k = [\n  [1, 2\n  [3]\n]', 'k = [\n  [1, 2],\n  [3]\n]'],
  ['k = {\n  a: [\n    1\n  b: 2\n}', 'k = {\n  a: [\n    1\n  ],\n  b: 2\n}'],
])('the fix for %j closes it in place', (text, fixed) => {
  const { diagnostics } = readYini(text);
  expect(
    applyEdits(
      text,
      diagnostics.map(({ fix }) => fix),
    ),
  ).toBe(fixed);
});

test.each([
  'k = [1, 2,',
  'k = [\n[1,\n[2]\n]',
  'k = [\n  [1,\n  2]\nz = 1',
  'k = [\n  1,\n  #f00]',
])('%j gets no fix, since more than one would do', (text) => {
  expect(readYini(text).diagnostics.map(({ fix }) => fix)).toEqual([undefined]);
});

test('a pattern that looks like a header does not close its list', () => {
  expect(readYini('k = [\n  "a",\n  ^b\n]').diagnostics[0]).not.toHaveProperty('fix');
});

const DOCUMENT = `users = [
  { id: 1, roles: ["x", "y"] }, // first
  {
    id: 2,
    limits: { files: 1 }
  },
  [
    1,
    2
  ]
]
db = {
  pool: {
    min: 1
  },
  ports: [
    [80, 81],
    [443]
  ],
  tls: off
}
last = 1
`;

test.each([
  ['closer', /(?<=^ *)[\]}]/gm],
  ['line of a closer', /^ *[\]}],?\n/gm],
])('whichever %s is lost, the fix brings the data back', (_what, lost) => {
  const { data } = readYini(DOCUMENT);
  for (const { 0: found, index: start } of DOCUMENT.matchAll(lost)) {
    const text = applyEdits(DOCUMENT, [remove({ start, end: start + found.length })]);
    const fixes = readYini(text).diagnostics.flatMap(({ fix }) => fix ?? []);
    expect({ text, ...readYini(applyEdits(text, fixes)) }).toMatchObject({
      text,
      data,
      diagnostics: [],
    });
  }
});
