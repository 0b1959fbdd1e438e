// The commands, as editions bear on them.
import { lines, read, write, yini } from '../test-support/command';

const JOINED = 'v = "" + 1.50\n';
const settings = (...entries: string[]) => lines('^ Files', ...entries);

describe('a folder that names its edition', () => {
  beforeEach(() => {
    write('conf/.yinilint.yini', settings('spec = "rc7"'));
    write('conf/deep/a.yini', JOINED);
  });

  test('has its files read in it, unless a flag says otherwise', () => {
    expect(yini('get conf/deep/a.yini v').stdout).toBe('1.50\n');
    expect(yini('parse conf/deep/a.yini --compact').stdout).toBe('{"v":"1.50"}\n');
    expect(yini('get conf/deep/a.yini v --spec rc6').stdout).toBe('1.5\n');
  });

  test('has them written in it', () => {
    write('bell.json', '{"a": "\\u0007"}');
    yini('convert bell.json -o conf/bell.yini');
    yini(['set', 'conf/deep/a.yini', 'a', '\x07']);
    expect([read('conf/bell.yini'), read('conf/deep/a.yini')]).toEqual([
      'a = E"\\a"\n',
      `${JOINED}a = E"\\a"\n`,
    ]);
  });

  test('does not change how the adapter reads a case', () => {
    expect(JSON.parse(yini('adapter --input conf/deep/a.yini').stdout)).toEqual({ v: '1.5' });
  });

  test('stops every command at an edition that does not exist', () => {
    write('conf/.yinilint.yini', settings('spec = "rc9"'));
    const { status, stderr } = yini('parse conf/deep/a.yini');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/LINT-unknown-setting[^]*:2:1[^]*"rc7"/),
    ]);
  });

  test('stops only lint at a fault among the rules', () => {
    write('conf/.yinilint.yini', `${settings('spec = "rc7"')}^ Rules\nnothing = off\n`);
    expect([yini('parse conf/deep/a.yini').status, yini('lint conf').status]).toEqual([0, 2]);
  });
});

describe('lint presets', () => {
  beforeEach(() => write('a.yini', lines('name = "x"', '^ A', 'k = 1', '^ B', 'k = 2')));

  test('the summary names the lenient one when only the shape is at fault', () => {
    expect(yini('lint a.yini')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('--preset lenient'),
    });
    write('b.yini', 'k = [1,]\n');
    expect(yini('lint a.yini b.yini').stdout).not.toContain('--preset');
  });

  test('a flag or a folder picks it, and the flag wins', () => {
    expect(yini('lint a.yini --preset lenient').status).toBe(0);
    write('.yinilint.yini', settings('preset = "lenient"'));
    expect([yini('lint a.yini').status, yini('lint a.yini --preset strict').status]).toEqual([
      0, 1,
    ]);
  });
});

describe('upgrade', () => {
  beforeEach(() => {
    write('conf/a.yini', 'a = C"x" // note\n');
    write('conf/b.yini', 'b = %1\nc = 0x8000000000000000\n');
  });

  test('prints, checks and shows without writing', () => {
    expect(yini('upgrade conf/a.yini --to rc7').stdout).toBe('a = E"x" // note\n');
    expect(yini('upgrade conf/a.yini --to rc7 --check')).toMatchObject({
      status: 1,
      stdout: 'Not upgraded: "conf/a.yini"\n',
    });
    expect(yini('upgrade conf/a.yini --to rc7 --diff').stdout).toContain('+a = E"x" // note');
    expect(read('conf/a.yini')).toBe('a = C"x" // note\n');
  });

  test('writes what it can, and leaves the rest with the place of the reason', () => {
    const { status, stderr } = yini('upgrade conf --to rc7 --write');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/error\[YINI-7.1d[^]*b.yini:2:5/)]);
    expect([read('conf/a.yini'), read('conf/b.yini')]).toEqual([
      'a = E"x" // note\n',
      'b = %1\nc = 0x8000000000000000\n',
    ]);
    expect(yini('upgrade conf/a.yini --to rc7 --check').status).toBe(0);
  });

  test("takes the folder's edition for the old one, and says that it is out of date", () => {
    write('old/.yinilint.yini', settings('spec = "rc5"'));
    write('old/a.yini', 'k: 1, 2\n');
    expect(yini('upgrade old --to rc7 -w')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('still names the edition rc5'),
    });
    expect(read('old/a.yini')).toBe('k = [1, 2]\n');
  });

  test('says what the other commands will read otherwise, until the edition is named', () => {
    write('c.yini', '`a\\b` = 1\n');
    expect(yini('upgrade c.yini --to rc7 -w --quiet').stderr).toMatch(/^Warning: .* --spec rc7/);
    write('c.yini', `${read('c.yini')}color = #FF9900\n`);
    expect(yini('upgrade c.yini --to rc7 -w').stderr).toMatch(/^Note: .* --spec rc7/);
    write('.yinilint.yini', settings('spec = "rc7"'));
    expect(yini('upgrade c.yini --to rc7 -w').stderr).toBe('');
    expect(JSON.parse(yini('parse c.yini').stdout)).toEqual({ 'a\\b': 1, color: 0xff9900 });
  });

  test('never writes over bytes that it could not read', () => {
    write('latin.yini', Uint8Array.from([...Buffer.from('a = C"'), 0xe9, 0x22]));
    expect(yini('upgrade latin.yini --to rc7 -w')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('YINI-2.1a'),
    });
  });

  test('needs --to', () => expect(yini('upgrade conf').status).toBe(2));
});

test('a notice is shown, counted apart, and fails nothing', () => {
  write('a.yini', JOINED);
  expect(yini('parse a.yini').stderr).toContain('notice[YINI-6.7 respelt-number]');
  expect(yini('parse a.yini --quiet').stderr).toBe('');
  const { status, stdout } = yini('validate a.yini --warnings-as-errors --format json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    {
      status: 'passed',
      summary: { warnings: 0, notices: 1 },
      issues: [{ severity: 'notice', code: 'NOTICE' }],
    },
  ]);
  expect(JSON.parse(yini('validate a.yini --format sarif').stdout).runs[0].results).toMatchObject([
    { level: 'note', ruleIndex: 0 },
  ]);
});

test('explain gives the section and the severity in each edition', () => {
  expect(yini('explain 6.5a').stdout).toMatch(/^default +6\.5 [^]*^rc7 +6\.6 [^]*^rc6 +6\.5 /m);
  expect(yini('explain missing-value').stdout).toMatch(
    /^rc7 +8\.2 +warning +error\nrc8-draft +8\.2 +error +error$/m,
  );
});
