// What compiling needs from a machine: the texts, and antlr-ng in a form that Node and Jest can load.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync, type BuildOptions } from 'esbuild';
import type * as Tool from './antlr-ng/tool';
import type { GrammarTexts } from './grammar-files';
import { keptBundle } from './kept-bundle';

const STOOD_IN = ['fs', 'os', 'path', 'url'].flatMap((name) => [name, `node:${name}`]);

/** For any bundle that holds antlr-ng/tool.ts, in Node or in a page. */
export const ANTLR_NG_BUNDLING = {
  alias: Object.fromEntries(
    [...STOOD_IN, 'commander'].map((name) => [name, join(__dirname, 'antlr-ng/stand-ins.ts')]),
  ),
  define: { 'import.meta.url': '"file:///antlr-ng/"', 'process.env': '{}' },
  logOverride: { 'import-is-undefined': 'silent' },
} satisfies BuildOptions;

export function readGrammarTexts(folder = join(__dirname, '../../grammar')): GrammarTexts {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    paths
      .filter((path) => /\.(g4|json)$/.test(path))
      .map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path), 'utf8')]),
  );
}

export function loadAntlrNg(): typeof Tool {
  const folder = join(__dirname, 'antlr-ng');
  const sources = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  const code = keptBundle('antlr-ng', [JSON.stringify(ANTLR_NG_BUNDLING), ...sources], bundledTool);
  const module = { exports: {} as typeof Tool };
  compileFunction(code, ['module'], { filename: 'antlr-ng' })(module);
  return module.exports;
}

function bundledTool(): string {
  const { outputFiles } = buildSync({
    ...ANTLR_NG_BUNDLING,
    entryPoints: [join(__dirname, 'antlr-ng/tool.ts')],
    bundle: true,
    format: 'cjs',
    write: false,
  });
  return outputFiles[0].text;
}
