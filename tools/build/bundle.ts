// What the builds of the code have in common.
import { build, type BuildOptions, type Metafile } from 'esbuild';
import { DIST, portablePath, ROOT, type Output } from './output';

/** Every entry point needs this file, and what it imports is all that a plain read runs. */
export const READER = 'src/yini/reader.ts';

/**
 * Packages that users do not install, since the build takes in the little that it needs of them.
 * ajv-formats would bring all of ajv, and bundlers cannot follow the main file of jsonc-parser.
 */
export const BUILT_IN = Object.fromEntries(
  ['ajv', 'ajv-formats', 'jsonc-parser'].map((name) => [name, `./node_modules/${name}`]),
);

/** Names stay, for stack traces. Lines stay short, as Node prints the one that threw. */
export const COMPACT = {
  target: 'es2022',
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 120,
} as const;

export interface Bundle {
  readonly outputs: Output[];
  readonly metafile: Metafile;
}

/**
 * Bundles to ES modules. A source file that several entry points use goes to dist/shared/, so that
 * they have one copy of it: one `YiniParseError` class, one record of key orders.
 */
export async function bundle(options: BuildOptions): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    packages: 'external',
    alias: BUILT_IN,
    mainFields: ['module', 'main'],
    chunkNames: 'shared/[hash]',
    logLevel: 'silent',
    ...COMPACT,
    ...options,
    write: false,
    metafile: true,
  });
  const outputs = outputFiles.map(({ path, text }) => ({ path: portablePath(DIST, path), text }));
  return { outputs, metafile };
}
