import { convert, detect, read } from '../api/formats';
import { Document } from '../core/editing/document';
import { lineOnlyForYini } from '../yini/recognize';
import { formatOfFile } from './registry';

test("indented values are taken for Python's, which keeps them all", () => {
  const text = '[lint]\nMax = 1\nignore =\n    E1,\n    W2\n';
  expect(detect(text)).toBe('ini');
  expect(read(text)).toEqual({ lint: { Max: '1', ignore: '\nE1,\nW2' } });
  expect(detect('[page]\ntitle = a\n\nSome prose.\n')).toBe('jsinf');
});

describe('an .npmrc', () => {
  const fileName = 'app/.npmrc';
  const OLD = '//example.org/:_authToken=${TOKEN}\n';

  test('is INI, though it reads as YINI', () => {
    expect(read(OLD, { fileName })).toEqual({ '//example.org/:_authToken': '${TOKEN}' });
    expect(convert(OLD, { fileName, to: 'ini' })).toBe(OLD.replace('=', ' = '));
  });

  test.each([
    ['save-exact', 'true', 'true'],
    ['//npm.example.org/:_password', 'a#b;c', '"a#b;c"'],
    ['init.author.name', '\\\\host\\new', "'\\\\host\\new'"],
  ])('gains %s as npm reads it', (key, value, spelling) => {
    const { open } = formatOfFile(fileName)!.load();
    const document = new Document('INI', OLD, open);
    expect(String(document.set(key, value))).toBe(`${OLD}${key}=${spelling}\n`);
  });

  test.each([
    ['a#b', 1],
    ['a;b', 1],
    ['"a" ; why', 1],
    ['"a\\nb"', 1],
    ['"a#b"', 0],
    ['a ; why', 0],
  ])('with the value %s draws %i warnings that npm reads it otherwise', (value, count) => {
    const { diagnostics } = formatOfFile(fileName)!.load().open(`k=${value}\n`, {});
    expect(diagnostics.map(({ code }) => code)).toEqual(Array(count).fill('INI-misread'));
  });

  test('gets no quotes before a comment, or else a warning', () => {
    const document = new Document('INI', 'k="a" ; why\n', formatOfFile(fileName)!.load().open);
    expect(String(document.set('k', 'b'))).toBe('k=b ; why\n');
    expect(document.editWarnings).toEqual([]);
    expect(document.set('k', 'b#c').editWarnings).toHaveLength(1);
  });
});

test.each([
  ['a=1', '`b-c`=1', true],
  ['// a', '^ b', true],
  ['', 'b = C"\\n"', true],
  ['a = {"b": 1}', '^ c', true],
  ['a = 1', 'b = { c: 1 }', true],
  ['a = 1', 'b = """c"""', true],
  ['a = "^ `b`"', '/END', true],
  ['a = 1', 'b = ["c", 2]', false],
  ['a = {}', 'b = { c: 1 }', false],
  ['^ a', '`b-c` = 1', false],
  ['@yini', '^ b', false],
  ['`a b` = 1', '^ b', false],
])('after %j, is %j a form that would need proof of YINI? %s', (before, line, isRefused) => {
  expect(lineOnlyForYini(before, `${before}\n${line}\n`)).toBe(isRefused ? line : undefined);
});

test.each(['[db]\nport = 1', '[a.b]\nc = 1'])('%j, read as YINI, hears of --from ini', (text) => {
  expect(() => read(text, { from: 'yini' })).toThrow('--from ini');
});
