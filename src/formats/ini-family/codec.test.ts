import { convert, detect, read, write } from '../../api/formats';
import { dialectOfFile } from './file-names';

function helpFor(text: string): string {
  try {
    return String(read(text, { from: 'ini' }));
  } catch (error) {
    return (error as { help: string }).help;
  }
}

test.each([
  ['setup.cfg', 'python'],
  ['C:\\work\\TOX.INI', 'python'],
  ['/etc/systemd/system/a@.timer', 'systemd'],
  ['a.service.d/override.conf', 'systemd'],
  ['file:///home/a/.gitconfig', 'git'],
  ['repo/.git/config', 'git'],
  ['php.ini', 'php'],
  ['.my.cnf', 'mysql'],
  ['C:\\ProgramData\\MySQL\\my.ini', 'mysql'],
  ['.flake8', 'python'],
  ['app/.coveragerc', 'python'],
  ['.bumpversion.cfg', 'python'],
  ['pytest.ini', 'python'],
  ['alembic.ini', 'python'],
  ['/home/a/.aws/config', 'python'],
  ['aws/config', undefined],
  ['academy.ini', undefined],
  ['.editorconfig', 'editorconfig'],
  ['viewer.desktop', 'desktop'],
  ['myphp.ini', undefined],
  ['openssl.cnf', undefined],
  ['tox.ini/other.ini', undefined],
])('the name %s has the dialect %s', (name, dialect) => {
  expect(dialectOfFile(name)).toBe(dialect);
});

test.each([
  ['.env', 'env'],
  ['a/.env.local', 'env'],
  ['.env.json', 'json'],
  ['app.properties', 'properties'],
  ['my.cnf', 'ini'],
])('the name %s has the format %s', (fileName, format) => {
  expect(detect('', { fileName })).toBe(format);
});

test('a setting goes before the name, and a named format has no dialect', () => {
  const text = '[a.b]\nKey = "x"\n';
  const fileName = 'tox.ini';
  expect(read(text, { fileName })).toEqual({ 'a.b': { key: '"x"' } });
  expect(read(text, { fileName, from: 'ini' })).toEqual({ a: { b: { Key: 'x' } } });
  expect(read(text, { fileName, settings: { dialect: 'php' } })).toEqual({ 'a.b': { Key: 'x' } });
  expect(read(text, { fileName, settings: { keys: 'as-written' } })).toEqual({
    'a.b': { Key: '"x"' },
  });
});

test.each([
  ['[a]\nkey: value\n', 'dialect=python;'],
  ['[a]\ndeps =\n  b>=1\n', 'dialect=python;'],
  ['[mysqld]\nkey_buffer = 1\nskip-networking\n', 'dialect=mysql;'],
  ['[Unit]\nAfter=a\nAfter=b\n', 'dialect=systemd or'],
  ['[remote "a"]\nfetch = a\nfetch = b\n', 'dialect=git or'],
  ['[*.[ch]]\nk = 1\n', 'dialect=editorconfig'],
])('the error for %j names %s', (text, hint) => {
  expect(helpFor(text)).toContain(hint);
});

test('no dialect is named for a text that none reads', () => {
  expect(helpFor('[a\n')).not.toContain('dialect');
});

test.each([
  ['php.ini', 'ini', '[PHP]\norder = "GPCS"\nlimit = 128M\nlevel = E_ALL & ~E_NOTICE\n'],
  ['.gitconfig', 'ini', '[core]\n\tbare\n\n[remote "a.b"]\n\tfetch = x\n\tfetch = "y;"\n'],
  ['a.service', 'ini', '[Unit]\nAfter=a\nAfter=b\n'],
  ['a.desktop', 'ini', '[A]\nKeywords=a\\;b;c;\nX-Own=a\\;b;\nExec=find -exec a \\\\;\n'],
  ['my.cnf', 'ini', '[a]\nuser = "voilà"\n'],
  ['setup.cfg', 'ini', '[a.b]\ndeps =\n    x\n\n    y\n'],
  ['.env', 'env', "A=1\nB='a b'\n"],
  ['a.properties', 'properties', 'a.b=\\u00E9\nc\\ d=\\ e\n'],
])('%s is written back as it was', (fileName, to, text) => {
  expect(convert(text, { fileName, to })).toBe(text);
});

test.each([
  ['systemd', { a: { k: ['x'] } }, '[a]\nk=x\n'],
  ['python', { a: { Key: 'x' } }, '[a]\nkey = x\n'],
])('%s warns where %j changes its shape', (dialect, data, text) => {
  const onWarning = jest.fn();
  expect(write(data, { to: 'ini', settings: { dialect }, onWarning })).toBe(text);
  expect(onWarning.mock.calls).toEqual([
    [expect.objectContaining({ code: 'CONVERT-lossy-value' })],
  ]);
});

test('two keys that the owner would take for one are refused', () => {
  expect(() =>
    write({ a: { k: '1', K: '2' } }, { to: 'ini', settings: { dialect: 'git' } }),
  ).toThrow(/letter case/);
});
