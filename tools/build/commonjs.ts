// What Node runs: the command and the library as CommonJS, in which a synchronous function can load
// a file on demand. The target of every `require` in the source becomes such a file.
//
// esbuild splits only at `import()`, which a synchronous function cannot wait for, so the calls are
// rewritten here. What it offers without that starts more slowly: `yini parse` on a small file took
// 1.38 times the processor time as one bundle, and 1.32 times as a file for each source file (medians
// of 60, Node 20).
import { join, posix } from 'node:path';
import { transform, type Metafile, type Plugin } from 'esbuild';
import { bundle, COMPACT, READER } from './bundle';
import { importFacade, withPlainExports } from './exports';
import { ROOT, SHEBANG, type EntryPoints, type Output } from './output';
import { rewriting, withPlainImports } from './rewrite';

const COMMAND_NAME = 'cli';
const STRICT = '"use strict";';

/** While they are being bundled, lazy calls go by this name, so that esbuild leaves them alone. */
const LAZY_CALL = '__lazyRequire';
/** Stands for dist/ in such a call until it is known which built file holds it. */
const DIST_MARK = '<dist>/';

/**
 * esbuild groups source files by the entry points that reach them, which would scatter a plain run
 * over a dozen files, each of which takes time to load. So every entry point is made to import what
 * is loaded before it anyway, and that stays in one piece. A clean `parse` needs only the first.
 */
const LOADED_BY_PARSE = [
  READER,
  'src/compat/errors/parse-error.ts',
  'src/compat/errors/tooling-diagnostic.ts',
  'src/compat/settings.ts',
  'src/core/diagnostics/diagnostic.ts',
];
const LOADED_BY_LIBRARY = [
  ...LOADED_BY_PARSE,
  'src/core/diagnostics/wording.ts',
  'src/core/text/nearest.ts',
  'src/formats/common/json/writer.ts',
  'src/formats/registry.ts',
  'src/version.ts',
];
const LOADED_BY_COMMAND = [...LOADED_BY_LIBRARY, 'src/cli/run.ts', 'src/cli/commands/parse.ts'];

type Sources = Metafile['inputs'];

export async function buildCommonJs(library: EntryPoints, command: string): Promise<Output[]> {
  const [librarySources, commandSources] = await Promise.all(
    [Object.values(library), [command]].map(sourcesOf),
  );
  const sources = { ...commandSources, ...librarySources };
  const entryPoints = [
    { in: command, out: COMMAND_NAME },
    ...Object.entries(library).map(([name, file]) => ({ in: file, out: `node/${name}` })),
    ...lazyFilesOf(sources).map((file) => ({ in: file, out: lazyNameOf(file) })),
  ];
  const addedImports = new Map(
    entryPoints.map(({ in: file }) => [
      file,
      file === library.index
        ? LOADED_BY_PARSE
        : file in librarySources
          ? LOADED_BY_LIBRARY
          : LOADED_BY_COMMAND,
    ]),
  );
  // esbuild splits only ES modules, so those come first and are converted one by one.
  const { outputs, metafile } = await bundle({
    entryPoints,
    platform: 'node',
    outExtension: { '.js': '.cjs' },
    lineLimit: 0,
    plugins: [splitAtLazyCalls(sources, addedImports)],
  });
  return (await Promise.all(outputs.map(toCommonJs))).flatMap((output) => {
    if (!output.path.startsWith('node/')) return [output];
    const names = metafile.outputs[`dist/${output.path}`].exports;
    return [output, importFacade(output.path, names)];
  });
}

/** Every file that these reach, lazily or not, with its imports. */
async function sourcesOf(entryPoints: string[]): Promise<Sources> {
  return (await bundle({ entryPoints, platform: 'node' })).metafile.inputs;
}

function lazyFilesOf(sources: Sources): string[] {
  const calls = Object.values(sources)
    .flatMap(({ imports }) => imports)
    .filter(({ kind, external }) => kind === 'require-call' && !external)
    .filter(({ path }) => !isCommandsOwn(path));
  return [...new Set(calls.map(({ path }) => path))].sort();
}

/** The command has these loaded from the start, so a file of their own would only cost time. */
function isCommandsOwn(path: string): boolean {
  return LOADED_BY_COMMAND.includes(path) && !LOADED_BY_LIBRARY.includes(path);
}

/** `src/yini/recovery/recovery.ts` is built as `shared/yini-recovery-recovery`. */
function lazyNameOf(file: string): string {
  return `shared/${file.replace(/^src\/|\.\w+$/g, '').replaceAll('/', '-')}`;
}

function splitAtLazyCalls(sources: Sources, addedImports: ReadonlyMap<string, string[]>): Plugin {
  return rewriting((source, file) => {
    const calls = sources[file].imports.filter(({ kind }) => kind === 'require-call');
    let text = withPlainImports(source, (specifier) =>
      calls.some(({ original, path }) => original === specifier && isCommandsOwn(path)),
    );
    for (const { external, path, original = path } of calls) {
      const target = external ? path : `${DIST_MARK}${lazyNameOf(path)}.cjs`;
      text = text.replaceAll(`require('${original}')`, `${LAZY_CALL}('${target}')`);
    }
    const added = (addedImports.get(file) ?? []).map((path) => JSON.stringify(join(ROOT, path)));
    // esbuild takes a file with no export for CommonJS, and wraps all that it imports in closures.
    return [text, ...added.map((path) => `import ${path};`), 'export {};'].join('\n');
  });
}

async function toCommonJs({ path, text }: Output): Promise<Output> {
  const toDist = posix.relative(posix.dirname(path), '.') || '.';
  const converted = await transform(withPlainExports(text).replaceAll(DIST_MARK, `${toDist}/`), {
    ...COMPACT,
    format: 'cjs',
    define: { [LAZY_CALL]: 'require' },
    banner: STRICT,
  });
  // With no format, only local names are shortened. Those that a stack trace shows stay.
  const { code } = await transform(converted.code, { ...COMPACT, minifyIdentifiers: true });
  const isCommand = path === `${COMMAND_NAME}.cjs`;
  return { path, text: isCommand ? SHEBANG + withCompileCache(code.replace(SHEBANG, '')) : code };
}

/** From Node 22.8 on, a run keeps the compiled form of the files that it loads for the next one. */
function withCompileCache(code: string): string {
  return code.replace(STRICT, `${STRICT}require("node:module").enableCompileCache?.();`);
}
