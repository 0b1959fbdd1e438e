import { operationsOn } from '../../test-support/operations';

const { write, edits, refusals, unwritable } = operationsOn(
  'gamefile',
  'items\nlamp\nburn = 90\nodds={low: 1, "a,b": x }\n\nrope\nloot=[gem]\n',
);

test('quotes only what would not read back', () => {
  expect(write({ g: { a: '12', b: '-x', c: 'a,b', d: ['a,b', '"', 1.5], e: { 'k:': '' } } })).toBe(
    `#this game file format\ng\na="12"\nb="-x"\nc=a,b\nd=["a,b",'"',1.5]\ne={"k:":""}\n\n`,
  );
});

unwritable([
  ['5.1', { g: 1 }],
  ['5.1', { g: { a: [[]] } }],
  ['5.2', { g: { a: true } }],
  ['5.3', { 'a=b': {} }],
  ['5.4', { g: { a: [`'",`] } }],
]);

edits([
  [(file) => file.set('lamp.burn', [1]), '90', '[1]'],
  [(file) => file.set('lamp.odds.high', 9), 'x }', 'x, high:9 }'],
  [(file) => file.rename('lamp.odds.low', 'l,w'), 'low', '"l,w"'],
  [(file) => file.delete('rope.loot[0]'), '[gem]', '[]'],
  [(file) => file.set('rope.length', 5), '[gem]\n', '[gem]\nlength=5\n'],
  [(file) => file.set('axe.cut', 1), '[gem]\n', '[gem]\n\naxe\ncut=1\n'],
  [(file) => file.delete('lamp.burn'), 'burn = 90\n', ''],
  [(file) => file.delete('lamp'), 'lamp\nburn = 90\nodds={low: 1, "a,b": x }\n\n', ''],
  [(file) => file.delete('rope'), '\nrope\nloot=[gem]\n', ''],
]);

refusals([
  ['6.1', (file) => file.get('axe')],
  ['2.5', (file) => file.rename('lamp', 'rope')],
]);
