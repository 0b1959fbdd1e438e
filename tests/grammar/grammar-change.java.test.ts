// The grammar is the source of truth: the changes of docs/changing-the-grammar.md, and more of each
// kind, in a copy of the project. tools/meanings/yini/stops.java.test.ts has those that stop generation.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { ProjectCopy, SLOW } from '../test-support/project-copy';

jest.setTimeout(SLOW);

const LEXER = 'grammar/YiniLexer.g4';
const ENGINES = ['table', 'reference'];
const PORTS = join(__dirname, '../../ports');
const LANGUAGES = ['python', 'go', 'java'];

function inCopy() {
  const copy = new ProjectCopy();
  afterAll(() => copy.remove());
  fs.cpSync(PORTS, join(copy.root, 'ports'), { recursive: true });
  const write = (name: string, text: string) => fs.writeFileSync(join(copy.root, name), text);
  const yini = (text: string, command: string, ...args: string[]) => {
    write('tried.yini', text);
    return copy.yini(command, 'tried.yini', ...args);
  };
  const expectData = (text: string, data: object, ...flags: string[]) => {
    for (const engine of ENGINES) {
      const { stdout, stderr } = yini(text, 'parse', '--engine', engine, ...flags);
      expect([stderr, stdout && JSON.parse(stdout)]).toEqual(['', data]);
    }
  };
  const askPort = (language: string, text: string) => {
    write('tried.yini', text);
    const adapter = join(copy.root, 'ports', language, 'adapter');
    return copy.run(adapter, '--input', 'tried.yini', '--mode', 'lenient');
  };
  const expectDataOfPort = (language: string, text: string, data: object) => {
    const { stdout, stderr } = askPort(language, text);
    expect([stderr, stdout && JSON.parse(stdout)]).toEqual(['', data]);
  };
  const stringify = (data: object, spec?: string) => {
    const program = `process.stdout.write(require('.').stringify(${JSON.stringify(data)}, ${JSON.stringify({ spec })}))`;
    return copy.run(process.execPath, '-e', program).stdout;
  };
  const rebuild = () => {
    expect(copy.make('generate', 'ONLY=Yini')).toMatchObject({ status: 0, stderr: '' });
    expect(copy.make('build')).toMatchObject({ status: 0 });
  };
  return { copy, write, yini, expectData, askPort, expectDataOfPort, stringify, rebuild };
}

describe('new spellings beside the old ones, and a new escape', () => {
  const { copy, write, yini, expectData, expectDataOfPort, stringify } = inCopy();
  const text = '~ App !!! note\na = Enabled\nb = raw"x"\nc = [$ff, -$1_0]\nd = c"x\\ey"\n~~ Log\n';
  const data = { App: { a: true, b: 'x', c: [255, -16], d: 'x\x1by', Log: {} } };
  let stop: ReturnType<typeof copy.make>;
  let report: ReturnType<typeof copy.make>;

  beforeAll(() => {
    write('spec-tests/yini/08-booleans-null/word.yini', 'a = enabled\n');
    write('spec-tests/yini/08-booleans-null/word.diagnostics', '1:5 error YINI-4.3a\n');
    copy.edit(LEXER, '[^§><]', '[^§><~]');
    copy.edit(LEXER, "'yes' | 'on'", "'yes' | 'on' | 'enabled'");
    copy.edit(LEXER, "RAW_PREFIX      : 'r'", "RAW_PREFIX      : 'r' | 'raw'");
    copy.edit(LEXER, "'0x' | HEX_WORD", "'0x' | '$' | HEX_WORD");
    copy.edit(LEXER, "('//' REST_OF_LINE |", "('//' REST_OF_LINE | '!!!' REST_OF_LINE |");
    copy.edit(LEXER, '| DIGIT_ESCAPE\n', "| DIGIT_ESCAPE | '\\\\e'\n");
    stop = copy.make('generate', 'ONLY=Yini');
    const line = stop.stderr.match(/^ {4}".*/m)?.[0].replace('????', '001B');
    copy.edit('grammar/meanings.json', '"escapes": {\n', `"escapes": {\n${line}\n`);
    report = copy.make('spec');
    expect(copy.make('build').status).toBe(0);
  });

  test('the escape first stops generation, with its rule, its spelling and the line to add', () => {
    expect(stop.status).not.toBe(0);
    expect(stop.stderr).toMatch(
      /FULL_ESCAPE has the spelling \\e,[^]*meanings.json[^]*"'\\\\e'": "U\+\?{4}",/,
    );
  });

  test('both engines read them', () => expectData(text, data));

  test.each(LANGUAGES)('the port in %s reads them', (language) =>
    expectDataOfPort(language, text, data),
  );

  test('nothing in the ports has changed but their tables', () => {
    const differing = copy.run('diff', '-r', '-q', '-x', '__pycache__', PORTS, 'ports').stdout;
    expect(differing).toMatch(/^(Files .*\/tables\/[\w-]+\.json differ\n)+$/);
  });

  test('a name in RC.7 loses the backslash of its escaped backtick', () => {
    expectData('`a\\`b` = 1', { 'a`b': 1 }, '--spec', 'rc7');
  });

  test('format, set and stringify keep them', () => {
    expect(yini('~ App\na   = Enabled !!! note\n~~ Log\n', 'format').stdout).toBe(
      '~ App\na = Enabled !!! note\n\n    ~~ Log\n',
    );
    expect(yini('a = raw"x"\n', 'set', 'a', 'y', '--dry-run').stdout).toBe('a = raw"y"\n');
    expect(yini('a = $0f\n', 'set', 'a', '171', '--dry-run').stdout).toBe('a = $ab\n');
    expect(stringify({ a: '\x1b', B: { enabled: true } })).toBe(
      'a = C"\\e"\n\n^ B\nenabled = true\n',
    );
  });

  test('make spec gives the value of each new input, and shows the case that changed', () => {
    expect(report.stdout).toMatch(
      /Accepted now, refused before:\n[^]*"~a"\n.*\n.*accepted, {"a":{}}/,
    );
    expect(report.stdout).toContain(
      '  | a = enabled\n  before: refused, 1:5 error YINI-4.3a\n  after:  accepted, {"a":true}',
    );
    expect(report.stdout).not.toMatch(/Internal faults:\n|does not survive writing:\n/);
    expect(report.status).not.toBe(0);
  });

  test('make spec-accept rewrites that case', () => {
    expect(copy.make('spec-accept').status).toBe(0);
    const stem = join(copy.root, 'spec-tests/yini/08-booleans-null/word');
    expect(JSON.parse(fs.readFileSync(`${stem}.json`, 'utf8'))).toEqual({ a: true });
    expect(fs.existsSync(`${stem}.diagnostics`)).toBe(false);
  });

  test("make generate reports a conflict in the grammar's own terms", () => {
    copy.edit(
      'grammar/YiniRules.g4',
      'member : name EQUALS value? ;',
      'member : name EQUALS value? | name COLON value ;',
    );
    const { status, stderr } = copy.make('generate', 'ONLY=Yini');
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/The rule member is not LL\(1\).*NAME/),
    ]);
  });
});

describe('new spellings in place of the old ones, and a new draft edition', () => {
  const { copy, write, yini, expectData, askPort, expectDataOfPort, stringify, rebuild } = inCopy();
  const text = '=> A\nk <- [0q17, 16#ff, AYE, nil, esc"a\\lfb"] !! note\n=>=> B\n/stop\n';
  const data = { A: { k: [15, 255, true, null, 'a\nb'], B: {} } };
  const oldSpellings = ['0o17', '0xff', 'true', 'null', 'c"x"', 'esc"\\n"'];

  beforeAll(() => {
    copy.edit(LEXER, "OCTAL_PREFIX      : '0o'", "OCTAL_PREFIX      : '0q'");
    copy.edit(LEXER, "'0x' | HEX_WORD", "'16#' | HEX_WORD");
    copy.edit(LEXER, "'true' | 'yes' | 'on'", "'aye'");
    copy.edit(LEXER, "NULL_SPELLING  : 'null'", "NULL_SPELLING  : 'nil'");
    copy.edit(LEXER, "CLASSIC_PREFIX  : 'c'", "CLASSIC_PREFIX  : 'esc'");
    copy.edit(LEXER, '[^§><]', "'=>' | [§]");
    copy.edit(LEXER, "'/end'", "'/stop'");
    copy.edit(LEXER, "EQUALS        : '='", "EQUALS        : '<-'");
    copy.edit(LEXER, ": '\\\\n' ;", ": '\\\\lf' ;");
    copy.edit(LEXER, "('//' REST_OF_LINE |", "('!!' REST_OF_LINE |");
    write(
      'grammar/editions/YiniRc9DraftLexer.g4',
      `lexer grammar YiniRc9DraftLexer;
options { tokenVocab = YiniLexer; caseInsensitive = true; }
import YiniRc8DraftLexer;
fragment FALSE_SPELLING : 'false' | 'never' ;
`,
    );
    write(
      'grammar/editions/YiniRc9DraftParser.g4',
      `parser grammar YiniRc9DraftParser;
options { tokenVocab = YiniRc9DraftLexer; }
import YiniRules;
`,
    );
    rebuild();
  });

  test('both engines read them, and not the old ones', () => {
    expectData(text, data);
    for (const old of oldSpellings)
      expect(yini(`k <- ${old}`, 'parse')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^error\[YINI-/),
      });
  });

  test.each(LANGUAGES)('the port in %s reads them, and not the old ones', (language) => {
    expectDataOfPort(language, text, data);
    for (const old of oldSpellings)
      expect(askPort(language, `k <- ${old}`)).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^1:\d+ error YINI-/),
      });
  });

  test('stringify writes them', () => {
    expect(stringify({ k: [true, null, '\r\n'], A: { B: {} } })).toBe(
      'k <- [aye, nil, ESC"\\r\\lf"]\n\n=> A\n\n    =>=> B\n',
    );
  });

  test('the fixes of lint and the help of faults use them', () => {
    expect(yini('=> A\nk <-\n', 'lint', '--fix').status).toBe(0);
    expect(fs.readFileSync(join(copy.root, 'tried.yini'), 'utf8')).toBe('=> A\nk <- nil\n/STOP\n');
    expect(yini('[A]\nk: 1 \nm <- 1 ; note\nn <- 007', 'parse').stderr).toMatch(
      /write => A[^]*write k <- 1[^]*write m <- 1 !! note[^]*write 0q755/,
    );
  });

  test('the draft is there with no change under src/, and has the severities of the one that it imports', () => {
    expectData('k <- [never, None]', { k: [false, null] }, '--spec', 'rc9-draft');
    expect(yini('k <-', 'parse', '--spec', 'rc9-draft').stderr).toContain('error[YINI-8.2');
    expect(yini('k <- never', 'parse').stderr).toContain('only the edition rc9-draft');
  });
});
