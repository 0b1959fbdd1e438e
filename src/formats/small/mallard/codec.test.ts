import { operationsOn } from '../../test-support/operations';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'mallard',
  'decimal gain : 8 ; // loud\nstring name: "Ferry"\n',
);

test('writes each value under the type that suits it', () => {
  expect(write({ a: 1e21, b: 0.5, c: true, d: '"x"' })).toBe(
    'int a: 1000000000000000000000;\ndecimal b: 0.5;\nbool c: true;\nstring d: ""x"";\n',
  );
});

test('a default answers for a value of another type', () => {
  const file = open('decimal gain: 8;');
  expect(file.get('gain', { as: 'integer', default: 0 })).toBe(0);
  expect(file.get('gain', { as: 'decimal', default: 0 })).toBe(8);
  expect(() => file.get('gain', { as: 'colour', default: 0 })).toThrow(TypeError);
});

unwritable([
  ['5.1', { a: null }],
  ['5.1', { a: [] }],
  ['5.2', { 'a/b': 1 }],
  ['5.3', { a: '" ;' }],
  ['5.3', { a: Infinity }],
]);

edits([
  [(file) => file.set('gain', 9), '8', '9'],
  [(file) => file.set('name', 'a "b"'), '"Ferry"', '"a "b""'],
  [(file) => file.set('loop', true), '"Ferry"\n', '"Ferry"\nbool loop: true;\n'],
  [(file) => file.rename('gain', 'int'), 'gain', 'int'],
  [(file) => file.delete('name'), 'string name: "Ferry"\n', ''],
]);

refusals([
  ['6.1', (file) => file.get('rate')],
  ['6.2', (file) => file.getInteger('gain')],
  ['6.2', (file) => file.set('gain', 'loud')],
  ['6.2', (file) => file.set('gain', null)],
  ['2.2', (file) => file.rename('gain', 'a b')],
  ['2.3', (file) => file.rename('gain', 'name')],
]);
