import { parseDocument } from '../../../api/edit';
import { convert, read, write } from '../../../api/formats';

const settings = { keys: 'nested' };
const NESTED = { format: 'properties', settings };

test.each([
  [{ a: { b: '1', c: { d: '2' } }, e: '3' }, 'a.b=1\na.c.d=2\ne=3\n'],
  [{ a: [['1', '2'], { b: '3' }] }, 'a[0][0]=1\na[0][1]=2\na[1].b=3\n'],
  [{ a: { 0: '1', 'b c': '2', '': '3', 'd[e]': '4' } }, 'a.0=1\na.b\\ c=2\na.=3\na.d[e]=4\n'],
  [JSON.parse('{"__proto__": {"a": "1"}}'), '__proto__.a=1\n'],
  [{}, ''],
])('%j is written and read back', (data, text) => {
  expect(write(data, NESTED)).toBe(text);
  expect(JSON.stringify(read(text, NESTED))).toBe(JSON.stringify(data));
});

test('entries may stand in any order', () => {
  expect(read('a[1]=y\nb=1\na[0]=x\n', NESTED)).toEqual({ a: ['x', 'y'], b: '1' });
});

test.each([[{ a: { b: '1' } }], [{ a: ['1'] }]])('the refusal of %j names the setting', (data) => {
  expect(() => write(data, { to: 'properties' })).toThrow(
    expect.objectContaining({ help: expect.stringContaining('--option keys=nested') }),
  );
});

test.each([
  [{ 'a.b': '1' }],
  [{ 'a[0]': '1' }],
  [{ a: {} }],
  [{ a: [] }],
  [{ a: [null] }],
  [['a']],
])('%j is refused', (data) => {
  expect(() => write(data, NESTED)).toThrow(
    expect.objectContaining({ code: 'CONVERT-unsupported-value' }),
  );
});

test.each([
  ['a=1\na.b=2', 'CONVERT-unsupported-input'],
  ['a.b=1\na=2', 'CONVERT-unsupported-input'],
  ['a[0]=1\na.b=2', 'CONVERT-unsupported-input'],
  ['a[0]=1\na[2]=2', 'CONVERT-unsupported-input'],
  [`a=1\n${'b.'.repeat(1000)}=2`, 'LIMIT-nesting-depth'],
])('a text that cannot be nested has an error at its place (%#)', (text, code) => {
  expect(() => read(text, NESTED)).toThrow(expect.objectContaining({ code, line: 2 }));
});

test('comments and the spellings of numbers come along, both ways', () => {
  const yaml = 'a:\n  # about b\n  b: 1.10\n  c:\n    # first\n    - x\n    - z\n';
  const text = '# about b\na.b=1.10\n# first\na.c[0]=x\na.c[1]=z\n';
  expect(convert(yaml, { from: 'yaml', to: 'properties', settings })).toBe(text);
  expect(convert(text, { from: 'properties', to: 'yaml', settings })).toBe(
    yaml.replace('1.10', '"1.10"'),
  );
});

test('the setting holds beside that of INI, which has its name', () => {
  expect(convert('a.b=1\n', { from: 'properties', to: 'ini', settings })).toBe('[a]\nb = 1\n');
});

// prettier-ignore
test.each([
  ['a.b = 1\n', (file) => file.set('a.b', 2).set('a.c.d', 3), 'a.b = 2\na.c.d = 3\n'],
  ['a.b=1\n', (file) => file.set('`a.b`', 2), 'a.b=2\n'],
  ['a[0]=1\n', (file) => file.set('a[1]', { b: 2, c: 3 }), 'a[0]=1\na[1].b=2\na[1].c=3\n'],
  ['a[0]=1\na[1]=2', (file) => file.set('a', [{ b: 1 }]), 'a[0].b=1'],
  ['a.b=1\n', (file) => file.set('a', { c: 2 }), 'a.c=2\n'],
  ['a[0].b=1\n# two\na[1].b=2\n', (file) => file.delete('a[0].b'), '# two\na[0].b=2\n'],
  ['a.b=1\nc=2\na.d=3\n', (file) => file.delete('a'), 'c=2\n'],
  ['a.b=1\nab=2\na.c[0]=3\n', (file) => file.rename('a', 'x y'), 'x\\ y.b=1\nab=2\nx\\ y.c[0]=3\n'],
])('an edit of %j', (text, edit, edited) => {
  expect(String(edit(parseDocument(text, NESTED)))).toBe(edited);
});

test('an edit neither replaces a level with a value, nor gives a name a dot', () => {
  const file = parseDocument('a.b=1\n', NESTED);
  expect(() => file.set('a', '1')).toThrow(/is a section/);
  expect(() => file.rename('a.b', 'c.d')).toThrow(/several levels/);
});

test('each name has its own place in a key', () => {
  const { start, end } = parseDocument('ab[0].cd.e=1\n', NESTED).rangeOf('ab[0].cd', { key: true });
  expect([start.offset, end.offset]).toEqual([6, 8]);
});

test.each([[{ b: '1' }], [['1']]])('the refusal to set %j names the setting', (value) => {
  const document = parseDocument('a=1\n', { format: 'properties' });
  const refusal = expect.objectContaining({ help: expect.stringContaining('keys=nested') });
  expect(() => document.set('a', value)).toThrow(refusal);
  expect(() => document.set('b', value)).toThrow(refusal);
});
