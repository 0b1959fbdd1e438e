import { EDITIONS } from '../../src/yini/options';
import { COMMAND, lines, read, write, yini } from '../test-support/command';

const NODE = `"${process.execPath}"`;
const OURS = `${NODE} "${COMMAND}"`;

const failedIn = (report: string) =>
  JSON.parse(report)
    .cases.filter(({ status }) => status === 'failed')
    .map(({ name }) => name);

describe('readers', () => {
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

  test('a failure shows the path, the input and the rule, and its case runs alone', () => {
    const alone = ['conform', 'suite/faults/bad.yini', '--adapter', `${NODE} careless.js {input}`];
    for (const { stdout } of [conform(), yini(alone)])
      expect(stdout).toMatch(
        /FAIL faults\/bad.yini\n +case: +suite\/faults\/bad.yini\n +input: +1 \| bad = word\n[^]*rule: +section 4.3, YINI-4.3a unquoted-string\n +\w/,
      );
    expect(yini(alone).stdout).toContain('0 passed, 1 failed');
  });

  test('a case of ours runs by its name in a report, whatever edition it names', () => {
    const name = 'editions/rc7/backslash-in-name.rc7.yini';
    const { stdout } = yini(['conform', name, '--adapter', 'true', '--format', 'json']);
    expect(JSON.parse(stdout).cases).toMatchObject([
      { name, status: 'failed', rule: { section: '3.4' } },
    ]);
  });

  test.each([
    ['--adapter', 'no-such-parser'],
    ['--adapter', './careless.js'],
    ['--adapter', `${NODE} missing.js`],
    ['--adapter', `${NODE} missing.js`, '--batch'],
    ['--adapter', ''],
    ['--writer', 'no-such-writer'],
  ])('%s %s is one error', (...flags) => {
    expect(yini(['conform', ...flags])).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^Error: (Cannot run|The command of) .*\n$/),
    });
  });

  test('several adapters share a table, and a failure of any fails the run', () => {
    const { status, stdout } = conform('--adapter', `${OURS} adapter`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/^Section +Cases +careless.js +cli.cjs\nfaults +1 +0 ! +1\n/m);
    expect(stdout).toContain('careless.js: 1 passed, 2 failed\ncli.cjs: 3 passed, 0 failed');
    const report = JSON.parse(conform('--adapter', 'false', '--format', 'json').stdout);
    expect(report.implementations.map(({ summary }) => summary.failed)).toEqual([2, 2]);
  });
});

describe('--as', () => {
  const judged = (edition: string, adapter: string, ...flags: string[]) =>
    yini(['conform', '--as', edition, '--adapter', adapter, '--format', 'json', ...flags]);

  test.each(EDITIONS)('a reader of %s alone passes every case', (edition) => {
    const adapter = `${OURS} adapter --batch --spec ${edition}`;
    const { summary } = JSON.parse(judged(edition, adapter, '--batch', '--level', 'codes').stdout);
    expect(summary.failed).toBe(0);
    expect(summary.passed).toBeGreaterThan(700);
  });

  test('a reader of another edition fails, since it is never told which is meant', () => {
    const { status, stdout } = judged('rc6', `${OURS} adapter --batch`, '--batch');
    expect(status).toBe(1);
    expect(failedIn(stdout)).toEqual(
      expect.arrayContaining(['07-numbers/hash-hex.yini', '07-numbers/hash-hex.rc6.yini']),
    );
  });

  test('in either layout, a case that is wrong in every edition is not made to fit', () => {
    for (const folder of ['ours', 'public/lenient/valid']) {
      write(`${folder}/joined.yini`, 'a = "v" + 1.50\n');
      write(`${folder}/joined.json`, '{"a":"v1.5"}');
      write(`${folder}/wrong.yini`, 'a = 1\n');
      write(`${folder}/wrong.json`, '{"a":2}');
      const { stdout } = yini(['conform', folder, '--as', 'rc7', '--format', 'json']);
      expect(failedIn(stdout)).toEqual(['wrong.yini']);
    }
  });
});

describe('writers', () => {
  test.each(
    [[], ['--strict'], ...EDITIONS.map((edition) => ['--as', edition])].map((flags) => [flags]),
  )('ours passes at the finest level with %j', (flags) => {
    const writer = ['--batch', '--writer', `${OURS} adapter --batch`];
    const { status, stdout } = yini(['conform', ...writer, '--level', 'codes', ...flags]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^[1-9]\d\d passed, 0 failed/m)]);
  });

  test.each([
    ['awkward/text-with-controls', '--as rc6', '--spec rc6', 0],
    ['07-numbers/large-integers.yini', '--as rc6', '--spec rc6', 0],
    ['awkward/key-with-backslash', '--spec rc7', '--spec rc7', 0],
    ['awkward/key-with-backslash', '--spec rc7', '--spec rc6', 1],
  ])('%s, judged with %s and written by convert %s, gives exit %d', (name, ours, its, exit) => {
    const writer = `${OURS} convert - --from json ${its}`;
    expect(yini(['conform', name, ...ours.split(' '), '--writer', writer]).status).toBe(exit);
  });

  test('one that prints the JSON back fails, and the report shows what it printed', () => {
    const { status, stdout } = yini(['conform', 'awkward', '--writer', 'cat']);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /FAIL awkward\/float-whole\n +input: +1 \| {"value":\[2.0,-100.0\]}\n +wrong verdict\n +printed: +1 \| {/,
    );
  });
});
