import { formatNamed } from '../registry';
import { documentOf, refusalOf } from '../test-support/small-formats';
import { writeAs } from '../writing';

const TEXT = '# devices\n[Printer]\n  # how many\n  copies = 2\n\n[Scanner]\n';
const open = () => documentOf('vsml', TEXT);
const write = (data, warn = () => {}) => writeAs(formatNamed('vsml')!, data, {}, warn);

test('writes numbers as text, with a warning', () => {
  const warn = jest.fn();
  expect(write({ a: { n: 1, s: '' }, b: {} }, warn)).toBe('[a]\nn=1\ns=\n\n[b]\n');
  expect(warn.mock.calls.map(([{ code, path }]) => [code.name, path])).toEqual([
    ['written-as-text', ['a', 'n']],
  ]);
});

test.each([
  [[], '4.1'],
  [{ a: 'text' }, '4.1'],
  [{ a: { b: null } }, '4.2'],
  [{ a: { b: 'one\ntwo' } }, '4.3'],
  [{ a: { b: ' padded' } }, '4.3'],
  [{ 'a]': {} }, '4.4'],
  [{ a: { '#b': '' } }, '4.4'],
])('refuses to write %j', (data, rule) => {
  expect(refusalOf(() => write(data))).toBe(`VSML-${rule}`);
});

test('edits touch only their own lines', () => {
  expect(String(open().set('Printer.copies', 3))).toBe(TEXT.replace('2', '3'));
  expect(String(open().set('Printer.mode', 'fast'))).toBe(
    TEXT.replace('2\n', '2\n  mode = fast\n'),
  );
  expect(String(open().set('Fax.number', '12'))).toBe(`${TEXT}\n[Fax]\nnumber=12\n`);
  expect(String(open().rename('Printer', 'Old printer'))).toBe(
    TEXT.replace('Printer', 'Old printer'),
  );
  expect(String(open().delete('Printer.copies'))).toBe('# devices\n[Printer]\n\n[Scanner]\n');
  expect(String(open().delete('Printer'))).toBe('[Scanner]\n');
});

test('refusals carry the codes of the format', () => {
  expect(refusalOf(() => open().get('Fax.number'))).toBe('VSML-5.1');
  expect(refusalOf(() => open().get('Printer.colour'))).toBe('VSML-5.2');
  expect(refusalOf(() => open().delete(''))).toBe('VSML-5.3');
  expect(refusalOf(() => open().rename('Printer', 'Scanner'))).toBe('VSML-2.4');
  expect(refusalOf(() => open().set('Printer.copies', 'a\n[b]'))).toBe('VSML-4.3');
});

test('tidying strips the ends of lines', () => {
  expect(formatNamed('vsml')!.load().format!(' [a] \r\n\tk = v  \r\n', {})).toBe(
    '[a]\r\nk = v\r\n',
  );
});
