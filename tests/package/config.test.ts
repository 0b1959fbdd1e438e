// `yini-toolkit/config` as an application gets it: from the packed tarball, in an empty folder.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { dependencies } from '../../package.json';

const ROOT = join(__dirname, '../..');
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'yini-application-')));

const write = (name: string, text: string) => writeFileSync(join(folder, name), text);

function run(command: string, args: string[], cwd = folder): string {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

const APPLICATION = `
  import { ConfigError, loadConfig, YiniError } from 'yini-toolkit/config';
  import { z } from 'zod';

  const schema = z.object({
    Server: z.object({ host: z.string().default('localhost'), port: z.number().max(65535) }),
  });
  try {
    const { config, originOf } = loadConfig({
      defaults: { Server: { port: 80 } },
      files: ['app.yini', { path: 'app.local.yini', optional: true }],
      env: { prefix: 'APP_', variables: {} },
      schema,
    });
    const port: number = config.Server.port;
    console.log(config.Server.host.toUpperCase(), port, originOf('Server.port')?.source);
  } catch (error) {
    if (error instanceof ConfigError) console.log(error.diagnostics[0].file, error.line);
    if (error instanceof YiniError) console.log(error.message);
  }`;

const PROGRAMS = {
  'sound.mts': APPLICATION,
  'sound.cts': APPLICATION,
  'misspelt.mts': APPLICATION.replace('config.Server.port', 'config.Server.prot'),
  'misspelt-default.mts': APPLICATION.replace('{ port: 80 }', '{ prot: 80 }'),
  'others.mts': `
    import * as v from 'valibot';
    import { loadConfig } from 'yini-toolkit/config';

    const schema = v.object({ size: v.pipe(v.string(), v.transform(Number)) });
    const size: number = loadConfig({ schema }).config.size;
    const port: number = loadConfig({ defaults: { port: 80 } }).config.port;
    const checked = loadConfig({ defaults: { port: 80 }, schema: { required: ['port'] } });
    const named: string = loadConfig<{ name: string }>({ schemaFile: 's.json' }).config.name;
    // @ts-expect-error The output of the transform is no string.
    const text: string = loadConfig({ schema }).config.size;
    // @ts-expect-error The defaults have no such key.
    checked.config.prot;
    // @ts-expect-error Nothing is known of its type.
    const unknown: number = loadConfig({ files: ['app.yini'] }).config.port;`,
};

let program: ts.Program;

beforeAll(() => {
  const packing = ['pack', '--json', '--ignore-scripts', '--pack-destination', folder];
  const [{ filename }] = JSON.parse(run('npm', packing, ROOT));
  // The other packages are linked from this checkout, so that the test needs no network.
  const linked = [...Object.keys(dependencies), 'zod', 'valibot'].map((name) => [
    name,
    `file:${join(ROOT, 'node_modules', name)}`,
  ]);
  const installed = { 'yini-toolkit': `file:${filename}`, ...Object.fromEntries(linked) };
  write('package.json', JSON.stringify({ dependencies: installed }));
  run('npm', ['install', '--offline', '--ignore-scripts', '--no-audit', '--no-fund']);

  for (const [name, text] of Object.entries(PROGRAMS)) write(name, text);
  const settings = { strict: true, module: 'NodeNext', target: 'ES2022', types: [] };
  program = ts.createProgram(
    Object.keys(PROGRAMS).map((name) => join(folder, name)),
    ts.convertCompilerOptionsFromJson(settings, folder).options,
  );
  program.emit();
  write('app.yini', '^ Server\nport = 8080\n');
}, 240_000);

afterAll(() => rmSync(folder, { recursive: true }));

function errorsIn(isWanted: (fileName: string) => boolean): string[] {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => isWanted(fileName))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test.each(['sound.mts', 'sound.cts', 'others.mts'])('%s compiles under strict', (name) => {
  expect(errorsIn((fileName) => fileName.endsWith(name))).toEqual([]);
});

test("the package's own types compile", () => {
  expect(errorsIn((fileName) => fileName.includes('/node_modules/yini-toolkit/dist/'))).toEqual([]);
});

test.each(['misspelt.mts', 'misspelt-default.mts'])('%s does not compile', (name) => {
  expect(errorsIn((fileName) => fileName.endsWith(name)).join()).toContain("'prot' does not exist");
});

test.each(['sound.mjs', 'sound.cjs'])('%s reports a bad port in the second file', (name) => {
  rmSync(join(folder, 'app.local.yini'), { force: true });
  expect(run(process.execPath, [name])).toBe('LOCALHOST 8080 file\n');
  write('app.local.yini', '// Only here.\n^ Server\nport = 70000\n');
  const printed = run(process.execPath, [name]);
  expect(printed).toMatch(/^app\.local\.yini 3\n/);
  expect(printed).toContain(' --> app.local.yini:3:8\n3 | port = 70000\n  |        ^^^^^');
});

test.each([
  ['undefined', false],
  ["require('zod').object({})", false],
  ['{}', true],
])('with the schema %s, whether the code for JSON Schema loads is %s', (schema, expected) => {
  const script = `require('yini-toolkit/config').loadConfig({ files: ['app.yini'], schema: ${schema} });
    console.log(Object.keys(require.cache).some((path) => fs.readFileSync(path, 'utf8').includes('meta/applicator')));`;
  expect(run(process.execPath, ['-e', script])).toBe(`${expected}\n`);
});
