// Whatever writes a file changes its content and nothing else.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { at, COMMAND, read, shell, write, yini } from '../test-support/command';

const OK = { status: 0, stdout: '', stderr: '' };
const succeeds = (script: string) => spawnSync('bash', ['-c', script]).status === 0;
const testIf = (isPossible: boolean) => (isPossible ? test : test.skip);
const isRoot = process.getuid?.() === 0;
const hasAttributeTools = succeeds('command -v setfacl && command -v setfattr');
const mayMount = succeeds('unshare --mount true');

/** The superuser may write anything, so these tests then run without that privilege. */
const UNPRIVILEGED = isRoot ? 'setpriv --bounding-set=-all --inh-caps=-all' : '';
const asUser = (line: string) => `${UNPRIVILEGED} "${process.execPath}" "${COMMAND}" ${line}`;
const mayBeUser = succeeds(`${UNPRIVILEGED} true`);

const IN_PLACE = [
  'set a.yini a 2',
  'rename a.yini a b',
  'delete a.yini a',
  'format --write a.yini',
  'lint --fix a.yini --silent',
];
const WRITERS = [...IN_PLACE, 'convert b.json -o a.yini', 'parse b.json -o a.yini'];
const OLD = 'a=1\n^ A\nb=\n';

beforeEach(() => {
  write('a.yini', OLD);
  write('b.json', '{"b": 2}');
});

const attributes = () =>
  shell('stat -c "%u %g %a" a.yini; getfattr --dump --match=- --encoding=hex a.yini').stdout;

testIf(hasAttributeTools).each(WRITERS)('%s keeps access lists and attributes', (line) => {
  const marked = 'chmod 600 a.yini; setfacl -m u:1234:rw a.yini; setfattr -n user.k -v v a.yini';
  expect(shell(`set -e; ${marked}`)).toEqual(OK);
  const before = attributes();
  yini(line);
  expect(read('a.yini')).not.toBe(OLD);
  expect(attributes()).toBe(before);
  expect(before).toMatch(/posix_acl_access[^]*user\.k/);
});

testIf(hasAttributeTools)("a file does not gain its folder's default access list", () => {
  expect(shell('setfacl -d -m u:1234:rw .')).toEqual(OK);
  const before = attributes();
  expect(yini('set a.yini a 2')).toEqual(OK);
  expect(attributes()).toBe(before);
});

testIf(isRoot && mayBeUser)('the owner stays, even if the writer may not give files away', () => {
  fs.chownSync(at('a.yini'), 1234, 2345);
  fs.chmodSync(at('a.yini'), 0o666);
  for (const line of ['yini set a.yini a 2', asUser('set a.yini a 3')]) {
    expect(shell(line)).toEqual(OK);
    expect(fs.statSync(at('a.yini'))).toMatchObject({ uid: 1234, gid: 2345, mode: 0o100666 });
  }
  expect(read('a.yini')).toBe(OLD.replace('1', '3'));
});

testIf(process.platform === 'linux')('a reader of a plain file never sees half of it', () => {
  const reader = fs.openSync(at('a.yini'), 'r');
  expect(yini('set a.yini a 2')).toEqual(OK);
  expect(fs.readFileSync(reader, 'utf8')).toBe(OLD);
  fs.closeSync(reader);
});

test('hard links stay one file, which can shrink', () => {
  fs.linkSync(at('a.yini'), at('link.yini'));
  expect(yini('delete a.yini A')).toEqual(OK);
  expect(read('link.yini')).toBe('a=1\n');
  expect(fs.readdirSync(at())).toEqual(['a.yini', 'b.json', 'link.yini']);
});

test('a write in place that cannot finish is undone', () => {
  fs.linkSync(at('a.yini'), at('link.yini'));
  const { status, stderr } = shell(
    `trap '' XFSZ; ulimit -f 1; yini set a.yini a ${'x'.repeat(5000)}`,
  );
  expect([status, stderr]).toEqual([1, 'Error: Cannot write "a.yini": file too large\n']);
  expect(read('a.yini')).toBe(OLD);
  expect(fs.readdirSync(at())).toEqual(['a.yini', 'b.json', 'link.yini']);
});

describe('a file with several names', () => {
  beforeEach(() => {
    fs.mkdirSync(at('other'));
    fs.linkSync(at('a.yini'), at('other/hard.yini'));
    fs.symlinkSync('other/hard.yini', at('soft.yini'));
  });

  test('takes edits in turn, whatever their temporary folders', () => {
    const edit = (name) => `TMPDIR=$PWD/$(dirname ${name}) yini set ${name} k$((++n)) 1 & ((++n))`;
    const edits = ['a.yini', 'other/hard.yini', 'soft.yini'].map(edit).join('; ');
    expect(shell(`for round in 1 2 3; do ${edits}; done; wait`)).toEqual(OK);
    expect(read('a.yini').match(/^k\d/gm)).toHaveLength(9);
    expect(fs.readdirSync(at('other'))).toEqual(['hard.yini']);
  });

  test('keeps every writer waiting while it is locked under another name', () => {
    const { dev, ino } = fs.statSync(at('other/hard.yini'), { bigint: true });
    const lock = `/tmp/.yini-${dev}-${ino}.lock`;
    // Each takes the lock beside its own name first, which shows that it has come as far as to wait.
    const writers = [...WRITERS, 'upgrade a.yini --to rc7 -w'].map((line, n) => {
      fs.linkSync(at('a.yini'), at(`${n}.yini`));
      return `yini ${line.replace('a.yini', `${n}.yini`)} & until [ -e .${n}.yini.lock ] || ! kill -0 $!; do sleep 0.02; done`;
    });
    fs.writeFileSync(lock, `${process.pid} ${hostname()}`);
    const { stdout } = shell(
      `${writers.join('; ')}; jobs -r | wc -l; cat a.yini; rm ${lock}; wait`,
    );
    expect(stdout.trimStart()).toBe(`${writers.length}\n${OLD}`);
  });
});

describe('in a folder that may not be written', () => {
  beforeEach(() => {
    fs.mkdirSync(at('temporary'));
    fs.chmodSync(at(), 0o555);
  });
  afterEach(() => fs.chmodSync(at(), 0o755));

  testIf(mayBeUser)('edits take turns, and leave nothing behind', () => {
    const edits = `for n in $(seq 6); do ${asUser('set a.yini k$n $n')} & done; wait`;
    expect(shell(`export TMPDIR=$PWD/temporary; ${edits}`)).toEqual(OK);
    expect(read('a.yini').match(/^k\d/gm)).toHaveLength(6);
    expect(fs.readdirSync(at('temporary'))).toEqual([]);
  });

  testIf(mayBeUser)('an edit needs no temporary folder, but a file that may be written', () => {
    expect(shell(`TMPDIR=$PWD ${asUser('set a.yini a 2')}`)).toEqual(OK);
    fs.chmodSync(at('a.yini'), 0o444);
    expect(shell(asUser('set a.yini a 3')).stderr).toMatch(/Cannot write.*permission denied/);
    expect(read('a.yini')).toBe(OLD.replace('1', '2'));
  });
});

testIf(mayMount)('a file that is mounted over another is edited', () => {
  write('mounted.yini', '');
  const script = `mount --bind a.yini mounted.yini && "$0" "$1" set mounted.yini a 2`;
  expect(shell(`unshare --mount sh -c '${script}' "$NODE" "$YINI"`)).toEqual(OK);
  expect([read('a.yini'), read('mounted.yini')]).toEqual([OLD.replace('1', '2'), '']);
});

test.each(IN_PLACE)('%s refuses a named pipe, and does not wait', (line) => {
  const run = `timeout 20 "$NODE" "$YINI" ${line.replace(' --silent', '')}`;
  expect(shell(`rm a.yini; mkfifo a.yini; ${run}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Cannot write "a.yini": it is not a regular file'),
  });
});

test.each([
  '/dev/stderr 2>>log',
  '/dev/stdout >>log',
  '/dev/fd/3 3>>log',
  '/dev/stderr 2>&1 | cat >>log',
])('-o %s appends', (redirection) => {
  write('log', 'first\n');
  expect(shell(`yini parse b.json --json -o ${redirection}`)).toEqual(OK);
  expect(read('log')).toBe('first\n{"b":2}\n');
});

describe('a format that is guessed', () => {
  const TEXT = '[db]\nport = 3306\nskip-networking\n';
  const NOTE = 'Note: guessed from its content that "db" is JSINF; --from names the format\n';
  beforeEach(() => write('db', TEXT));

  test.each(['parse db', 'validate db', 'get db db', 'tree db', 'convert db', 'diff db db'])(
    'is named by %s',
    (line) => expect(yini(line).stderr).toContain(NOTE),
  );

  test.each(['parse db -q', 'parse db --from jsinf', 'validate db --format json'])(
    'is not named by %s',
    (line) => expect(yini(line).stderr).toBe(''),
  );

  test.each(['set db db.port 1', 'rename db db.port p', 'delete db db.port'])(
    'is not written by %s',
    (line) => {
      expect(yini(line)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/only guessed to be JSINF; name it with --from/),
      });
      expect(read('db')).toBe(TEXT);
    },
  );

  test.each(['format --write', 'lint --fix'])('is not written by %s', (line) => {
    write('db', '  [db]\nport=1\n  host=a b\n');
    expect(yini(`${line} db`).status).toBe(1);
    expect(read('db')).toBe('  [db]\nport=1\n  host=a b\n');
  });

  test.each(['set db save-exact true', 'set db b.c 1', 'rename db a a-b'])(
    'gains no form of YINI by %s, if it only happens to read as YINI',
    (line) => {
      write('db', 'a=1\n');
      expect(yini(line)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/only guessed to be YINI.*--from ini/),
      });
      expect(read('db')).toBe('a=1\n');
      expect(yini(`${line} --from yini`).status).toBe(0);
    },
  );

  test.each([
    ['a = 1\n', 'a = 2\n'],
    ['ACORN 1.0\na: 1\n', 'ACORN 1.0\na: 2\n'],
  ])('is written if it is beyond doubt, as in %j', (before, after) => {
    write('db', before);
    expect([yini('set db a 2').status, read('db')]).toEqual([0, after]);
  });
});
