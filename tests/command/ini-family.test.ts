// A well-known name chooses its dialect wherever a file is named.
import { lines, read, write, yini } from '../test-support/command';

const UNIT = lines('[Unit]', 'After=a', 'After=b');

test('set changes one value of my.cnf, and nothing else', () => {
  write('my.cnf', lines('[db]', 'port = 3306', 'skip-networking'));
  expect(yini('set my.cnf db.port 3307')).toMatchObject({ status: 0, stderr: '' });
  expect(read('my.cnf')).toBe(lines('[db]', 'port = 3307', 'skip-networking'));
});

test('a path names an entry as its owner does', () => {
  write('.gitconfig', lines('[core]', '\tbare = false'));
  yini('set .gitconfig core.fsMonitor on');
  yini('set .gitconfig core.bigFile 1.10');
  expect(read('.gitconfig')).toContain(lines('\tfsMonitor = on', '\tbigFile = 1.10'));
  expect(yini('get .gitconfig core.fsMonitor').stdout).toBe('on\n');
  write('app.properties', lines('server.port=80'));
  yini('set app.properties server.port 81');
  expect(yini('get app.properties server.port').stdout).toBe('81\n');
});

test('--from ini reads plain INI whatever the name, and its error names a dialect', () => {
  write('a.service', UNIT);
  expect(yini('parse a.service --json').stdout).toBe('{"Unit":{"After":["a","b"]}}\n');
  expect(yini('parse a.service --from ini')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--option dialect=systemd'),
  });
});

test('the name of the output chooses its dialect, and with none the input does', () => {
  write('a.json', '{ "PHP": { "order": "GPCS" } }');
  const php = lines('[PHP]', 'order = "GPCS"');
  for (const flags of ['-o php.ini', '--to ini -o php.ini']) {
    write('php.ini', '');
    yini(`convert a.json ${flags}`);
    expect(read('php.ini')).toBe(php);
  }
  expect(yini('convert php.ini --to ini').stdout).toBe(php);
  yini('convert php.ini -o other.ini');
  expect(read('other.ini')).toBe(lines('[PHP]', 'order = GPCS'));
});

test('a search finds the files of a format, and those of a dialect', () => {
  for (const name of ['a.ini', 'tox.ini', 'a.service', 'a.timer', '.env', '.env.local'])
    write(`conf/${name}`, name.includes('env') ? 'A=1\n' : '[Unit]\n');
  const found = (flags: string) =>
    yini(`validate conf ${flags}`).stdout.match(/(?<=^OK +").*(?=")/gm);
  expect(found('--from ini')).toEqual(['a.ini', 'tox.ini']);
  expect(found('--from ini --option dialect=systemd')).toEqual(['a.ini', 'a.service', 'a.timer']);
  expect(found('--from env')).toEqual(['.env', '.env.local']);
});

test('far past the limit on diagnostics, only --best-effort reads on', () => {
  write('a.ini', `${'[\n'.repeat(3000)}last = 1\n`);
  expect(yini('parse a.ini').stderr).toContain('reading stopped after');
  expect(yini('parse a.ini --best-effort').stderr).toContain('2000 more were left out');
});
