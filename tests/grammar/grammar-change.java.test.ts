// An edit of the grammar, all the way: `make generate`, the build, the command and the ports, in a
// copy of the project. grammar-change.test.ts tries more of the tools, in memory.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { textsWith } from '../../tools/compile/test-support/edition-with';
import { ProjectCopy, SLOW } from '../test-support/project-copy';
import { OLD_VALUES, RESPELT, RESPELT_DATA, RESPELT_TEXT } from './test-support/respelt';

jest.setTimeout(SLOW);

const PORTS = join(__dirname, '../../ports');
const LANGUAGES = ['python', 'go', 'java'];

const copy = new ProjectCopy();
const write = (name: string, text: string) => fs.writeFileSync(join(copy.root, name), text);

function parse(text: string, ...flags: string[]) {
  write('tried.yini', text);
  return copy.yini('parse', 'tried.yini', ...flags);
}

function askPort(language: string, text: string) {
  write('tried.yini', text);
  const adapter = join(copy.root, 'ports', language, 'adapter');
  return copy.run(adapter, '--input', 'tried.yini', '--mode', 'lenient');
}

function expectData({ stdout, stderr }: ReturnType<typeof copy.run>, data: object) {
  expect([stderr, stdout && JSON.parse(stdout)]).toEqual(['', data]);
}

beforeAll(() => {
  fs.cpSync(PORTS, join(copy.root, 'ports'), { recursive: true });
  const texts = textsWith(RESPELT);
  for (const path of Object.keys(RESPELT)) write(`grammar/${path}`, texts[path]);
  expect(copy.make('generate', 'ONLY=Yini')).toMatchObject({ status: 0, stderr: '' });
  expect(copy.make('build')).toMatchObject({ status: 0 });
});

afterAll(() => copy.remove());

test.each(['table', 'reference'])('the %s engine reads the new spellings', (engine) => {
  expectData(parse(RESPELT_TEXT, '--engine', engine), RESPELT_DATA);
});

test.each(LANGUAGES)('the port in %s reads them, and not the old ones', (language) => {
  expectData(askPort(language, RESPELT_TEXT), RESPELT_DATA);
  for (const old of OLD_VALUES)
    expect(askPort(language, `k <- ${old}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^1:\d+ error YINI-/),
    });
});

test('nothing in the ports has changed but their tables', () => {
  const differing = copy.run('diff', '-r', '-q', '-x', '__pycache__', PORTS, 'ports').stdout;
  expect(differing).toMatch(
    /^(Files .*\/tables\/[\w-]+\.json differ\n|Only in .*\/tables: rc9-draft\.json\n)+$/,
  );
});

test('the draft is there with no change under src/', () => {
  expectData(parse('k <- [never, None]', '--spec', 'rc9-draft'), { k: [false, null] });
  expect(parse('k <- never').stderr).toContain('only the edition rc9-draft');
});

test("make generate reports a conflict on its line, and in the grammar's own terms", () => {
  copy.edit('grammar/YiniRules.g4', 'EQUALS value?', 'EQUALS value? | name COLON value');
  expect(copy.make('generate', 'ONLY=Yini')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /^grammar\/YiniRules\.g4:\d+: [^]*The rule member is not LL\(1\)[^]*"a:0"/,
    ),
  });
});
