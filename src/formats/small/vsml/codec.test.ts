import { operationsOn } from '../../test-support/operations';
import { codec } from './codec';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'vsml',
  '# devices\n[Printer]\n  # how many\n  copies = 2\n\n[Scanner]\n',
);

test('writes numbers as text', () => {
  expect(write({ a: { n: 1, s: '' }, b: {} })).toBe('[a]\nn=1\ns=\n\n[b]\n');
});

test('tidying strips the ends of lines', () => {
  expect(codec.format!(' [a] \r\n\tk = v  \r\n', {})).toBe('[a]\r\nk = v\r\n');
});

test('a new key goes to a chosen line', () => {
  expect(String(open('[a]\nb=1\n', { line: '2' }).set('a.c', 'x'))).toBe('[a]\nc=x\nb=1\n');
});

unwritable([
  ['4.1', []],
  ['4.1', { a: 'text' }],
  ['4.2', { a: { b: null } }],
  ['4.3', { a: { b: 'one\ntwo' } }],
  ['4.3', { a: { b: ' padded' } }],
  ['4.4', { 'a]': {} }],
  ['4.4', { a: { '#b': '' } }],
]);

edits([
  [(file) => file.set('Printer.copies', 3), '2', '3'],
  [(file) => file.set('Printer.mode', 'fast'), '2\n', '2\n  mode = fast\n'],
  [(file) => file.set('Fax.number', '12'), '[Scanner]\n', '[Scanner]\n\n[Fax]\nnumber=12\n'],
  [(file) => file.rename('Printer', 'Old printer'), 'Printer', 'Old printer'],
  [(file) => file.delete('Printer.copies'), '  copies = 2\n', ''],
  [(file) => file.delete('Printer'), '[Printer]\n  # how many\n  copies = 2\n', ''],
]);

refusals([
  ['5.1', (file) => file.get('Fax.number')],
  ['5.2', (file) => file.get('Printer.colour')],
  ['5.3', (file) => file.delete('')],
  ['2.4', (file) => file.rename('Printer', 'Scanner')],
  ['4.3', (file) => file.set('Printer.copies', 'a\n[b]')],
]);
