import { operationsOn } from '../../test-support/operations';

describe('a record', () => {
  const { write, open, edits, refusals, unwritable } = operationsOn(
    'cowboy',
    'config\ndawn : 6:30\nhorse:Biscuit\n',
  );

  test('is written with floats, under the chosen type', () => {
    expect(write({ a: 40, b: 0.25, c: 1e21, d: 'x' })).toBe(
      'savegame\na:40.0\nb:0.25\nc:1e+21\nd:x\n',
    );
    expect(write({}, { type: 'config' })).toBe('config\n');
    expect(write({}, { type: 'text' })).toBe('text\n');
    expect(() => write({ a: 1 }, { type: 'text' })).toThrow('as the type "text"');
    expect(() => write({}, { type: 'map' })).toThrow('"map" is no document type');
  });

  test('tells its type on request', () => {
    expect(open(undefined, { facts: 'true' }).get(':type')).toBe('config');
  });

  unwritable([
    ['5.1', { a: true }],
    ['5.1', { a: ['x'] }],
    ['5.2', { 'a:b': 1 }],
    ['5.3', { a: '42' }],
    ['5.3', { a: 'x:y' }],
    ['5.4', { a: 9007199254740993n }],
  ]);
  edits([
    [(file) => file.set('dawn', 7), '6:30', '7.0:30'],
    [(file) => file.set('coins', 'none'), 'Biscuit\n', 'Biscuit\ncoins:none\n'],
    [(file) => file.delete('dawn'), 'dawn : 6:30\n', ''],
  ]);
  refusals([
    ['6.2', (file) => file.get('coins')],
    ['2.8', (file) => file.rename('dawn', 'horse')],
  ]);
});

describe('a text', () => {
  const { write, edits, refusals } = operationsOn('cowboy', 'text\nfirst\n\nlast');

  test('is written line by line', () => {
    expect(write({ text: ['a: 1', ''] })).toBe('text\na: 1\n\n');
  });

  edits([
    [(file) => file.set('text[1]', 'second'), '\n\n', '\nsecond\n'],
    [(file) => file.set('text[2]', ''), 'last', '\n'],
    [(file) => file.set('text[3]', ''), 'last', 'last\n\n'],
    [(file) => file.delete('text[0]'), 'first\n', ''],
  ]);
  refusals([
    ['5.1', (file) => file.delete('text')],
    ['5.1', (file) => file.rename('text', 'lines')],
  ]);
});
