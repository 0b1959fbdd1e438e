// What bundlers and browsers get: ES modules with static imports only.
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import { bundle, READER } from './bundle';
import { type EntryPoints, type Output } from './output';
import { rewriting, withPlainImports } from './rewrite';

/**
 * As an entry point of its own, each of these is split from the rest. A bundler can then leave out
 * whole files, and `stringify` comes without the reader. The reader comes out the same for both
 * flavours, and shared files are named by their content, so the package holds it once.
 */
const PIECES = [READER, 'src/api/stringify.ts', 'src/api/yini.ts'];

export async function buildEsModules(
  library: EntryPoints,
  flavour: 'esm' | 'browser',
): Promise<Output[]> {
  const entryPoints = Object.entries(library).map(([name, file]) => ({
    in: file,
    out: `${flavour}/${name}`,
  }));
  const { outputs } = await bundle({
    entryPoints: [
      ...entryPoints,
      ...PIECES.map((file, index) => ({ in: file, out: `pieces/${index}` })),
    ],
    platform: 'neutral',
    outExtension: { '.js': '.mjs' },
    plugins: [
      rewriting(withLazyGrammarsOnly),
      ...(flavour === 'browser' ? [withoutFileAccess] : []),
    ],
  });
  return outputs.filter(({ path }) => !path.startsWith('pieces/')).map(withoutBareImports);
}

/**
 * esbuild wraps a lazily imported file, and all that it imports, in calls that no bundler can take
 * out. That is worth it only for the generated grammars, which are slow to start.
 */
function withLazyGrammarsOnly(source: string, file: string): string {
  return withPlainImports(source, () => file.startsWith('src/'));
}

/** No shared file is needed for its effects alone, and bundlers warn of an import that says so. */
function withoutBareImports({ path, text }: Output): Output {
  return { path, text: text.replace(/\bimport\s*"\.[^"]+\.mjs";/g, '') };
}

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
