// `yini tree` and `yini conform`.
import { COMMAND, lines, read, write, yini } from '../test-support/command';

describe('tree', () => {
  test('draws rules and tokens with their places', () => {
    write('a.yini', 'a = 1\n');
    expect(yini('tree a.yini').stdout).toMatch(
      /^document 1:1-2:1\n[^]*member 1:1-1:6[^]*NUMBER .*"1"/,
    );
  });

  test('lists tokens that join up to the text, also under the indentation filter', () => {
    const text = "# 😀\na: |\n  it's [\nb:\n  - 1\n";
    write('a.jngl', text);
    const tokens = JSON.parse(yini('tree a.jngl --tokens --format json').stdout);
    expect(tokens.map((token) => token.text).join('')).toBe(text);
    expect(tokens.map(({ token }) => token)).toEqual(
      expect.arrayContaining(['TEXT_LINES', 'INDENT', 'DEDENT']),
    );
  });

  test('still gives a tree for a faulty file, with exit 1', () => {
    write('a.vsml', '[open\n');
    const { status, stdout } = yini('tree a.vsml --format json');
    expect([status, JSON.parse(stdout).rule]).toEqual([1, 'document']);
  });
});

describe('conform', () => {
  /** It rounds large integers, accepts `bad`, and hangs or crashes on request. */
  const CARELESS = `
    const text = require('fs').readFileSync(process.argv[2], 'utf8');
    if (text.includes('hang')) setInterval(() => {}, 1000);
    else if (text.includes('crash')) process.kill(process.pid, 'SIGKILL');
    else console.log(JSON.stringify({ [text.split(' ')[0]]: Number(text.split('=')[1]) }));`;
  const conform = (...flags: string[]) =>
    yini([
      'conform',
      'suite',
      '--adapter',
      `"${process.execPath}" careless.js {input} {mode}`,
      '--timeout',
      '3',
      ...flags,
    ]);

  function writeCase(name: string, number: string): void {
    write(`suite/numbers/${name}.yini`, `${name} = ${number}\n`);
    write(`suite/numbers/${name}.json`, `{"${name}": ${number}}`);
  }

  beforeEach(() => {
    write('careless.js', CARELESS);
    writeCase('small', '1');
    writeCase('large', '9007199254740993');
    write('suite/faults/bad.yini', 'bad = word\n');
    write('suite/faults/bad.diagnostics', '1:7 error YINI-4.3a\n');
  });

  const failedIn = (report: string) =>
    JSON.parse(report)
      .cases.filter(({ status }) => status === 'failed')
      .map(({ name }) => name);

  test('our own reader passes our suite at the finest level', () => {
    const adapter = `"${process.execPath}" "${COMMAND}" adapter --batch`;
    const { status, stdout } = yini([
      'conform',
      '--level',
      'codes',
      '--batch',
      '--adapter',
      adapter,
    ]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^[1-9]\d+ passed, 0 failed/m)]);
  });

  test('names the cases that an adapter gets wrong, at the level asked for', () => {
    const { status, stdout } = conform('--format', 'json');
    expect([status, failedIn(stdout)]).toEqual([1, ['faults/bad.yini', 'numbers/large.yini']]);
    expect(failedIn(conform('--format', 'json', '--level', 'verdict').stdout)).toEqual([
      'faults/bad.yini',
    ]);
  });

  test('at first-fault, a refusal needs the right code and place', () => {
    const failedWith = (line: string) => {
      write('careless.js', `console.error('${line}'); process.exit(1);`);
      return failedIn(conform('--format', 'json', '--level', 'first-fault').stdout);
    };
    expect(failedWith('1:7 error YINI-4.3a')).not.toContain('faults/bad.yini');
    expect(failedWith('1:8 error YINI-4.3a')).toContain('faults/bad.yini');
  });

  test("--spec reaches the cases of the public layout, and a folder's settings do not", () => {
    write('public/lenient/valid/a.yini', 'a = none\n');
    write('public/lenient/valid/a.json', '{"a":null}');
    write('.yinilint.yini', '^ Files\nspec = "rc8-draft"\n');
    expect(yini('conform public').status).toBe(1);
    expect(yini('conform public --spec rc8-draft').status).toBe(0);
  });

  test('survives a hang and a crash', () => {
    writeCase('hang', '1');
    writeCase('crash', '1');
    expect(failedIn(conform('--format', 'json').stdout)).toEqual([
      'faults/bad.yini',
      'numbers/crash.yini',
      'numbers/hang.yini',
      'numbers/large.yini',
    ]);
  });

  test('lets known failures pass, and writes JUnit', () => {
    write('known.txt', lines('faults/bad.yini', 'numbers/large.yini # doubles only'));
    expect(
      conform('--known-failures', 'known.txt', '--format', 'junit', '-o', 'out.xml').status,
    ).toBe(0);
    expect(read('out.xml').match(/<testcase /g)).toHaveLength(3);
  });
});
