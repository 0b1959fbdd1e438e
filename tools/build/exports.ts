// How a built CommonJS file offers its exports, to `require` and to `import`.
import { posix } from 'node:path';
import type { Output } from './output';

const EXPORT_LIST = /\bexport\s*\{([^}]*)\};\s*$/;

/**
 * Turns the list that ends a bundled ES module into assignments. esbuild would make getters, which
 * are slower to set up, and which a caller's tests cannot replace, as with `jest.spyOn`.
 */
export function withPlainExports(text: string): string {
  return text.replace(EXPORT_LIST, (_, list: string) => {
    const assignments = [...list.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g)].map(
      ([, local, name = local]) => `exports.${name}=${local};`,
    );
    return `Object.defineProperty(exports,"__esModule",{value:!0});\n${assignments.join('\n')}\n`;
  });
}

/** Under Node, `import` gets the very modules that `require` does, and their lazy loading. */
export function importFacade(path: string, names: readonly string[]): Output {
  const named = names.filter((name) => name !== 'default');
  const lines = [
    `import library from './${posix.basename(path)}';`,
    `export const { ${named.join(', ')} } = library;`,
    ...(names.includes('default') ? ['export default library.default;'] : []),
  ];
  return { path: path.replace(/\.cjs$/, '.mjs'), text: `${lines.join('\n')}\n` };
}
