import { operationsOn } from '../../test-support/operations';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'jngl',
  'a: 1 # one\ntext: | # folded\n  x\n  # y\njobs:\n- id: 4\n  on: [1,2]\nunits: [\n  "mm", # small\n  "cm"\n]\nonly:\n  k: 1\n',
);

test('writes block style', () => {
  expect(write({ 'a b': [{ c: [[1, 2]], d: {} }, 'x\n'] })).toBe(
    '"a b":\n  - c:\n      - - 1\n        - 2\n    d: {}\n  - "x\\n"\n',
  );
});

test.each([
  ['a:\n  [1]\n', (file) => file.set('a', 2), 'a: 2\n'],
  ['a: [1, # one\n  2]\n', (file) => file.delete('a[1]'), 'a: [1, # one\n  ]\n'],
])('%j is edited', (before, edit, after) => {
  expect(String(edit(open(before)))).toBe(after);
});

unwritable([
  ['6.1', 'text'],
  ['6.2', [NaN]],
]);

edits([
  [(file) => file.set('a', 'b'), '1 # one', '"b" # one'],
  [(file) => file.set('a', { b: [1] }), 'a: 1 # one', 'a: # one\n  b:\n    - 1'],
  [(file) => file.set('text', 2), '| # folded\n  x\n  # y', '2 # folded'],
  [(file) => file.set('jobs[1]', { id: 5 }), '[1,2]\n', '[1,2]\n- id: 5\n'],
  [(file) => file.set('jobs[0].on[2]', 3), '[1,2]', '[1,2,3]'],
  [(file) => file.set('units[2]', 'm'), '"cm"\n', '"cm",\n  "m"\n'],
  [(file) => file.rename('a', 'a b'), 'a: 1', '"a b": 1'],
  [(file) => file.delete('jobs[0].id'), 'id: 4\n  ', ''],
  [(file) => file.delete('jobs'), 'jobs:\n- id: 4\n  on: [1,2]\n', ''],
  [(file) => file.delete('units[0]'), '  "mm", # small\n', ''],
  [(file) => file.delete('only.k'), 'only:\n  k: 1', 'only: {}'],
]);

refusals([
  ['7.1', (file) => file.get('b')],
  ['2.6', (file) => file.rename('a', 'text')],
]);
