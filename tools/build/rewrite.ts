// Changes to a source file's text on its way into a build.
import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
import { portablePath, ROOT } from './output';

/** `file` is relative to the project's root. */
export function rewriting(rewrite: (source: string, file: string) => string): Plugin {
  return {
    name: 'rewrite',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
        contents: rewrite(await readFile(path, 'utf8'), portablePath(ROOT, path)),
        loader: 'ts',
      }));
    },
  };
}

/** Turns the chosen lazy imports, which are calls of `require`, into plain ones. */
export function withPlainImports(source: string, isChosen: (specifier: string) => boolean): string {
  const imports: string[] = [];
  const text = source.replace(/require\('(\.[^']+)'\)/g, (call, specifier: string) => {
    if (!isChosen(specifier)) return call;
    const name = `imported${imports.length}`;
    imports.push(`import * as ${name} from '${specifier}';`);
    return name;
  });
  return [text, ...imports].join('\n');
}
