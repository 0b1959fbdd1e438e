import { operationsOn } from '../../test-support/operations';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'jsinf',
  'a = old\nb = one\n  two\na=[x]\nFree text\n[s.t]\n---\nopen\n',
);

test('writes entries, then a block, then sections', () => {
  expect(write({ s: { t: { value: 'a\n\nb', l: [1, 'x'], e: '' } }, m: 'one\ntwo' })).toBe(
    'm = one\ntwo\n\n[s.t]\nl = [1, x]\ne =\n---\na\n\nb\n---\n',
  );
  expect(
    write({ a: { b: { body: ' x' } } }, { divider: '/', fence: '#', 'default-key': 'body' }),
  ).toBe('[a/b]\n###\n x\n###\n');
});

test('a section is renamed in every header', () => {
  expect(String(open('[a.b]\n[ "a" .c]\n').rename('a', 'z'))).toBe('[z.b]\n[ "z" .c]\n');
});

unwritable([
  ['5.1', { a: null }],
  ['5.2', { 'a b': '' }],
  ['5.2', { 'a.b': {} }],
  ['5.3', { a: ['x,y'] }],
  ['5.4', { a: '[x]' }],
  ['5.4', { a: 'x\nb = y' }],
  ['5.5', { value: 'x\n---' }],
]);

edits([
  [(file) => file.set('b', 'new'), 'one\n  two', 'new'],
  [(file) => file.set('a', 'new'), '[x]', 'new\n'],
  [(file) => file.set('a[1]', 'y'), '[x]', '[x, y]\n'],
  [(file) => file.set('c', 'd'), '[x]\n', '[x]\nc = d\n\n'],
  [(file) => file.set('value', 'Other'), 'Free text', 'Other'],
  [(file) => file.set('u.k', 'v'), 'open\n', 'open\n---\n\n[u]\nk = v\n'],
  [(file) => file.delete('a'), 'a = old\nb = one\n  two\na=[x]', 'b = one\n  two\n'],
  [(file) => file.delete('s.t'), '[s.t]\n---\nopen\n', ''],
]);

refusals([
  ['6.1', (file) => file.get('c')],
  ['6.2', (file) => file.rename('a', 'b')],
]);
