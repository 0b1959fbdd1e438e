// What bundlers and browsers get: ES modules with static imports only.
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundle, READER } from './bundle';
import { ROOT, type EntryPoints, type Output } from './output';

/**
 * As an entry point of its own, the reader is split from the rest, and so comes out the same for
 * both flavours. Shared files are named by their content, so the package then holds it once.
 */
const READER_ENTRY = { in: READER, out: 'reader' };

export async function buildEsModules(
  library: EntryPoints,
  flavour: 'esm' | 'browser',
): Promise<Output[]> {
  const entryPoints = Object.entries(library).map(([name, file]) => ({
    in: file,
    out: `${flavour}/${name}`,
  }));
  const { outputs } = await bundle({
    entryPoints: [...entryPoints, READER_ENTRY],
    platform: 'neutral',
    outExtension: { '.js': '.mjs' },
    plugins: [importRequiredPackages, ...(flavour === 'browser' ? [withoutFileAccess] : [])],
  });
  return outputs.filter(({ path }) => path !== `${READER_ENTRY.out}.mjs`);
}

/** An ES module has no `require`, so a package that the source loads lazily is imported instead. */
const importRequiredPackages: Plugin = {
  name: 'import-required-packages',
  setup(build) {
    build.onResolve({ filter: /^[@a-z]/ }, ({ kind, path }) =>
      kind === 'require-call' ? { path, namespace: 'required' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `export * from '${path}';`,
      resolveDir: ROOT,
    }));
  },
};

export const withoutFileAccess: Plugin = {
  name: 'without-file-access',
  setup(build) {
    build.onResolve({ filter: /\/file-access$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, `${path}.browser.ts`),
    }));
    build.onResolve({ filter: /^node:/ }, ({ path }) => ({
      errors: [{ text: `A browser has no ${path}. Only a file-access.ts may import it.` }],
    }));
  },
};
