// The grammar is the source of truth: the change of docs/changing-the-grammar.md, in a copy of the project.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ROOT = join(__dirname, '..');
const PARTS = [
  'Makefile',
  'generated',
  'grammar',
  'package-lock.json',
  'package.json',
  'ports',
  'spec-tests',
  'src',
  'tools',
  'tsconfig.json',
];
const NEW_FORMS = '~ App\ndebug   = Enabled\n~~ Log\n';
const NEW_DATA = { App: { debug: true, Log: {} } };
const SLOW = 300_000;

const copy = fs.mkdtempSync(join(tmpdir(), 'yini-grammar-'));
const run = (program: string, ...args: string[]) =>
  spawnSync(program, args, { cwd: copy, encoding: 'utf8' });
// The copy shares our node_modules, which make must not install anew.
const make = (target: string) => run('make', '-s', '-o', 'node_modules/.package-lock.json', target);
const yini = (...args: string[]) => run(process.execPath, 'dist/cli.cjs', ...args).stdout;

function edit(file: string, before: string, after: string): void {
  const text = fs.readFileSync(join(copy, file), 'utf8');
  expect(text).toContain(before);
  fs.writeFileSync(join(copy, file), text.replace(before, after));
}

let firstReport: ReturnType<typeof run>;

beforeAll(() => {
  for (const part of PARTS) fs.cpSync(join(ROOT, part), join(copy, part), { recursive: true });
  fs.symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  fs.writeFileSync(join(copy, 'new.yini'), NEW_FORMS);
  fs.writeFileSync(join(copy, 'spec-tests/yini/08-booleans-null/word.yini'), 'a = enabled\n');
  fs.writeFileSync(
    join(copy, 'spec-tests/yini/08-booleans-null/word.diagnostics'),
    '1:5 error YINI-4.3a\n',
  );
  edit('grammar/YiniLexer.g4', '[^§><]', '[^§><~]');
  edit('grammar/YiniLexer.g4', "'yes' | 'on'", "'yes' | 'on' | 'enabled'");
  firstReport = make('spec');
  expect(make('build').status).toBe(0);
}, SLOW);

afterAll(() => fs.rmSync(copy, { recursive: true }));

test.each(['table', 'reference'])('the %s engine reads the new forms', (engine) => {
  expect(JSON.parse(yini('parse', 'new.yini', '--engine', engine))).toEqual(NEW_DATA);
});

test('format keeps them', () => {
  expect(yini('format', 'new.yini')).toMatch(/^~ App\ndebug += Enabled\n\s+~~ Log\n$/);
});

test(
  'the Java port reads them',
  () => {
    execFileSync(join(copy, 'ports/java/build'));
    expect(JSON.parse(run('ports/java/adapter', 'new.yini', 'lenient').stdout)).toEqual(NEW_DATA);
  },
  SLOW,
);

test('make spec names the new inputs, and shows the case that changed', () => {
  expect(firstReport.stdout).toMatch(/Accepted now, refused before:\n[^]*"~a"\n[^]*"a=enabled"/);
  expect(firstReport.stdout).toContain(
    '  | a = enabled\n  before: refused, 1:5 error YINI-4.3a\n  after:  accepted, {"a":true}',
  );
  expect(firstReport.status).not.toBe(0);
});

test(
  'make spec-accept rewrites that case',
  () => {
    expect(make('spec-accept').status).toBe(0);
    const stem = join(copy, 'spec-tests/yini/08-booleans-null/word');
    expect([
      JSON.parse(fs.readFileSync(`${stem}.json`, 'utf8')),
      fs.existsSync(`${stem}.diagnostics`),
    ]).toEqual([{ a: true }, false]);
  },
  SLOW,
);

test(
  "make generate reports a conflict in the grammar's own terms",
  () => {
    edit(
      'grammar/YiniRules.g4',
      'member : name EQUALS value? ;',
      'member : name EQUALS value? | name COLON value ;',
    );
    const { status, stderr } = make('generate');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/The rule member is not LL\(1\).*NAME/),
    ]);
  },
  SLOW,
);
