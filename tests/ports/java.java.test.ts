// Builds the Java port in a copy of the project, and judges it with the built `yini conform`.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const ROOT = join(__dirname, '../..');
const PORT = 'ports/java';
const OWN_SUITE = join(ROOT, 'spec-tests/yini');
const PUBLIC_SUITE = resolve(ROOT, process.env.YINI_TEST_SUITE || '../shared/yini-test-suite');
const MINUTES = 60_000;

jest.setTimeout(3 * MINUTES);

const scratch = fs.mkdtempSync(join(tmpdir(), 'yini-java-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** Returns the root of the copy. Each edit is a file under grammar/, and a text to replace in it. */
function builtCopy(name: string, edits: [string, string | RegExp, string][] = []): string {
  const root = join(scratch, name);
  for (const part of ['grammar', PORT])
    fs.cpSync(join(ROOT, part), join(root, part), { recursive: true });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
  for (const [file, before, after] of edits) {
    const path = join(root, 'grammar', file);
    fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace(before, after));
  }
  execFileSync(join(root, PORT, 'build'), { cwd: tmpdir() });
  return root;
}

function ask(root: string, text: string, ...flags: string[]) {
  fs.writeFileSync(join(scratch, 'größe.yini'), text);
  const options = { cwd: scratch, encoding: 'utf8' } as const;
  return spawnSync(join(root, PORT, 'adapter'), ['größe.yini', 'lenient', ...flags], options);
}

describe('the port', () => {
  let root: string;
  beforeAll(() => (root = builtCopy('a café')));

  function expectToConform(suite: string, ...flags: string[]): void {
    const command = [join(ROOT, 'dist/cli.cjs'), 'conform', suite, '--format', 'json'];
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...command, '--level', 'values', '--edition', 'rc6', ...flags],
      { cwd: root, encoding: 'utf8' },
    );
    expect(stderr).toBe('');
    const { summary, cases } = JSON.parse(stdout);
    expect(cases.filter((each: { status: string }) => each.status === 'failed')).toEqual([]);
    expect(summary.passed).toBeGreaterThan(0);
    expect(status).toBe(0);
  }

  const BATCH = ['--batch', '--adapter', `${PORT}/adapter --batch`];

  test('passes our suite', () => expectToConform(OWN_SUITE, ...BATCH));

  (fs.existsSync(PUBLIC_SUITE) ? test : test.skip)('passes the public suite', () =>
    expectToConform(PUBLIC_SUITE, ...BATCH),
  );

  test.each([
    ['editions', ' {input} {mode}'],
    ['14-json', ''],
  ])('passes %s with a process for each case, as "adapter%s"', (section, operands) =>
    expectToConform(join(OWN_SUITE, section), '--adapter', `${PORT}/adapter${operands}`),
  );

  test.each(['1.50', '1e3', '-0.0', '1e20', '1e21', '2e23', '1e-6', '1.5e-7', `${2 ** -44}`])(
    'joins %s as JavaScript writes it',
    (number) => {
      const { stdout } = ask(root, `a = "" + ${number}`);
      expect(JSON.parse(stdout)).toEqual({ a: String(Number(number)) });
    },
  );

  test('refuses deep nesting before the parser overflows its stack', () => {
    const { status, stderr } = ask(root, `a = ${'['.repeat(200_000)}`);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^1:517 error LIMIT-nesting/)]);
  });

  test('gives no verdict on an edition that it does not read', () => {
    const { status, stderr } = ask(root, 'a = 1', '--spec', 'rc5');
    expect([status, stderr]).toEqual([126, expect.stringContaining('edition rc5')]);
  });

  test('follows grammar/ with no change to its Java', () => {
    const edited = builtCopy('edited', [
      ['YiniLexer.g4', /(fragment MARKER\s*:)/, "$1 '~' |"],
      ['YiniLexer.g4', /(fragment TRUE_SPELLING\s*:)/, "$1 'enabled' |"],
      ['codes.json', /("YINI-4\.1",[^}]*?"lenient": )"warning"/, '$1"error"'],
    ]);
    const newForms = '~ A\non = Enabled\n~2 B\nflags = { hex:enabled }\n';
    expect(ask(root, newForms).status).toBe(1);
    expect(JSON.parse(ask(edited, newForms).stdout)).toEqual({
      A: { on: true, B: { flags: { hex: true } } },
    });
    const duplicate = 'a = 1\na = 2\n';
    expect([root, edited].map((each) => ask(each, duplicate).status)).toEqual([0, 1]);
  });
});
