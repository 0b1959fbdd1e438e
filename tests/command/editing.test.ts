import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { at, lines, read, shell, write, yini } from '../test-support/command';

const APP = lines(
  '^ App',
  "version = '1.9' // of the API",
  'port    = 80',
  'tags    = ["a"]',
  '/END',
);
const OK = { status: 0, stdout: '', stderr: '' };
const failure = (status: number, message: RegExp) => ({
  status,
  stdout: '',
  stderr: expect.stringMatching(message),
});

beforeEach(() => write('a.yini', APP));

describe('get', () => {
  test.each([
    ['App.version', '1.9'],
    ['App.version --json', '"1.9"'],
    ['App.tags --json', '["a"]'],
    ['App.port --as int', '80'],
    ['App.host --default -1', '-1'],
    ['App.port --where', '3:11-3:13'],
  ])('%s', (args, output) => {
    expect(yini(`get a.yini ${args}`)).toEqual({ ...OK, stdout: lines(output) });
  });

  test('fails on a missing path, another type or a faulty file', () => {
    expect(yini('get a.yini App.prot')).toEqual(failure(1, /did you mean App.port/));
    expect(yini('get a.yini App.port --as string')).toEqual(
      failure(1, /is a number, not a string\n --> a.yini:3:1/),
    );
    expect(yini('get a.yini App.port --as colour')).toEqual(failure(2, /--as/));
    expect(yini('get - a', 'a = 1\nb = oops')).toEqual(failure(1, /YINI-4.3a/));
  });
});

describe('set, rename and delete', () => {
  test.each([
    [['App.version', '1.10'], "'1.9'", "'1.10'"],
    [['App.version', '2', '--literal'], "'1.9'", '2'],
    [['App.port', '-5'], '80', '-5'],
    [['App.port', '81', '--string'], '80', "'81'"],
    [['App.port', '1 // x'], '80', "'1 // x'"],
    [['App.port', '1\n^ B'], '80', '"""1\n^ B"""'],
    [['App.port', '#336699'], '80', "'#336699'"],
    [['App.tags[1]', '[1, on]'], '"a"', '"a", [1, true]'],
    [['App.port', '2.20'], '80', '2.20'],
    [['App.port', '0x50'], '80', '0x50'],
    [['App.port', '{a: [1.0, 1_000]}'], '80', '{ a: [1.0, 1_000] }'],
  ])('set %j', (args, before, after) => {
    expect(yini(['set', 'a.yini', ...args])).toEqual(OK);
    expect(read('a.yini')).toBe(APP.replace(before, after));
  });

  test('a format that has only text gets the value as it was typed', () => {
    write('a.vsml', '[A]\n');
    expect(yini('set a.vsml A.version 1.10')).toEqual(OK);
    expect(read('a.vsml')).toBe('[A]\nversion=1.10\n');
  });

  test.each([
    ['a.yini', 'v = 2.20', '2.2', 'v = 2.2'],
    ['a.yini', 'v = 0x50', '255', 'v = 0xFF'],
    ['a.simpdat', 'v: 1', '[0x10, 2.20]', 'v: [16, 2.20]'],
    ['a.mld', '', '2.0', 'decimal v: 2.0;\n'],
    ['a.jsinf', '', '[1.10, 2]', 'v = [1.10, 2]\n'],
  ])('in %s, %j gets %s as typed where the format can spell that', (name, before, value, after) => {
    write(name, before);
    expect(yini(['set', name, 'v', value])).toEqual(OK);
    expect(read(name)).toBe(after);
  });

  test('typed quotes that a new INI value does not get draw a warning', () => {
    write('a.service', '[Service]\n');
    expect(yini(['set', 'a.service', 'Service.Environment', '"A=b c"'])).toEqual(
      failure(0, /without the quotes.*--string/s),
    );
    expect(yini(['set', 'a.service', 'Service.Description', '"a b"', '--string'])).toEqual(OK);
  });

  test.each([
    ['a.jsinf', '[db]\nv = 3306\nskip-networking\n', 'db.v', '1'],
    ['a.yini', 'v = [1,\n2]', 'v', '1'],
    ['a.yini', '^ A\nv = """a\nb"""', 'A', '{v: 1}'],
    ['a.jngl', 'v: |\n  a\n', 'v', 'b'],
  ])('in %s, replacing the lines of %j with one draws a warning', (name, text, path, value) => {
    write(name, text);
    expect(yini(['set', name, path, value])).toEqual(
      failure(0, /^warning\[EDIT-lines-replaced.*v was a value of 2 lines/),
    );
    expect(yini(['set', name, path, value])).toEqual(OK);
  });

  test('VSML deletes a line by its number, but not a header that has entries', () => {
    write('a.vsml', lines('# note', '[A]', 'b=1'));
    expect(yini('delete a.vsml --option line=2')).toEqual(failure(1, /the header of A/));
    expect(yini('delete a.vsml --option line=4')).toEqual(failure(1, /there is no line 4/));
    for (const [line, rest] of [
      [3, '# note\n[A]\n'],
      [1, '[A]\n'],
      [1, ''],
    ])
      expect([yini(`delete a.vsml --option line=${line}`), read('a.vsml')]).toEqual([OK, rest]);
  });

  test('--dry-run and standard input print the result', () => {
    expect(yini('rename a.yini App.port id --dry-run').stdout).toBe(APP.replace('port', 'id  '));
    expect(yini('delete - App.port', APP).stdout).toBe(APP.replace('port    = 80\n', ''));
    expect(read('a.yini')).toBe(APP);
  });

  test('a refusal leaves the file, and nothing beside it', () => {
    expect(yini('rename a.yini App.port tags')).toEqual(failure(1, /EDIT-name-taken/));
    expect([read('a.yini'), fs.readdirSync(at())]).toEqual([APP, ['a.yini']]);
  });

  test('keeps permissions and symbolic links', () => {
    fs.chmodSync(at('a.yini'), 0o640);
    fs.symlinkSync('a.yini', at('link.yini'));
    expect(yini('set link.yini App.port 81')).toEqual(OK);
    expect(read('a.yini')).toBe(APP.replace('80', '81'));
    expect([fs.statSync(at('a.yini')).mode & 0o777, fs.readlinkSync(at('link.yini'))]).toEqual([
      0o640,
      'a.yini',
    ]);
  });

  test('keeps the encoding, and refuses text that it cannot hold', () => {
    write('wide.yini', Buffer.from('\uFEFFa = "é"\r\n', 'utf16le'));
    expect(yini('set wide.yini a 😀').status).toBe(0);
    expect(fs.readFileSync(at('wide.yini'), 'utf16le')).toBe('\uFEFFa = "😀"\r\n');
    write('old.yini', Buffer.from('a = "\xe9"', 'latin1'));
    expect(yini('set old.yini b € --encoding windows-1252')).toEqual(OK);
    expect(yini('set old.yini b 😀 --encoding windows-1252')).toEqual(failure(1, /cannot hold/));
    expect(fs.readFileSync(at('old.yini'), 'latin1')).toBe('a = "\xe9"\nb = "\x80"');
  });

  test('a write that cannot finish leaves the old file whole', () => {
    const outcome = shell(
      `trap '' XFSZ; ulimit -f 1; yini set a.yini App.long ${'x'.repeat(5000)}`,
    );
    expect(outcome).toEqual(failure(1, /Cannot write "a.yini"/));
    expect([read('a.yini'), fs.readdirSync(at())]).toEqual([APP, ['a.yini']]);
  });

  test('many at once each get their turn, even after one was killed holding the lock', () => {
    write('.a.yini.lock', `${shell('echo $$').stdout.trim()} ${hostname()}`);
    expect(shell('for n in $(seq 12); do yini set a.yini App.k$n $n & done; wait')).toEqual(OK);
    expect(read('a.yini').match(/^k\d+/gm)).toHaveLength(12);
    expect(fs.readdirSync(at())).toEqual(['a.yini']);
  });
});

describe('format', () => {
  beforeEach(() => write('sub/b.yini', 'b=1'));

  test('prints, checks, shows and writes', () => {
    expect(yini('format sub/b.yini').stdout).toBe('b = 1\n');
    expect(yini('format --check sub')).toEqual({
      ...OK,
      status: 1,
      stdout: 'Not formatted: "sub/b.yini"\n',
    });
    expect(yini('format --diff sub').stdout).toMatch(/^--- sub\/b.yini\n.*\n-b=1\n.*\+b = 1\n$/s);
    expect(yini('format --write sub')).toEqual(OK);
    expect([read('sub/b.yini'), yini('format --check sub')]).toEqual(['b = 1\n', OK]);
  });

  test('leaves a file with errors, and goes on to the next', () => {
    write('sub/a.yini', 'a=oops');
    expect(yini('format --write sub')).toEqual(failure(1, /YINI-4.3a/));
    expect([read('sub/a.yini'), read('sub/b.yini')]).toEqual(['a=oops', 'b = 1\n']);
  });
});

describe('lint', () => {
  const rulesFound = (args: string) =>
    JSON.parse(yini(`lint --format json ${args}`).stdout).issues.map(({ ruleName }) => ruleName);
  beforeEach(() => write('sub/b.yini', '^ B\nb =\n'));

  test('a finding is exit 1, and --fix fixes it', () => {
    expect(yini('lint a.yini').status).toBe(0);
    expect(yini('lint sub')).toMatchObject({
      status: 1,
      stdout: '1 file checked: 0 errors, 2 findings; --fix can fix 2\n',
    });
    expect(yini('lint sub --fix').status).toBe(0);
    expect(read('sub/b.yini')).toBe('^ B\nb = null\n/END\n');
  });

  test('rules are switched by flag and by the nearest settings', () => {
    expect(rulesFound('sub/b.yini --disable blank-value')).toEqual(['missing-terminator']);
    write('.yinilint.yini', '^ Rules\nmissing_terminator = off\n`blank-value` = on\n');
    expect(rulesFound('sub/b.yini')).toEqual(['blank-value']);
    expect(rulesFound('sub/b.yini --enable missing-terminator')).toHaveLength(2);
    write('sub/.yinilint.yini', '^ Rules\nblank_valeu = off\n');
    expect(yini('lint sub')).toEqual(failure(2, /did you mean blank-value.*yinilint.yini:2:1/s));
  });

  test('--fix --spec rc5 moves a file to RC.6', () => {
    expect(yini('lint - --fix --spec rc5', '€ A\nc: #F, 2\n/END\n')).toMatchObject({
      status: 0,
      stdout: '^ A\nc = [0xF, 2]\n/END\n',
    });
  });
});

test('diff exits 0 for the same, 1 for different and 2 for trouble', () => {
  expect(yini('diff a.yini -', 'App = { port: 0x50, tags: ["a"], version: "1.9" }')).toEqual(OK);
  write('b.yini', APP.replace('80', '9007199254740993'));
  expect(yini('diff a.yini b.yini')).toEqual({
    ...OK,
    status: 1,
    stdout: '~ App.port: 80 -> 9007199254740993  (a.yini:3, b.yini:3)\n',
  });
  expect(yini('diff a.yini b.yini --format json').stdout).toContain('"after": 9007199254740993,');
  expect(yini('diff a.yini none.yini').status).toBe(2);
  expect(yini('diff a.yini -', 'a = oops').status).toBe(2);
});

describe('convert', () => {
  test('takes the target from -o, and warns of what becomes text', () => {
    expect(yini('convert a.yini -o a.ini')).toEqual(
      failure(0, /written-as-text.*App.port.*a.yini:3:1/s),
    );
    expect(read('a.ini')).toBe(
      lines('[App]', '; of the API', 'version = 1.9', 'port = 80', 'tags[] = a'),
    );
    expect(yini('convert a.ini').stdout).toBe(
      lines('^ App', '// of the API', 'version = "1.9"', 'port = "80"', 'tags = ["a"]'),
    );
  });

  test('refuses what the target cannot hold, unless it is lossy', () => {
    const text = '^ A\nb = null\nc = "x"';
    expect(yini('convert - --to ini', text)).toEqual(
      failure(1, /cannot hold null at A.b\n --> <stdin>:2:1/),
    );
    expect(yini('convert - --to ini --lossy', text)).toEqual({
      status: 0,
      stdout: '[A]\nc = x\n',
      stderr: expect.stringMatching(/^warning.*A.b/),
    });
    expect(yini('convert - --to vsml --root A', 'c = "x"').stdout).toBe('[A]\nc=x\n');
  });

  test('names all that strict YINI cannot hold, in one run', () => {
    const { stderr } = yini('convert - --from json --to yini --strict', '{"a":1,"B":{},"C":{}}');
    expect(stderr.match(/cannot hold .*/g)).toEqual([
      'cannot hold a member outside that section at a',
      'cannot hold a second top section at C',
    ]);
  });

  test('tells an unknown extension by the content', () => {
    write('one.conf', 'a = on');
    write('two.conf', '[A]\nb = c d');
    expect([yini('get one.conf a').stdout, yini('get two.conf A.b').stdout]).toEqual([
      'true\n',
      'c d\n',
    ]);
    expect(yini('parse two.conf --option size=1')).toEqual(failure(2, /no setting of INI/));
  });
});

test('new never replaces a file', () => {
  expect(yini('new b.vsml')).toEqual(OK);
  expect(yini('new a.yini')).toEqual(failure(1, /already exists/));
  expect([read('b.vsml'), read('a.yini')]).toEqual(['', APP]);
});

describe('an edit means to the owner of an INI file what was asked', () => {
  // prettier-ignore
  test.each([
    ['php.ini', '[PHP]\nmemory_limit = 8M\n', 'memory_limit', '512M', '[PHP]\nmemory_limit = 512M\n', '512M'],
    ['.gitconfig', '[color "diff"]\n', 'color.diff', 'on', '[color "diff"]\n\n[color]\n\tdiff = on\n', 'on'],
    ['a.service', '[A]\nX=\nX=off\n', 'A.X', 'on', '[A]\nX=\nX=on\n', '["","on"]'],
    ['a.service', '[A]\nX=\nX=a\n', 'A.X', '[1.10, 2]', '[A]\nX=\nX=1.10\nX=2\n', '["","1.10","2"]'],
  ])('in %s, %j gets %s = %s', (name, before, path, value, after, answer) => {
    write(name, before);
    expect(yini(['set', name, path, value])).toEqual(OK);
    expect(read(name)).toBe(after);
    expect(yini(['get', name, path]).stdout.replace(/\s/g, '')).toBe(answer);
  });
});
