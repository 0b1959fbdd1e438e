import { operationsOn } from '../../test-support/operations';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'simpledata',
  "# pump\nflow:  2 # litres\ngrade: 'A'\nsizes: [1,2.50,3]\n",
);

test('writes plain decimals and double quotes', () => {
  expect(write({ a: 1e-7, b: 'k', c: '"', d: [1, 'two', null] })).toBe(
    `a: 0.0000001\nb: "k"\nc: '"'\nd: [1, "two", null]\n`,
  );
});

test('an integer satisfies float, and a character string', () => {
  expect([
    open().get('flow', { as: 'float' }),
    open().get('grade', { as: 'char' }),
    open().getString('grade'),
  ]).toEqual([2, 'A', 'A']);
});

unwritable([
  ['5.1', []],
  ['5.1', { a: {} }],
  ['5.1', { a: [[]] }],
  ['5.2', { int: 1 }],
  ['5.2', { 'a b': 1 }],
  ['5.3', { a: 'x"' }],
  ['5.3', { a: NaN }],
]);

edits([
  [(file) => file.set('flow', 'high'), '2 #', '"high" #'],
  [(file) => file.set('grade', 'B'), "'A'", "'B'"],
  [(file) => file.set('grade', 'AB'), "'A'", '"AB"'],
  [(file) => file.set('sizes[3]', 4), '3]', '3,4]'],
  [(file) => file.delete('sizes[0]'), '[1,', '['],
  [(file) => file.set('head', null), '3]\n', '3]\nhead: null\n'],
  [(file) => file.rename('flow', 'rate'), 'flow', 'rate'],
  [(file) => file.delete('flow'), 'flow:  2 # litres\n', ''],
]);

refusals([
  ['6.2', (file) => file.get('head')],
  ['6.3', (file) => file.get('sizes[1]', { as: 'int' })],
  ['2.5', (file) => file.rename('flow', 'grade')],
  ['2.4', (file) => file.rename('flow', 'null')],
  ['2.2', (file) => file.rename('flow', 'a b')],
]);
