// The built command as a whole process. `npm run build` comes first.
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { at, lines, read, shell, write, yini, type Outcome } from '../test-support/command';

const GOOD = '^ App\nport = 80\n/END\n';
const WARNED = '^ App\nport = 80\nport = 90\n/END\n';
const BAD = '^ App\nport = 80\nhost = localhost\n/END\n';
const GOOD_JSON = '{"App":{"port":80}}\n';
const GOOD_PRETTY = '{\n    "App": {\n        "port": 80\n    }\n}\n';

const success = (stdout: string): Outcome => ({ status: 0, stdout, stderr: '' });
const failure = (status: number, message: string): Outcome => ({
  status,
  stdout: '',
  stderr: `Error: ${message}\n`,
});

beforeEach(() => {
  write('good.yini', GOOD);
  write('warned.yini', WARNED);
  write('bad.yini', BAD);
});

describe('about the command', () => {
  test('-v is the bare number', () => {
    expect(yini('-v')).toEqual(success(`${version}\n`));
  });

  test.each(['', 'info', '-i'])('%j shows versions, licence and links', (line) => {
    expect(yini(line).stdout).toMatch(new RegExp(`${version}[^]*Apache-2.0[^]*https://`));
  });

  test.each([
    ['parse good.yini --yaml --xml', '--yaml and --xml cannot be used together'],
    ['parse good.yini --wibble', 'Unknown flag "--wibble"; yini help parse lists the flags'],
    ['validate gone', 'Path does not exist: "gone"'],
    ['explain unquoted-strng', 'Unknown code "unquoted-strng"; did you mean unquoted-string?'],
    ['adapter --mode strict', 'Missing flag --input <file>'],
  ])('%s is a wrong call', (line, message) => {
    expect(yini(line)).toEqual(failure(2, message));
  });

  test.each(['parse bad.yini', 'validate bad.yini'])('%s --silent prints nothing', (line) => {
    expect(yini(`${line} --silent`)).toEqual({ status: 1, stdout: '', stderr: '' });
  });

  test.each(['parse', 'validate'])('%s -s names --silent if only strict rules fail', (command) => {
    expect(yini(`${command} -s warned.yini`).stderr).toMatch(/--silent.*\n$/);
    expect(yini(`${command} -s bad.yini`).stderr).not.toContain('--silent');
    expect(yini(`${command} --strict warned.yini`).stderr).not.toContain('--silent');
  });
});

describe('parse', () => {
  test.each([
    ['', GOOD_PRETTY],
    ['--pretty', GOOD_PRETTY],
    ['--json --pretty', GOOD_PRETTY],
    ['--json', GOOD_JSON],
    ['--compact --engine reference', GOOD_JSON],
    ['--js', '{\n    App: {\n        port: 80\n    }\n}\n'],
    ['--yaml', 'App:\n  port: 80\n'],
    ['--xml', '<?xml version="1.0"?>\n<yini>\n  <App>\n    <port>80</port>\n  </App>\n</yini>\n'],
  ])('with the flags %j', (flags, expected) => {
    expect(yini(`parse good.yini ${flags}`)).toEqual(success(expected));
  });

  test.each(['--pretty', '--json', '--js', '--yaml', '--xml'])(
    '%s writes an exact integer at the greatest depth',
    (style) => {
      const headers = Array.from({ length: 255 }, (_, level) => `^${level + 1} S\n`).join('');
      const nested = (open: string, close: string): string =>
        `${open.repeat(512)}9007199254740993${close.repeat(512)}`;
      const text = `${headers}a = ${nested('[', ']')}\nb = ${nested('{a:', '}')}`;
      const { status, stdout } = yini(`parse - ${style}`, text);
      expect([status, stdout.match(/9007199254740993/g)?.length]).toEqual([0, 2]);
    },
  );

  test('an error gives its diagnostic, a closing line and no data', () => {
    expect(yini('parse bad.yini')).toEqual({
      status: 1,
      stdout: '',
      stderr: lines(
        'error[YINI-4.3a unquoted-string]: text needs quotes',
        ' --> bad.yini:3:8',
        '3 | host = localhost',
        '  |        ^^^^^^^^^',
        'help: write host = "localhost"',
        '',
        'Error: Found a syntax error in "bad.yini"; --best-effort gives what can be recovered',
      ),
    });
    expect(yini('parse bad.yini -q').stderr).not.toContain('help:');
  });

  test.each(['warned.yini', 'bad.yini --best-effort', 'bad.yini -f'])(
    '%s gives data, and the faults on stderr',
    (line) => {
      const stderr = expect.stringContaining('[YINI-4.');
      expect(yini(`parse --json ${line}`)).toEqual({ status: 0, stdout: GOOD_JSON, stderr });
    },
  );

  test('--xml warns of a loss, and writes nothing if it must refuse', () => {
    expect(yini('parse - --xml', 'a = null')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('CONVERT-lossy-value'),
    });
    expect(yini('parse - --xml', 'a = 1\nb = C"\\0"')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('CONVERT-unsupported-value'),
    });
  });

  test('reads by edition, encoding and the mode that a file picks', () => {
    expect(yini('parse - --json --spec rc5', 'a = [#FF]')).toEqual(success('{"a":[255]}\n'));
    const bytes = Buffer.from('a = "\x80"', 'latin1');
    expect(yini('parse - --json --encoding windows-1252', bytes)).toEqual(success('{"a":"€"}\n'));
    write('app.strict.yini', WARNED);
    expect(yini('parse app.strict.yini --mode auto').status).toBe(1);
    expect(yini('parse warned.yini --mode auto').status).toBe(0);
  });

  test.each([
    ['gone', 'no such file or directory'],
    ['.', 'it is a folder'],
    ['image', 'it is a binary file, not text'],
    ['wide', 'it is a binary file, or UTF-16; try --encoding utf-16le'],
  ])('cannot read %s', (name, reason) => {
    write('image', Buffer.from('\x89PNG\0\0\0\0', 'latin1'));
    write('wide', Buffer.from(GOOD, 'utf16le'));
    expect(yini(`parse ${name}`)).toEqual(failure(1, `Cannot read "${name}": ${reason}`));
  });

  test('UTF-16 with a mark is not binary, even with a fault', () => {
    expect(yini('parse -', Buffer.from(`\uFEFF${BAD}`, 'utf16le')).stderr).toContain('YINI-4.3a');
  });

  test('refuses an endless input', () => {
    expect(shell('yes | yini parse -')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('LIMIT-input-size'),
    });
  });
});

describe('parse --output', () => {
  test('replaces a file, and confirms under --verbose', () => {
    write('out', 'old');
    expect(yini('parse good.yini -o out --verbose')).toEqual(success('write  "out"\n'));
    expect(read('out')).toBe(GOOD_PRETTY);
  });

  test.each(['good.yini -o out --no-overwrite', 'bad.yini -o out'])('%s keeps it', (line) => {
    write('out', 'old');
    expect([yini(`parse ${line}`).status, read('out')]).toEqual([1, 'old']);
  });

  test.each(['good.yini -o good.yini', 'good.yini -o link', '- -o link < good.yini'])(
    '%s names the input',
    (line) => {
      fs.symlinkSync('good.yini', at('link'));
      expect(shell(`yini parse ${line}`)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('it is the input file'),
      });
      expect(read('good.yini')).toBe(GOOD);
    },
  );

  test('says why it cannot write', () => {
    expect(yini('parse good.yini -o gone/out')).toEqual(
      failure(1, 'Cannot write "gone/out": no such file or directory'),
    );
  });

  test('/dev/stdout appends where the shell does', () => {
    write('log', 'old\n');
    shell('yini parse good.yini --json -o /dev/stdout >> log');
    expect(read('log')).toBe(`old\n${GOOD_JSON}`);
  });
});

describe('pipes', () => {
  const numbers = Array.from({ length: 100_000 }, (_, index) => index);
  beforeEach(() => write('long.yini', `a = [${numbers}]`));

  test('a closed pipe is a quiet exit', () => {
    expect(shell('{ yini parse long.yini; echo $? > code; } | head -n 1')).toEqual(success('{\n'));
    expect(read('code')).toBe('0\n');
  });

  test('a slow, non-blocking pipe gets everything', () => {
    write('unblock.cjs', 'process.stdout._handle.setBlocking(false);');
    const { stdout } = shell('node -r ./unblock.cjs "$YINI" parse long.yini | { sleep 1; cat; }');
    expect(JSON.parse(stdout)).toEqual({ a: numbers });
  });
});

describe('validate', () => {
  test('one file, with statistics', () => {
    expect(yini('validate good.yini --stats')).toEqual(
      success(
        lines(
          '✔  Validation successful',
          '',
          `File:     "${at('good.yini')}"`,
          'Mode:     lenient',
          'Errors:   0',
          'Warnings: 0',
          '',
          'Statistics',
          '----------',
          'Notices:       0',
          'Infos:         0',
          'Line Count:    4',
          'Section Count: 1',
          'Member Count:  1',
          'Nesting Depth: 1',
          'Has @YINI:     false',
          'Has /END:      true',
          'Byte Size:     21 bytes',
        ),
      ),
    );
  });

  test.each([
    ['warned.yini', 0, '✔  Validation successful (with warnings)'],
    ['warned.yini --warnings-as-errors', 1, '✖  Validation failed (1 issue)'],
    ['- --details', 1, '✖  Validation failed (2 issues)'],
  ])('check %s', (line, status, verdict) => {
    const outcome = yini(`check ${line}`, 'a = 1\na = 2\nb = c');
    expect([outcome.status, outcome.stdout.split('\n')[0]]).toEqual([status, verdict]);
    expect(outcome.stderr).toContain('warning[YINI-4.1 duplicate-key]');
  });

  test('a folder: sorted, in any letter case, each file once despite links', () => {
    write('sub/UP.YINI', GOOD);
    write('sub/notes.txt', BAD);
    fs.symlinkSync('..', at('sub/loop'));
    fs.symlinkSync('good.yini', at('alias.yini'));
    expect(yini('validate . good.yini')).toMatchObject({
      status: 1,
      stdout: lines(
        'FAIL  "bad.yini"',
        'OK    "good.yini"',
        'OK    "sub/UP.YINI"',
        'OK    "warned.yini"',
        '',
        `Base:    "${at()}"`,
        'Mode:    lenient',
        'Summary: 4 checked, 1 failed, 1 errors, 1 warnings',
      ),
    });
    expect(yini('validate . --no-subdirs').stdout).toContain('3 checked');
    expect(yini('validate . -q').stdout).not.toContain('OK ');
  });

  test('several files have absolute paths and no base', () => {
    expect(yini('validate good.yini warned.yini').stdout).toMatch(
      `OK    "${at('warned.yini')}"\n\nMode:    lenient\n`,
    );
  });

  test.each([
    ['--fail-fast', '1 checked'],
    ['--max-errors 2', '2 checked'],
  ])('%s stops early and says so', (flag, checked) => {
    write('bad2.yini', BAD);
    const { stdout, stderr } = yini(`validate . ${flag}`);
    expect(stdout).toContain(checked);
    expect(stderr).toContain('not checked');
  });

  test('node_modules is searched only if it is named', () => {
    write('project/a.yini', GOOD);
    write('project/node_modules/other/b.yini', BAD);
    expect([yini('validate project').status, yini('validate project/node_modules').status]).toEqual(
      [0, 1],
    );
  });

  test('a folder without a file is a wrong call', () => {
    fs.mkdirSync(at('empty'));
    expect(yini('validate empty')).toEqual(failure(2, 'No .yini file found in "empty"'));
  });

  test('JSON for one file', () => {
    const { stdout, stderr } = yini('validate bad.yini --format json --report');
    expect(stderr).toBe('');
    expect(JSON.parse(stdout)).toMatchObject({
      file: at('bad.yini'),
      runMode: 'file',
      mode: 'lenient',
      status: 'failed',
      summary: { errors: 1, warnings: 0, notices: 0, infos: 0 },
      issues: [
        {
          severity: 'error',
          code: 'SYNTAX_ERROR',
          rule: 'YINI-4.3a',
          ruleName: 'unquoted-string',
          location: { line: 3, column: 8 },
        },
      ],
      stats: { lineCount: 5, byteSize: BAD.length, hasDocumentTerminator: true },
    });
  });

  test('JSON for a folder with an unreadable file', () => {
    fs.symlinkSync('gone', at('dangling.yini'));
    expect(JSON.parse(yini('validate . --format json').stdout)).toMatchObject({
      base: at(),
      runMode: 'directory',
      status: 'failed',
      summary: { filesChecked: 4, failedFiles: 2, errors: 2, warnings: 1 },
      files: [
        { file: 'bad.yini' },
        { file: 'dangling.yini', issues: [{ code: 'RUNTIME_ERROR' }] },
        { status: 'passed' },
        { status: 'passed-with-warnings' },
      ],
    });
  });

  test('SARIF has URIs, and columns in code points', () => {
    write('in/a#1.yini', '`😀` = x');
    write('outside.yini', 'a = { b: 1');
    const { runs } = JSON.parse(shell('cd in; yini check . ../outside.yini --format sarif').stdout);
    const [inside, outside] = runs[0].results;
    expect(runs[0].columnKind).toBe('unicodeCodePoints');
    expect(runs[0].tool.driver.rules[inside.ruleIndex].id).toBe('YINI-4.3a');
    expect(inside.locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'a%231.yini', uriBaseId: 'SRCROOT' },
      region: { startLine: 1, startColumn: 7, endLine: 1, endColumn: 8 },
    });
    expect(outside.locations[0].physicalLocation.artifactLocation).toEqual({
      uri: pathToFileURL(at('outside.yini')).href,
    });
    expect(outside.message.text).toContain('a = {{ b: 1 }}');
  });

  test('GitHub annotations escape properties and data', () => {
    write('a,b:c.yini', '`%` = xy');
    expect(yini('validate a,b:c.yini --format github').stdout).toBe(
      '::error file=a%2Cb%3Ac.yini,line=1,endLine=1,col=7,endColumn=8,' +
        'title=YINI-4.3a unquoted-string::text needs quotes%0Ahelp: write `%25` = "xy"\n',
    );
  });
});

describe('explain', () => {
  test.each(['YINI-4.3a', 'yini-4.3A', '4.3a', 'Unquoted-String'])('finds %s', (code) => {
    expect(yini(`explain ${code}`).stdout).toMatch(
      /^YINI-4.3a unquoted-string\n[^]*Wrong:[^]*host = localhost[^]*Right:/,
    );
  });

  test('lists the codes of every family', () => {
    expect(yini('explain').stdout).toMatch(/YINI-4.1 +duplicate-key[^]*LIMIT-[^]*CONVERT-/);
  });
});

describe('adapter', () => {
  test('answers in the mode asked for, with the codes that the suite knows', () => {
    expect(yini('adapter --input warned.yini --mode lenient')).toEqual({
      status: 0,
      stdout: GOOD_PRETTY,
      stderr: expect.stringContaining('3:1 warning YINI-4.1 duplicate-key'),
    });
    expect(yini('adapter --input warned.yini --mode strict')).toMatchObject({
      status: 1,
      stdout: '',
    });
    expect(yini('adapter --input -', 'a = { b: 1, b: 2 }').stderr).toContain('Duplicate');
  });
});
