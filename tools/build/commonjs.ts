// What Node runs: the command and the library as CommonJS, in which a synchronous function can load
// a file on demand. The target of every `require` in the source becomes such a file.
import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { transform, type Metafile, type Plugin } from 'esbuild';
import { bundle, COMPACT, READER } from './bundle';
import { portablePath, ROOT, SHEBANG, type EntryPoints, type Output } from './output';

const COMMAND_NAME = 'cli';

/** While they are being bundled, lazy calls go by this name, so that esbuild leaves them alone. */
const LAZY_CALL = '__lazyRequire';
/** Stands for dist/ in such a call until it is known which built file holds it. */
const DIST_MARK = '<dist>/';

export async function buildCommonJs(library: EntryPoints, command: string): Promise<Output[]> {
  const publicEntries = [
    { in: command, out: COMMAND_NAME },
    ...Object.entries(library).map(([name, file]) => ({ in: file, out: `node/${name}` })),
  ];
  const sources = (await bundle({ entryPoints: publicEntries, platform: 'node' })).metafile.inputs;
  const entryPoints = [
    ...publicEntries,
    ...lazyFilesOf(sources).map((file) => ({ in: file, out: lazyNameOf(file) })),
  ];
  // esbuild splits only ES modules, so those come first and are converted one by one.
  const { outputs, metafile } = await bundle({
    entryPoints,
    platform: 'node',
    outExtension: { '.js': '.cjs' },
    lineLimit: 0,
    plugins: [splitAtLazyCalls(sources, new Set(entryPoints.map((entry) => entry.in)))],
  });
  return [
    ...(await Promise.all(outputs.map(toCommonJs))),
    ...Object.keys(library).map((name) => importFacade(name, metafile)),
  ];
}

function lazyFilesOf(sources: Metafile['inputs']): string[] {
  const calls = Object.values(sources)
    .flatMap(({ imports }) => imports)
    .filter(({ kind, external }) => kind === 'require-call' && !external);
  return [...new Set(calls.map(({ path }) => path))].sort();
}

/** `src/yini/recovery/recovery.ts` is built as `shared/yini-recovery-recovery`. */
function lazyNameOf(file: string): string {
  return `shared/${file.replace(/^src\/|\.\w+$/g, '').replaceAll('/', '-')}`;
}

function splitAtLazyCalls(sources: Metafile['inputs'], entryFiles: ReadonlySet<string>): Plugin {
  const rewrite = (file: string, source: string): string => {
    let text = source;
    for (const { kind, external, path, original = path } of sources[file].imports) {
      if (kind !== 'require-call') continue;
      const target = external ? path : `${DIST_MARK}${lazyNameOf(path)}.cjs`;
      text = text.replaceAll(`require('${original}')`, `${LAZY_CALL}('${target}')`);
    }
    // Files are grouped by the entry points that reach them. When all reach the reader, it stays
    // one file: quick to load, and with no call in its loops that crosses to another.
    return entryFiles.has(file) ? `${text}\nimport ${JSON.stringify(join(ROOT, READER))};` : text;
  };
  return {
    name: 'split-at-lazy-calls',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        contents: rewrite(portablePath(ROOT, path), await readFile(path, 'utf8')),
        loader: 'ts',
      }));
    },
  };
}

async function toCommonJs({ path, text }: Output): Promise<Output> {
  const toDist = posix.relative(posix.dirname(path), '.') || '.';
  const { code } = await transform(text.replaceAll(DIST_MARK, `${toDist}/`), {
    ...COMPACT,
    format: 'cjs',
    define: { [LAZY_CALL]: 'require' },
    banner: '"use strict";',
  });
  const isCommand = path === `${COMMAND_NAME}.cjs`;
  return { path, text: isCommand ? SHEBANG + code.replace(SHEBANG, '') : code };
}

/** Under Node, `import` gets the very modules that `require` does, and their lazy loading. */
function importFacade(name: string, metafile: Metafile): Output {
  const { exports } = metafile.outputs[`dist/node/${name}.cjs`];
  const named = exports.filter((exported) => exported !== 'default');
  const lines = [
    `import library from './${name}.cjs';`,
    `export const { ${named.join(', ')} } = library;`,
    ...(exports.includes('default') ? ['export default library.default;'] : []),
  ];
  return { path: `node/${name}.mjs`, text: `${lines.join('\n')}\n` };
}
