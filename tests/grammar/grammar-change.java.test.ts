// An edit of the grammar, all the way: `make generate`, the build, the command and the ports, in a
// copy of the project. grammar-change.test.ts tries more of the tools, in memory.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { inJson, textsWith } from '../../tools/compile/test-support/edition-with';
import { ProjectCopy, SLOW } from '../test-support/project-copy';
import { OLD_VALUES, RESPELT, RESPELT_DATA, RESPELT_TEXT } from './test-support/respelt';

jest.setTimeout(SLOW);

const PORTS = join(__dirname, '../../ports');
const LANGUAGES = ['python', 'go', 'java'];

/** On top of the new spellings: a duration, a word that is a number, and a deprecation. */
const PROPOSALS = {
  'YiniLexer.g4': [['\nNAME ', "\nDURATION : DIGIT+ 's' ;\nINF : 'inf' ;\nNAME "]],
  'YiniRules.g4': [
    ['| nullLiteral ;', '| nullLiteral | duration ;\nduration : DURATION ;'],
    [': NUMBER |', ': INF | NUMBER |'],
    ['| inlineObject ;', '| oldObject ;\noldObject : inlineObject ;'],
  ],
  'meanings.json': [
    ['"rules": {', '"rules": { "duration": "string", "oldObject": { "reports": "old-object" },'],
    ['"words": {', '"words": { "INF": { "number": "Infinity" },'],
    ['"text": [', '"text": ["DURATION", '],
  ],
  'codes.json': inJson((codes) => {
    codes.YINI['old-object'] = {
      code: 'YINI-9.9',
      section: '9',
      severity: { lenient: 'warning', strict: 'error' },
      message: '{text} is deprecated',
      help: 'write a section',
      rule: 'Objects are deprecated.',
      wrong: '^ App\na = {}\n/END',
      right: '^ App\na = 1\n/END',
    };
  }),
};

const copy = new ProjectCopy();
const write = (name: string, text: string) => fs.writeFileSync(join(copy.root, name), text);

function parse(text: string, ...flags: string[]) {
  write('tried.yini', text);
  return copy.yini('parse', 'tried.yini', ...flags);
}

function askPort(language: string, text: string) {
  write('tried.yini', text);
  const flags = ['--input', 'tried.yini', '--mode', 'lenient'];
  if (language === 'typescript') return copy.yini('adapter', ...flags);
  return copy.run(join(copy.root, 'ports', language, 'adapter'), ...flags);
}

function expectData({ stdout, stderr }: ReturnType<typeof copy.run>, data: object) {
  expect([stderr, stdout && JSON.parse(stdout)]).toEqual(['', data]);
}

beforeAll(() => {
  fs.cpSync(PORTS, join(copy.root, 'ports'), { recursive: true });
  const edits = { ...PROPOSALS, ...RESPELT };
  for (const path of Object.keys(PROPOSALS))
    if (path in RESPELT) edits[path] = [...PROPOSALS[path], ...RESPELT[path]];
  const texts = textsWith(edits);
  for (const path of Object.keys(edits)) write(`grammar/${path}`, texts[path]);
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

describe.each(['typescript', ...LANGUAGES])('the adapter in %s', (language) => {
  test('reads a duration, and warns of a deprecated form', () => {
    const text = 'port <- 8080\ntimeout <- 30s\nmost <- "" + inf\nold <-  { a: 1 }';
    const { stdout, stderr } = askPort(language, text);
    expect(stderr).toMatch(/^4:9 warning YINI-9\.9 [^]*\{ a: 1 \} is deprecated/m);
    const data = { port: 8080, timeout: '30s', most: 'Infinity', old: { a: 1 } };
    expect(JSON.parse(stdout)).toEqual(data);
  });

  test('refuses an infinity by its path', () => {
    expect(askPort(language, '=> A\nk <- [1, inf]')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/JSON cannot hold Infinity[^]*A\.k\[1\]|A\.k\[1\].*Infinity/),
    });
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
