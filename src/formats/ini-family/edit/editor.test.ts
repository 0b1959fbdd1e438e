import { errorOf } from '../../test-support/small-formats';
import { memberNamed } from '../test-support/members';

type Row = [text: string, edit: (file) => unknown, edited: string];

// prettier-ignore
const EDITS: Record<string, Row[]> = {
  ini: [
    ['[a]\nk = "x" ; note\n', (file) => file.set('a.k', 'y'), '[a]\nk = "y" ; note\n'],
    ['k = ; note\n', (file) => file.set('k', 'v'), 'k = v ; note\n'],
    ['k = x #note\n', (file) => file.set('k', ''), 'k = "" #note\n'],
    ['[a]\nport    = 1\n', (file) => file.set('a.user', 'u'), '[a]\nport    = 1\nuser    = u\n'],
    ['; top\n\n; of a\n[a]\n', (file) => file.set('k', 1), '; top\n\nk = 1\n\n; of a\n[a]\n'],
    ['[a.b]\nk = 1\n', (file) => file.set('a.j', 2), '[a.b]\nk = 1\n\n[a]\nj = 2\n'],
    ['[a]\nk=1\n[b]\n[a.c]\n', (file) => file.rename('a', 'z'), '[z]\nk=1\n[b]\n[z.c]\n'],
    ['[a]\nk=1\n[b]\nj=1\n[a]\nl=1\n', (file) => file.delete('a'), '[b]\nj=1\n'],
    ['l[] = x\nk = 1\n', (file) => file.set('l[1]', 'y'), 'l[] = x\nl[] = y\nk = 1\n'],
    ['l[] = x\nl[] = y\n', (file) => file.rename('l', 'm'), 'm[] = x\nm[] = y\n'],
    ['l[] = x ; note\nk = 1\n', (file) => file.set('l', 'y'), 'l = y ; note\nk = 1\n'],
    ['l[] = x\nk = 1\n', (file) => file.delete('l[0]'), 'k = 1\n'],
  ],
  python: [
    ['[a]\nDeps =\n  x\n  y\nk: 1\n', (file) => file.set('a.deps', '\nz'), '[a]\nDeps =\n  z\nk: 1\n'],
    ['[a]\ndeps =\n  x\n\n# b\n[b]\n', (file) => file.set('a.k', 1), '[a]\ndeps =\n  x\nk = 1\n\n# b\n[b]\n'],
    ['[a]\n  k: 1\n', (file) => file.set('a.j', 'x\ny'), '[a]\n  k: 1\n  j: x\n      y\n'],
    ['[a]\nName = 1\n', (file) => file.set('a.NAME', 2).set('a.Url', 3), '[a]\nName = 2\nUrl = 3\n'],
    ['[a]\nk = 1\n', (file) => file.rename('a.K', 'Title').set('B', { k: 2 }), '[a]\nTitle = 1\n\n[B]\nk = 2\n'],
    ['[a]\n[a.b]\nk = 1\n', (file) => file.set('a.b.j', 2), '[a]\n[a.b]\nk = 1\nj = 2\n'],
    ['[a]\ndeps =\n  x\n\n  y\nk = 1\n', (file) => file.delete('a.deps'), '[a]\nk = 1\n'],
  ],
  systemd: [
    ['[A]\nX=1\nY=2\n', (file) => file.set('A.X', ['1', '3']), '[A]\nX=1\nX=3\nY=2\n'],
    ['[A]\nX=1\nY=2\nX=3\n', (file) => file.delete('A.X[0]'), '[A]\nY=2\nX=3\n'],
    ['[A]\nX=a \\\n  b\nY=2\n', (file) => file.set('A.X', 'c'), '[A]\nX=c\nY=2\n'],
    ['[A]\nX=a \\\n  b\n', (file) => file.set('A.Y', 2), '[A]\nX=a \\\n  b\nY=2\n'],
    ['[A]\nX=\nX=a\n', (file) => file.set('A.X', 'b'), '[A]\nX=\nX=b\n'],
    ['[A]\nX=z\nX=\nX=a\nX=b\n', (file) => file.set('A.X', 'c'), '[A]\nX=z\nX=\nX=c\n'],
    ['[A]\nX=\nX=a\n', (file) => file.set('A', { X: ['b', 'c'] }), '[A]\nX=\nX=b\nX=c\n'],
    ['[A]\nX=\nX=a\n', (file) => file.set('A.X', ['', 'b']), '[A]\nX=\nX=b\n'],
    ['[A]\nX=\nX=a\n', (file) => file.set('A.X', ''), '[A]\nX=\n'],
    ['[A]\nExecStart=\nUser=\n', (file) => file.set('A.ExecStart', 'a').set('A.User', 'u'), '[A]\nExecStart=\nExecStart=a\nUser=u\n'],
  ],
  git: [
    ['[color "diff"]\n\tmeta = a\n', (file) => file.set('color.diff', 'auto'), '[color "diff"]\n\tmeta = a\n\n[color]\n\tdiff = auto\n'],
    ['[color]\n\tdiff = a\n[color "diff"]\n\tmeta = b\n', (file) => file.set('color.Diff', file.get('color.diff') + 'x'), '[color]\n\tdiff = ax\n[color "diff"]\n\tmeta = b\n'],
    ['[color]\n\tdiff = a\n[color "diff"]\n\tmeta = b\n', (file) => file.delete('color.diff'), '[color]\n[color "diff"]\n\tmeta = b\n'],
    ['[color]\n\tdiff = a # note\n', (file) => file.set('color.diff.Meta', 'b'), '[color]\n\tdiff = a # note\n\n[color "diff"]\n\tMeta = b\n'],
    ['[a "B"]\n\tk = 1\n', (file) => file.set('a.B', 'x'), '[a "B"]\n\tk = 1\n\n[a]\n\tb = x\n'],
    ['[a]\nk = 1\n[include]\npath = p\n[a]\nk = 2\n', (file) => file.set('a.k', 3), '[a]\n[include]\npath = p\n[a]\nk = 3\n'],
    ['[core]\n\tautoCRLF = a # note\n', (file) => file.set('core.autocrlf', 'b;'), '[core]\n\tautoCRLF = "b;" # note\n'],
    ['[core]\n', (file) => file.set('core.bare', true), '[core]\n\tbare = true\n'],
    ['[core]\n\tbare\n', (file) => file.set('core.bare', false), '[core]\n\tbare = false\n'],
    ['[core]\n\tautocrlf = a\n', (file) => file.set('Core.autoCRLF', 'b'), '[core]\n\tautocrlf = b\n'],
    ['[core]\n', (file) => file.set('init.defaultBranch', 'main'), '[core]\n\n[init]\n\tdefaultBranch = main\n'],
    ['[url "a"]\n', (file) => file.set('url.a.Org/.insteadOf', 'x'), '[url "a"]\n\n[url "a.Org/"]\n\tinsteadOf = x\n'],
    ['[remote "up"]\n', (file) => file.set('remote.Up.url', 'u'), '[remote "up"]\n\n[remote "Up"]\n\turl = u\n'],
    ['[core] a = 1\n', (file) => file.delete('core.a'), '[core]\n'],
    ['[core]\n', (file) => file.set('remote.Up.url', 'u'), '[core]\n\n[remote "Up"]\n\turl = u\n'],
    ['[remote "a"] # note\n', (file) => file.rename('remote.a', 'b"'), '[remote "b\\""] # note\n'],
    ['[core]\n\n[remote "a"]\n\turl = u\n', (file) => file.delete('remote.a'), '[core]\n'],
    ['[color]\n\tdiff = a\n[color "diff"]\n', (file) => file.set(['color', 'diff', ''], 'b'), '[color]\n\tdiff = b\n[color "diff"]\n'],
  ],
  php: [
    ['[PHP]\nk = 1\n[PHP]\n', (file) => file.set('k', file.get('k') + '0'), '[PHP]\nk = 1\n[PHP]\nk = 10\n'],
    ['[curl]\nprecision = 1\n', (file) => file.set('curl.cainfo', 2).set('curl.precision', 3), '[curl]\nprecision = 3\ncurl.cainfo = 2\n'],
    ['[PHP]\n', (file) => file.set('own.memory_limit', 1).set('own.date.timezone', 2), '[PHP]\n\n[own]\nmemory_limit = 1\ndate.timezone = 2\n'],
    ['[PHP]\nlimit = 1\n[Own]\nlimit = 2\n', (file) => file.set('limit', file.get('limit') + '0'), '[PHP]\nlimit = 1\n[Own]\nlimit = 20\n'],
    ['[PHP]\nlimit = 1\n[Own]\nlimit = 2\n', (file) => file.delete('limit'), '[PHP]\n[Own]\n'],
    ['[PHP]\nlimit = 1\n[PATH=/a]\nlimit = 2\n', (file) => file.set('limit', 3), '[PHP]\nlimit = 3\n[PATH=/a]\nlimit = 2\n'],
    ['[HOST=a]\nk = 2\n', (file) => file.set('Own.k', 3), '[Own]\nk = 3\n\n[HOST=a]\nk = 2\n'],
    ['[PHP]\n[Date]\n[Pdo]\n', (file) => file.set('date.timezone', 'UTC'), '[PHP]\n[Date]\ndate.timezone = "UTC"\n[Pdo]\n'],
    ['[PHP]\n[opcache]\n', (file) => file.set('opcache.enable', 1).set('apc.ttl', 2), '[PHP]\napc.ttl = 2\n[opcache]\nopcache.enable = 1\n'],
    ['[xdebug]\nzend_extension=xdebug\n', (file) => file.set('xdebug.mode', 'debug'), '[xdebug]\nzend_extension=xdebug\nxdebug.mode="debug"\n'],
    ['k = 1\n', (file) => file.set('date.timezone', 'UTC'), 'k = 1\ndate.timezone = "UTC"\n'],
    ['[session]\nttl = 1\n', (file) => file.set('session.size', 2).set('cache.ttl', 3), '[session]\nttl = 1\nsize = 2\n\n[cache]\nttl = 3\n'],
    ['errors = On ; note\n', (file) => file.set('errors', 'Off'), 'errors = Off ; note\n'],
    ['name = "a"\n', (file) => file.set('name', 'Off'), 'name = "Off"\n'],
    ['limit = 128M\n', (file) => file.set('limit', '1G'), 'limit = 1G\n'],
    ['level = E_ALL\n', (file) => file.set('level', 'E_ALL & ~E_NOTICE'), 'level = E_ALL & ~E_NOTICE\n'],
    ['path =\n', (file) => file.set('path', '${a}'), 'path = "\\${a}"\n'],
    ['m[] = x\nm[k] = y ; why\nm[] = z\n', (file) => file.delete('m.0'), 'm[k] = y ; why\nm[1] = z\n'],
    ['m[] = x ; why\nm[k] = y\nm[] = z\n', (file) => file.rename('m.0', 'j'), 'm[j] = x ; why\nm[k] = y\nm[1] = z\n'],
    ['m[a] = 1\nk = 2\n', (file) => file.set('m.b', 3), 'm[a] = 1\nm[b] = 3\nk = 2\n'],
    ['[D]\nd.zone = 1\n', (file) => file.set('D.d.zone', 2).set('D.d.x', 3), '[D]\nd.zone = 2\nd.x = 3\n'],
    ['k = 1\n', (file) => file.set('D.d.x', 3).set(['D', 'm', 'a'], 4), 'k = 1\n\n[D]\nd.x = 3\nm[a] = 4\n'],
    ['k = 1\nj = 2\nk = 3\n', (file) => file.delete('k'), 'j = 2\n'],
  ],
  mysql: [
    ['[db]\nuser = voilà\n', (file) => file.set('db.user', 'voilà'), '[db]\nuser = "voilà"\n'],
    ['[db]\nmax-size=1\n', (file) => file.set('DB.max_size', 2).set('DB.port', 3), '[db]\nmax-size=2\nport=3\n'],
    ['[db]\na_b=1\nloose-a-b=2\n', (file) => file.set('db.a_b', 3), '[db]\na_b=1\nloose-a-b=3\n'],
    ['[db]\na_b=1\na-b=2\na_b=3\n', (file) => file.set('db.a-b', 4), '[db]\na-b=2\na_b=4\n'],
    ['[db]\na_b=1\na-b=2\nc=3\n', (file) => file.delete('db.a_b'), '[db]\nc=3\n'],
    ['[db]\nport = 3306\nskip-networking\n', (file) => file.set('db.port', 3307), '[db]\nport = 3307\nskip-networking\n'],
    ['[db]\nport=1\n', (file) => file.set('db.quick', true), '[db]\nport=1\nquick\n'],
    ['[db]\nssl=0\n', (file) => file.set('db.ssl', true), '[db]\nssl=true\n'],
    ['[db]\na=1\n!include x\nb=2\n', (file) => file.delete('db'), '!include x\n'],
  ],
  editorconfig: [
    ['root = true\n\n# prose\n[*.md]\nk = 1\n', (file) => file.set('*.k', 2), 'root = true\n\n[*]\nk = 2\n\n# prose\n[*.md]\nk = 1\n'],
    ['[a/*.js]\n[*]\n\n[b/*.js]\n', (file) => file.set(['*.js', 'k'], 2), '[a/*.js]\n[*]\n\n[*.js]\nk = 2\n\n[b/*.js]\n'],
    ['[*]\n[*.md]\n', (file) => file.set(['*.js', 'k'], 2), '[*]\n[*.md]\n\n[*.js]\nk = 2\n'],
    ['[*]\n[*.md]\nk = 1\n', (file) => file.set('*.md.K', 2), '[*]\n[*.md]\nk = 2\n'],
    ['[*.md]\nk = 1\nk = 2\n', (file) => file.set(['*.md', 'k'], 3), '[*.md]\nk = 1\nk = 3\n'],
  ],
  desktop: [['[A]\nName= \n', (file) => file.set('A.Name', ' a\nb'), '[A]\nName=\\sa\\nb\n']],
  env: [
    ['export A="x" # note\n', (file) => file.set('A', 'a b'), 'export A="a b" # note\n'],
    ['export A=1\n', (file) => file.set('B', '$(date)'), "export A=1\nexport B='$(date)'\n"],
    ['A="1\n2"\nB=3\n', (file) => file.delete('A'), 'B=3\n'],
  ],
  properties: [
    ['a.b : 1, \\\n  2\n', (file) => file.set(['a.b'], 'é'), 'a.b : \\u00E9\n'],
    ['a=1\na.b=2\n', (file) => file.set('a.b', 3).set('a.c[0].d', 4), 'a=1\na.b=3\na.c[0].d=4\n'],
    ['a.b=1\na.c=2\n', (file) => file.delete('a.b').rename('a.c', 'x.y'), 'x.y=2\n'],
    ['a 1\n', (file) => file.set('b', '=2'), 'a 1\nb \\=2\n'],
    ['a=1\n', (file) => file.rename('a', 'b c'), 'b\\ c=1\n'],
  ],
};

describe.each(Object.keys(EDITS))('%s', (name) => {
  test.each(EDITS[name])('an edit of %j', (text, edit, edited) => {
    for (const lineBreak of ['\n', '\r\n']) {
      const file = memberNamed(name).documentOf(text.replaceAll('\n', lineBreak));
      edit(file);
      expect(String(file)).toBe(edited.replaceAll('\n', lineBreak));
    }
  });
});

test.each([
  ['python', (file) => file.set('a.k', 'x\n# y')],
  ['python', (file) => file.set('k', 'x')],
  ['python', (file) => file.set('a.b.c', 'x')],
  ['editorconfig', (file) => file.set('a', { K: 'x' })],
  ['systemd', (file) => file.set('a.k', 'x\\')],
  ['systemd', (file) => file.set('a.j[0]', 'x')],
  ['git', (file) => file.set('a.k', 'x\0y')],
  ['mysql', (file) => file.set('a.k', 'x'.repeat(5000))],
  ['git', (file) => file.rename('a.k', 'a_b')],
  ['php', (file) => file.rename('a.k', 'yes')],
  ['desktop', (file) => file.set('a.k', ['x', 'y'])],
])('%s refuses what its owner would read otherwise', (name, edit) => {
  const file = memberNamed(name).documentOf('[a]\nk=1\n');
  expect(errorOf(() => edit(file))).toBe('CONVERT-unsupported-value');
});

test('a rename is refused if an entry of the old name would be left', () => {
  const file = memberNamed('mysql').documentOf('[db]\na_b=1\na-b=2\n');
  expect(errorOf(() => file.rename('db.a_b', 'c'))).toBe('EDIT-shadowed-duplicate');
});

// prettier-ignore
test.each([
  ['php', '[PHP]\nprecision = 1\n[Own]\nprecision = 2\n', ['PHP', 'precision'], /further down/],
  ['php', '[PHP]\n[Date]\ndate.timezone = UTC\n', ['PHP', 'date.timezone'], /further down/],
  ['php', '[PATH=/a]\n[Date]\n', ['Date', 'date.timezone'], /one folder or host/],
  ['php', '[PHP]\nprecision = 1\n[PATH=/a]\n', ['PATH=/a', 'precision'], /^$/],
  ['php', '[live]\nhost = a\n[test]\nhost = b\n', ['live', 'host'], /^$/],
  ['mysql', '[db]\na_b=1\na-b=2\n', ['db', 'a_b'], /further down/],
  ['mysql', '[db]\nlog_bin=1\n[DB]\nskip-log-bin\n', ['db', 'log_bin'], /further down/],
])('%s warns only of a value that its owner passes over, in %j', (name, text, path, message) => {
  const file = memberNamed(name).documentOf(text).set(path, 7);
  expect(file.editWarnings.map((each) => each.message).join()).toMatch(message);
});
