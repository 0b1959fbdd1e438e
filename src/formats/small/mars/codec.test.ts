import { operationsOn } from '../../test-support/operations';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'mars',
  '$<1.2>\n[s~rover]\n  {n~wheels/6}\n  {b~key/aGk=}\n  {c~bands/x;ka;}\n[e~rover]\n',
);

test('writes syntax 1.3 only where the data needs it', () => {
  expect(write({ a: { s: 'x', n: 1, c: ['y'] }, b: {} })).toBe(
    '$<1.2>\n[s~a]\n{s~s/x}\n{n~n/1}\n{c~c/y;}\n[e~a]\n`\n[s~b]\n[e~b]\n',
  );
  expect(write({ a: { f: 0.5, l: ['y', 'z'], raw: [255] } })).toBe(
    '$<1.3>\n[s~a]\n{sF~f/0.5}\n{sL~l/y;z}\n{bS~raw//w==}\n[e~a]\n',
  );
});

test('an encoded entry can be had as text or as bytes', () => {
  expect(open().get('rover.key', { as: 'b' })).toBe('hi');
  expect(open(undefined, { encoded: 'bytes' }).get('rover.key')).toEqual([104, 105]);
});

unwritable([
  ['6.1', { a: { b: {} } }],
  ['6.2', { a: { b: [1, 2] } }],
  ['6.2', { a: { b: null } }],
  ['6.3', { a: { 'b/c': 1 } }],
  ['6.4', { a: { b: '`' } }],
  ['6.4', { a: { b: [''], c: true } }],
]);

edits([
  [(file) => file.set('rover.wheels', 'six'), 'n~wheels/6', 's~wheels/six'],
  [(file) => file.set('rover.key', '`\n'), 'aGk=', 'YAo='],
  [(file) => file.set('rover.bands[2]', 's'), 'ka;', 'ka;s;'],
  [(file) => file.set('rover.name', 'Kite'), '[e~', '  {s~name/Kite}\n[e~'],
  [(file) => file.set('base.n', 1), '[e~rover]\n', '[e~rover]\n[s~base]\n{n~n/1}\n[e~base]\n'],
  [(file) => file.delete('rover.key'), '  {b~key/aGk=}\n', ''],
]);

test('a section is renamed at both its ends', () => {
  expect(String(open('[s~a]\n[e~a]').rename('a', 'b'))).toBe('[s~b]\n[e~b]');
});

refusals([
  ['7.1', (file) => file.get('rover.mass')],
  ['7.2', (file) => file.set('rover.wheels', true)],
  ['7.2', (file) => file.get('rover.wheels', { as: 's' })],
]);
