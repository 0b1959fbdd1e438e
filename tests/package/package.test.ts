// The package as users get it: packed from dist/, then installed into an empty folder.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync, type BuildOptions } from 'esbuild';
import ts from 'typescript';
import { dependencies } from '../../package.json';
import { linksOf } from '../test-support/links';

const ROOT = join(__dirname, '../..');
const NAMES = ['yini-toolkit', 'yini-parser'];
const FUNCTIONS = [
  'getTabSize',
  'parse',
  'parseFile',
  'parseForTooling',
  'setTabSize',
  'stringify',
];
const EXPORTS = ['YiniParseError', 'default', ...FUNCTIONS];

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'yini-package-')));
let packedFiles: string[];
let tarball: string;

function run(command: string, args: string[], cwd = folder): string {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

function write(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Runs a program that prints one line of JSON. */
function outputOf(name: string, program: string): unknown {
  return JSON.parse(run(process.execPath, [write(name, program)]));
}

beforeAll(() => {
  const packing = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder];
  const [packed] = JSON.parse(run('npm', packing, ROOT));
  tarball = join(folder, packed.filename);
  packedFiles = packed.files.map(({ path }: { path: string }) => path);

  // The dependencies are linked from this checkout, so that the test needs no network.
  const installed = [
    ...NAMES.map((name) => [name, `file:${packed.filename}`]),
    ...Object.keys(dependencies).map((name) => [name, `file:${join(ROOT, 'node_modules', name)}`]),
  ];
  write('package.json', JSON.stringify({ dependencies: Object.fromEntries(installed) }));
  run('npm', ['install', '--offline', '--ignore-scripts', '--no-audit', '--no-fund']);
  write('app.yini', '^ App\nport = 80\n');
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true }));

describe('the contents', () => {
  test('are the build, the manual, the grammar, the cases and what npm always adds', () => {
    const expected =
      /^(dist\/|examples\/|generated\/tables\/|generated\/textmate\/yini\.tmLanguage\.json$|ports\/|spec-tests\/(?!.*\.ts$)|docs\/|grammar\/.*\.(g4|json)$|(LICENSE|README\.md|package\.json)$)/;
    expect(packedFiles.filter((path) => !expected.test(path))).toEqual([]);
  });

  test('hold all that their pages link to', () => {
    const links = packedFiles.filter((path) => path.endsWith('.md')).flatMap(linksOf);
    const isPacked = ({ path }) => packedFiles.some((file) => `${file}/`.startsWith(`${path}/`));
    expect(links.length).toBeGreaterThan(100);
    expect(links.filter((link) => !isPacked(link))).toEqual([]);
  });

  test('hold the meanings with their schema', () => {
    expect(packedFiles).toEqual(
      expect.arrayContaining([
        'docs/spec.md',
        'generated/tables/rc7.json',
        'grammar/meanings.json',
        'grammar/meanings.schema.json',
      ]),
    );
  });

  test('export what is documented, and no more', () => {
    const program = `
      const resolves = (path) => { try { return !!require.resolve('yini-toolkit/' + path); } catch { return false; } };
      const paths = ['grammar/YiniLexer.g4', 'grammar/editions/YiniRc5Lexer.g4', 'grammar/codes.json', 'grammar/yini.tmLanguage.json', 'index', 'dist/cli.cjs'];
      const required = require('yini-toolkit');
      import('yini-toolkit').then((imported) => console.log(JSON.stringify([
        ...[required, imported, required.default].map((exported) => Object.keys(exported).sort()),
        paths.filter((path) => !resolves(path)),
      ])));`;
    const closed = ['index', 'dist/cli.cjs'];
    expect(outputOf('exports.cjs', program)).toEqual([EXPORTS, EXPORTS, FUNCTIONS, closed]);
  });

  test('are one copy, whether imported or required', () => {
    const program = `import('yini-toolkit').then(({ YiniParseError }) =>
      console.log(YiniParseError === require('yini-toolkit').YiniParseError));`;
    expect(outputOf('copies.cjs', program)).toBe(true);
  });

  test("let a caller's tests replace a function", () => {
    const program = `const YINI = require('yini-parser'); YINI.parse = () => 1; console.log(YINI.parse(''));`;
    expect(outputOf('replace.cjs', program)).toBe(1);
  });

  test('import only the declared dependencies, and credit the packages that are built in', () => {
    const read = (path) => readFileSync(join(folder, 'node_modules/yini-toolkit', path), 'utf8');
    const imported = packedFiles
      .filter((path) => /^dist\/.*\.[cm][jt]s$/.test(path))
      .flatMap((path) => ts.preProcessFile(read(path), true, true).importedFiles)
      .flatMap(({ fileName }) => /^(?!node:|\.)(@[^/]+\/)?[^/]+/.exec(fileName)?.[0] ?? []);
    expect([...new Set(imported)].sort()).toEqual(Object.keys(dependencies));
    expect(read('dist/ThirdPartyNotices.txt')).toMatch(
      /= ajv .*Copyright.*= ajv-formats .*Copyright.*= jsonc-parser .*Copyright/s,
    );
  });

  test('are locked to no registry', () => {
    expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
  });
});

test('publint and arethetypeswrong pass', () => {
  expect(run('npx', ['publint', '--strict', tarball], ROOT)).toContain('All good');
  const entries = ['--entrypoints', '.', 'config', 'edit', 'formats', 'lite', 'schema'];
  expect(run('npx', ['attw', tarball, ...entries], ROOT)).toContain('No problems found');
}, 120_000);

describe('every import works', () => {
  const contents = `import { stringify } from 'yini-toolkit';
    import { parseDocument } from 'yini-toolkit/edit';
    import { read } from 'yini-toolkit/formats';
    import { validate } from 'yini-toolkit/schema';
    const hashed = read("[\\n{Hash.MD5}\\n'a' :: ''\\n];", { from: 'eve', engine: 'reference' });
    const text = String(parseDocument(stringify(hashed)).set('b', read('<b>x</b>').b));
    console.log(JSON.stringify([text, validate(text, { required: ['c'] }).length]));`;
  const expected = ['a = "d41d8cd98f00b204e9800998ecf8427e"\nb = "x"\n', 1];
  const bundled = (options) =>
    buildSync({ stdin: { contents, resolveDir: folder }, bundle: true, write: false, ...options })
      .outputFiles[0].text;

  test('in Node', () => {
    expect(outputOf('all.mjs', contents)).toEqual(expected);
  });

  test.each(['cjs', 'esm'])('bundled for Node as %s', (format) => {
    expect(
      outputOf(
        `bundle.${format === 'esm' ? 'mjs' : format}`,
        bundled({ platform: 'node', format }),
      ),
    ).toEqual(expected);
  });

  test('bundled for a browser', () => {
    const log = jest.fn();
    runInNewContext(bundled({ platform: 'browser' }), {
      console: { log },
      TextDecoder,
      TextEncoder,
      URL,
    });
    expect(JSON.parse(log.mock.calls[0][0])).toEqual(expected);
  });
});

test('npx yini parse prints JSON', () => {
  const printed = run('npx', ['--offline', '--no', 'yini', 'parse', 'app.yini']);
  expect(JSON.parse(printed)).toEqual({ App: { port: 80 } });
});

describe('a heavy dependency loads only for a run that needs it', () => {
  const HEAVY = ['antlr4ng', 'js-yaml', '@noble/hashes', 'vscode-languageserver'];

  function loadedBy(args: string[]): string[] {
    const probe = `process.on('exit', () =>
      require('fs').writeFileSync('loaded.txt', Object.keys(require.cache).join('\\n')));`;
    run(process.execPath, ['--require', write('probe.cjs', probe), ...args]);
    const loaded = readFileSync(join(folder, 'loaded.txt'), 'utf8');
    return HEAVY.filter((name) => loaded.includes(join('node_modules', name, '/')));
  }

  test.each([
    ['', []],
    ['{ engine: "reference" }', ['antlr4ng']],
    ['{ includeMetadata: true }', ['@noble/hashes']],
  ])('parseFile(path, %s)', (options, expected) => {
    const program = `import { parseFile } from 'yini-toolkit'; parseFile('app.yini', ${options});`;
    expect(loadedBy([write('load.mjs', program)])).toEqual(expected);
  });

  test.each([
    ['a = 1', false],
    ['a = 1\na = 2', true],
  ])('for parse(%j), whether the wording loads is %s', (text, expected) => {
    const program = `require('yini-toolkit').parse(${JSON.stringify(text)});`;
    expect(loadedBy([write('load.cjs', program)])).toEqual([]);
    const files = readFileSync(join(folder, 'loaded.txt'), 'utf8').split('\n');
    expect(files.some((file) => readFileSync(file, 'utf8').includes('"help":'))).toBe(expected);
  });

  test.each([
    ['--json', []],
    ['--yaml', ['js-yaml']],
    ['--engine=reference', ['antlr4ng']],
  ])('yini parse %s', (flag, expected) => {
    expect(loadedBy(['node_modules/.bin/yini', 'parse', flag, 'app.yini'])).toEqual(expected);
  });

  test.each([
    [[], false],
    [['--schema', 'any.json'], true],
  ])('with yini validate %j, whether the metaschemas load is %s', (flags, expected) => {
    write('any.json', '{}');
    expect(loadedBy(['node_modules/.bin/yini', 'validate', ...flags, 'app.yini'])).toEqual([]);
    const files = readFileSync(join(folder, 'loaded.txt'), 'utf8').split('\n');
    expect(files.some((file) => readFileSync(file, 'utf8').includes('meta/applicator'))).toBe(
      expected,
    );
  });
});

describe('yini-toolkit/schema', () => {
  const program = `import * as exported from 'yini-toolkit/schema';
    const messageOf = (schema) => {
      try { return exported.validate('port = 70000', schema)[0].message; } catch (error) { return error.message; }
    };
    console.log(JSON.stringify([
      Object.keys(exported).filter((name) => name !== 'default'),
      messageOf({ properties: { port: { maximum: 65535 } } }),
      messageOf({ $ref: 'absent.json' }),
    ]));`;
  const expected = (reason: string) => [
    ['validate'],
    'port must be at most 65535',
    `cannot read the schema absent.json: ${reason}`,
  ];

  test('runs in Node', () => {
    expect(outputOf('schema.mjs', program)).toEqual(expected('no such file or directory'));
  });

  test('runs with only the globals of a browser', () => {
    const stdin = { contents: program, resolveDir: folder };
    const { outputFiles } = buildSync({ stdin, platform: 'browser', bundle: true, write: false });
    const log = jest.fn();
    runInNewContext(outputFiles[0].text, { console: { log }, TextDecoder, TextEncoder, URL });
    expect(JSON.parse(log.mock.calls[0][0])).toEqual(expected('a browser has no file system'));
  });
});

describe('each way to load the library', () => {
  /** Each binds `parse`, and `Options` to the type of its options. */
  const IMPORTS = {
    default: `import YINI, { ParseOptions as Options } from 'NAME'; const { parse } = YINI;`,
    named: `import { parse, ParseOptions as Options } from 'NAME';`,
  };
  const REQUIRES = {
    require: `import YINI = require('NAME'); const { parse } = YINI; type Options = YINI.ParseOptions;`,
    'require-default': `import YINI = require('NAME'); const { parse } = YINI.default; type Options = YINI.ParseOptions;`,
  };
  const USE = `
    const options: Options = { strictMode: false };
    const port: number = parse('^ App\\nport = 80', options).App.port;
    // @ts-expect-error This would pass if the types were not found.
    const misuse = () => parse(80);
    console.log(port);`;

  const programsOf = (loaders: Record<string, string>, extension: string) =>
    NAMES.flatMap((name) =>
      Object.entries(loaders).map(([way, loader]) => ({
        file: `${name}-${way}.${extension}`,
        text: loader.replace('NAME', name) + USE,
      })),
    );
  const ALL = { ...IMPORTS, ...REQUIRES };
  const PLAIN = programsOf(ALL, 'ts');
  const BY_FORMAT = [...programsOf(ALL, 'cts'), ...programsOf(IMPORTS, 'mts')];

  test.each(BY_FORMAT)('runs: $file', ({ file, text }) => {
    const { outputText } = ts.transpileModule(text, {
      fileName: file,
      compilerOptions: { module: ts.ModuleKind.Node16 },
    });
    expect(outputOf(file.replace(/ts$/, 'js'), outputText)).toBe(80);
  });

  test.each([
    { moduleResolution: 'Node', module: 'CommonJS', programs: PLAIN },
    { moduleResolution: 'Node16', module: 'Node16', programs: BY_FORMAT },
    { moduleResolution: 'Bundler', module: 'Preserve', programs: PLAIN },
  ])('has types under $moduleResolution', ({ programs, ...settings }) => {
    const { options } = ts.convertCompilerOptionsFromJson(
      { ...settings, strict: true, lib: ['ES5'], types: [] },
      folder,
    );
    const files = [
      write('console.d.ts', 'declare const console: { log(value: unknown): void };'),
      ...programs.map(({ file, text }) => write(file, text)),
    ];
    const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
    expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
  });
});

describe.each([
  ['import', `import YINI from 'yini-toolkit';`],
  ['require', `const YINI = require('yini-toolkit');`],
])('bundled by esbuild from %s', (_way, loader) => {
  // Each call reaches a part that loads lazily.
  const program = `${loader}
    let file;
    try { file = YINI.parseFile('app.yini'); } catch (error) { file = error.message; }
    console.log(JSON.stringify({
      reference: YINI.parse('a = [#10]', { engine: 'reference', spec: 'rc5' }),
      fault: YINI.parseForTooling('a = [1 2]').diagnostics[0].rule,
      hashLength: YINI.parse('a = 1', { includeMetadata: true }).meta.source.sha256.length,
      file,
    }));`;
  const expected = { reference: { a: [16] }, fault: 'YINI-10.1d', hashLength: 64 };

  function bundleFor(options: BuildOptions): string {
    const stdin = { contents: program, resolveDir: folder };
    const { outputFiles, warnings } = buildSync({ ...options, stdin, bundle: true, write: false });
    expect(warnings).toEqual([]);
    return outputFiles[0].text;
  }

  test.each([
    ['esm', 'bundle.mjs'],
    ['cjs', 'bundle.cjs'],
  ] as const)('runs in Node as %s', (format, name) => {
    expect(outputOf(name, bundleFor({ platform: 'node', format }))).toEqual({
      ...expected,
      file: { App: { port: 80 } },
    });
  });

  test('runs with only the globals of a browser', () => {
    const log = jest.fn();
    const globals = { console: { log }, performance, TextDecoder, TextEncoder, Uint8Array };
    runInNewContext(bundleFor({ platform: 'browser' }), globals);
    expect(JSON.parse(log.mock.calls[0][0])).toEqual({
      ...expected,
      file: expect.stringContaining('a browser has no file system'),
    });
  });
});
